import type { MatchEvent } from '../../../engine/match/events';
import type { RowView } from '../../../engine/view/resource-types';
import type { MatchView } from '../../../engine/view/types';

function rowAfter(row: RowView, event: MatchEvent): RowView {
  if (event.type === 'SlotsChanged') return { ...row, slots: event.slots };
  if (event.type === 'OrbRemoved') return { ...row, orbs: row.orbs.filter((_, place) => place !== event.place) };
  if (event.type !== 'OrbAdded') return row;
  return { ...row, orbs: [...row.orbs, ...row.kinds.filter(({ id }) => id === event.id)] };
}

/** Applies an event about a resource or a row of slots to a view. Any other event leaves it as it is. */
export function resourcesAfter(view: MatchView, event: MatchEvent): MatchView {
  if ('row' in event)
    return { ...view, rows: view.rows.map((row) => (row.id === event.row ? rowAfter(row, event) : row)) };
  if (event.type !== 'ResourceChanged') return view;
  return {
    ...view,
    resources: view.resources.map((each) => (each.id === event.id ? { ...each, amount: event.total } : each)),
  };
}
