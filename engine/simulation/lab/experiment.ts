/**
 * The balance lab measures a card or item, called the subject. Each round plays one sample fight several times with the
 * same seed: with the subject, without it, and with similar cards or items (its peers). Only the differences are
 * summed, so most of the luck cancels out.
 */
import { CardEvaluator } from '../../bots/card-evaluator';
import { GreedyBot } from '../../bots/greedy';
import { type Trial, trialMatch, trialOfClass } from '../../bots/trials';
import { positionWorth } from '../../bots/worth';
import type { ClassDefinition } from '../../kinds/hero-class';
import type { Hero } from '../../match/state/state';
import type { Rulebook } from '../../rulebook';
import { fitsClass } from '../../run/acts';
import { perBook } from '../../run/per-book';
import { sameId } from '../../schema/ids';
import { playMatch, stalemateOf } from '../play';
import { messageOf } from '../simulator';
import { addAt } from '../tally';
import { findLoops } from './loops';
import type { LabSetup, Subject } from './setup';
import { withoutSubject, withSubject } from './subject';
import type { LabFlag } from './types';

/** Sums of the differences between pairs of fights, and how often the card or item was played in them. */
export interface Differences {
  count: number;
  sum: number;
  sumOfSquares: number;
  plays: number;
}

/** Plain data that can be posted between threads. */
export interface Readings {
  fights: number;
  /** `subject` (the draft) and `before` (the saved version) are compared with having none. `edit` compares the two. */
  own: Map<string, Differences>;
  /** By ID. Each peer is compared with the subject, on the same shuffles. */
  peers: Map<string, Differences>;
  flags: LabFlag[];
}

export const noReadings = (): Readings => ({ fights: 0, own: new Map(), peers: new Map(), flags: [] });

export function addReadings(into: Readings, more: Readings): void {
  into.fights += more.fights;
  for (const [key, sums] of more.own) addAt(into.own, key, sums);
  for (const [key, sums] of more.peers) addAt(into.peers, key, sums);
  for (const flag of more.flags) addFlag(into, flag);
}

function addFlag({ flags }: Readings, flag: LabFlag): void {
  if (!flags.some(({ type }) => type === flag.type)) flags.push(flag);
}

/** The subject matters most, so it plays this many fights for each fight of a peer. */
const SUBJECT_SHARE = 3;

interface Result {
  gain: number;
  plays: number;
}

/** Plays the sample fights. Rounds are numbered, so that threads can divide them. */
export class Experiment {
  private readonly evaluatorOf = perBook(
    (book: Rulebook, classId: string) =>
      new CardEvaluator(book, (index) => trialOfClass(this.setup.saved, classId, index)),
  );

  constructor(private readonly setup: LabSetup) {}

  /** The first round also looks for endless combinations. */
  play(round: number, readings: Readings): void {
    const { saved, classes } = this.setup;
    try {
      if (round === 0)
        readings.flags.push(
          ...findLoops(
            this.setup,
            classes.flatMap(({ ID }) => trialOfClass(saved, ID, 0) ?? []),
          ),
        );
      const { ID } = classes[round % classes.length] as ClassDefinition;
      const index = Math.floor(round / classes.length);
      const trial = trialOfClass(saved, ID, index);
      // Peers play in blocks of three trials, because a trial's act and tier depend on its index.
      if (trial) this.compare(trial, Math.floor(index / 3) % SUBJECT_SHARE === 0, readings);
    } catch (error) {
      addFlag(readings, { type: 'error', message: `A fight stopped with an error: ${messageOf(error)}` });
    }
  }

  private compare(trial: Trial, withPeers: boolean, readings: Readings): void {
    const { book, saved, subject, upgraded, edited, peers } = this.setup;
    const bare = withoutSubject(book, trial.hero, subject);
    const fight = (rules: Rulebook, subject?: Subject): Result =>
      this.fight(
        rules,
        trial,
        subject ? withSubject(rules, bare, subject, upgraded) : bare,
        subject?.ID ?? '',
        readings,
      );
    const note = (into: Map<string, Differences>, key: string, { gain, plays }: Result, against: Result): void =>
      addAt(into, key, { count: 1, sum: gain - against.gain, sumOfSquares: (gain - against.gain) ** 2, plays });

    const [neither, now] = [fight(book), fight(book, subject)];
    note(readings.own, 'subject', now, neither);
    if (edited) {
      const before = fight(saved, saved.get(subject.Kind, subject.ID));
      note(readings.own, 'before', before, neither);
      note(readings.own, 'edit', now, before);
    }
    for (const peer of withPeers ? peers : []) {
      const isHeld = peer.Kind === 'Item' && bare.items.some(({ id }) => sameId(id, peer.ID));
      if (fitsClass(peer, bare.classId) && !isHeld) note(readings.peers, peer.ID, fight(book, peer), now);
    }
  }

  private fight(book: Rulebook, trial: Trial, hero: Hero, id: string, readings: Readings): Result {
    const state = trialMatch(book, { ...trial, hero });
    const before = positionWorth(state);
    const { used } = playMatch(book, state, new GreedyBot(this.evaluatorOf(book, hero.classId), trial.seed));
    readings.fights++;
    const stalemate = stalemateOf(state);
    if (stalemate && id === this.setup.subject.ID)
      addFlag(readings, { type: 'stalemate', message: `A fight with it was stopped. ${stalemate}` });
    const played = [...state.played.map((card) => state.cards[card]?.id ?? ''), ...used];
    return { gain: positionWorth(state) - before, plays: played.filter((each) => sameId(each, id)).length };
  }
}
