/**
 * Lays out an act's map. Random routes go up a grid of rows and lanes to the boss, and each cell that they visit
 * becomes a node. The fixed rows get their rooms first. The other nodes are then shared out by weight.
 */
import type { MapRules } from '../../kinds/act';
import type { Room } from '../../kinds/run-fields';
import type { Dice } from '../dice';

/** A node while the map is being drawn. */
export interface DraftNode {
  row: number;
  lane: number;
  room?: Room;
  before: DraftNode[];
  after: DraftNode[];
}

type RoomRule = MapRules['Rooms'][number];

function link(from: DraftNode, to: DraftNode): void {
  if (from.after.includes(to)) return;
  from.after.push(to);
  to.before.push(from);
}

/** Walks routes up the rows. They share nodes where they meet, and never cross between them. */
function drawRoutes({ Rows, Lanes, Paths }: MapRules, dice: Dice): DraftNode[] {
  const grid: (DraftNode | undefined)[] = [];
  const spotAt = (row: number, lane: number): DraftNode => {
    const spot = grid[row * Lanes + lane] ?? { row, lane, before: [], after: [] };
    grid[row * Lanes + lane] = spot;
    return spot;
  };
  const crosses = (from: DraftNode, lane: number): boolean =>
    lane !== from.lane && (grid[from.row * Lanes + lane]?.after.some((next) => next.lane === from.lane) ?? false);

  const boss: DraftNode = { row: Rows, lane: (Lanes - 1) / 2, room: 'Boss', before: [], after: [] };
  const starts = dice.shuffled(Array.from({ length: Lanes }, (_, lane) => lane)).slice(0, Math.ceil(Lanes * 0.6));
  for (let path = 0; path < Paths && Rows > 0; path++) {
    let here = spotAt(0, starts[path % starts.length] ?? 0);
    for (let row = 1; row < Rows; row++) {
      const from = here;
      const lanes = [from.lane - 1, from.lane, from.lane + 1].filter(
        (lane) => lane >= 0 && lane < Lanes && !crosses(from, lane),
      );
      here = spotAt(row, dice.pick(lanes) ?? from.lane);
      link(from, here);
    }
    link(here, boss);
  }
  return [...grid.filter((spot) => spot !== undefined), boss];
}

function allows(spot: DraftNode, { Room, FromRow, Repeats }: RoomRule): boolean {
  if (spot.row + 1 < FromRow) return false;
  return Repeats || ![...spot.before, ...spot.after].some((neighbour) => neighbour.room === Room);
}

/** Both sides of a fork should differ, so that the player has a real choice. */
const hasSiblingWith = (spot: DraftNode, room: Room): boolean =>
  spot.before.some((parent) => parent.after.some((sibling) => sibling.room === room));

/** Gives each type of room its share of the nodes. A roll for each node could leave a map with no shop. */
function dealRooms(spots: readonly DraftNode[], { Rows, FixedRows, Rooms }: MapRules, dice: Dice): void {
  for (const { Row, Room } of FixedRows) {
    const row = Row > 0 ? Row - 1 : Rows + Row;
    for (const spot of spots) if (spot.row === row && row < Rows) spot.room = Room;
  }
  const free = dice.shuffled(spots.filter((spot) => !spot.room));
  const totalWeight = Rooms.reduce((sum, { Weight }) => sum + Weight, 0) || 1;
  const strictestFirst = [...Rooms].sort((a, b) => Number(a.Repeats) - Number(b.Repeats) || a.Weight - b.Weight);
  for (const rule of strictestFirst) {
    let left = Math.floor((free.length * rule.Weight) / totalWeight + dice.fraction());
    for (const siblingsMayMatch of [false, true]) {
      for (const spot of free) {
        if (left === 0 || spot.room || !allows(spot, rule) || (!siblingsMayMatch && hasSiblingWith(spot, rule.Room)))
          continue;
        spot.room = rule.Room;
        left--;
      }
    }
  }
  for (const spot of free) {
    spot.room ??= dice.weighted(Rooms, (rule) => (allows(spot, rule) ? rule.Weight : 0))?.Room;
  }
}

/** Sorted by row, then lane, with the boss last. A spot that no rule could fill has no room. */
export function layOutMap(rules: MapRules, dice: Dice): DraftNode[] {
  const spots = drawRoutes(rules, dice);
  dealRooms(spots, rules, dice);
  return spots;
}
