import type { Match } from '../match';
import { cardsIn } from '../state/pile-names';
import type { Activation } from './activation';
import type { Step } from './compiled';

/** A card that is being played. It lasts until the card's `CardPlay` triggers have run, even if the card is moved. */
export interface Play {
  readonly card: number;
  readonly paid: number;
  /** What `X` is on the card. */
  readonly x: number;
  /** The components that run once it has finished. */
  waiting: { activation: Activation; steps: readonly Step[] }[] | null;
  readonly isFromHand: boolean;
  /** The match's clock when it began. */
  readonly clock: number;
  /** Its components have run, and it has joined `state.played`. */
  isCounted: boolean;
  /** The play that this one is part of. */
  readonly outer: Play | null;
}

export function playOf(match: Match, card: number): Play | null {
  let play = match.playing;
  while (play !== null && play.card !== card) play = play.outer;
  return play;
}

/** The cards played this turn, with those whose components are still running. */
export function cardsBegunThisTurn(match: Match): readonly number[] {
  let cards = cardsIn(match.state, 'PlayedThisTurn');
  for (let play = match.playing; play !== null; play = play.outer) if (!play.isCounted) cards = [...cards, play.card];
  return cards;
}
