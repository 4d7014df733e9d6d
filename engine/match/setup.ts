import type { Fight } from '../kinds/run-fields';
import { addEnemy, newCombatantState, rollHealth } from './actions/enemies';
import { takeFirst } from './commands';
import { BARE_HERO_HEALTH } from './limits';
import { Match } from './match';
import { toAmount } from './numbers';
import type { Book } from './rules';
import { afterPeriod } from './state/card-copies';
import { copyHeld, copyState, seedStreams } from './state/copy';
import { runMarks } from './state/marks';
import {
  type CardCopy,
  type CombatantState,
  type EnemySetup,
  type HeldCopy,
  type Hero,
  INITIAL_MATCH,
  type MatchState,
  NO_MARKS,
  newCard,
  newHeld,
} from './state/state';
import { energyPerTurn } from './turns';

/** An empty `classId` gives the bare hero. */
export function newHero(book: Book, classId: string): Hero {
  const definition = classId === '' ? undefined : book.get('Class', classId);
  const health = definition?.Health ?? BARE_HERO_HEALTH;
  return {
    classId: definition?.ID ?? '',
    health,
    maxHealth: health,
    gold: definition?.Gold ?? 0,
    deck: definition?.Deck.map((id) => newCard(book.get('Card', id).ID)) ?? [],
    items: definition?.Items.map((id) => newHeld(book.get('Item', id).ID)) ?? [],
    traits: definition ? [newHeld(definition.ID)] : [],
    marks: NO_MARKS,
  };
}

/** The hero alone, with the deck in the draw pile. */
export function heroAlone(hero: Hero, seed: number): MatchState {
  const combatantState = newCombatantState(0, hero.classId, hero.health, hero.maxHealth);
  combatantState.traits = copyHeld(hero.traits);
  combatantState.items = copyHeld(hero.items);
  combatantState.marks = hero.marks;
  const state = copyState(INITIAL_MATCH);
  state.gold = hero.gold;
  state.combatants.push(combatantState);
  state.cards = hero.deck.slice();
  state.deck = hero.deck.map((_, card) => card);
  state.drawPile = state.deck.slice();
  seedStreams(state, seed);
  return state;
}

export function effectsOf(book: Book, effects: Readonly<Record<string, number>> = {}): HeldCopy[] {
  const byId = new Map(Object.entries(effects).map(([id, stacks]) => [book.get('Effect', id).ID, stacks]));
  return [...byId].filter(([, stacks]) => stacks !== 0).map(([id, stacks]) => newHeld(id, stacks));
}

/** A match with its energy filled, waiting for `Begin`. */
export function newMatch(
  book: Book,
  hero: Hero,
  enemies: readonly EnemySetup[],
  seed: number,
  fight: Fight = 'Normal',
): MatchState {
  const state = heroAlone(hero, seed);
  state.fight = fight;
  for (const { id, healthScale = 1, effects } of enemies) {
    const definition = book.get('Enemy', id);
    const health = Math.max(1, toAmount(Math.round(rollHealth(state, definition) * healthScale)));
    addEnemy(state, definition, health).effects = effectsOf(book, effects);
  }
  state.energy = energyPerTurn(new Match(book, state, takeFirst));
  return state;
}

const keptHeld = ({ id, stacks, marks }: HeldCopy): HeldCopy => ({ id, stacks, marks: runMarks(marks) });

/** The hero with all that lasts for the run. */
export function heroAfter(state: MatchState): Hero {
  const combatantState = state.combatants[0] as CombatantState;
  return {
    classId: combatantState.id,
    health: combatantState.health,
    maxHealth: combatantState.maxHealth,
    gold: state.gold,
    deck: state.deck.map((card) => afterPeriod(state.cards[card] as CardCopy, 'Match')),
    items: combatantState.items.map(keptHeld),
    traits: combatantState.traits.map(keptHeld),
    marks: runMarks(combatantState.marks),
  };
}
