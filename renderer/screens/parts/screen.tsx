import type { ComponentChildren, JSX } from 'preact';
import type { Scenery } from '../../../engine/kinds/act';
import { DEFAULT_SCENERY, useScene } from '../../stage/scene';
import { arrowFocus, WAITING } from '../../ui';
import { useInitialFocus } from './initial-focus';
import './parts.css';

/** Floor heights in rem. There are only a few, because each change repaints the scenery. */
const FLOORS = { shallow: 5, deep: 11, deepest: 14 };

interface Props {
  label: string;
  class: string;
  /** What a screen reader is told as the screen opens, and again whenever this changes. */
  announcement: string;
  scenery?: Scenery;
  /** Keeps the shapes that hang from above, which would otherwise get behind the heading. */
  sky?: boolean;
  /** The height of the floor in front of the ground line. */
  floorSize?: keyof typeof FLOORS;
  children: ComponentChildren;
}

/** A screen shown on the stage with the curtains open. Only a control marked `data-first` gets the focus unasked. */
export function Screen({
  label,
  class: name,
  announcement,
  scenery = DEFAULT_SCENERY,
  sky,
  floorSize = 'shallow',
  children,
}: Props): JSX.Element {
  const floor = FLOORS[floorSize];
  useScene({ scenery: sky ? scenery : { ...scenery, Sky: [] }, floor });
  return (
    <section
      class={`screen ${name}`}
      style={{ '--floor': `${floor}rem` }}
      aria-label={label}
      {...WAITING}
      onKeyDown={arrowFocus}
      ref={useInitialFocus(announcement)}
    >
      {children}
    </section>
  );
}
