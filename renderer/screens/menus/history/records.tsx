import type { JSX } from 'preact';
import { type Records, recordsOf } from '../../../../engine/view/records/records';
import { classViews } from '../../../../engine/view/run';
import { duration } from '../../../format';
import { pastRuns } from '../../../saves/history';
import { book } from '../../../state/book';
import { Icon } from '../../../ui';
import { DetailPanel } from '../page';
import { classArtOf } from './class-art';

const COLUMNS: Record<string, (records: Records) => string | number | undefined> = {
  Runs: ({ runs }) => runs,
  Wins: ({ wins }) => wins,
  'Best score': ({ runs, bestScore }) => (runs > 0 ? bestScore : undefined),
  'Hardest win': ({ hardestWin }) => hardestWin?.name,
  'Fastest win': ({ fastestWin }) => (fastestWin === undefined ? undefined : duration(fastestWin)),
  Streak: ({ streak }) => streak,
  'Best streak': ({ bestStreak }) => bestStreak,
};

export function RecordTable(): JSX.Element {
  const runs = pastRuns.value;
  // A class whose mod has gone keeps its row.
  const played = runs.map(({ summary }) => ({
    id: summary.classId,
    name: summary.className,
    art: classArtOf(summary),
  }));
  const gone = new Map(played.filter(({ id }) => !book.value.find('Class', id)).map((each) => [each.id, each]));
  const rows = [...classViews(book.value), ...gone.values(), { id: undefined, name: 'All', art: 'drama-masks' }];
  return (
    <DetailPanel label="Records">
      <table class="records">
        <thead>
          <tr>
            {['Class', ...Object.keys(COLUMNS)].map((name) => (
              <th key={name} scope="col" class="subheading">
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ id, name, art }) => {
            const records = recordsOf(runs, id);
            return (
              <tr key={id ?? ''}>
                <th scope="row">
                  <Icon art={art} /> {name}
                </th>
                {Object.entries(COLUMNS).map(([column, read]) => (
                  <td key={column}>{read(records) ?? '–'}</td>
                ))}
              </tr>
            );
          })}
        </tbody>
      </table>
      <p class="hint">
        A streak is wins in a row. Forgiving runs and runs with modifiers count only for runs, wins and the best score.
        Tampered runs do not count.
      </p>
    </DetailPanel>
  );
}
