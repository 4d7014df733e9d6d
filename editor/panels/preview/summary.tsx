import type { ComponentChildren } from 'preact';
import { Icon } from '../../../renderer/ui';

interface PlaqueProps {
  art: string;
  flip?: boolean;
  name: string;
  note?: string;
  flavour?: string;
  children?: ComponentChildren;
}

/** A shadow against the lamp, with its name and rules beneath. */
export const Plaque = ({ art, flip, name, note, flavour, children }: PlaqueProps) => (
  <article class="plaque">
    <div class="lamp">
      <Icon art={art} flip={flip} />
    </div>
    <h2>{name}</h2>
    {note && <p class="note">{note}</p>}
    {children}
    {flavour && <p class="flavour">{flavour}</p>}
  </article>
);
