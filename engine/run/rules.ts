import type { DifficultyDefinition } from '../kinds/difficulty';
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

/** A run keeps the levels that it began with, but uses their current definitions. */
export const difficultiesOf = (book: Rulebook, state: RunState): DifficultyDefinition[] =>
  state.hero.traits.flatMap((trait) => book.find('Difficulty', trait.id) ?? []);

export function levelName(book: Rulebook, level: number): string {
  const named = book.all('Difficulty').find((difficulty) => difficulty.Level === level);
  return named?.Name ?? (level === 0 ? 'Normal' : `Level ${level}`);
}
