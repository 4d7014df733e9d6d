/** Finds effects that go to the wrong side because `AppliesTo` was left out. Writing it says that this is meant. */
import { applyEffect } from '../../../vocabulary/components/combat/apply-effect';
import { pathIn } from '../../nodes';
import type { Site, Suspicion } from './suspicion';

export function misaimed({ node, data, definition, holder, trigger, targetIsOpponent, states }: Site): Suspicion[] {
  if (node.spec !== applyEffect || states('AppliesTo') || String(data.Amount).trim().startsWith('-')) return [];
  const id = String(data.EffectID);
  const warn = (sort: string, message: string): Suspicion[] => [
    { path: pathIn(node, ['EffectID']), judge: ({ effect }) => effect(id)?.Classification === sort && message },
  ];
  if (targetIsOpponent) {
    const isAlly = definition.Kind === 'Enemy' && definition.Side === 'Hero';
    const whom =
      !isAlly && (holder === 'Move' || holder === 'Enemy')
        ? 'the hero'
        : holder === 'Effect'
          ? 'an opponent'
          : 'an enemy';
    const fix = 'Add "AppliesTo": "Self", or "AppliesTo": "Target" if that is meant.';
    return warn('Buff', `The buff ${id} goes to ${whom}, because AppliesTo is Target by default. ${fix}`);
  }
  if (targetIsOpponent === undefined || trigger || definition.Kind !== 'Card' || definition.Targets !== 'NoTarget')
    return [];
  const fix = 'Change Targets, or add "AppliesTo": "Self" if that is meant.';
  return warn('Debuff', `The debuff ${id} goes to the hero, who is the Target of a card with NoTarget. ${fix}`);
}
