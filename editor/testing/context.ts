import { BUILT_IN } from '../../engine/rulebook/own/vocabulary';
import type { Context } from '../language/context';
import { outline } from '../language/outline';

const KNOWN = [
  { id: 'BURN', kind: 'Effect', name: 'Burning' },
  { id: 'JAB', kind: 'Card', name: 'Jab' },
].map((each) => ({ ...each, describe: () => `About ${each.name}.` }));

export const contextFor = (fileKind = 'Card'): Context => ({
  fileKind,
  vocabulary: BUILT_IN,
  all: (kind) => KNOWN.filter((each) => kind === undefined || each.kind === kind),
  find: (id) => KNOWN.find((each) => each.id === id.toUpperCase()),
  art: () => ['flame'],
  names: () => ['Blade'],
});

/** A text in which `|` marks the cursor. */
export const at = (marked: string) => ({ file: outline(marked.replace('|', '')), offset: marked.indexOf('|') });
