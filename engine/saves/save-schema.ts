import * as v from 'valibot';
import { ROOMS, TIERS } from '../kinds/run-fields';
import { count, counts, of, whole } from '../match/state/fields';
import {
  cardsSchema as cards,
  deskSchema as desk,
  heroSchema as hero,
  matchSchema,
  requestsSchema as requests,
} from '../match/state/state';
import { commandSchema, hasValidIndexes } from '../match/state/stored';
import type { MapNode, QueuedAction, RunState } from '../run/state';

const ids = v.array(v.string());
const room = v.picklist([...ROOMS, 'Boss']);
const tier = v.picklist(TIERS);

const changes = v.object({
  ...v.entriesFromList(['health', 'maxHealth', 'gold'], whole),
  ...v.entriesFromList(['cardsGained', 'cardsLost', 'cardsUpgraded'], cards),
  cardsChanged: v.optional(cards),
  ...v.entriesFromList(['itemsGained', 'itemsLost'], ids),
});

const pasted = v.optional(v.boolean());
const taken = v.optional(count);
const shopEntry = { haggle: v.number(), onSale: v.boolean(), sold: v.boolean() };

const stackEntry = v.variant('type', [
  of('Story', { id: v.string() }),
  of('Match', { encounter: v.string(), tier, seed: whole }),
  of('Rewards', {
    source: v.string(),
    desk: v.optional(desk),
    pasted,
    gold: count,
    rewards: v.array(v.variant('type', [of('Cards', { cards, taken }), of('Items', { items: ids, taken })])),
  }),
  of('Shop', {
    wares: v.array(
      v.union([v.object({ ...shopEntry, card: cards.item }), v.object({ ...shopEntry, item: v.string() })]),
    ),
    removed: v.boolean(),
    pasted,
  }),
  of('Desk', { desk, pasted }),
  of('Rest', { changes: v.optional(changes) }),
  of('Event', {
    id: v.string(),
    page: v.string(),
    picked: ids,
    result: v.optional(v.object({ option: count, outcome: whole, changes, requests })),
  }),
  of('Fight', { encounter: v.string() }),
  v.object({ type: v.picklist(['ActOpening', 'ActEnd', 'NextAct']) }),
]);

const run = v.object({
  options: v.object({
    classId: v.string(),
    seed: v.string(),
    level: count,
    forgiving: v.boolean(),
    modifiers: v.optional(ids),
    daily: v.optional(v.object({ date: v.string(), modded: v.boolean() })),
    legacy: v.optional(v.object({ goals: ids })),
  }),
  outcome: v.picklist(['Ongoing', 'Victory', 'Defeat', 'Abandoned']),
  hero,
  acts: ids,
  map: v.nullable(
    v.object({
      lanes: count,
      nodes: v.array(
        v.object({
          row: count,
          lane: v.number(),
          room,
          next: counts,
          encounter: v.optional(v.string()),
        }),
      ),
    }),
  ),
  path: counts,
  stack: v.array(stackEntry),
  match: v.nullable(matchSchema),
  matchCommands: v.array(commandSchema),
  streams: v.record(v.string(), count),
  eventsSeen: ids,
  removals: count,
  potsUsed: v.optional(count),
  checkpoint: v.nullable(v.object({ hero, removals: count, potsUsed: v.optional(count) })),
  stats: v.object({
    ...v.entriesFromList(['rooms', 'goldEarned', 'goldSpent', 'retries'], count),
    pastes: v.optional(count),
    fights: v.array(
      v.object({ encounter: v.string(), tier, act: v.string(), turns: count, healthLost: whole, won: v.boolean() }),
    ),
    route: v.optional(
      v.array(v.object({ act: v.string(), floor: count, room, met: v.optional(v.string()), health: whole })),
    ),
    plays: v.array(v.tuple([v.string(), count])),
  }),
  reveals: count,
  endedBy: v.nullable(v.string()),
  ending: v.optional(v.string()),
  tampered: v.boolean(),
} satisfies Record<keyof RunState, v.GenericSchema>);

/** What is wrong with something that should be a run's state, or `null`. */
export function problemIn(value: unknown): string | null {
  const [issue] = v.safeParse(run, value, { abortEarly: true }).issues ?? [];
  if (issue) return `${v.getDotPath(issue) ?? 'the run'} is missing or wrong`;
  const state = value as RunState;
  const { map, path, match, stack } = state;
  const nodes = map?.nodes ?? [];
  if (![...path, ...nodes.flatMap(({ next }) => next)].every((node) => node < nodes.length))
    return 'the route leaves the map';
  if (stack.findIndex(({ type }) => type === 'Match') !== (match ? Math.max(0, stack.length - 1) : -1))
    return 'the match and the room disagree';
  if (match && !hasValidIndexes(match)) return 'a pile holds a card that is not in the match';
  return state.outcome === 'Ongoing' ? deadEndIn(state) : null;
}

const QUEUED_ACTIONS: readonly string[] = ['Fight', 'ActOpening', 'ActEnd', 'NextAct'] satisfies QueuedAction['type'][];

/** Why a run that is not over could never reach its end, or `null`. */
function deadEndIn({ acts, map, path, stack }: RunState): string | null {
  if (acts.length === 0 && (map || stack.length > 0)) return 'it is under way, but in no act';
  if (QUEUED_ACTIONS.includes(stack.at(-1)?.type ?? '')) return 'it stops between two scenes';
  if (!map) return null;
  const { nodes } = map;
  const leadsOn = ({ room, row, next }: MapNode): boolean =>
    room === 'Boss' || (next.length > 0 && next.every((node) => (nodes[node]?.row ?? 0) > row));
  if (!nodes.some(({ row }) => row === 0) || !nodes.every(leadsOn)) return 'a path on the map leads nowhere';
  const isAtBoss = nodes[path.at(-1) ?? -1]?.room === 'Boss';
  return isAtBoss && !stack.some(({ type }) => type === 'ActEnd' || type === 'NextAct')
    ? 'nothing follows the boss'
    : null;
}
