/** The names that authors make up: counters, tags and exclusive groups. */
import { parse } from 'jsonc-parser';
import { fieldIn, isObject, type JsonObject } from '../../engine/loading/json';
import type { Vocabulary } from '../../engine/rulebook/own/vocabulary';
import type { Candidate, Context } from './context';
import type { Outline } from './outline';
import { escapeSnippet } from './snippets';

export type NameSort = 'tag' | 'counter' | 'group';

const SORTS: Readonly<Record<string, NameSort>> = { exclusivegroup: 'group', tags: 'tag', tag: 'tag' };

/** A component's `Name` is a counter's if it must be one word. */
export function sortOfField(type: unknown, field: string, vocabulary: Vocabulary): NameSort | undefined {
  const name = field.toLowerCase();
  if (name !== 'name') return Object.hasOwn(SORTS, name) ? SORTS[name] : undefined;
  const spec = typeof type === 'string' ? vocabulary.component(type) : undefined;
  return spec?.nestedFields.Name?.shape.type === 'word' ? 'counter' : undefined;
}

export function namesIn(root: unknown, vocabulary: Vocabulary): Record<NameSort, Set<string>> {
  const found = { tag: new Set<string>(), counter: new Set<string>(), group: new Set<string>() };
  const visitFields = (object: JsonObject): void => {
    const type = fieldIn(object, 'Type');
    for (const [name, inner] of Object.entries(object)) visit(inner, sortOfField(type, name, vocabulary));
  };
  const visit = (value: unknown, of?: NameSort): void => {
    if (typeof value === 'string' && of && value !== '') found[of].add(value);
    else if (Array.isArray(value)) for (const item of value) visit(item, of);
    else if (isObject(value)) visitFields(value);
  };
  visit(root);
  return found;
}

/** Those in the file itself come first, saved or not. `typed` is the name under the cursor. */
export function nameCandidatesOf(of: NameSort, file: Outline, context: Context, typed?: string): Candidate[] {
  const own = namesIn(parse(file.source), context.vocabulary)[of];
  if (typed !== undefined) own.delete(typed);
  return [...new Set([...own, ...context.names(of)])].map((label) => ({
    label,
    category: 'value',
    snippet: escapeSnippet(label),
    detail: own.has(label) ? `a ${of} in this file` : `a ${of}`,
    first: own.has(label),
  }));
}
