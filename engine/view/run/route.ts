import type { Rulebook } from '../../rulebook';
import { findAct } from '../../run/acts';
import { encounterName } from '../../run/map/encounters';
import type { RouteStop } from '../../run/state';
import type { RouteLeg } from './types';

/** One leg for each attempt at an act. */
export function routeView(book: Rulebook, stops: readonly RouteStop[]): RouteLeg[] {
  const legs: RouteLeg[] = [];
  for (const [index, { act, floor, room, met, health }] of stops.entries()) {
    if (floor === 1 || index === 0) legs.push({ actName: findAct(book, act).Name, stops: [] });
    const name = met === undefined ? undefined : (book.find('Event', met)?.Name ?? encounterName(book, met));
    legs.at(-1)?.stops.push({ floor, room, health, ...(name !== undefined && { name }) });
  }
  return legs;
}
