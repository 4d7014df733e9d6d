/**
 * Works out who can come to bear an effect, so that its text has the right person where no bearer is at hand. It follows
 * everything that gives the effect, also through other effects. If nothing does, the effect's own rules may tell.
 */
import type { Definition } from '../../kinds';
import type { Definitions } from '../../kinds/definitions';
import type { EffectDefinition } from '../../kinds/effect';
import type { TargetGroup } from '../../match/runtime/target-groups';
import { idKey } from '../../schema/ids';
import type { ComponentData, HolderKind } from '../../schema/shapes';
import type { Side } from '../../text/context';
import { isHeroStat } from '../../text/stats';
import { applyEffect } from '../../vocabulary/components/combat/apply-effect';
import { forEach } from '../../vocabulary/components/flow/for-each';
import { forbidPlay } from '../../vocabulary/components/passive/forbid-play';
import { modifier } from '../../vocabulary/components/passive/modifier';
import { triggerOf } from '../../vocabulary/components/trigger-fields';
import { amountIn, appliesToIn, fieldOf, type Node, nodesOf } from '../nodes';

/** A side as seen from a definition's owner. */
type Relation = 'own' | 'other' | 'either';

interface Gift {
  from: Definition;
  to: Relation;
}

const seenFrom = (owner: Side, relation: Relation): Side =>
  relation === 'own'
    ? owner
    : relation === 'either' || owner === 'either'
      ? 'either'
      : owner === 'hero'
        ? 'enemy'
        : 'hero';

function receiverOf(group: TargetGroup | undefined, target: Relation): Relation {
  if (group === 'Target') return target;
  return group === 'Everyone' || group === 'Hero' ? 'either' : group?.includes('Opponent') ? 'other' : 'own';
}

function targetIn({ data }: Node, holder: HolderKind, outer: Relation): Relation {
  const trigger = triggerOf(data, holder);
  if (!trigger) return outer;
  if (data.Of === 'Opponents' || data.Of === 'Allies') return data.Of === 'Allies' ? 'own' : 'other';
  return trigger.facts.other === 'attacker' || trigger.facts.other === 'victim' ? 'other' : 'either';
}

function giftsIn(from: Definition, give: (id: string, gift: Gift) => void): void {
  const holder = from.Kind === 'Card' ? 'Card' : 'Item';
  const visit = (value: unknown, outer: Relation): void => {
    if (typeof value !== 'object' || value === null) return;
    if (!('Type' in value)) {
      // Encounters and difficulties start enemies off with effects.
      for (const id of Object.keys(('Effects' in value && value.Effects) || {})) give(id, { from, to: 'other' });
      for (const inner of Object.values(value)) visit(inner, outer);
      return;
    }
    const versions = 'Upgrade' in value ? [false, true] : [false];
    for (const node of versions.flatMap((upgraded) => nodesOf([value as ComponentData], [], upgraded))) {
      const target = targetIn(node, holder, outer);
      const group = appliesToIn(node);
      // The hero's own side holds allies too, who are not "you".
      const to = from.Kind !== 'Enemy' && /Ally|Allies/.test(group ?? '') ? 'either' : receiverOf(group, target);
      if (node.spec === applyEffect && !(Number(amountIn(node)) <= 0))
        give(fieldOf(node, 'EffectID') as string, { from, to });
      // A list that the upgrade leaves alone is visited once.
      const isRepeat = node.upgraded && typeof (value as ComponentData).Upgrade === 'object' && node.spec !== forEach;
      for (const [field, inner] of Object.entries(node.data))
        if (!isRepeat || node.changed.includes(field)) visit(inner, node.spec === forEach ? to : target);
    }
  };
  if ('Targets' in from && from.Targets === 'SingleAlly') visit(from, 'either');
  else visit(from, 'Targets' in from && (from.Targets === 'Self' || from.Targets === 'NoTarget') ? 'own' : 'other');
}

const GIVERS = ['Card', 'Item', 'Effect', 'Enemy', 'Class', 'Difficulty', 'RunModifier', 'Encounter'] as const;
const giftsByBook = new WeakMap<Definitions, ReadonlyMap<string, readonly Gift[]>>();

function giftsOf(book: Definitions, id: string): readonly Gift[] {
  if (!giftsByBook.has(book)) {
    const gifts = new Map<string, Gift[]>();
    for (const definition of GIVERS.flatMap((kind): readonly Definition[] => book.all(kind)))
      giftsIn(definition, (given, gift) => {
        const key = idKey(book.find('Effect', given)?.ID ?? given);
        gifts.get(key)?.push(gift) ?? gifts.set(key, [gift]);
      });
    giftsByBook.set(book, gifts);
  }
  return giftsByBook.get(book)?.get(idKey(id)) ?? [];
}

/** The side that a bearer must be on for a component to do anything. */
function sideNeededBy(node: Node): Side | undefined {
  const relation = node.data.Of === 'Opponents' ? 'other' : 'own';
  if (node.spec === forbidPlay) return 'hero';
  if (node.spec === modifier)
    return isHeroStat(fieldOf(node, 'Stat') as string) ? seenFrom('hero', relation) : undefined;
  const only = triggerOf(node.data, 'Effect')?.facts.only;
  return only && seenFrom(only, relation);
}

const sharedSide = (sides: readonly Side[]): Side => (new Set(sides).size === 1 && sides[0]) || 'either';

export function bearerSide(book: Definitions, effect: EffectDefinition): Side {
  // Each effect that leads to this one, and how this one's bearer stands to that one's. The list grows as it is read.
  const chain: { id: string; to: Relation }[] = [{ id: effect.ID, to: 'own' }];
  const sides: Side[] = [];
  for (const link of chain) {
    for (const { from, to: step } of giftsOf(book, link.id)) {
      const to = step === 'either' || link.to === 'either' ? 'either' : step === link.to ? 'own' : 'other';
      if (from.Kind !== 'Effect')
        sides.push(seenFrom(from.Kind !== 'Enemy' ? 'hero' : from.Side === 'Hero' ? 'either' : 'enemy', to));
      else if (!chain.some((each) => each.id === from.ID && each.to === to)) chain.push({ id: from.ID, to });
    }
  }
  if (sides.length > 0) return sharedSide(sides);
  return sharedSide(nodesOf(effect.Components, [], false).flatMap((node) => sideNeededBy(node) ?? []));
}
