import type { MatchState, Pile } from './state';

export const PILE_DOCS = {
  Hand: 'The hand.',
  DrawPile: 'The draw pile.',
  DiscardPile: 'The discard pile.',
  ExhaustPile: 'The exhausted cards.',
  AllPiles: 'Every card in the match that is not exhausted, the one being played too.',
  Deck: "The run's deck, whatever pile each card is in. Cards made during a match are not in it.",
} as const;

export type PileName = keyof typeof PILE_DOCS;

export const HISTORY_DOCS = {
  PlayedThisTurn: 'The cards played this turn. A card joins them once its components have run.',
  PlayedThisMatch: 'The cards played in this match.',
} as const;

export type CardListName = PileName | keyof typeof HISTORY_DOCS;

export const PILES: readonly Pile[] = ['hand', 'inPlay', 'drawPile', 'discardPile', 'exhaustPile'];

/** Between matches there are no enemies, and every pile means the deck. */
export const isBetweenMatches = (state: MatchState): boolean => state.combatants.length === 1;

const lists: Record<CardListName, (state: MatchState) => readonly number[]> = {
  Hand: (state) => state.hand,
  DrawPile: (state) => state.drawPile,
  DiscardPile: (state) => state.discardPile,
  ExhaustPile: (state) => state.exhaustPile,
  AllPiles: (state) => [...state.hand, ...state.inPlay, ...state.drawPile, ...state.discardPile],
  Deck: (state) => state.deck,
  PlayedThisTurn: (state) => state.played.slice(state.playedBeforeTurn),
  PlayedThisMatch: (state) => state.played,
};

export const cardsIn = (state: MatchState, name: CardListName): readonly number[] =>
  isBetweenMatches(state) && name in PILE_DOCS ? state.deck : lists[name](state);

export const isIn = (state: MatchState, name: PileName, card: number): boolean =>
  name === 'AllPiles'
    ? PILES.some((pile) => pile !== 'exhaustPile' && state[pile].includes(card))
    : cardsIn(state, name).includes(card);
