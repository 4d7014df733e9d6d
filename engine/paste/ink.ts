/**
 * What lines are worth, in ink. One ink is about one point of damage, and a drawback has less than none. A component's
 * ink is its weight in the rules times its usual amount. One that holds others adds up theirs, and an effect or a card
 * that has no weight is worked out from its own components. So it needs no marking, and gives the same answer each time.
 */
import type { Targets } from '../kinds/card';
import type { Weight } from '../kinds/pasting/paste-rules';
import type { TargetGroup } from '../match/runtime/target-groups';
import { amountIn, appliesToIn, fieldOf, listsOf, type Node, withNested } from '../rulebook/nodes';
import type { ComponentData, Formula } from '../schema/shapes';
import { addCard } from '../vocabulary/components/cards/add-card';
import { applyEffect } from '../vocabulary/components/combat/apply-effect';
import { triggerOf } from '../vocabulary/components/trigger-fields';
import { estimate, type Known } from './estimate';
import { feedsItself, plainNodes } from './parts';
import type { PasteBook } from './rules';

/** Effects and cards can name each other without end. */
const MOST_DEPTH = 3;
/** A modifier that multiplies is weighed as if it added to a number of this size. */
const USUAL_MODIFIED = 8;
/** What a `Result` counts for after a component with no amount. */
const USUAL_RESULT = 4;

export interface Worth {
  ink: number;
  /** The Energy that it gives back at best, and whether it can bring another card. */
  energy: number;
  draws: boolean;
  /** It gains something that outlasts the match. */
  once: boolean;
}

interface Setting extends Known {
  targets: Targets;
  depth: number;
}

const nothing = (): Worth => ({ ink: 0, energy: 0, draws: false, once: false });

function add(sum: Worth, more: Worth, share = 1, times = 1): Worth {
  sum.ink += more.ink * share * times;
  sum.energy += Math.max(0, more.energy * times);
  sum.draws ||= more.draws;
  sum.once ||= more.once;
  return sum;
}

/** How many enemies it reaches. It is -1 for the hero's side. */
function reach({ rules }: PasteBook, group: TargetGroup | undefined, targets: Targets): number {
  const whom = group === 'Target' ? targets : group;
  if (whom === 'AllOpponents') return rules.Estimates.Crowd;
  if (whom === 'OtherOpponents' || whom === 'AdjacentOpponents' || whom === 'Everyone')
    return rules.Estimates.Crowd - 1;
  return whom?.endsWith('Opponent') ? 1 : -1;
}

function amountOf({ rules }: PasteBook, node: Node, { Per }: Weight, known: Known): number | undefined {
  const value = (formula: unknown): number | undefined =>
    formula === undefined ? undefined : estimate(formula as Formula, rules, known);
  if (Per === undefined) return value(amountIn(node));
  const [added, factor] = [value(fieldOf(node, Per)), value(fieldOf(node, 'Multiply'))];
  return factor === undefined ? added : (added ?? 0) + (factor - 1) * USUAL_MODIFIED;
}

/** How many times a component with a trigger or a condition counts. */
function timesOf({ rules: { Estimates } }: PasteBook, node: Node, holder: 'Card' | 'Effect'): number {
  if (node.spec.install) return fieldOf(node, 'Condition') === undefined ? 1 : Estimates.Chance;
  const trigger = triggerOf(node.data, holder);
  const { When, Every = 1 } = node.data;
  return trigger ? ((Estimates.Triggers[trigger.name] ?? 1) * (When ? Estimates.Chance : 1)) / Every : 1;
}

/** The worth of an effect's rules to its bearer, over some turns. */
function borne(paste: PasteBook, nodes: readonly Node[], turns: number, { depth, stacks }: Setting): Worth {
  const setting: Setting = { targets: 'SingleOpponent', depth: depth + 1, stacks };
  const sum = nodes.reduce(
    (sum, node) => add(sum, worthOfNode(paste, node, setting), timesOf(paste, node, 'Effect') * turns),
    nothing(),
  );
  return { ...nothing(), ink: sum.ink, once: sum.once };
}

function effectWorth(paste: PasteBook, id: string, stacks: number, setting: Setting): Worth {
  const effect = paste.book.find('Effect', id);
  const { Turns, LeastForStaying, Unknown } = paste.rules.Estimates;
  if (!effect || setting.depth >= MOST_DEPTH) return { ...nothing(), ink: Unknown };
  const stays = effect.Decay === 'None';
  const size = Math.abs(stacks);
  const turns = stays ? Turns : effect.DecayBy === 'All' ? 1 : Math.min(Turns, size);
  const worth = borne(paste, plainNodes(effect.Components), turns, { ...setting, stacks: size });
  if (effect.Classification === 'Debuff') worth.ink = -Math.abs(worth.ink || Unknown);
  else worth.ink = stays ? Math.max(LeastForStaying, worth.ink) : worth.ink || Unknown;
  return { ...worth, ink: worth.ink * Math.sign(stacks) };
}

