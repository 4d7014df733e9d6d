import type { JSX } from 'preact';
import type { Point } from '../../stage';
import { classes, viewport } from '../../ui';
import { pointOf, puppetButton } from '../common/elements';
import { type Controls, elementOf } from '../input/controls';
import { CARD_WIDTH, ZOOM } from './fan';

const MOST_DOTS = 30;

/** A dotted arrow from the held card or item to the pointer, or to the target chosen with the keyboard. */
export function Arrow({ controls }: { controls: Controls }): JSX.Element | null {
  const held = controls.held.value;
  const target = controls.target.value;
  const end = controls.pointer.value ?? (target === null ? null : pointOf(puppetButton(target)));
  const source = held && elementOf(held);
  if (!held || !source || !end || !controls.needsTarget(held)) return null;

  const { height, rem } = viewport.value;
  const start: Point =
    held.type === 'Play'
      ? { x: source.offsetLeft + (CARD_WIDTH / 2) * rem, y: height - CARD_WIDTH * 1.4 * ZOOM * rem }
      : pointOf(source);
  if (held.type === 'Play' && end.y > start.y) return null;
  const bend = { x: start.x + (end.x - start.x) * 0.1, y: end.y - Math.abs(end.x - start.x) * 0.22 };
  const along = (share: number, axis: keyof Point): number =>
    (1 - share) ** 2 * start[axis] + 2 * share * (1 - share) * bend[axis] + share ** 2 * end[axis];
  const degrees = (Math.atan2(end.y - bend.y, end.x - bend.x) * 180) / Math.PI;
  const dots = Math.min(MOST_DOTS, Math.ceil(Math.hypot(end.x - start.x, end.y - start.y) / (1.25 * rem)));
  return (
    <svg class={classes('arrow', target !== null && 'on-target')} aria-hidden="true">
      {Array.from({ length: dots }, (_, bead) => bead / dots).map((share) => (
        <circle key={share} cx={along(share, 'x')} cy={along(share, 'y')} r={(0.22 + share * 0.2) * rem} />
      ))}
      <path
        d="M6 0-28 17-21 0-28-17Z"
        transform={`translate(${end.x} ${end.y}) rotate(${degrees}) scale(${rem / 16})`}
      />
    </svg>
  );
}
