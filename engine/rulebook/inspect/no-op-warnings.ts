/** Finds components that run, or are in force, but can't do what their author must have meant. */

import type { Scope } from '../../expressions/scope';
import type { Definition } from '../../kinds';
import type { Report } from '../../schema/problems';
import { amountIn, appliesToIn, type Node } from '../nodes';

/** Names the field at fault, and says why. */
type Rule = (
  data: Readonly<Record<string, unknown>>,
  place: Place,
) => readonly [field: string, message: string] | false;

interface Place {
  node: Node;
  spec: Node['spec'];
  scope: Scope;
  definition: Definition;
}

const isEnemys = ({ holder }: Scope): boolean => holder === 'Enemy' || holder === 'Move';
const ANYONES_STATS: readonly unknown[] = ['DamageDealt', 'DamageTaken', 'DefenseGained', 'HealingReceived'];

/** A number, or an expression such as "3-5" that was meant as a range. */
function isNegative(amount: unknown): boolean {
  if (typeof amount !== 'string') return typeof amount === 'number' && amount < 0;
  const [, least, most] = /^\s*(\d+)\s*-\s*(\d+)\s*$/.exec(amount) ?? [];
  return Number(least) < Number(most);
}

const RULES: readonly Rule[] = [
  (_, { node, spec }) => {
    const { amount = '' } = spec.roles;
    return (
      !spec.signed &&
      isNegative(amountIn(node)) && [amount, `This comes to 0: the ${amount} of ${spec.type} is never negative.`]
    );
  },
  (_, { node, spec, scope }) => {
    const { appliesTo = '' } = spec.roles;
    const aimsByDefault = spec.fields[appliesTo]?.default === 'Target' && appliesToIn(node) === 'Target';
    return (
      spec.modified === true &&
      aimsByDefault &&
      scope.aimless === true && [
        appliesTo,
        `This ${spec.type} hits the hero, who is the Target of a card with NoTarget. Change Targets, or give it an ${appliesTo}.`,
      ]
    );
  },
  (_, { node, spec, scope }) => {
    const { appliesTo = '' } = spec.roles;
    const isOnHero = appliesToIn(node) === 'Self' && !isEnemys(scope) && scope.holder !== 'Effect';
    return (
      spec.only === 'enemy' &&
      isOnHero && [appliesTo, `${spec.type} does nothing to the hero. Give it an ${appliesTo}.`]
    );
  },
  (_, { spec, scope }) =>
    spec.only === 'hero' && isEnemys(scope) && ['Type', `${spec.type} does nothing for an enemy, which has no items.`],
  ({ Stat, Of }, { spec, scope }) =>
    spec.install !== undefined &&
    Stat !== undefined &&
    isEnemys(scope) &&
    Of !== (scope.isAlly ? 'Allies' : 'Opponents') &&
    !ANYONES_STATS.includes(Stat) && [
      'Stat',
      `Only the hero has ${Stat}. Add "Of": "${scope.isAlly ? 'Allies' : 'Opponents'}" to change the hero's.`,
    ],
  ({ Stat, Set: fixed }, { spec, scope, definition }) =>
    fixed === undefined &&
    scope.holder === 'Card' &&
    spec.install !== undefined &&
    Stat === 'CardCost' &&
    definition.Kind === 'Card' &&
    definition.Cost === 'X' &&
    typeof definition.Upgrade?.Cost !== 'number' && ['Stat', 'This can never apply: a cost of X does not change.'],
];

export function checkNoOps(node: Node, scope: Scope, definition: Definition, report: Report): void {
  for (const rule of RULES) {
    const fault = rule(node.data, { node, spec: node.spec, scope, definition });
    if (fault) report([fault[0]], fault[1], 'warning');
  }
}
