/**
 * The resources beside Energy. The state lists only those that something has changed. The amount of any other follows
 * from its definition and the turn, so a match that uses none stores none and spends no time on them.
 */
import type { Definitions } from '../../kinds/definitions';
import type { ResourceDefinition } from '../../kinds/own/resources';
import { MAX_NUMBER } from '../../schema/shapes';
import type { Match } from '../match';
import type { ResourceCost } from '../runtime/compiled';
import { fireAbout } from '../runtime/dispatch';
import type { MatchState, Stock } from '../state/state';
import { triggers } from '../triggers';

export const withStock = (stocks: readonly Stock[], id: string, amount: number): Stock[] =>
  stocks.some((stock) => stock.id === id)
    ? stocks.map((stock) => (stock.id === id ? { id, amount } : stock))
    : [...stocks, { id, amount }];

/** What the hero has if nothing has gained or spent any. */
export function untouchedAmount(turn: number, resource: ResourceDefinition): number {
  const { Start, PerTurn, CarriesOver, Max = MAX_NUMBER } = resource;
  return Math.min(Max, CarriesOver || turn <= 1 ? Start + PerTurn * Math.max(1, turn) : PerTurn);
}

export function resourceAmount({ resources, turn }: MatchState, resource: ResourceDefinition): number {
  const stock = resources.find(({ id }) => id === resource.ID);
  return stock ? Math.min(stock.amount, resource.Max ?? MAX_NUMBER) : untouchedAmount(turn, resource);
}

/** Fires nothing. Returns the size of the change. */
function changeResource(match: Match, resource: ResourceDefinition, change: number): number {
  const { state } = match;
  const before = resourceAmount(state, resource);
  const total = Math.max(0, Math.min(before + change, resource.Max ?? MAX_NUMBER));
  if (total === before) return 0;
  state.resources = withStock(state.resources, resource.ID, total);
  if (match.events !== null) match.emit({ type: 'ResourceChanged', id: resource.ID, amount: total - before, total });
  return Math.abs(total - before);
}

/** A negative amount is lost, which is not spending. Returns the size of the change. */
export function addResource(match: Match, resource: ResourceDefinition, amount: number): number {
  const changed = changeResource(match, resource, amount);
  if (amount > 0 && changed > 0) fireAbout(match, triggers.ResourceGained, resource.ID, changed);
  return changed;
}

/** Spends as much of `amount` as there is, and returns that. */
export function spendResource(match: Match, resource: ResourceDefinition, amount: number): number {
  const spent = changeResource(match, resource, -amount);
  if (spent > 0) fireAbout(match, triggers.ResourceSpent, resource.ID, spent);
  return spent;
}

export function refillResources(match: Match): void {
  for (const { id } of match.state.resources) {
    const resource = match.rules.book.find('Resource', id);
    if (!resource) continue;
    const lost = resource.CarriesOver ? 0 : resourceAmount(match.state, resource);
    changeResource(match, resource, resource.PerTurn - lost);
  }
}

export const resourceCostsOf = (book: Definitions, costs: Readonly<Record<string, number>> = {}): ResourceCost[] =>
  Object.entries(costs).flatMap(([id, amount]) => (amount > 0 ? [{ resource: book.get('Resource', id), amount }] : []));

export const unmetCost = (state: MatchState, costs: readonly ResourceCost[]): ResourceCost | undefined =>
  costs.find(({ resource, amount }) => amount > resourceAmount(state, resource));

/** Why the hero can't pay for the card or button with this name, or `null`. */
export function costRefusal(state: MatchState, name: string, costs: readonly ResourceCost[]): string | null {
  const unmet = unmetCost(state, costs);
  if (!unmet) return null;
  const { resource, amount } = unmet;
  return `Not enough ${resource.Name}: ${name} costs ${amount}, and you have ${resourceAmount(state, resource)}.`;
}

export function payCosts(match: Match, costs: readonly ResourceCost[]): void {
  for (const { resource, amount } of costs) changeResource(match, resource, -amount);
}

/** `ResourceSpent` waits until what was paid for has happened, as `CardPlay` does. */
export function fireCostsPaid(match: Match, costs: readonly ResourceCost[]): void {
  for (const { resource, amount } of costs) fireAbout(match, triggers.ResourceSpent, resource.ID, amount);
}
