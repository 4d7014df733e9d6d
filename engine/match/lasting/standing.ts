/**
 * Standing rules are in force for as long as their holder is, and are neither triggers nor modifiers. Each sort has a
 * spare bit in the masks of stats, so a match that has none of them pays one test.
 */
import type { Calculation, EffectRules, HolderRules, Test } from '../runtime/compiled';

export const STANDING_BITS = { settles: 1 << 29, silences: 1 << 28, changesKeywords: 1 << 27 } as const;

/** Stacks that the owner has for as long as a test passes. */
export interface Loan {
  readonly effect: EffectRules;
  readonly amount: Calculation;
  readonly test: Test;
}

/** Keywords that the hero's cards gain or lose if they pass a test. */
export interface KeywordChange {
  readonly test: Test;
  readonly gains: number;
  readonly loses: number;
}

export type Silenced = 'Passives' | 'Buffs' | 'Debuffs';

export interface StandingRules {
  readonly loans: Loan[];
  readonly keywordChanges: KeywordChange[];
  readonly silences: Silenced[];
  /** The effect ends once this passes. */
  until: Test | null;
}

/** A holder's standing rules, to add one of the sort that `bit` stands for. */
export function standingOf(holder: HolderRules, bit: number): StandingRules {
  holder.stats |= bit;
  holder.standing ??= { loans: [], keywordChanges: [], silences: [], until: null };
  return holder.standing;
}
