/** What the `Turns` and `Times` of a `Lasting` count. The rules, the text and the checks all ask here. */
import { mentionsCard } from '../../expressions/syntax';
import type { TriggerName } from '../../match/triggers';
import { modifier } from '../../vocabulary/components/passive/modifier';
import { treeOf } from '../../vocabulary/words';
import { fieldOf, type Node } from '../nodes';

const isOwn = ({ data }: Node): boolean => (data.Of ?? 'Self') === 'Self';

const TURN_START_STATS: readonly unknown[] = ['EnergyPerTurn', 'CardsPerTurn'];

/** Rules that act only as a turn starts have missed this turn, so their `Turns` count the starts that follow. */
export const countsTurnStarts = (nodes: readonly Node[]): boolean =>
  nodes.length > 0 &&
  nodes.every(
    (node) => isOwn(node) && (node.data.Trigger === 'TurnStart' || TURN_START_STATS.includes(fieldOf(node, 'Stat'))),
  );

/** Whether it is triggered, and its running counts as one of the `Times`. */
export const isCounted = ({ data }: Node): boolean => data.Trigger !== undefined && data.Trigger !== 'RunsOut';

const USED_BY: Readonly<Record<string, TriggerName | undefined>> = {
  CardCost: 'CardPlay',
  DamageTaken: 'Attacked',
  DefenseGained: 'DefenseGained',
  HealingReceived: 'Heal',
};

function useOf(node: Node): TriggerName | undefined {
  if (node.spec !== modifier || !isOwn(node)) return undefined;
  const [stat, condition] = [fieldOf(node, 'Stat') as string, fieldOf(node, 'Condition') as string | undefined];
  const testsCard = condition !== undefined && mentionsCard(treeOf(condition));
  return testsCard && (stat === 'DamageDealt' || stat === 'DefenseGained') ? 'CardPlay' : USED_BY[stat];
}

/** For a list with no trigger to count: the one event that uses its modifiers up, if they agree on one. */
export function modifierUse(nodes: readonly Node[]): { trigger: TriggerName; when?: string } | undefined {
  const modifiers = nodes.filter(({ spec }) => spec.install);
  const [trigger, ...others] = new Set(modifiers.map(useOf));
  if (!trigger || others.length > 0 || nodes.some(isCounted)) return undefined;
  const conditions = [...new Set(modifiers.map((node) => fieldOf(node, 'Condition') as string | undefined))];
  return { trigger, when: conditions.includes(undefined) ? undefined : conditions.map((c) => `(${c})`).join(' or ') };
}
