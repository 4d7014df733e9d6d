import type { EnemyDefinition } from '../kinds/enemy';
import { intendedMove, moveActivation } from '../match/actions/moves';
import type { MatchEvent } from '../match/events';
import type { Match } from '../match/match';
import type { Book } from '../match/rules';
import type { Combatant } from '../match/runtime/combatant';
import type { MoveRules } from '../match/runtime/compiled';
import { runHolder } from '../match/runtime/steps';
import { newHero, newMatch } from '../match/setup';
import type { MatchState } from '../match/state/state';
import { contextOf, moveText, traitText } from '../rulebook/describe/holders';
import { pathKey } from '../rulebook/nodes';
import { MAX_NUMBER } from '../schema/shapes';
import { claimOf } from '../text/conditions';
import type { Live } from '../text/context';
import { toText } from '../text/english';
import { amountOf, TIMES } from '../text/phrase';
import { treeOf } from '../vocabulary/words';
import { artOf } from './art';
import { agreed, dryRun, sightingsIn } from './dry-run';
import type { EnemyView, IntentKind, IntentView } from './types';

/** So that a dry run goes on past the blow that would end the match. */
export const makeHeroImmortal = ({ combatants: [hero] }: MatchState): void => {
  if (hero) Object.assign(hero, { health: MAX_NUMBER, maxHealth: MAX_NUMBER });
};

/** A move as it went in the events of a dry run. */
function intentFrom(book: Book, move: MoveRules, who: number, all: readonly MatchEvent[], isLive: boolean): IntentView {
  const events = all.filter(({ cause }) => cause?.kind === 'Move' && cause.owner === who);
  const seen = sightingsIn(events, () => true);
  const live = new Map<string, Live>([...seen].map(([key, sightings]) => [key, agreed(sightings)]));
  const hits: IntentView['hits'] = [];
  for (const event of events) {
    if (event.type !== 'Hit' || event.who !== 0 || !event.attack) continue;
    const last = hits.at(-1);
    if (last?.amount === event.amount && last.damageType === event.damageType) last.times++;
    else hits.push({ amount: event.amount, times: 1, damageType: event.damageType });
  }
  const steps = move.holder.steps.filter((step) => step.isUsed && (!isLive || seen.has(pathKey(step.path))));
  const kinds = [
    ...new Set(steps.flatMap(({ intent }): IntentKind[] => (intent && intent !== 'Other' ? [intent] : []))),
  ];
  kinds.sort((a, b) => Number(b === 'Attack') - Number(a === 'Attack'));
  return {
    name: move.definition.Name,
    kinds: kinds.length > 0 ? kinds : ['Other'],
    hits,
    text: moveText(book, move, isLive ? live : undefined),
  };
}

const madeAlone = (book: Book, state: MatchState, who: number, move: MoveRules): MatchEvent[] =>
  dryRun(
    book,
    state,
    (match) => runHolder(moveActivation(match, match.combatants[who] as Combatant, move), move.holder.used),
    makeHeroImmortal,
  ).events;

/** `turn` is a dry run of ending the turn. A move that it never came to is run by itself. */
export function intentView(
  { rules: { book }, state }: Match,
  enemy: Combatant,
  turn: readonly MatchEvent[],
): IntentView | null {
  const move = intendedMove(enemy);
  const who = enemy.state.index;
  if (!move || !enemy.alive) return null;
  const wasMade = turn.some(
    (event) => event.type === 'MoveMade' && event.who === who && event.name === move.definition.Name,
  );
  if (wasMade) return intentFrom(book, move, who, turn, true);
  const isSkipped = turn.some(
    (event) => event.type === 'Prevented' && event.who === who && event.trigger === 'BeforeMove',
  );
  if (isSkipped)
    return { name: move.definition.Name, kinds: ['Other'], hits: [], text: [[{ text: 'Will not make its move.' }]] };
  return intentFrom(book, move, who, madeAlone(book, state, who, move), true);
}

function noteOn(
  book: Book,
  { ID, Order, Moves }: EnemyDefinition,
  { definition }: MoveRules,
  isOpening: boolean,
): string | undefined {
  const { Condition, Weight, MaxInARow } = definition;
  if (Weight === 0) return 'Only when something prepares it.';
  const hasFixedOdds =
    Order === 'Random' && !isOpening && Moves.length > 1 && Moves.every((move) => move.Condition === undefined);
  const notes = [
    hasFixedOdds &&
      `${Math.min(99, Math.max(1, Math.round((100 * Weight) / Moves.reduce((sum, move) => sum + move.Weight, 0))))}% of picks.`,
    Condition !== undefined && `Only if ${toText(claimOf(contextOf(book, 'Move', ID, 'enemy'), treeOf(Condition)))}.`,
    MaxInARow !== undefined &&
      (MaxInARow === 1 ? 'Never twice running.' : `At most ${toText(amountOf(MaxInARow, TIMES))} running.`),
  ].filter(Boolean);
  return notes.length > 0 ? notes.join(' ') : undefined;
}

export function enemyView(book: Book, id: string): EnemyView {
  const { definition, moves, openingLength } = book.rules.enemy(id);
  const { ID, Name, NarrativeDescription, FlipArt, Rank, Health } = definition;
  const [min = 1, max = min] = typeof Health === 'number' ? [Health] : Health;
  const state = newMatch(book, newHero(book, ''), [{ id }], 0);
  return {
    id: ID,
    name: Name,
    art: artOf(definition),
    flavour: NarrativeDescription,
    text: traitText(book, ID),
    flipArt: FlipArt,
    rank: Rank,
    health: [min, max],
    moves: moves.map((move, index) => ({
      ...intentFrom(book, move, 1, madeAlone(book, state, 1, move), false),
      opening: index < openingLength,
      note: noteOn(book, definition, move, index < openingLength),
    })),
  };
}
