/** The starting position of a scenario: a match that stands alone, or a run. */

import type { ScenarioDefinition } from '../kinds/scenario';
import { type CardEntry, type CombatantSnapshot, type Given, type ItemEntry, idOf } from '../kinds/scenario-fields';
import { addEnemy, rollHealth } from '../match/actions/enemies';
import { setMove } from '../match/actions/moves';
import { takeFirst } from '../match/commands';
import { Match } from '../match/match';
import type { Combatant } from '../match/runtime/combatant';
import { effectsOf, newHero, newMatch } from '../match/setup';
import {
  type CardCopy,
  type CombatantState,
  type HeldCopy,
  type Hero,
  type Mark,
  type MatchState,
  newCard,
  newHeld,
  type Period,
} from '../match/state/state';
import { energyPerTurn, pickMoves } from '../match/turns';
import type { Rulebook } from '../rulebook';
import { actsAhead } from '../run/acts';
import { newRun } from '../run/game';
import type { RunState } from '../run/state';
import { idKey, sameId } from '../schema/ids';
import { nearestName } from '../schema/nearest';
import type { Failure } from './compare';
import { setResources } from './resources';

type Counters = Readonly<Record<string, number>>;

const counterMarks = (counters: Counters | undefined, per: Period): Mark[] =>
  Object.entries(counters ?? {}).map(([name, value]) => ({ kind: 'counter', name: idKey(name), per, value }));

/** Counters on cards and items are kept for the run, as they must be where it starts between matches. */
const withCounters = <Copy>(copy: Copy, entry: CardEntry | ItemEntry): Copy =>
  typeof entry === 'string' || !entry.Counters ? copy : { ...copy, marks: counterMarks(entry.Counters, 'Run') };

export function cardOf(book: Rulebook, entry: CardEntry): CardCopy {
  const { Upgraded = false, Level = 1, Branch } = typeof entry === 'string' ? {} : entry;
  const copy = newCard(book.get('Card', idOf(entry)).ID, Upgraded);
  return withCounters({ ...copy, ...(Level > 1 && { level: Level }), ...(Branch && { branch: Branch }) }, entry);
}

const itemOf = (book: Rulebook, entry: ItemEntry): HeldCopy =>
  withCounters(newHeld(book.get('Item', idOf(entry)).ID), entry);

function heroOf(book: Rulebook, { Hero: given = {} }: Given, deck: readonly CardEntry[] | undefined): Hero {
  const hero = newHero(book, given.Class ?? '');
  return {
    ...hero,
    gold: given.Gold ?? hero.gold,
    items: given.Items?.map((entry) => itemOf(book, entry)) ?? hero.items,
    deck: deck?.map((entry) => cardOf(book, entry)) ?? hero.deck,
  };
}

/** Sets what a combatant and a hero between matches have in common. */
function setVitals(
  who: Hero | CombatantState,
  { Health, MaxHealth, Counters, RunCounters, OwnCounters }: CombatantSnapshot & { RunCounters?: Counters },
  per: Period,
): void {
  who.maxHealth = MaxHealth ?? Math.max(who.maxHealth, Health ?? 0);
  who.health = Math.min(Health ?? who.maxHealth, who.maxHealth);
  const kept = counterMarks(RunCounters, 'Run');
  const rest = counterMarks(Counters, per).map((mark) => {
    const keptPart = kept.find(({ name }) => name === mark.name)?.value ?? 0;
    return { ...mark, value: Math.max(0, mark.value - keptPart) };
  });
  if (kept.length + rest.length > 0) who.marks = [...kept, ...rest];
  if (OwnCounters && who.traits[0]) who.traits[0].marks = counterMarks(OwnCounters, per);
}

function setCombatant(book: Rulebook, state: CombatantState, given: CombatantSnapshot): void {
  setVitals(state, given, 'Match');
  state.presence = state.health > 0 ? 'alive' : 'dead';
  state.physicalDefense = given.Defense?.Physical ?? 0;
  state.magicalDefense = given.Defense?.Magical ?? 0;
  state.effects = effectsOf(book, given.Effects);
  for (const [id, counters] of Object.entries(given.EffectCounters ?? {})) {
    const effect = state.effects.find((each) => sameId(each.id, id));
    if (effect) effect.marks = counterMarks(counters, 'Match');
  }
}

