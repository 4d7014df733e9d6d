import { batch, computed, signal } from '@preact/signals';
import type { Definition } from '../../engine/kinds';
import type { PackSummary } from '../../engine/loading/types';
import { modsThatChangeRuns } from '../../engine/run/daily';
import { newRun, type RunCommand, runGame } from '../../engine/run/game';
import { matchRecord } from '../../engine/run/rooms/match-record';
import type { RunOptions, RunState } from '../../engine/run/state';
import { missingFrom, type RunSession } from '../../engine/saves/save';
import { Session } from '../../engine/session';
import { makeReplay } from '../../engine/session/replay';
import { runSummary, runView } from '../../engine/view/run';
import type { RunSummary } from '../../engine/view/run/types';
import { content } from '../bridge/content';
import { recordRun } from '../saves/history';
import { deleteFinishedSave, keepEarlierRun, savedRun, saveRun } from '../saves/run';
import { book } from '../state/book';
import { startScreen } from '../state/route';
import { LiveSession } from './live';

/** A longer pause between two moves does not count as play time. */
const LONGEST_PAUSE_SECONDS = 120;

/** The run that is being played. It saves itself after every move, unless it is a scenario's. */
export class LiveRun extends LiveSession<RunState, RunCommand> {
  readonly view = computed(() => runView(this.book.value, this.state.value));
  /** Content that the run needs but that no longer exists. A running match is finished first. */
  readonly missing = computed(() => {
    const state = this.state.value;
    return this.playtest || state.match || this.choice.value || state.outcome !== 'Ongoing'
      ? []
      : missingFrom(book.value, state);
  });
  /** The replay of the run's last match. */
  finalReplay: unknown;
  private lastMoveAt = performance.now();
  private before: RunState;
  /** Removed packs stay, so that a save can still name the mod that it needs. */
  private readonly packs = new Map<string, PackSummary>();

  constructor(
    session: RunSession,
    public seconds: number,
    readonly playtest?: { title: string; restart(): void },
  ) {
    super(session);
    this.before = session.state;
    this.notePacks();
    if (!playtest) this.onMove(() => this.keep());
  }

  override reload(definitions: readonly Definition[]): void {
    this.notePacks();
    super.reload(definitions);
    if (!this.playtest) this.dropDeletedContent();
  }

  /**
   * Deleted content is kept only during a match or a choice, or while the run waits for it. Later offers leave it out.
   */
  private dropDeletedContent(): void {
    const { state, choice } = this.session;
    if (!state.match && !choice && state.outcome === 'Ongoing' && this.missing.peek().length === 0)
      this.forgetDeleted();
  }

  private notePacks(): void {
    for (const pack of content.peek().packs) if (pack.status === 'loaded') this.packs.set(pack.location, pack);
  }

  /** A mod that was switched on part of the way through also makes a daily run differ. */
  private summary(): RunSummary {
    const summary = runSummary(this.session.book, this.session.state);
    const isModded = modsThatChangeRuns(this.session.book, [...this.packs.values()]).length > 0;
    return summary.daily && isModded ? { ...summary, daily: { ...summary.daily, modded: true } } : summary;
  }

  /** Saves the run, and records it if it has ended. */
  keep(): void {
    const now = performance.now();
    this.seconds += Math.min((now - this.lastMoveAt) / 1000, LONGEST_PAUSE_SECONDS);
    this.lastMoveAt = now;
    const { book: rules, state, choice } = this.session;
    saveRun(this.session, [...this.packs.values()], this.seconds);
    if (choice) return;
    if (state.outcome !== 'Ongoing') {
      const record = matchRecord(rules, this.before);
      this.finalReplay = record ? makeReplay(rules, record.start, record.commands) : undefined;
      void deleteFinishedSave(recordRun({ summary: this.summary(), seconds: this.seconds, replay: this.finalReplay }));
    } else this.dropDeletedContent();
    this.before = state;
  }
}

export const run = signal<LiveRun | null>(null);

/** A scenario that is set in a run. The player's own run waits behind it untouched. */
export const playtestRun = signal<LiveRun | null>(null);

export const shownRun = computed(() => playtestRun.value ?? run.value);

/** If there is a saved run, it is recorded in the history as abandoned. */
export function startRun(options: RunOptions): void {
  const saved = savedRun.peek();
  if (saved?.status === 'ok') {
    const summary = runSummary(book.peek(), saved.session.state);
    void recordRun({ summary: { ...summary, outcome: 'Abandoned' }, seconds: saved.seconds });
  } else if (saved?.status === 'missing') {
    void recordRun({ summary: { ...saved.summary, outcome: 'Abandoned' }, seconds: saved.seconds });
  }
  const started = new LiveRun(new Session(runGame, book.peek(), newRun(book.peek(), options)), 0);
  started.send({ type: 'Start' });
  run.value = started;
}

export function resumeRun(): void {
  const saved = savedRun.peek();
  if (saved?.status === 'ok') run.value = new LiveRun(saved.session, saved.seconds);
  else if (saved?.status === 'missing') startScreen.value = 'missing-content';
}

/** The save is copied first, so that the player can go back to it. */
export async function continueWithoutMissing(): Promise<void> {
  await keepEarlierRun();
  const saved = savedRun.peek();
  if (saved?.status !== 'missing' || !saved.without) return;
  const live = new LiveRun(saved.without(), saved.seconds);
  batch(() => {
    live.keep();
    run.value = live;
  });
}

export function leaveRun(to: typeof startScreen.value = 'title'): void {
  batch(() => {
    run.value = null;
    playtestRun.value = null;
    startScreen.value = to;
  });
}
