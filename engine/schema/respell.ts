import type { Reference } from './problems';

type Parent = Record<string | number, unknown>;

/** What an expression can hold without quotes. */
export const BARE_NAME = /^(?!(?:and|or|not)$)[\p{L}_][\p{L}\p{M}\p{N}_.:]*$/iu;

function inExpression(source: string, { start, end }: NonNullable<Reference['range']>, id: string): string {
  const quote = source[start - 1] === "'" && source[end] === "'" ? 1 : 0;
  return source.slice(0, start - quote) + (BARE_NAME.test(id) ? id : `'${id}'`) + source.slice(end + quote);
}

/** A copy of a definition in which each of these references, in a field, a key or an expression, has another ID. */
export function respell<Definition extends object, Mention extends Reference>(
  definition: Definition,
  references: readonly Mention[],
  spell: (reference: Mention) => string,
): Definition {
  const copy: Definition = JSON.parse(JSON.stringify(definition));
  // Change each expression from its end, and keys last, so that the remaining paths and ranges stay valid.
  const ordered = references.toSorted(
    (a, b) => Number(a.isKey ?? false) - Number(b.isKey ?? false) || (b.range?.start ?? 0) - (a.range?.start ?? 0),
  );
  for (const reference of ordered) {
    const { id, path, isKey, range } = reference;
    const parent = path.slice(0, -1).reduce<Parent | undefined>((at, step) => at?.[step] as Parent, copy as Parent);
    const step = path.at(-1) ?? '';
    const value = parent?.[step];
    if (!parent) continue;
    if (isKey) {
      // In place, because the order of a map can matter.
      for (const [key, item] of Object.entries(parent)) {
        delete parent[key];
        parent[key === id ? spell(reference) : key] = item;
      }
    } else if (range && typeof value === 'string') parent[step] = inExpression(value, range, spell(reference));
    else if (value === id) parent[step] = spell(reference);
  }
  return copy;
}