const moveNames = (book: Rulebook, enemyId: string): string[] =>
  book.rules.enemy(enemyId).moves.map(({ definition }) => definition.Name);

/** The enemy goes on from this move, as if it had come to it by itself. */
function setIntent(book: Rulebook, match: Match, enemy: Combatant, name: string): void {
  const move = moveNames(book, enemy.state.id).findIndex((each) => sameId(each, name));
  if (move < 0 || !enemy.alive) return;
  setMove(match, enemy, move);
  enemy.state.movesPicked = move + 1;
}

/** What `Given` asks for and the content can't give. */
export function setupFailures(book: Rulebook, { Given }: ScenarioDefinition): Failure[] {
  return (['Enemies', 'Allies'] as const).flatMap((side) =>
    (Given[side] ?? []).flatMap(({ ID, Intent }, index) => {
      const names = moveNames(book, ID);
      if (Intent === undefined || names.some((name) => sameId(name, Intent))) return [];
      const nearest = nearestName(Intent, names);
      const message = `${ID} has no move named "${Intent}".${nearest ? ` Did you mean "${nearest}"?` : ''}`;
      return [{ path: ['Given', side, index, 'Intent'], message }];
    }),
  );
}

/** The match of a scenario that has `Enemies`. If its turn is 0, it is waiting for `Begin`. */
export function scenarioState(book: Rulebook, { Given }: ScenarioDefinition, seed = Given.Seed ?? 0): MatchState {
  const { Hero: given = {}, Deck, Hand, DrawPile = [], DiscardPile = [], ExhaustPile = [], Enemies = [] } = Given;
  const fromBeginning = Deck !== undefined || (given.Class !== undefined && Hand === undefined);
  const piles = [Hand ?? [], DrawPile, DiscardPile, ExhaustPile];
  const state = newMatch(
    book,
    heroOf(book, Given, fromBeginning ? Deck : piles.flat()),
    Enemies.map(({ ID }) => ({ id: ID })),
    seed,
    Given.Fight,
  );
  const { Allies = [] } = Given;
  for (const { ID } of Allies) {
    const definition = book.get('Enemy', ID);
    Object.assign(addEnemy(state, definition, rollHealth(state, definition)), { isAlly: true, summoner: 0 });
  }
  const others = [...Enemies, ...Allies];
  for (const [index, combatant] of state.combatants.entries())
    setCombatant(book, combatant, index === 0 ? given : (others[index - 1] ?? {}));

  setResources(book, state, given);
  const match = new Match(book, state, takeFirst);
  state.energy = given.Energy ?? energyPerTurn(match);
  if (!match.hero.alive) state.outcome = 'Defeat';
  for (const [index, { Intent }] of others.entries())
    if (Intent !== undefined) setIntent(book, match, match.combatants[index + 1] as Combatant, Intent);
  if (fromBeginning) return state;

  const cards = state.deck.slice();
  const [hand = [], drawPile = [], discardPile = [], exhaustPile = []] = piles.map((pile) =>
    cards.splice(0, pile.length),
  );
  Object.assign(state, { turn: Given.Turn ?? 1, hand, drawPile: drawPile.reverse(), discardPile, exhaustPile });
  match.settle();
  pickMoves(match);
  return state;
}

/** The run of a scenario that has no `Enemies`, at the map. Nothing has fired, not even its items' `Equip`. */
export function scenarioRun(book: Rulebook, { Given }: ScenarioDefinition): RunState {
  const { Seed = 0, Level = 0, Act, Hero: given = {} } = Given;
  const state = newRun(book, { classId: given.Class ?? '', seed: String(Seed), level: Level, forgiving: false });
  const hero = { ...heroOf(book, Given, Given.Deck), traits: state.hero.traits };
  setVitals(hero, given, 'Run');
  const ahead = actsAhead(book, state);
  const act = Act === undefined ? ahead[0] : book.get('Act', Act);
  const earlier = new Map(ahead.filter((each) => act && each.Position < act.Position).map((a) => [a.Position, a.ID]));
  return { ...state, hero, acts: [...earlier.values(), act?.ID ?? ''], tampered: true };
}
