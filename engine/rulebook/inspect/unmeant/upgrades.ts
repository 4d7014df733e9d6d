/** Finds upgrades that make a card worse and no better. One change that can't be judged is enough to pass. */
import type { CardDefinition } from '../../../kinds/card';
import type { JsonPath } from '../../../schema/shapes';
import { drawCard } from '../../../vocabulary/components/cards/draw-card';
import { addEnergy } from '../../../vocabulary/components/combat/add-energy';
import { applyEffect } from '../../../vocabulary/components/combat/apply-effect';
import { loseHealth } from '../../../vocabulary/components/combat/lose-health';
import { fieldOf, type Node, pathIn, pathKey } from '../../nodes';
import { aimsAtOpponent, type Site, type Surroundings, type Suspicion } from './suspicion';

type Effects = Pick<Surroundings, 'effect'>;

const NO_EFFECTS: Effects = { effect: () => undefined };

interface Change {
  path: JsonPath;
  from: unknown;
  to: unknown;
  moreIsBetter(effects: Effects): boolean | undefined;
}

function moreIsBetter(site: Site, { effect }: Effects): boolean | undefined {
  const { spec } = site.node;
  const onOpponent = aimsAtOpponent(site);
  if (spec === drawCard || spec === addEnergy) return true;
  if (onOpponent === undefined) return undefined;
  if (spec.amountIs) return (spec.amountIs === 'damage') === onOpponent;
  if (spec === loseHealth) return onOpponent;
  const applied = spec === applyEffect ? effect(String(site.data.EffectID)) : undefined;
  // The stacks of an effect that acts by a trigger can be a wait or a debt, whatever its Classification says.
  const isPlain = applied?.Components.every(
    (each) => !('Trigger' in each) || (onOpponent && each.Trigger !== 'RunsOut'),
  );
  if (!applied || !isPlain) return undefined;
  return (applied.Classification === 'Debuff') === onOpponent;
}

const placeOf = ({ node }: Site): string => pathKey(node.path);

export function worseUpgrade(card: CardDefinition, plain: readonly Site[], upgraded: readonly Site[]): Suspicion[] {
  const { Cost, Targets, Upgrade, Classification } = card;
  if (Classification === 'Curse' || (Upgrade?.Targets ?? Targets) !== Targets) return [];
  if (plain.length !== upgraded.length) return [];
  const changes: Change[] = [
    { path: ['Upgrade', 'Cost'], from: Cost, to: Upgrade?.Cost ?? Cost, moreIsBetter: () => false },
  ];
  for (const [index, site] of upgraded.entries()) {
    const before = plain[index] as Site;
    if (placeOf(before) !== placeOf(site)) return [];
    const { node } = site;
    for (const field of node.changed) {
      const [from, to] = [before.node, node].map((each: Node) => fieldOf(each, field));
      const isAmount = field === node.spec.roles.amount;
      changes.push({
        path: pathIn(node, [field]),
        from,
        to,
        moreIsBetter: (all) => (isAmount ? moreIsBetter(site, all) : undefined),
      });
    }
  }
  const real = changes.filter(({ from, to }) => from !== to);
  const [first] = real;
  if (!first || real.some(({ from, to }) => typeof from !== 'number' || typeof to !== 'number')) return [];
  // Most upgrades are settled here, so that a load need not judge them again.
  if (real.some((change) => change.moreIsBetter(NO_EFFECTS) === Number(change.to) > Number(change.from))) return [];
  const message = `This upgrade only makes the card worse: ${first.path.at(-1)} goes from ${first.from} to ${first.to}. An Upgrade holds the new value, not the difference.`;
  const isWorse = (change: Change, all: Surroundings): boolean =>
    change.moreIsBetter(all) === Number(change.to) < Number(change.from);
  return [{ path: first.path, judge: (all) => real.every((change) => isWorse(change, all)) && message }];
}
