/** The fields and behaviour shared by every component that picks cards. Their text is in `selector-text.ts`. */

import { holderName, lack, type Scope } from '../../../expressions/scope';
import { refillDrawPile } from '../../../match/actions/piles';
import type { Choice } from '../../../match/events';
import { toAmount } from '../../../match/numbers';
import type { Activation } from '../../../match/runtime/activation';
import type { Action } from '../../../match/runtime/compiled';
import { runRound, stepsForCards, takeStep } from '../../../match/runtime/steps';
import { reveal, sample } from '../../../match/state/chance';
import { cardsIn, isBetweenMatches, PILE_DOCS, type PileName } from '../../../match/state/pile-names';
import type { Report } from '../../../schema/problems';
import {
  components,
  condition,
  type Data,
  defaulted,
  documented,
  formula,
  MAX_NUMBER,
  optional,
} from '../../../schema/shapes';
import { cardsPassing } from '../../words/piles';
import { type Compiler, withRole } from '../define';

const selectShape = documented({
  Choose: 'The player picks `Amount` cards.',
  Any: 'The player picks up to `Amount` cards, or without it, any number.',
  Random: '`Amount` cards at random.',
  All: 'All of them.',
  Top: 'The top `Amount` cards; in the hand, the leftmost.',
  Bottom: 'The bottom `Amount` cards; in the hand, the rightmost.',
  This: 'The card that holds the component.',
  That: "The card in question: the trigger's, or the one that `Then` is running for.",
});

export const thenField = optional(
  components({ binds: 'Card' }),
  'Runs afterwards for each picked card. Inside it, `"Select": "That"` and card words mean that card.',
);

export const selectorFields = (select: NonNullable<typeof selectShape.loaded> = 'Choose', from: PileName = 'Hand') => ({
  Select: defaulted(selectShape, select, 'How the cards are picked.'),
  Amount: withRole('amount', optional(formula(), 'How many cards. By default, 1.')),
  From: defaulted(documented(PILE_DOCS), from, 'Where they are picked from. Between matches it is always the deck.'),
  Where: optional(condition({ binds: 'Card' }), 'Only cards for which this is true.'),
  LookAt: optional(formula(), 'Only among this many cards from the top of the pile, which the player sees.'),
  Then: thenField,
});

export type Selection = Data<ReturnType<typeof selectorFields>>;

interface Purpose {
  /** Starts the prompt of a choice. */
  verb: string;
  purpose: Choice['purpose'];
  /** Leaves out cards that the verb could do nothing to. */
  suits?(activation: Activation, card: number): boolean;
  /** Limits how many the player may pick, where they can pick any number. */
  most?(activation: Activation): number;
  /** `Then` runs for every picked card, even one that the verb did nothing to. */
  thenRunsForAll?: true;
}

/** Top first; the hand from left to right. */
function pileOf({ match, trace }: Activation, from: PileName, takesTop: boolean): readonly number[] {
  const isDrawPile = from === 'DrawPile' && !isBetweenMatches(match.state);
  if (takesTop && (isDrawPile || (from === 'AllPiles' && !isBetweenMatches(match.state)))) {
    if (isDrawPile) refillDrawPile(match);
    reveal(match.state);
    if (trace) trace.looked = true;
  }
  const cards = cardsIn(match.state, from);
  // Sorted, so that the options of a choice don't give away the draw order.
  if (!takesTop && (isDrawPile || from === 'AllPiles')) return cards.slice().sort((a, b) => a - b);
  return from === 'Hand' || !takesTop ? cards : cards.slice().reverse();
}

function ask(
  { match }: Activation,
  cards: readonly number[],
  min: number,
  max: number,
  { verb, purpose }: Purpose,
): number[] {
  if (cards.length <= min || max === 0) return cards.slice(0, min);
  const count = min === max ? `${max}` : max >= cards.length ? 'any' : `up to ${max}`;
  const options = cards.map((card) => ({ card, copy: match.cardCopy(card) }));
  const picks = match.choose({
    prompt: `${verb} ${count} ${max === 1 && count !== 'any' ? 'card' : 'cards'}`,
    purpose,
    options,
    min,
    max: Math.min(max, cards.length),
  });
  return cards.filter((_, index) => picks.includes(index));
}

/** Runs `Then` for each card. */
export function compileThen(
  compile: Compiler,
  field = 'Then',
): (activation: Activation, cards: readonly number[]) => void {
  const steps = compile.steps(field);
  return (activation, cards) => {
    const { subjectCard } = activation;
    for (const card of steps.length === 0 ? [] : cards) {
      if (!takeStep(activation.match)) break;
      activation.subjectCard = card;
      runRound(activation, steps);
    }
    activation.subjectCard = subjectCard;
  };
}

/** An action that picks cards and hands them to `act`, which returns those it did something to. */
export function withCards(
  data: Selection,
  compile: Compiler,
  purpose: Purpose,
  act: (activation: Activation, cards: readonly number[]) => readonly number[],
): Action {
  const { Select, Amount, From, Where, LookAt } = data;
  const where = Where === undefined ? undefined : compile.test(Where);
  const lookAt = LookAt === undefined ? undefined : compile.number(LookAt);
  const then = compileThen(compile);
  const pick = (activation: Activation, amount: number): readonly number[] => {
    const isNamed = Select === 'This' || Select === 'That';
    let cards = isNamed
      ? [Select === 'This' ? activation.card : activation.subjectCard].filter((card) => card >= 0)
      : pileOf(activation, From, Select === 'Top' || Select === 'Bottom' || lookAt !== undefined);
    if (lookAt && !isNamed) cards = cards.slice(0, toAmount(lookAt(activation)));
    cards = cardsPassing(
      activation,
      cards,
      (each) => (purpose.suits?.(each, each.subjectCard) ?? true) && (where?.(each) ?? true),
    );
    if (cards.length === 0 && activation.trace) activation.trace.noCardTo = purpose.verb;
    if (isNamed || Select === 'All') return cards;
    if (Select === 'Top') return cards.slice(0, amount);
    if (Select === 'Bottom') return cards.slice(Math.max(0, cards.length - amount));
    if (Select !== 'Random')
      return ask(
        activation,
        cards,
        Select === 'Any' ? 0 : amount,
        Select === 'Any'
          ? Math.min(Amount === undefined ? cards.length : amount, purpose.most?.(activation) ?? MAX_NUMBER)
          : amount,
        purpose,
      );
    const picked = sample(activation.match.state, cards, amount);
    return cards.filter((card) => picked.includes(card));
  };
  return (activation, _, amount) => {
    const picked = pick(activation, amount);
    const done = act(activation, picked);
    const cards = purpose.thenRunsForAll ? picked : done;
    // Each card is a step, and more among a great many, where moving or changing one is slow.
    activation.match.stepsLeft -= cards.length * (1 + stepsForCards(activation.match.cards.length, 'copy'));
    then(activation, cards);
    return done.length;
  };
}

export function checkSelection({ Select, Amount }: Selection, scope: Scope, report: Report): void {
  if (Select === 'This' && scope.holder !== 'Card')
    report(
      ['Select'],
      `"This" is the card that holds the component, and this is ${holderName(scope)}. Set Select to Choose, Random, All or That.`,
    );
  const noCard = Select === 'That' && lack(scope, 'Card', '"That"');
  if (noCard) report(['Select'], noCard);
  if (Amount !== undefined && (Select === 'This' || Select === 'That' || Select === 'All'))
    report(['Amount'], `Amount does nothing with "Select": "${Select}".`, 'warning');
}
