/** The measures of a paste, from the cheapest to the dearest. Scores are in the bots' points of health. */

import { bots } from '../../engine/bots';
import { evaluatorOfClass } from '../../engine/bots/card-evaluator';
import { leftmostMove } from '../../engine/bots/leftmost';
import { midFight, rollOut, trialCopy } from '../../engine/bots/rollout';
import { type Trial, trialMatch, trialOfClass } from '../../engine/bots/trials';
import { positionWorth } from '../../engine/bots/worth';
import { execute } from '../../engine/match/commands';
import { newHero } from '../../engine/match/setup';
import { enemiesIn } from '../../engine/match/state/sides';
import type { CardCopy } from '../../engine/match/state/state';
import { worthOfCard } from '../../engine/paste/ink';
import { componentsOf } from '../../engine/paste/ledger';
import { type PasteBook, pasteBookOf } from '../../engine/paste/rules';
import type { Rulebook } from '../../engine/rulebook';
import { newRun } from '../../engine/run/game';
import { perBook } from '../../engine/run/per-book';
import { playMatch } from '../../engine/simulation/play';
import { playRun } from '../../engine/simulation/runs';
import { cardsOf, type Pair } from './pairs';

const POSITIONS = 3;
const ROUNDS = 2;
const FIGHTS = 40;
const ENDLESS_PLAYS = 100;
const ENDLESS_HEALTH = 1_000_000;

const mean = (numbers: readonly number[]): number => numbers.reduce((sum, each) => sum + each, 0) / numbers.length;

const trialsOf = (book: Rulebook, classId: string, count: number): Trial[] =>
  Array.from({ length: count }, (_, index) => trialOfClass(book, classId, index) ?? []).flat();

/** Scores a pair by how much better the written card measures than the printed one. */
function overPrinted(measure: (copy: CardCopy) => number): (pair: Pair) => number {
  const known = new Map<CardCopy, number>();
  return ({ printed, copy }) => {
    known.set(printed, known.get(printed) ?? measure(printed));
    return measure(copy) - (known.get(printed) ?? 0);
  };
}

/** A few rounds from the left, with the card first in the hand. */
export function screener(book: Rulebook, classId: string): (pair: Pair) => number {
  const positions = trialsOf(book, classId, POSITIONS).flatMap(
    (trial) => midFight(book, trialMatch(book, trial), 1, 150) ?? [],
  );
  return overPrinted((copy) =>
    mean(
      positions.map((state) => {
        const match = trialCopy(book, {
          ...state,
          hand: [state.cards.length, ...state.hand],
          cards: [...state.cards, copy],
        });
        return mean(rollOut(match, ROUNDS, true));
      }),
    ),
  );
}

/** Whole fights from all stages of a run, played by `greedy`, with the card added to the deck. */
export function fightTester(book: Rulebook, classId: string): (pair: Pair) => number {
  const trials = trialsOf(book, classId, FIGHTS);
  return overPrinted((copy) =>
    mean(
      trials.map((trial) => {
        const hero = { ...trial.hero, health: trial.hero.maxHealth, deck: [...trial.hero.deck, copy] };
        const state = trialMatch(book, { ...trial, hero });
        playMatch(book, state, bots.greedy(evaluatorOfClass(book, classId), trial.seed));
        return positionWorth(state);
      }),
    ),
  );
}

const withoutDesks = perBook((book) => book.without('PasteRules'));

/** The percentage of runs that `greedy` wins with no desks, when it starts with this card as well. */
export function winRate(whole: Rulebook, classId: string, runs: number, copy?: CardCopy): number {
  const book = withoutDesks(whole);
  const wins = Array.from({ length: runs }, (_, seed) => {
    const state = newRun(book, { classId, seed: `PASTE${seed}`, level: 0, forgiving: false });
    if (copy) state.hero = { ...state.hero, deck: [...state.hero.deck, copy] };
    playRun(book, state, bots.greedy(evaluatorOfClass(book, classId), seed));
    return Number(state.outcome === 'Victory');
  });
  return Math.round(100 * mean(wins));
}

/**
 * For a pair of common cards, says in what deck a turn never ends: two of the written card, plain or upgraded, alone or
 * with two of a common card that draws or gives Energy. A deck that does so with the printed card, or without playing it, does not count.
 */
export function endlessWith(book: Rulebook, classId: string): (pair: Pair) => string | undefined {
  const paste = pasteBookOf(book) as PasteBook;
  const [trial] = trialsOf(book, classId, 1) as [Trial];
  const isCommon = (id: string): boolean => book.find('Card', id)?.Rarity === 'Normal';
  const feedsTurn = (copy: CardCopy): boolean => {
    const { energy, draws, unplayed } = worthOfCard(paste, componentsOf(paste, copy), 'SingleOpponent');
    return energy > 0 || draws || unplayed.energy > 0 || unplayed.draws;
  };
  const partners = cardsOf(book, classId).filter((copy) => isCommon(copy.id) && feedsTurn(copy));
  const hero = newHero(book, classId);
  const isEndless = (cards: readonly CardCopy[]): boolean => {
    const state = trialMatch(book, { ...trial, hero: { ...hero, deck: [...cards, ...cards] } });
    for (const enemy of enemiesIn(state)) enemy.health = enemy.maxHealth = ENDLESS_HEALTH;
    const match = trialCopy(book, state);
    for (let plays = 0; plays < ENDLESS_PLAYS; plays++) {
      const command = leftmostMove(match);
      if (command.type === 'EndTurn' || match.state.outcome !== 'Ongoing') return false;
      execute(match, command);
    }
    const { played, cards: copies } = match.state;
    return played.slice(ENDLESS_PLAYS / 2).some((card) => copies[card]?.id === cards[0]?.id);
  };
  return ({ cutting, printed, copy }) => {
    if (!isCommon(cutting.from.id) || !isCommon(printed.id) || !feedsTurn(copy)) return undefined;
    for (const upgraded of [false, true])
      for (const others of [[], ...partners.map((partner) => [partner])]) {
        const deckOf = (card: CardCopy): CardCopy[] => [card, ...others].map((each) => ({ ...each, upgraded }));
        if (isEndless(deckOf(copy)) && !isEndless(deckOf(printed)))
          return `${upgraded ? 'upgraded' : 'plain'}, with ${others[0]?.id ?? 'nothing else'}`;
      }
    return undefined;
  };
}
