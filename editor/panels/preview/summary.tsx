import type { ComponentChildren } from 'preact';
import { Icon } from '../../../renderer/ui';

interface SummaryProps {
  art: string;
  flip?: boolean;
  name: string;
  note?: string;
  flavour?: string;
  children?: ComponentChildren;
}

/** A definition's art, with its name and rules below it. */
export const Summary = ({ art, flip, name, note, flavour, children }: SummaryProps) => (
  <article class="summary">
    <div class="summary-art">
      <Icon art={art} flip={flip} lit />
    </div>
    <h2>{name}</h2>
    {note && <p class="note">{note}</p>}
    {children}
    {flavour && <p class="flavour">{flavour}</p>}
  </article>
);
