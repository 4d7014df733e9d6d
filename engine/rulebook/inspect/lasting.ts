import type { Need, Scope } from '../../expressions/scope';
import type { Report } from '../../schema/problems';
import { isCounted, modifierUse } from '../lasting/counting';
import { appliesToIn, childrenOf, fieldOf, type Node } from '../nodes';

const KEPT: readonly Need[] = ['Target', 'X', 'Stacks', 'Previous', 'EventAmount'];

/** What an effect that is written in place takes with it from where it is made. On another, that one is the `Target`. */
export function scopeInside(node: Node, outer: Scope): Scope {
  const isOnOwner = appliesToIn(node) === 'Self';
  const has = new Set(KEPT.filter((need) => outer.has.has(need) || (need === 'Target' && !isOnOwner)));
  return { holder: 'Effect', has, moves: outer.moves, aimless: outer.aimless && isOnOwner };
}

/** The scope of one of the rules of a `Lasting`: its own, and what was kept. */
export function scopeOfRule(own: Scope, kept: Scope): Scope {
  const needs = [...kept.has].filter((need) =>
    need === 'Target' ? own.trigger !== undefined : need !== 'EventAmount' || own.trigger === undefined,
  );
  const has = new Set([...[...own.has].filter((need) => need !== 'Stacks'), ...needs]);
  return { ...own, has, moves: kept.moves, aimless: kept.aimless && !own.has.has('Target') };
}

export function checkLasting(node: Node, report: Report): void {
  const nodes = childrenOf(node, ['Components']);
  for (const field of ['Turns', 'Times'])
    if (Number(fieldOf(node, field)) < 1) report([field], `${field} must be at least 1.`);
  for (const { data, path } of nodes)
    if (data.SpendsStack)
      report(
        ['Components', path.at(-1) as number, 'SpendsStack'],
        'A Lasting has no stacks to spend. Give it Times, to end it after so many uses.',
      );
  if (fieldOf(node, 'Times') !== undefined && !nodes.some(isCounted) && !modifierUse(nodes))
    report(
      ['Times'],
      'Times has nothing to count here. Give a component a Trigger, or give each Modifier a Condition that picks cards, such as "CardIs Attack". Otherwise use Turns.',
    );
  if (fieldOf(node, 'While') !== undefined && nodes.some(({ spec }) => spec.type === 'Silence'))
    report(['While'], "A Silence can't come and go. Use Until, to end it for good.");
}
