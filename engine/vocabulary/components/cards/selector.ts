/** The fields, behaviour and English shared by every component that picks cards. */

import { holderName, lack, type Scope } from '../../../expressions/scope';
import { refillDrawPile } from '../../../match/actions/piles';
import type { Choice } from '../../../match/events';
import { toAmount } from '../../../match/numbers';
import type { Activation } from '../../../match/runtime/activation';
import type { Action } from '../../../match/runtime/compiled';
import { runRound, stepsForCards, takeStep } from '../../../match/runtime/steps';
import { sample } from '../../../match/state/chance';
import { cardsIn, isBetweenMatches, PILE_DOCS, type PileName } from '../../../match/state/pile-names';
import type { Report } from '../../../schema/findings';
import { components, condition, type Data, defaulted, documented, formula, optional } from '../../../schema/shapes';
import { amountText } from '../../../text/amounts';
import { cardNoun, pileText } from '../../../text/cards';
import { subjectOf } from '../../../text/clauses';
import { heroActs } from '../../../text/parties';
import { around, capitalised, noun, type Phrase, plain, t, withArticle, withSubject } from '../../../text/phrase';
import type { Sum } from '../../../text/quantities';
import type { Speaker } from '../../../text/speaker';
import type { Quantity, Voice } from '../../../text/voice';
import { treeOf } from '../../words';
import { cardsPassing } from '../../words/piles';
import type { Compiler } from '../define';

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
  'Runs afterwards for each of the cards, which `"Select": "That"` and card words then mean.',
);

