import type { JSX } from 'preact';
import { dailyRun, modsThatChangeRuns } from '../../../engine/run/daily';
import type { RunOptions } from '../../../engine/run/state';
import { modifierViews } from '../../../engine/view/records/modifiers';
import { countedRuns, recordsOf } from '../../../engine/view/records/records';
import { classViews } from '../../../engine/view/run';
import { content } from '../../bridge/content';
import { counted, listed } from '../../format';
import { pastRuns } from '../../saves/history';
import { book } from '../../state/book';
import { Button, Dialog, Icon } from '../../ui';
import { useBeginRun } from './begin-run';
import { ModifierFace } from './modifier-picker';

/** By the player's own calendar. */
function today(): string {
  const now = new Date();
  return new Date(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate())).toISOString().slice(0, 10);
}

export const todaysRun = (): RunOptions | undefined =>
  book.value.all('Act').some(({ Weight }) => Weight > 0)
    ? dailyRun(book.value, content.value.packs, today())
    : undefined;

/** How the player has done in this daily run so far. */
export function dailyResult({ daily }: RunOptions): string | undefined {
  const tries = countedRuns(pastRuns.value).filter(({ summary }) => summary.daily?.date === daily?.date);
  return tries.length === 0
    ? undefined
    : `Best ${recordsOf(tries).bestScore} in ${counted(tries.length, 'try', 'tries')}`;
}

export function DailyDialog({ options, onClose }: { options: RunOptions; onClose(): void }): JSX.Element {
  const { begin, question } = useBeginRun(() => options);
  const hero = classViews(book.value).find(({ id }) => id === options.classId);
  const modifiers = modifierViews(book.value, []).filter(({ id }) => options.modifiers?.includes(id));
  const mods = modsThatChangeRuns(book.value, content.value.packs).map(({ name }) => name);
  const date = new Date(`${options.daily?.date}T12:00`).toLocaleDateString(undefined, { dateStyle: 'long' });
  const actions = (
    <Button kind="primary" autofocus aria-describedby="daily-run" onClick={begin}>
      Raise the curtain
    </Button>
  );
  return (
    <>
      <Dialog title={`The daily run: ${date}`} onClose={onClose} actions={actions}>
        <div class="daily" id="daily-run">
          <div class="daily-hero">
            {hero && <Icon art={hero.art} />}
            <h3 class="shadow-title">{hero?.name}</h3>
            <b>{dailyResult(options)}</b>
          </div>
          <div class="daily-terms">
            {modifiers.map((modifier) => (
              <div key={modifier.id} class="tile">
                <ModifierFace modifier={modifier} />
              </div>
            ))}
            {mods.length === 0 ? (
              <p class="hint">
                Everyone with this version of the game gets the same run today. Your repertoire stays out of it.
              </p>
            ) : (
              <p class="daily-warning">
                With {listed(mods)} switched on, your run may not be the one that others get. It will be stamped Modded.
              </p>
            )}
          </div>
        </div>
      </Dialog>
      {question}
    </>
  );
}