function addedCardWorth(paste: PasteBook, id: string, { depth }: Setting): Worth {
  const card = paste.book.find('Card', id);
  const { InkPerEnergy, Estimates } = paste.rules;
  if (card?.Classification === 'Curse') return { ...nothing(), ink: -Estimates.Unknown };
  if (!card || depth >= MOST_DEPTH) return { ...nothing(), ink: Estimates.Unknown, draws: true };
  const { ink, energy, draws, once } = worthOfCard(paste, card.Components, card.Targets, depth + 1);
  const cost = card.Cost === 'X' ? 0 : card.Cost;
  return { ink: Math.max(Estimates.Unknown / 2, ink - cost * InkPerEnergy), energy: energy - cost, draws, once };
}

function worthOfList(paste: PasteBook, nodes: readonly Node[], setting: Setting): Worth {
  const sum = nothing();
  let { previous } = setting;
  for (const node of nodes) {
    add(sum, worthOfNode(paste, node, { ...setting, previous }));
    previous = amountOf(paste, node, {}, { ...setting, previous }) ?? USUAL_RESULT;
  }
  return sum;
}

function worthOfNode(paste: PasteBook, node: Node, setting: Setting): Worth {
  const weight = paste.weightOf(node);
  const given = amountOf(paste, node, weight, setting);
  const amount = given ?? 1;
  const enemies = reach(paste, appliesToIn(node), setting.targets);
  const lists = listsOf(node);
  const worth = { ...nothing(), energy: (weight.Energy ?? 0) * amount, draws: !!weight.Draws, once: !!weight.Once };
  const { Turns, Unknown } = paste.rules.Estimates;
  if (weight.Ink !== undefined) worth.ink = weight.Ink * amount * (weight.Harms ? enemies : -enemies);
  else if (node.spec === applyEffect)
    return add(worth, effectWorth(paste, String(fieldOf(node, 'EffectID')), amount, setting), -enemies);
  else if (node.spec === addCard)
    return add(worth, addedCardWorth(paste, String(fieldOf(node, 'CardID')), setting), 1, amount);
  else if (lists.length === 0) worth.ink = Unknown * Math.max(1, enemies);
  // A weight for a mod's own component stands for its whole body.
  const share = weight.Ink !== undefined && 'Component' in node.data ? 0 : (weight.Share ?? 1);
  const shape = node.spec.fields.Components?.shape;
  for (const list of lists) {
    if (shape?.type === 'components' && shape.holder === 'Effect')
      add(worth, borne(paste, list, Math.min(Turns, given ?? Turns), setting), -enemies * share);
    else {
      const inner = worthOfList(paste, list, setting);
      const times = !weight.Repeats ? 1 : withNested(list).some(feedsItself) ? 2 ** Math.min(amount, 20) - 1 : amount;
      add(worth, node.spec.lasts ? { ...inner, energy: 0, draws: false } : inner, share, times);
    }
  }
  return worth;
}

/** `energy`, `draws` and `once` are those of playing the card. `unplayed` is what its triggers do, and is part of `ink`. */
export type CardWorth = Worth & { unplayed: Worth };

export function worthOfCard(
  paste: PasteBook,
  components: readonly ComponentData[],
  targets: Targets,
  depth = 0,
): CardWorth {
  const [standing, unplayed, played] = [nothing(), nothing(), [] as Node[]];
  let scale = 1;
  for (const node of plainNodes(components)) {
    const isTriggered = triggerOf(node.data, 'Card') !== undefined;
    if (!node.spec.install && !isTriggered) played.push(node);
    else {
      const worth = worthOfNode(paste, node, { targets: isTriggered ? 'SingleOpponent' : targets, depth });
      add(isTriggered ? unplayed : standing, worth, timesOf(paste, node, 'Card'));
    }
    scale *= paste.weightOf(node).Scale ?? 1;
  }
  const worth = worthOfList(paste, played, { targets, depth });
  worth.ink = (worth.ink > 0 ? worth.ink * scale : worth.ink) + unplayed.ink;
  return { ...add(worth, standing), unplayed };
}
