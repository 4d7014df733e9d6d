import type { ComponentChildren, JSX } from 'preact';
import { useScene } from '../../stage/scene';
import { Icon } from '../../ui';
import { useArrival } from './initial-focus';
import './parts.css';

/** A card hung in front of the closed curtain, for when the play can't go on. */
export function Interval({
  title,
  art,
  children,
}: {
  title: string;
  art: string;
  children: ComponentChildren;
}): JSX.Element {
  useScene({ curtains: 'closed', dim: 0.3 });
  return (
    <section class="interval parchment" ref={useArrival(title)}>
      <Icon art={art} class="interval-art" />
      <h1 class="bill-title">{title}</h1>
      {children}
    </section>
  );
}
