import type { MoveReason } from '../events';
import { type CardKeyword, ETHEREAL, INNATE, KEYWORD_BITS, RETAIN, UNREMOVABLE } from '../keywords';
import { changedKeywords } from '../lasting/keyword-changes';
import { STANDING_BITS } from '../lasting/standing';
import { CARD_LIMIT, HAND_LIMIT } from '../limits';
import type { Match } from '../match';
import type { Rules } from '../rules';
import {
  CANCELLED,
  dispatchBefore,
  fire,
  fireBefore,
  fireForCard,
  hasListener,
  newTriggerEvent,
} from '../runtime/dispatch';
import { moveAll } from '../runtime/lists';
import { beginChain, stepsForCards, takeStep } from '../runtime/steps';
import { formsOf } from '../state/card-copies';
import { chance, reveal, shuffle } from '../state/chance';
import { findMark } from '../state/marks';
import { isBetweenMatches, PILES } from '../state/pile-names';
import type { CardCopy, Pile } from '../state/state';
import { TALLIES, tally } from '../state/tallies';
import { triggers } from '../triggers';

const { AddedToDeck, RemovedFromDeck, BeforeDraw, BeforeSweep, CardAdded, Discard, Draw, Exhaust, Shuffle } = triggers;

export const PLACE_DOCS = {
  Hand: 'The hand; the discard pile, if the hand is full.',
  DrawPile: 'A random place in the draw pile.',
  TopOfDrawPile: 'The top of the draw pile.',
  BottomOfDrawPile: 'The bottom of the draw pile.',
  DiscardPile: 'The discard pile.',
} as const;

export type Place = keyof typeof PLACE_DOCS;

export function keywordsOf(match: Match, card: number): number {
  let { keywords } = match.cardRules(card).holder;
  const { marks } = match.cardCopy(card);
  if (marks.length > 0)
    for (const { kind, name, value } of marks) {
      const bit = kind === 'keyword' ? KEYWORD_BITS[name as CardKeyword] : 0;
      keywords = value === 0 ? keywords & ~bit : keywords | bit;
    }
  return (match.stats & STANDING_BITS.changesKeywords) === 0 ? keywords : changedKeywords(match, card, keywords);
}

/** A card that is transformed for a while is judged as the card that the deck holds, too. */
export const isRemovable = (rules: Rules, copy: CardCopy): boolean =>
  formsOf(copy).every(
    (form) =>
      (findMark(form.marks, 'keyword', 'Unremovable')?.value ?? rules.cardOf(form).holder.keywords & UNREMOVABLE) === 0,
  );

export function reportMove(match: Match, card: number, from: Pile | null, to: Pile | null, reason: MoveReason): void {
  match.emit({ type: 'CardMoved', card, id: match.cardCopy(card).id, from, to, reason });
}

export function removeFrom(pile: number[], card: number): boolean {
  let place = 0;
  while (place < pile.length && pile[place] !== card) place++;
  if (place === pile.length) return false;
  for (place++; place < pile.length; place++) pile[place - 1] = pile[place] as number;
  pile.pop();
  return true;
}

/** Takes a card out of whatever pile it is in, and names the pile. */
export const takeFromPile = ({ state }: Match, card: number): Pile | null =>
  PILES.find((pile) => removeFrom(state[pile], card)) ?? null;

function put(match: Match, card: number, place: Place): Pile {
  const { state } = match;
  if (place === 'Hand' || place === 'DiscardPile') {
    const pile = place === 'Hand' && state.hand.length < HAND_LIMIT ? 'hand' : 'discardPile';
    state[pile].push(card);
    return pile;
  }
  const { length } = state.drawPile;
  const depth =
    place === 'TopOfDrawPile'
      ? length
      : place === 'BottomOfDrawPile' || length === 0
        ? 0
        : (chance(state) * (length + 1)) | 0;
  state.drawPile.splice(depth, 0, card);
  return 'drawPile';
}

export function moveCard(match: Match, card: number, place: Place): void {
  const from = takeFromPile(match, card);
  if (from === null) return;
  const to = put(match, card, place);
  if (match.events) reportMove(match, card, from, to, 'move');
}

/** `Deck` adds it to the run's deck, and to this match's discard pile. Returns the new card, or -1. */
export function addCard(match: Match, copy: CardCopy, place: Place | 'Deck'): number {
  const { state } = match;
  const card = state.cards.length;
  if (card >= CARD_LIMIT || !takeStep(match)) return -1;
  match.setCard(card, copy);
  const lasts = place === 'Deck' || isBetweenMatches(state);
  if (lasts) state.deck = [...state.deck, card];
  const to = put(match, card, lasts ? 'DiscardPile' : place);
  if (match.events) reportMove(match, card, null, to, 'add');
  fireForCard(match, CardAdded, card);
  if (lasts) fireForCard(match, AddedToDeck, card);
  return card;
}

export function removeCard(match: Match, card: number): void {
  const { state } = match;
  if (state.deck.includes(card)) {
    state.deck = state.deck.filter((other) => other !== card);
    // The card hears its own removal, so it stays in its pile until then.
    fireForCard(match, RemovedFromDeck, card);
  }
  const from = takeFromPile(match, card);
  if (match.events && from !== null) reportMove(match, card, from, null, 'remove');
}

