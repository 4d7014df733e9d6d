import type { JSX } from 'preact';
import { Icon, tip } from '../../../ui';
import { potsText } from './words';

const HELP = 'Each paste at a rest, in a shop or after a fight uses one. A new act brings more.';

export function Pots({ pots }: { pots: number }): JSX.Element {
  const name = potsText(pots);
  return (
    <span
      class="top-pots"
      role="img"
      aria-label={name}
      {...tip(() => [{ id: 'pots', name, text: [[{ text: HELP }]] }])}
    >
      <Icon art="paint-bucket" />
      {pots}
    </span>
  );
}
