import { signal, useSignalEffect } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { seedFrom } from '../../../engine/run/seed';
import type { RunOptions } from '../../../engine/run/state';
import { classViews, levelViews } from '../../../engine/view/run';
import { pastRuns } from '../../saves/history';
import { savedRun, savingBlockedReason } from '../../saves/run';
import { leaveRun, startRun } from '../../session/run';
import { playSound } from '../../sound';
import { book } from '../../state/book';
import { openPage, startScreen } from '../../state/route';
import { Button, useKeys } from '../../ui';
import { Confirm } from '../parts/confirm';
import { Toggle } from '../parts/controls';
import { Cutout } from '../parts/cutout';
import { MessageScreen } from '../parts/message-screen';
import { Screen } from '../parts/screen';
import { ClassDetails } from './class-details';
import { LevelPicker } from './level-picker';
import { useTitleMusic } from './title';
import './class-choice.css';

/** Options to start with, in place of those of the last run. */
const proposedRun = signal<RunOptions | null>(null);

/** Goes to this screen with everything filled in. */
export function proposeRun(options: RunOptions): void {
  proposedRun.value = options;
  leaveRun('classes');
}

const randomSeed = (): string => seedFrom(crypto.getRandomValues(new Uint32Array(1))[0] ?? 0);

function usualOptions(): RunOptions {
  const last = pastRuns.peek()[0]?.summary;
  return { classId: last?.classId ?? '', seed: '', level: last?.level ?? 0, forgiving: last?.forgiving ?? false };
}

/** Enter on a class moves on to the button that begins the run. A click has a `detail`, and only picks. */
function goToStart({ detail }: MouseEvent): void {
  if (detail === 0) document.querySelector<HTMLElement>('.class-terms [type=submit]')?.focus();
}

function back(): void {
  startScreen.value = 'title';
}

export function ClassChoice(): JSX.Element {
  const rules = book.value;
  const classes = useMemo(() => classViews(rules), [rules]);
  const levels = useMemo(() => levelViews(rules), [rules]);
  const [options, setOptions] = useState(() => proposedRun.peek() ?? usualOptions());
  useSignalEffect(() => {
    if (proposedRun.value) setOptions(proposedRun.value);
    proposedRun.value = null;
  });
  const [confirming, setConfirming] = useState(false);
  useTitleMusic();
  useKeys({ Escape: back });

  const chosen = classes.find(({ id }) => id === options.classId) ?? classes[0];
  if (!chosen || !rules.all('Act').some(({ Weight }) => Weight > 0)) {
    return (
      <MessageScreen title="No performance tonight" art="theater-curtains">
        <p>A run needs a class and an act, and the content that loaded has no {chosen ? 'act' : 'class'}.</p>
        <div class="row">
          <Button kind="primary" onClick={() => openPage('mods')}>
            See the problems
          </Button>
          <Button onClick={back}>Back</Button>
        </div>
      </MessageScreen>
    );
  }

  const level = levels.findLast((each) => each.level <= options.level)?.level ?? 0;
  const change = (changes: Partial<RunOptions>): void => setOptions((before) => ({ ...before, ...changes }));
  const begin = (): void => {
    playSound('curtain');
    startRun({ classId: chosen.id, level, forgiving: options.forgiving, seed: options.seed.trim() || randomSeed() });
  };
  const askOrBegin = (): void => (savedRun.peek() || savingBlockedReason() ? setConfirming(true) : begin());

  return (
    <Screen label="Class choice" class="class-choice" announcement="Choose a class." floorSize="deep">
      <h1 class="shadow-title">Who goes on tonight?</h1>
      <div class="class-list" role="toolbar" aria-label="Classes">
        {classes.map(({ id, art, flipArt, name }) => (
          <Cutout
            key={id}
            art={art}
            flip={flipArt}
            name={name}
            aria-pressed={id === chosen.id}
            tabIndex={id === chosen.id ? 0 : -1}
            data-roving
            data-start={id === chosen.id || undefined}
            aria-describedby="class-summary"
            onFocus={() => change({ classId: id })}
            onClick={goToStart}
          />
        ))}
      </div>
      <ClassDetails hero={chosen} />
      <form
        class="class-terms"
        onSubmit={(event) => {
          event.preventDefault();
          askOrBegin();
        }}
      >
        <LevelPicker levels={levels} level={level} onChange={(next) => change({ level: next })} />
        <div class="class-term">
          <Toggle on={options.forgiving} onChange={(forgiving) => change({ forgiving })}>
            <span class="subheading">Forgiving</span>
          </Toggle>
          <p class="hint">Defeat returns you to the act's start, a little stronger.</p>
        </div>
        <label class="class-term">
          <span class="subheading">Seed</span>
          <input
            class="field"
            placeholder="Random"
            maxLength={40}
            value={options.seed}
            onInput={({ currentTarget }) => change({ seed: currentTarget.value })}
          />
        </label>
        <div class="class-actions">
          <Button kind="primary" type="submit">
            Raise the curtain
          </Button>
          <Button kind="quiet" shortcut="Esc" onClick={back}>
            Back
          </Button>
        </div>
      </form>
      {confirming && (
        <Confirm
          title={savingBlockedReason() ? 'Play without saving?' : 'Abandon your saved run?'}
          verb={savingBlockedReason() ? 'Play anyway' : 'Abandon it and begin'}
          onConfirm={begin}
          onCancel={() => setConfirming(false)}
        >
          <p>
            {savingBlockedReason()
              ? `${savingBlockedReason()} It is left alone, so this run will not be saved.`
              : 'One run is saved at a time. The old one goes into the history, and cannot be continued.'}
          </p>
        </Confirm>
      )}
    </Screen>
  );
}
