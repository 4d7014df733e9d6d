import { Dictionary } from '../../expressions/dictionary';
import type { ExpressionError } from '../../expressions/parse';
import type { Expression } from '../../expressions/syntax';
import type { Formula } from '../../schema/shapes';
import { cardWords } from './card';
import { combatantWords } from './combatant';
import { copyWords } from './copies';
import type { WordSpec } from './define';
import { heroWords } from './hero';
import { lastingWords } from './lasting';
import { loadedWord } from './loaded';
import { mathsWords } from './maths';
import { memoryWords } from './memory';
import { momentWords } from './moment';
import { pileWords } from './piles';
import { resourceWords } from './resources';

export type { WordSpec };

const all = [
  ...combatantWords,
  ...heroWords,
  ...resourceWords,
  ...pileWords,
  ...cardWords,
  ...momentWords,
  ...memoryWords,
  ...copyWords,
  ...lastingWords,
  ...mathsWords,
];

export const words: ReadonlyMap<string, WordSpec> = new Map(all.map((word) => [word.name, word]));

export const dictionary = new Dictionary(all);

/** It also reads what a mod's own words are loaded as. */
export const loadedDictionary = new Dictionary(all, { find: loadedWord, names: () => [] });

export const findWord = (name: string): WordSpec | undefined => dictionary.find(name);

export const parse = (source: string): Expression<WordSpec> | ExpressionError => loadedDictionary.parse(source);

/** For a formula that the loader has passed. */
export const treeOf = (formula: Formula): Expression<WordSpec> => loadedDictionary.treeOf(formula);
