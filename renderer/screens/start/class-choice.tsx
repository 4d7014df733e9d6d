import { signal, useSignalEffect } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { seedFrom } from '../../../engine/run/seed';
import type { RunOptions } from '../../../engine/run/state';
import { modifierViews } from '../../../engine/view/records/modifiers';
import { classViews, levelViews } from '../../../engine/view/run';
import type { RunSummary } from '../../../engine/view/run/types';
import { pastRuns } from '../../saves/history';
import { hasLegacy, reachedGoalIds } from '../../saves/progress';
import { leaveRun } from '../../session/run';
import { book } from '../../state/book';
import { openPage, startScreen } from '../../state/route';
import { Button, useKeys } from '../../ui';
import { Toggle } from '../parts/controls';
import { Cutout } from '../parts/cutout';
import { MessageScreen } from '../parts/message-screen';
import { Screen } from '../parts/screen';
import { useBeginRun } from './begin-run';
import { ClassDetails } from './class-details';
import { LevelPicker } from './level-picker';
import { ModifierPicker } from './modifier-picker';
import { useTitleMusic } from './title';
import './class-choice.css';

/** What the form holds. `again` is the run whose seed was filled in. */
interface Terms extends Pick<RunOptions, 'classId' | 'seed' | 'level' | 'forgiving'> {
  modifiers: readonly string[];
  usesLegacy: boolean;
  again?: RunSummary;
}

/** Options to start with, in place of those of the last run. */
const proposedRun = signal<Terms | null>(null);

/** Goes to this screen with everything filled in. */
export function proposeRun(again: RunSummary): void {
  const { classId, seed, level, forgiving, modifiers = [], legacy } = again;
  const usesLegacy = legacy !== undefined;
  proposedRun.value = { classId, seed, level, forgiving, modifiers: modifiers.map(({ id }) => id), usesLegacy, again };
  leaveRun('classes');
}

const randomSeed = (): string => seedFrom(crypto.getRandomValues(new Uint32Array(1))[0] ?? 0);

function usualOptions(): Terms {
  const last = pastRuns.peek().find(({ summary }) => !summary.daily)?.summary;
  return {
    classId: last?.classId ?? '',
    seed: '',
    level: last?.level ?? 0,
    forgiving: last?.forgiving ?? false,
    modifiers: [],
    usesLegacy: true,
  };
}

/** A seed that is played again draws from the openings that it drew from then. */
function legacyOf({ usesLegacy, seed, again }: Terms): RunOptions['legacy'] {
  if (!usesLegacy || !hasLegacy.peek()) return undefined;
  return (seed === again?.seed && again.legacy) || { goals: reachedGoalIds.peek() };
}

const LEGACY_TIP = {
  name: 'Repertoire',
  text: 'Your own cards, and the openings that your goals have opened, can turn up. Switch it off to make a seed the same for everyone.',
};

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
  useTitleMusic();
  useKeys({ Escape: back });

  const chosen = classes.find(({ id }) => id === options.classId) ?? classes[0];
  const level = levels.findLast((each) => each.level <= options.level)?.level ?? 0;
  const modifiers = useMemo(() => modifierViews(rules, reachedGoalIds.value), [rules, reachedGoalIds.value]);
  const picked = modifiers.filter(({ id }) => options.modifiers.includes(id));
  const { begin, question } = useBeginRun(() => ({
    classId: chosen?.id ?? '',
    level,
    forgiving: options.forgiving,
    seed: options.seed.trim() || randomSeed(),
    modifiers: picked.map(({ id }) => id),
    legacy: legacyOf(options),
  }));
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

  const change = (changes: Partial<Terms>): void => setOptions((before) => ({ ...before, ...changes }));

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
          begin();
        }}
      >
        <LevelPicker levels={levels} level={level} onChange={(next) => change({ level: next })} />
        <div class="class-term">
          <Toggle on={options.forgiving} onChange={(forgiving) => change({ forgiving })}>
            <span class="subheading">Forgiving</span>
          </Toggle>
          <p class="hint">Defeat returns you to the act's start, a little stronger.</p>
        </div>
        {modifiers.length > 0 && (
          <ModifierPicker modifiers={modifiers} picked={picked} onChange={(ids) => change({ modifiers: ids })} />
        )}
        <div class="class-term">
          <label class="subheading" for="seed">
            Seed
          </label>
          <input
            id="seed"
            class="field"
            placeholder="Random"
            maxLength={40}
            value={options.seed}
            onInput={({ currentTarget }) => change({ seed: currentTarget.value })}
          />
          {hasLegacy.value && (
            <span class="hint">
              <Toggle help={LEGACY_TIP} on={options.usesLegacy} onChange={(usesLegacy) => change({ usesLegacy })}>
                With your repertoire
              </Toggle>
            </span>
          )}
        </div>
        <div class="class-actions">
          <Button kind="primary" type="submit">
            Raise the curtain
          </Button>
          <Button kind="quiet" shortcut="Esc" onClick={back}>
            Back
          </Button>
        </div>
      </form>
      {question}
    </Screen>
  );
}
