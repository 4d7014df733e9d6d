import type { MatchEvent } from '../../../engine/match/events';
import type { Pile } from '../../../engine/match/state/state';
import type { CombatantView, EffectView, MatchView } from '../../../engine/view/types';
import { resourcesAfter } from './resources-after';

export type LastingChanged = Extract<MatchEvent, { type: 'LastingChanged' }>;

/** Gives views of effects and combatants that appeared during the command. */
export interface ViewLookup {
  combatant(index: number): CombatantView | undefined;
  effect(id: string, stacks: number): EffectView;
  lasting(event: LastingChanged): EffectView;
}

function withEffect({ effects }: CombatantView, id: string, stacks: number, lookup: ViewLookup): EffectView[] {
  const shown = effects.find((effect) => effect.id === id && !effect.lasting);
  if (stacks === 0) return effects.filter((effect) => effect !== shown);
  if (!shown) return [...effects, lookup.effect(id, stacks)];
  return effects.map((effect) => (effect === shown ? { ...effect, stacks } : effect));
}

const withLasting = ({ effects }: CombatantView, event: LastingChanged, lookup: ViewLookup): EffectView[] =>
  effects.toSpliced(event.place, 1, ...(event.stacks === 0 ? [] : [lookup.lasting(event)]));

function combatantAfter(before: CombatantView, event: MatchEvent, lookup: ViewLookup): CombatantView {
  const after = { ...before };
  if ('health' in event) after.health = event.health;
  if ('maxHealth' in event) after.maxHealth = event.maxHealth;
  if ('defense' in event) after.defense = { ...before.defense, [event.damageType]: event.defense };
  if (event.type === 'EffectChanged') after.effects = withEffect(before, event.id, event.stacks, lookup);
  if (event.type === 'LastingChanged') after.effects = withLasting(before, event, lookup);
  if (event.type === 'MoveMade') after.intent = null;
  if (event.type === 'Died') after.presence = 'dead';
  if (event.type === 'Fled') after.presence = 'fled';
  return after;
}

function pilesAfter(sizes: MatchView['pileSizes'], from: Pile | null, to: Pile | null, count: number) {
  const after = { ...sizes };
  for (const pile of ['drawPile', 'discardPile', 'exhaustPile'] as const) {
    after[pile] = Math.max(0, after[pile] + (pile === to ? count : 0) - (pile === from ? count : 0));
  }
  return after;
}

/** Applies one event to a view. It needs no rules, because each event carries its result. */
export function viewAfter(view: MatchView, event: MatchEvent, lookup: ViewLookup): MatchView {
  if (event.type === 'EnergyChanged') return { ...view, energy: event.energy };
  if (event.type === 'GoldChanged') return { ...view, gold: event.gold };
  if (event.type === 'TurnStarted') return { ...view, turn: event.turn };
  if (event.type === 'CardMoved') return { ...view, pileSizes: pilesAfter(view.pileSizes, event.from, event.to, 1) };
  if (event.type === 'Shuffled') {
    const { discardPile } = view.pileSizes;
    return { ...view, pileSizes: pilesAfter(view.pileSizes, 'discardPile', 'drawPile', discardPile) };
  }
  if (event.type === 'Summoned') {
    const arrival = lookup.combatant(event.who);
    if (!arrival) return view;
    const others = view.combatants.filter(({ index }) => index !== event.who);
    const combatants = [...others, { ...arrival, presence: 'alive' as const }].sort((a, b) => a.index - b.index);
    return { ...view, combatants };
  }
  if (!('who' in event)) return resourcesAfter(view, event);
  const combatants = view.combatants.map((one) => (one.index === event.who ? combatantAfter(one, event, lookup) : one));
  return { ...view, combatants };
}
