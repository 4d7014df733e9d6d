import type { Definition } from '../../engine/kinds';
import type { MatchCommand } from '../../engine/match/commands';
import { newHero, newMatch } from '../../engine/match/setup';
import { isEnemy } from '../../engine/match/state/sides';
import { type EnemySetup, type Hero, type MatchState, newHeld } from '../../engine/match/state/state';
import type { GameRequest } from '../../engine/messages/editor';
import type { Rulebook } from '../../engine/rulebook';
import { replaceableItems } from '../../engine/run/equipment';
import { encounterPool } from '../../engine/run/map/encounters';
import { Session } from '../../engine/session';
import { matchGame } from '../../engine/session/match-game';
import { currentMatch } from '../session/current-match';
import { playScenario, playScene, playtestFrom } from '../session/playtest';
import { book } from '../state/book';

type Try = Extract<GameRequest, { type: 'Try' }>;

/** The kinds that can be added to a running match, each with its message. */
const JOINS: Partial<Record<Definition['Kind'], string>> = {
  Card: 'is in your hand',
  Item: 'is equipped',
  Effect: 'is applied',
  Enemy: 'has joined the fight',
};

const MARKED = 'This run is now marked as tampered with.';

const first = <Placed extends { Position: number }>(all: readonly Placed[]): Placed | undefined =>
  all.toSorted((a, b) => a.Position - b.Position)[0];

function editMatch(state: MatchState, definition: Definition, { upgraded }: Try): MatchCommand {
  const harms = definition.Kind === 'Effect' && definition.Classification === 'Debuff';
  const target = harms ? state.combatants.findIndex((each) => isEnemy(each) && each.presence === 'alive') : 0;
  return { type: 'Tamper', id: definition.ID, upgraded, target };
}

function heroFor(rules: Rulebook, definition: Definition, request: Try): Hero {
  const own = 'ClassRestrictions' in definition ? definition.ClassRestrictions[0] : undefined;
  const wanted = definition.Kind === 'Class' ? definition.ID : (request.classId ?? own);
  const hero = newHero(rules, (rules.find('Class', wanted ?? '') ?? first(rules.all('Class')))?.ID ?? '');
  if (definition.Kind !== 'Item') return hero;
  // The hero has the item from the start, so that its MatchStart triggers fire.
  const replaced = replaceableItems(rules, hero, definition.ID)?.[0];
  return { ...hero, items: [...hero.items.filter((_, index) => index !== replaced), newHeld(definition.ID)] };
}

const isAlly = (definition: Definition): boolean => definition.Kind === 'Enemy' && definition.Side === 'Hero';

function enemiesFor(rules: Rulebook, definition: Definition, request: Try): EnemySetup[] {
  const chosen =
    definition.Kind === 'Enemy' && !isAlly(definition) ? definition : rules.find('Enemy', request.opponent ?? '');
  const encounter =
    definition.Kind === 'Encounter'
      ? definition
      : chosen
        ? undefined
        : encounterPool(rules, first(rules.all('Act'))?.ID ?? '', 'Easy')[0];
  const enemies = encounter?.Enemies ?? (chosen ? [chosen] : rules.all('Enemy').slice(0, 1)).map(({ ID }) => ID);
  if (enemies.length === 0) throw new Error('There is no enemy to play against.');
  return enemies.map((enemy) =>
    typeof enemy === 'string'
      ? { id: enemy }
      : { id: enemy.ID, healthScale: enemy.HealthScale, effects: enemy.Effects },
  );
}

function openingFor(rules: Rulebook, definition: Definition, request: Try): MatchState {
  const [seed = 0] = crypto.getRandomValues(new Uint32Array(1));
  const opening = newMatch(rules, heroFor(rules, definition, request), enemiesFor(rules, definition, request), seed);
  if (definition.Kind !== 'Card' && definition.Kind !== 'Effect' && !isAlly(definition)) return opening;
  const session = new Session(matchGame, rules, opening);
  for (const command of [{ type: 'Begin' } as const, editMatch(opening, definition, request)]) {
    const { refusal } = session.send(command);
    if (refusal !== null) throw new Error(refusal);
    while (session.choice) session.send({ type: 'Choose', picks: [...Array(session.choice.min).keys()] });
  }
  return session.state;
}

/** Tries a definition in the way that suits its kind, and returns a message. Throws an error if it cannot. */
export function tryOut(request: Try): string {
  const rules = book.peek();
  const definition = rules.any(request.id);
  if (!definition) throw new Error(`The game has not loaded ${request.id}. See whether its pack has problems.`);
  const { Kind, ID } = definition;
  const name = ('Name' in definition && definition.Name) || ID;
  if (definition.Kind === 'Event' || definition.Kind === 'Story') {
    playScene(ID, name, heroFor(rules, definition, request).classId, [definition.Act ?? []].flat()[0]);
    return `A playtest with ${name} has begun. Your saved run is left alone.`;
  }
  if (Kind === 'Scenario') {
    playScenario(ID);
    return `${name} is on the stage.`;
  }
  if (!JOINS[Kind] && Kind !== 'Encounter' && Kind !== 'Class') throw new Error(`${name} cannot be tried on its own.`);

  const match = request.fresh || !JOINS[Kind] ? null : currentMatch.peek();
  const state = match?.state();
  if (!match || state?.outcome !== 'Ongoing') {
    playtestFrom(openingFor(rules, definition, request));
    return `A playtest with ${name} has begun. Your saved run is left alone.`;
  }
  const { refusal } = match.live.send(editMatch(state, definition, request));
  if (refusal !== null) throw new Error(refusal);
  return `${name} ${JOINS[Kind]}.${match.place === 'run' ? ` ${MARKED}` : ''}`;
}

export function playFrom(state: MatchState): string {
  playtestFrom(state, currentMatch.peek()?.live.book.peek());
  return `A playtest has begun from turn ${Math.max(1, state.turn)}. Your saved run is left alone.`;
}
