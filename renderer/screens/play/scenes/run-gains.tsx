import type { JSX } from 'preact';
import { goalViews } from '../../../../engine/view/records/goals';
import { recordsBroken, recordsOf } from '../../../../engine/view/records/records';
import { pastRuns } from '../../../saves/history';
import { goals } from '../../../saves/progress';
import { book } from '../../../state/book';
import { Icon } from '../../../ui';
import { openedBy } from '../../parts/goal-tile';

interface Gain {
  art: string;
  name: string;
  text: string;
}

/** The records and goals that the newest run in the history has brought. */
export function gainsOfLastRun(): Gain[] {
  const runs = pastRuns.value;
  const last = runs[0]?.summary;
  if (!last || last.tampered) return [];
  const before = goalViews(book.value, runs.slice(1));
  const broken = recordsBroken(runs);
  const { streak } = recordsOf(runs, last.classId);
  const hasGrown = streak > Math.max(1, recordsOf(runs.slice(1), last.classId).streak);
  const records = [...broken, ...(hasGrown ? [`${streak} wins in a row`] : [])];
  return [
    ...(records.length > 0
      ? [{ art: 'podium-winner', name: `As ${last.className}`, text: `${records.join('. ')}.` }]
      : []),
    ...goals.value
      .filter(({ reached }, index) => reached && !before[index]?.reached)
      .map((goal) => ({
        art: goal.art,
        name: goal.name,
        text: goal.opens.length > 0 ? `Earns ${openedBy(goal)}.` : 'Goal reached.',
      })),
  ];
}

export function RunGains({ gains }: { gains: readonly Gain[] }): JSX.Element | null {
  if (gains.length === 0) return null;
  return (
    <ul class="run-gains" aria-label="Records and goals">
      {gains.map(({ art, name, text }) => (
        <li key={name}>
          <Icon art={art} /> <b>{name}:</b> {text}
        </li>
      ))}
    </ul>
  );
}
