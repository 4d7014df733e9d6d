import type { Room } from '../../../../engine/kinds/run-fields';
import type { DamageType } from '../../../../engine/match/state/state';
import type { MapNodeView, MapView } from '../../../../engine/view/run/types';
import { listed } from '../../../format';

export const ROOM_SIGNS: Record<Room, { art: string; about: string }> = {
  Fight: { art: 'crossed-sabres', about: 'Enemies. Winning pays gold and a card.' },
  Elite: { art: 'daemon-skull', about: 'A hard fight, with better rewards.' },
  Event: { art: 'drama-masks', about: 'A scene that is not in the script.' },
  Shop: { art: 'swap-bag', about: 'Buy cards and items, or have a card removed.' },
  Rest: { art: 'campfire', about: 'Time to recover, or to improve.' },
  Treasure: { art: 'locked-chest', about: 'Something for nothing.' },
  Boss: { art: 'crowned-skull', about: 'The end of the act.' },
};

export const DAMAGE_SIGNS: Record<DamageType, string> = { Physical: 'plain-dagger', Magical: 'polar-star' };

export const roomName = ({ boss, room }: MapNodeView): string => (boss ? `Boss: ${boss.name}` : room);

export const threatText = ({ damageTypes }: MapNodeView): string =>
  damageTypes.length === 0 ? '' : `Expect ${listed(damageTypes).toLowerCase()} damage.`;

/** Describes a room for screen readers. */
export function roomLabel(map: MapView, node: MapNodeView): string {
  const next = node.next.flatMap((index) => map.nodes[index] ?? []).map(roomName);
  const place = `${roomName(node)}, scene ${node.row + 1}${node.status === 'current' ? ', where you are' : ''}.`;
  return [place, threatText(node), next.length > 0 ? `Leads to ${listed(next, 9)}.` : ''].filter(Boolean).join(' ');
}

/** The room and every room that can be reached from it. */
export function routesFrom(map: MapView, index: number | null): Set<number> {
  const reached = new Set(index === null ? [] : [index]);
  for (const each of reached) for (const next of map.nodes[each]?.next ?? []) reached.add(next);
  return reached;
}

/** A room's position, in per cent of the map. Each has a small, fixed offset from the grid, to look hand-drawn. */
export function spotOf({ rows, lanes }: MapView, { row, lane, room, index }: MapNodeView): { x: number; y: number } {
  const stray = (salt: number): number => (room === 'Boss' ? 0 : Math.sin(index * salt + row) * 0.1);
  const column = room === 'Boss' ? row + 1.2 : row + 0.6;
  return { x: ((column + stray(12.9)) / (rows + 1.4)) * 100, y: ((lane + 0.5 + stray(78.2)) / lanes) * 100 };
}