/** All the cards move, and then their triggers fire. Returns those that moved. */
export function discardOrExhaust(match: Match, cards: readonly number[], reason: 'discard' | 'exhaust'): number[] {
  const to = reason === 'discard' ? 'discardPile' : 'exhaustPile';
  const moved = cards.filter((card) => {
    const from = match.state[to].includes(card) ? null : takeFromPile(match, card);
    if (from === null) return false;
    match.state[to].push(card);
    tally(match.hero.state, reason === 'discard' ? TALLIES.Discard : TALLIES.Exhaust);
    if (match.events) reportMove(match, card, from, to, reason);
    return true;
  });
  for (const card of moved) fireForCard(match, reason === 'discard' ? Discard : Exhaust, card);
  return moved;
}

export function shuffleDeck(match: Match): void {
  const { state } = match;
  shuffle(state, state.drawPile);
  if ((match.keywords & INNATE) === 0) return;
  state.drawPile.sort((a, b) => (keywordsOf(match, a) & INNATE) - (keywordsOf(match, b) & INNATE));
}

/** Shuffles the discard pile into an empty draw pile, and says whether there is a card to draw. */
export function refillDrawPile(match: Match): boolean {
  const { state } = match;
  const { drawPile, discardPile } = state;
  if (drawPile.length > 0) return true;
  if (discardPile.length === 0) return false;
  state.drawPile = discardPile;
  state.discardPile = drawPile;
  shuffle(state, discardPile);
  if (match.events !== null) match.emit({ type: 'Shuffled', count: discardPile.length });
  fire(match, Shuffle, match.hero);
  return state.drawPile.length > 0;
}

/** Puts cards into the draw pile, and shuffles all of it. */
export function reshuffle(match: Match, cards: readonly number[]): void {
  const { state } = match;
  for (const card of cards) if (!state.drawPile.includes(card)) moveCard(match, card, 'TopOfDrawPile');
  shuffle(state, state.drawPile);
  match.stepsLeft -= stepsForCards(state.drawPile.length, 'test');
  fire(match, Shuffle, match.hero);
}

const canDraw = ({ state }: Match): boolean =>
  state.hand.length < HAND_LIMIT && state.drawPile.length + state.discardPile.length > 0;

/** Returns the card drawn, or -1 where drawing stops. */
export function drawCard(match: Match): number {
  const { state, hero } = match;
  if (!canDraw(match) || fireBefore(match, BeforeDraw, hero) === CANCELLED) return -1;
  if (!refillDrawPile(match) || state.hand.length >= HAND_LIMIT || !hero.alive) return -1;
  const card = takeTopCards(match, 1);
  fireForCard(match, Draw, card);
  return card;
}

/** Moves cards from the top of the draw pile to the hand, and returns the last. */
function takeTopCards(match: Match, count: number): number {
  const { state, hero } = match;
  let card = -1;
  for (let taken = 0; taken < count; taken++) {
    card = state.drawPile.pop() as number;
    state.hand.push(card);
    if (match.events !== null) reportMove(match, card, 'drawPile', 'hand', 'draw');
  }
  reveal(state, count);
  tally(hero.state, TALLIES.Draw, count);
  return card;
}

/** How many cards can be drawn with no shuffle, no full hand and no trigger to fire. */
function plainDraws(match: Match): number {
  const { state, hero } = match;
  if (!hero.alive || hasListener(match, hero, BeforeDraw) || hasListener(match, hero, Draw)) return 0;
  return Math.min(state.drawPile.length, HAND_LIMIT - state.hand.length);
}

/** The draw at the start of a turn, where each card is a chain of its own. */
export function drawHand(match: Match, count: number): void {
  let left = count;
  while (left > 0) {
    if (match.halted) beginChain(match);
    const plain = Math.min(left, plainDraws(match));
    if ((plain > 0 ? takeTopCards(match, plain) : drawCard(match)) < 0) return;
    left -= Math.max(1, plain);
  }
}

function isKept(match: Match, card: number): boolean {
  if ((keywordsOf(match, card) & (RETAIN | ETHEREAL)) !== 0) return true;
  if (!hasListener(match, match.hero, BeforeSweep)) return false;
  const event = newTriggerEvent(match, BeforeSweep, match.hero);
  event.card = card;
  return dispatchBefore(match, event) === CANCELLED;
}

function sweep(match: Match, cards: number[]): void {
  if (match.events) for (const card of cards) reportMove(match, card, 'hand', 'discardPile', 'sweep');
  moveAll(cards, match.state.discardPile);
}

export function sweepHand(match: Match): void {
  const { hand } = match.state;
  // Where nothing in the match can keep a card, no card needs to be looked at.
  if ((match.keywords & (RETAIN | ETHEREAL)) === 0 && !hasListener(match, match.hero, BeforeSweep)) sweep(match, hand);
  else sweepOneByOne(match, hand);
}

function sweepOneByOne(match: Match, hand: number[]): void {
  for (const card of hand.slice())
    if (hand.includes(card) && !isKept(match, card) && removeFrom(hand, card)) sweep(match, [card]);
  discardOrExhaust(
    match,
    hand.filter((card) => (keywordsOf(match, card) & ETHEREAL) !== 0),
    'exhaust',
  );
}
