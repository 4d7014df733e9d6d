import type { Rulebook } from '../../rulebook';
import { actsAhead, currentAct, findAct } from '../../run/acts';
import { encounterName, enemyIdsOf } from '../../run/map/encounters';
import { encounterAt, mapOf, openNodes } from '../../run/map/map';
import type { RunState } from '../../run/state';
import { enemyView } from '../index';
import { threatOf } from './threat';
import type { ActView, MapNodeView, MapView } from './types';

const countPositions = (acts: readonly { Position: number }[]): number =>
  new Set(acts.map(({ Position }) => Position)).size;

/** An act outside any run. */
export function actView(book: Rulebook, id: string): ActView {
  const { ID, Name, Art, NarrativeDescription, Position, Scenery, Music } = findAct(book, id);
  const played = book.all('Act').filter(({ Weight }) => Weight > 0);
  const number = countPositions(played.filter((act) => act.Position < Position)) + 1;
  const count = Math.max(number, countPositions(played));
  return {
    id: ID,
    name: Name,
    art: Art ?? 'theater-curtains',
    flavour: NarrativeDescription,
    number,
    count,
    scenery: Scenery,
    music: Music,
  };
}

export function currentActView(book: Rulebook, state: RunState): ActView {
  const number = Math.max(1, state.acts.length);
  const count = Math.max(number, state.acts.length + countPositions(actsAhead(book, state)));
  return { ...actView(book, currentAct(book, state).ID), number, count };
}

function bossView(book: Rulebook, encounterId: string): MapNodeView['boss'] {
  const enemies = enemyIdsOf(book.get('Encounter', encounterId)).map((id) => enemyView(book, id));
  const lead = enemies.find(({ rank }) => rank === 'Boss') ?? enemies[0];
  return lead && { name: encounterName(book, encounterId), art: lead.art };
}

export function mapView(book: Rulebook, state: RunState): MapView {
  const map = mapOf(book, state);
  const open = openNodes(map, state.path);
  const atMap = state.stack.length === 0 && state.outcome === 'Ongoing' && state.acts.length > 0;
  // A set visits what is added while it is being walked.
  const reachable = new Set(open);
  for (const index of reachable) for (const next of map.nodes[index]?.next ?? []) reachable.add(next);

  const statusOf = (index: number): MapNodeView['status'] => {
    if (state.path.includes(index)) return index === state.path.at(-1) ? 'current' : 'visited';
    if (atMap && open.includes(index)) return 'open';
    return reachable.has(index) ? 'ahead' : 'missed';
  };
  const nodes = map.nodes.map((node, index): MapNodeView => {
    const { row, lane, room, next } = node;
    const encounter = encounterAt(book, state, node);
    const view = {
      index,
      row,
      lane,
      room,
      next,
      status: statusOf(index),
      damageTypes: encounter ? threatOf(book, encounter) : [],
    };
    return room === 'Boss' && encounter ? { ...view, boss: bossView(book, encounter) } : view;
  });
  return { rows: (map.nodes.at(-1)?.row ?? 0) + 1, lanes: map.lanes, nodes };
}
