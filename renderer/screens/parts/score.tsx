import type { JSX } from 'preact';
import type { Score } from '../../../engine/view/records/score';
import { signed } from '../../format';
import { tip } from '../../ui';

/** A run's score, with what it is made of in a tooltip. */
export function ScoreButton({ score: { total, points, percents } }: { score: Score }): JSX.Element {
  const lines = [
    ...points.map(({ name, times, points }) => `${name}${times > 1 ? ` (${times})` : ''}: ${points}`),
    ...percents.map(({ name, percent }) => `${name}: ${signed(percent)}%`),
  ];
  return (
    <button
      type="button"
      class="score push-right"
      aria-label={[`Score ${total}`, ...lines].join('. ')}
      {...tip(() => [{ name: `Score ${total}`, text: lines.map((text) => [{ text }]) }])}
    >
      Score <b>{total}</b>
    </button>
  );
}
