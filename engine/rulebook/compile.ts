import { mentionsTarget } from '../expressions/syntax';
import { LEAVES_MATCH } from '../match/keywords';
import { NESTING_PER_LEVEL } from '../match/limits';
import { toAmount, toSignedAmount } from '../match/numbers';
import type { Rules } from '../match/rules';
import { type Calculation, type HolderRules, interned, type Step } from '../match/runtime/compiled';
import { modifiedStat } from '../match/runtime/modifiers';
import { needsTarget } from '../match/runtime/target-groups';
import { STAT_BITS } from '../match/stats';
import type { Trigger } from '../match/triggers';
import type { ComponentData, HolderKind, JsonPath } from '../schema/shapes';
import type { Compiler } from '../vocabulary/components/define';
import { triggerOf } from '../vocabulary/components/trigger-fields';
import { treeOf } from '../vocabulary/words';
import { compileFormula } from './compile-expression';
import { textDuring } from './describe/holders';
import { captureOf, usesKeptTarget } from './lasting/capture';
import {
  amountIn,
  appliesToIn,
  childrenOf,
  expressionsMentionTarget,
  type Node,
  nodesOf,
  pathKey,
  typeIn,
} from './nodes';
import { typeNodes } from './type-nodes';

/** Where a step stands: whether using the holder runs it, and whether `Target` is still the holder's own. */
interface Setting {
  rules: Rules;
  holder: HolderRules;
  isUsed: boolean;
  hasOwnTarget: boolean;
  nesting: number;
}

function compilerFor(setting: Setting, node: Node): Compiler {
  const { rules, holder } = setting;
  return {
    rules,
    holder,
    path: node.path,
    steps(...path) {
      const shape = node.spec.fields[String(path[0])]?.shape;
      const rebinds = shape?.type === 'components' && shape.binds === 'Target';
      const inner = { ...setting, hasOwnTarget: setting.hasOwnTarget && !rebinds, nesting: setting.nesting + 1 };
      return childrenOf(node, path).map((child) => compileStep(inner, child));
    },
    lasting() {
      if (setting.isUsed && setting.hasOwnTarget && usesKeptTarget(node)) holder.needsTarget = true;
      return captureOf(node, rules);
    },
    include: (field, components) => addNodes(setting, nodesOf(components, [...node.path, field], node.upgraded)),
    number: (formula) => compileFormula(formula, rules),
    test: (condition) => rules.condition(condition),
    text: (activation, ...path) => textDuring(activation, childrenOf(node, path)),
  };
}

const withOrbPower =
  (base: Calculation): Calculation =>
  (activation) =>
    modifiedStat(activation.match, activation.owner, STAT_BITS.OrbPower, base(activation));

function compileStep(setting: Setting, node: Node): Step {
  const { rules, holder } = setting;
  const { spec, data, path } = node;
  const [appliesTo, amount] = [appliesToIn(node) ?? 'Self', amountIn(node) ?? 1];
  const round = spec.signed ? toSignedAmount : toAmount;
  const isPowered = holder.kind === 'Orb' && spec.amountIs !== undefined;
  const calculate = isPowered
    ? withOrbPower(compileFormula(amount, rules))
    : typeof amount === 'string'
      ? compileFormula(amount, rules)
      : null;
  const step: Step = {
    type: typeIn(node),
    path,
    action: spec.run?.(data, compilerFor(setting, node)) ?? (() => 0),
    appliesTo: interned(appliesTo),
    constant: typeof amount === 'number' ? round(amount) : 0,
    amount: calculate && ((activation) => round(calculate(activation))),
    usesTarget: needsTarget(appliesTo) || expressionsMentionTarget(node),
    isUsed: setting.isUsed,
    amountIs: spec.amountIs,
    isModified: spec.modified === true,
    intent: spec.intent?.(data, rules),
  };
  holder.steps.push(step);
  holder.levels = Math.max(holder.levels, 1 + Math.floor(setting.nesting / NESTING_PER_LEVEL));
  if (setting.isUsed && setting.hasOwnTarget && step.usesTarget) holder.needsTarget = true;
  if (setting.isUsed && step.intent === 'Attack') holder.attacks = true;
  return step;
}

function addListener(rules: Rules, holder: HolderRules, node: Node, trigger: Trigger): void {
  const { Of = 'Self', In, When, Every = 1, Limit = 0, Per = 'Match', SpendsStack = false } = node.data;
  const listeners = holder.listeners[trigger.index] ?? [];
  holder.listeners[trigger.index] = listeners;
  listeners.push({
    steps: [compileStep({ rules, holder, isUsed: false, hasOwnTarget: true, nesting: 0 }, node)],
    key: pathKey(node.path),
    of: interned(Of),
    pile: In,
    when: When === undefined ? null : rules.condition(When),
    whenUsesTarget: When !== undefined && mentionsTarget(treeOf(When)),
    every: Every,
    limit: Limit,
    per: Per,
    spendsStack: SpendsStack,
  });
  holder.triggers |= trigger.bit;
  if (Of !== 'Self') holder.watches |= trigger.bit;
}

function addNodes(setting: Setting, nodes: readonly Node[]): void {
  const { rules, holder } = setting;
  for (const node of nodes) {
    const trigger = triggerOf(node.data, holder.kind);
    if (node.spec.install) node.spec.install(node.data, compilerFor(setting, node));
    else if (trigger) addListener(rules, holder, node, trigger);
    else holder.used.push(compileStep(setting, node));
  }
}

export function compileHolder(
  rules: Rules,
  kind: HolderKind,
  id: string,
  components: readonly ComponentData[],
  path: JsonPath,
  upgraded = false,
): HolderRules {
  const holder: HolderRules = {
    kind,
    id,
    used: [],
    steps: [],
    listeners: [],
    modifiers: [],
    bans: [],
    specialRules: [],
    restChanges: [],
    buttons: [],
    triggers: 0,
    watches: 0,
    stats: 0,
    auras: 0,
    keywords: 0,
    levels: 1,
    needsTarget: false,
    attacks: false,
  };
  const setting = { rules, holder, isUsed: true, hasOwnTarget: true, nesting: 0 };
  addNodes(setting, nodesOf(components, path, upgraded));
  const card = kind === 'Card' ? rules.book.find('Card', id) : undefined;
  if (card?.CardType !== undefined) {
    addNodes(setting, typeNodes(rules.book, card, upgraded));
    if (rules.book.find('CardType', card.CardType)?.LeavesMatch) holder.keywords |= LEAVES_MATCH;
  }
  return holder;
}