export const selectorFields = (select: NonNullable<typeof selectShape.loaded> = 'Choose', from: PileName = 'Hand') => ({
  Select: defaulted(selectShape, select, 'How the cards are picked.'),
  Amount: optional(formula(), 'How many cards. By default, 1.'),
  From: defaulted(documented(PILE_DOCS), from, 'Where they are picked from. Between matches it is always the deck.'),
  Where: optional(condition({ binds: 'Card' }), 'Only cards for which this holds.'),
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
}

/** Top first; the hand from left to right. */
function pileOf({ match, trace }: Activation, from: PileName, takesTop: boolean): readonly number[] {
  const isDrawPile = from === 'DrawPile' && !isBetweenMatches(match.state);
  if (isDrawPile && takesTop) {
    refillDrawPile(match);
    match.state.reveals++;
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
  const picks = match.io.choose({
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
    if (isNamed || Select === 'All') return cards;
    if (Select === 'Top') return cards.slice(0, amount);
    if (Select === 'Bottom') return cards.slice(Math.max(0, cards.length - amount));
    if (Select !== 'Random')
      return ask(
        activation,
        cards,
        Select === 'Any' ? 0 : amount,
        Select === 'Any' && Amount === undefined ? cards.length : amount,
        purpose,
      );
    const picked = sample(activation.match.state, cards, amount);
    return cards.filter((card) => picked.includes(card));
  };
  return (activation, _, amount) => {
    const cards = act(activation, pick(activation, amount));
    // Each card is a step, and more among a great many, where moving or changing one is slow.
    activation.match.stepsLeft -= cards.length * (1 + stepsForCards(activation.match.cards.length, 'copy'));
    then(activation, cards);
    return cards.length;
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

export const picksOne = ({ Select, Amount = Select === 'Any' ? 0 : 1, LookAt }: Selection): boolean =>
  Select === 'This' || Select === 'That' || LookAt === 1 || (Select !== 'All' && Amount === 1);

/** The one card that is looked at is just "it". */
const isOnlyCard = ({ LookAt, Where, Select, Amount = 1 }: Selection, { side }: Voice): boolean =>
  LookAt === 1 && Where === undefined && Amount === 1 && (Select !== 'Any' || side === 'hero');

/** "2 random Attacks from your discard pile". Taking cards `from` the hand goes without saying. */
export function cardsText(data: Selection, speaker: Speaker, preposition: 'from' | 'in'): Phrase {
  const { Select, Amount, From, Where, LookAt } = data;
  const { voice } = speaker;
  const cards = cardNoun(voice, Where === undefined ? [] : treeOf(Where));
  if (Select === 'This' || Select === 'That') return Select === 'This' ? t`this card` : voice.that;
  if (isOnlyCard(data, voice)) return t`it`;
  const pile = pileText(voice, From);
  const place =
    LookAt !== undefined
      ? t` among them`
      : preposition === 'from' && pile === 'your hand'
        ? []
        : t` ${preposition} ${pile}`;
  const things =
    LookAt !== undefined && Where === undefined && Select !== 'Random' && typeof Amount !== 'string'
      ? { one: t`of them`, many: t`of them` }
      : around('', cards, place);
  if (Select === 'All')
    return Where === undefined && LookAt === undefined && preposition === 'from'
      ? t`${pile}`
      : t`all ${LookAt === undefined ? t`${cards.many} in ${pile}` : things.many}`;
  if (Select === 'Top' || Select === 'Bottom') {
    const end = From === 'Hand' ? (Select === 'Top' ? 'left' : 'right') : Select.toLowerCase();
    if (typeof Amount === 'string') return speaker.amount(Amount, cards, t` from the ${end} of ${pile}`);
    const top = (Amount ?? 1) === 1 ? cards.one : speaker.amount(Amount ?? 1, cards);
    return From === 'Hand' ? t`the ${end}most ${top} in ${pile}` : t`the ${end} ${top} of ${pile}`;
  }
  if (Select === 'Any')
    return Amount === undefined
      ? t`any number ${plain(things.many) === 'of them' ? things.many : t`of ${things.many}`}`
      : t`up to ${speaker.amount(Amount, things)}`;
  const picked = Select === 'Random' ? around('random ', things) : things;
  return (Amount ?? 1) === 1 && LookAt === undefined && (preposition === 'in' || place.length > 0)
    ? withArticle(picked.one)
    : speaker.amount(Amount ?? 1, picked);
}

/** Adds what `Then` does to a clause about one card or several. */
export function withThen(clause: Phrase, speaker: Speaker, isOne: boolean): Phrase {
  const then = speaker.with({ that: t`it` }).lastList('Then');
  if (then.length === 0) return clause;
  const each = isOne ? then : t`for each one, ${then}`;
  return speaker.voice.nested ? t`${clause}, then ${each}` : t`${clause}. ${capitalised(each)}`;
}

/** A whole clause about picked cards, with what `LookAt` shows first and what `Then` does after. */
export function selectionText(data: Selection, speaker: Speaker, clause: Phrase): Phrase {
  const { voice } = speaker;
  if (data.LookAt === undefined) return withThen(clause, speaker, picksOne(data));
  const look = t`${heroActs(voice, 'look')} at ${topCards(speaker.sum(data.LookAt), pileText(voice, data.From))}`;
  return withThen(t`${look}${afterLooking(data, voice, clause)}`, speaker, picksOne(data));
}

/** "the top 3 cards of your draw pile", "1 card from the top of your draw pile for each enemy". */
function topCards(sum: Sum, pile: string): Phrase {
  const cards = amountText(sum, noun('card'));
  if (/ cards$/.test(plain(cards)) && !/ (?:for|equal|plus|minus) /.test(plain(cards)))
    return t`the top ${cards} of ${pile}`;
  return plain(cards) === '1 card'
    ? t`the top card of ${pile}`
    : amountText(sum, noun('card'), t` from the top of ${pile}`);
}

function afterLooking(data: Selection, voice: Voice, clause: Phrase): Phrase {
  if (data.Select === 'Any' && isOnlyCard(data, voice)) return t`; you may ${clause}`;
  if (clause[0]?.subject === 'it') return t`, then ${withSubject(clause)}`;
  const rest = subjectOf(clause) === 'you' ? clause.slice(2) : clause;
  return t`${plain(rest).includes(' and ') ? ', then' : ' and'} ${rest}`;
}

export const cardsDone = (done: string): Quantity => {
  const each = around('', noun('card'), ` ${done}`);
  return { name: t`the number of ${each.many}`, each, any: (holds) => t`${holds ? 'a' : 'no'} card was ${done}` };
};
