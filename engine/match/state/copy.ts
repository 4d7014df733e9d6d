/**
 * Copies of a state, for undo, previews and bots. Bots make millions, so each field is written out: with object
 * spread, `greedy` takes about 40% longer. A list that the rules replace and never change is shared, not copied.
 */
import { scramble, seedStream } from '../../random';
import { shuffle } from './chance';
import type { CombatantState, HeldCopy, MatchState } from './state';

export function copyHeld(held: readonly HeldCopy[]): HeldCopy[] {
  if (held.length === 0) return [];
  const copies = held.slice();
  for (let i = 0; i < copies.length; i++) {
    const { id, stacks, marks, lasting } = held[i] as HeldCopy;
    copies[i] = lasting === undefined ? { id, stacks, marks } : { id, stacks, marks, lasting };
  }
  return copies;
}

const copyPile = (pile: readonly number[]): number[] => (pile.length === 0 ? [] : pile.slice());

export const copyCombatantState = (state: CombatantState): CombatantState => ({
  index: state.index,
  id: state.id,
  presence: state.presence,
  health: state.health,
  maxHealth: state.maxHealth,
  physicalDefense: state.physicalDefense,
  magicalDefense: state.magicalDefense,
  traits: copyHeld(state.traits),
  items: copyHeld(state.items),
  effects: copyHeld(state.effects),
  orbs: state.orbs.length === 0 ? state.orbs : copyHeld(state.orbs),
  marks: state.marks,
  tallies: state.tallies.slice(),
  move: state.move,
  lastMove: state.lastMove,
  timesInARow: state.timesInARow,
  movesPicked: state.movesPicked,
  summoner: state.summoner,
  isAlly: state.isAlly,
});

export function copyState(state: MatchState): MatchState {
  const combatants = state.combatants.slice();
  for (let i = 0; i < combatants.length; i++) combatants[i] = copyCombatantState(combatants[i] as CombatantState);
  return {
    turn: state.turn,
    energy: state.energy,
    gold: state.gold,
    resources: state.resources,
    slots: state.slots,
    outcome: state.outcome,
    combatants,
    cards: state.cards,
    deck: state.deck,
    hand: copyPile(state.hand),
    drawPile: copyPile(state.drawPile),
    discardPile: copyPile(state.discardPile),
    exhaustPile: copyPile(state.exhaustPile),
    inPlay: copyPile(state.inPlay),
    played: copyPile(state.played),
    playedBeforeTurn: state.playedBeforeTurn,
    shuffleStream: state.shuffleStream,
    enemyStream: state.enemyStream,
    chanceStream: state.chanceStream,
    reveals: state.reveals,
    requests: state.requests,
    fight: state.fight,
    tampered: state.tampered,
  };
}

const [SHUFFLE, ENEMY, CHANCE] = ['shuffle', 'enemy', 'chance'].map((name) => seedStream('', name)) as [
  number,
  number,
  number,
];

/** Each stream starts at a hash of the seed and the stream's name. */
export function seedStreams(state: MatchState, seed: number): void {
  const hash = scramble(seed | 0) ^ ((seed / 2 ** 32) | 0);
  state.shuffleStream = scramble(hash ^ SHUFFLE) >> 1;
  state.enemyStream = scramble(hash ^ ENEMY) >> 1;
  state.chanceStream = scramble(hash ^ CHANCE) >> 1;
}

/** Replaces the draw order and all future rolls with ones that depend on `seed` alone. */
export function hideFuture(state: MatchState, seed: number): void {
  seedStreams(state, seed);
  state.drawPile.sort((a, b) => a - b);
  shuffle(state, state.drawPile);
}
