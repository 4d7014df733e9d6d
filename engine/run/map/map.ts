import type { ActDefinition, MapRules } from '../../kinds/act';
import type { Room, Tier } from '../../kinds/run-fields';
import type { Rulebook } from '../../rulebook';
import { sameId } from '../../schema/ids';
import { currentAct } from '../acts';
import { actDice, type Dice } from '../dice';
import { runChangesOf } from '../rules';
import type { ActMap, MapNode, RunState } from '../state';
import { encounterPool } from './encounters';
import { type DraftNode, layOutMap } from './layout';

export const fightTier = (act: ActDefinition, row: number): Tier => (row < act.Map.EasyRows ? 'Easy' : 'Normal');

export function tierOf(act: ActDefinition, room: Room, row: number): Tier | undefined {
  if (room === 'Fight') return fightTier(act, row);
  return room === 'Elite' || room === 'Boss' ? room : undefined;
}

function mapRules(book: Rulebook, state: RunState, act: ActDefinition): MapRules {
  const changes = runChangesOf(book, state).flatMap(({ Rooms }) => Rooms);
  const Rooms = act.Map.Rooms.map((rule) => ({
    ...rule,
    Weight: changes.reduce(
      (weight, { Room, WeightScale }) => (Room === rule.Room ? weight * WeightScale : weight),
      rule.Weight,
    ),
  }));
  return { ...act.Map, Rooms };
}

/** Gives each fight an encounter. One that is earlier on the route, or in the same row, is less likely. */
function assignEncounters(
  book: Rulebook,
  act: ActDefinition,
  spots: readonly DraftNode[],
  dice: Dice,
): Map<DraftNode, string> {
  const assigned = new Map<DraftNode, string>();
  const lastMet = new Map<DraftNode, Map<string, number>>();
  const lastAssigned = new Map<string, number>();
  for (const spot of spots) {
    const met = new Map<string, number>();
    for (const parent of spot.before) {
      for (const [id, row] of lastMet.get(parent) ?? []) met.set(id, Math.max(row, met.get(id) ?? 0));
    }
    lastMet.set(spot, met);
    const tier = tierOf(act, spot.room ?? 'Fight', spot.row);
    if (!tier) continue;
    const encounter = dice.weighted(encounterPool(book, act.ID, tier), ({ ID, Weight }) => {
      const row = met.get(ID);
      const rowsAgo = row === undefined ? 20 : Math.min(10, spot.row - row);
      return Weight * rowsAgo * rowsAgo * rowsAgo * (lastAssigned.get(ID) === spot.row ? 0.05 : 1);
    });
    if (!encounter) continue;
    assigned.set(spot, encounter.ID);
    met.set(encounter.ID, spot.row);
    lastAssigned.set(encounter.ID, spot.row);
  }
  return assigned;
}

/** The act's map. Until the hero enters its first room, it is made again from the current content. */
export function mapOf(book: Rulebook, state: RunState): ActMap {
  if (state.map) return state.map;
  const act = currentAct(book, state);
  const spots = layOutMap(mapRules(book, state, act), actDice(state, 'map'));
  const assigned = assignEncounters(book, act, spots, actDice(state, 'encounters'));
  const nodes = spots.map((spot): MapNode => {
    const next = spot.after.map((after) => spots.indexOf(after)).sort((a, b) => a - b);
    const node = { row: spot.row, lane: spot.lane, room: spot.room ?? 'Fight', next };
    const encounter = assigned.get(spot);
    return encounter === undefined ? node : { ...node, encounter };
  });
  return { lanes: act.Map.Lanes, nodes };
}

/** The nodes that the hero can travel to next. */
export function openNodes(map: ActMap, path: readonly number[]): readonly number[] {
  const here = path.at(-1);
  if (here !== undefined) return map.nodes[here]?.next ?? [];
  return map.nodes.flatMap((node, index) => (node.row === 0 ? [index] : []));
}

/** The encounter at a node. If the assigned one is no longer in the content, another is picked. */
export function encounterAt(book: Rulebook, state: RunState, node: MapNode): string | undefined {
  const act = currentAct(book, state);
  const tier = tierOf(act, node.room, node.row);
  if (!tier) return undefined;
  const pool = encounterPool(book, act.ID, tier);
  const assigned = pool.find(({ ID }) => sameId(ID, node.encounter ?? ''));
  // A stream is seeded by its name, so renaming this one would change saved runs.
  return (assigned ?? actDice(state, `understudy/${node.row}/${node.lane}`).weighted(pool, ({ Weight }) => Weight))?.ID;
}
