import { findRunChange } from '../kinds/definitions';
import type { DifficultyDefinition, RunChange } from '../kinds/difficulty';
import type { RunModifierDefinition } from '../kinds/progress/run-modifier';
import { defaultsOf } from '../kinds/run-fields';
import { activeRunRules, type RunRulesDefinition, runRules } from '../kinds/run-rules';
import type { Rulebook } from '../rulebook';
import { perBook } from './per-book';
import type { RunState } from './state';

const DEFAULT_RULES: RunRulesDefinition = { ...defaultsOf(runRules.fields), Kind: 'RunRules', ID: '' };

export const runRulesOf = perBook((book): RunRulesDefinition => activeRunRules(book) ?? DEFAULT_RULES);

/** Everything that a run at this level starts with, lowest level first. */
export const difficultiesUpTo = (book: Rulebook, level: number): DifficultyDefinition[] =>
  book
    .all('Difficulty')
    .filter((difficulty) => difficulty.Level <= level)
    .sort((a, b) => a.Level - b.Level);

/** A run keeps the levels and modifiers that it began with, but uses their current definitions. */
export const runChangesOf = (book: Rulebook, state: RunState): RunChange[] =>
  state.hero.traits.flatMap((trait) => findRunChange(book, trait.id) ?? []);

/** Either of the two may name the other. */
export function areExclusive(book: Rulebook, a: RunModifierDefinition, b: RunModifierDefinition): boolean {
  const names = ({ Excludes }: RunModifierDefinition, other: RunModifierDefinition): boolean =>
    Excludes.some((id) => book.find('RunModifier', id) === other);
  return a !== b && (names(a, b) || names(b, a));
}

export function levelName(book: Rulebook, level: number): string {
  const named = book.all('Difficulty').find((difficulty) => difficulty.Level === level);
  return named?.Name ?? (level === 0 ? 'Normal' : `Level ${level}`);
}
