import type { Match } from '../match/match';
import { newActivation } from '../match/runtime/activation';
import type { Combatant } from '../match/runtime/combatant';
import type { CombatantView } from './types';

type Look = Partial<Pick<CombatantView, 'name' | 'art' | 'flipArt' | 'tint' | 'phase'>>;

/** What an enemy's current phase changes about its look. A phase is worked out from the state, so nothing stores it. */
export function phaseLook(match: Match, combatant: Combatant): Look {
  const { ID = '', Phases = [] } = combatant.enemy?.definition ?? {};
  const { rules, hero } = match;
  const index = Phases.findLastIndex(({ Condition }) =>
    rules.condition(Condition)(
      newActivation(match, rules.trait(ID), combatant, combatant.holders[0] ?? null, -1, hero),
    ),
  );
  const phase = Phases[index];
  if (!phase) return {};
  const { Name, Art, FlipArt, Tint } = phase;
  return {
    phase: index + 1,
    ...(Name && { name: Name }),
    ...(Art && { art: Art, flipArt: false }),
    ...(FlipArt !== undefined && { flipArt: FlipArt }),
    ...(Tint && { tint: Tint }),
  };
}
