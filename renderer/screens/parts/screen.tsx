import type { ComponentChildren, JSX } from 'preact';
import type { Scenery } from '../../../engine/kinds/act';
import { HOUSE_SCENERY, useScene } from '../../stage/scene';
import { arrowFocus } from '../../ui';
import { useArrival } from './initial-focus';
import './parts.css';

/** In rem. There are few, because the scenery is painted again for each. */
const FLOORS = { shallow: 5, deep: 11, deepest: 14 };

interface Props {
  label: string;
  class: string;
  /** What a screen reader is told as the screen opens, and again whenever this changes. */
  news: string;
  scenery?: Scenery;
  /** Keeps the shapes that hang from above, which would otherwise get behind the heading. */
  sky?: boolean;
  /** How much room there is in front of the ground line. */
  apron?: keyof typeof FLOORS;
  children: ComponentChildren;
}

/** A screen that is played on the open stage. */
export function Screen({
  label,
  class: name,
  news,
  scenery = HOUSE_SCENERY,
  sky,
  apron = 'shallow',
  children,
}: Props): JSX.Element {
  const floor = FLOORS[apron];
  useScene({ scenery: sky ? scenery : { ...scenery, Sky: [] }, floor });
  return (
    <section
      class={`screen ${name}`}
      style={{ '--floor': `${floor}rem` }}
      aria-label={label}
      onKeyDown={arrowFocus}
      ref={useArrival(news)}
    >
      {children}
    </section>
  );
}
