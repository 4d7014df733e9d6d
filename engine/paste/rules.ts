import type { PasteRules, Weight } from '../kinds/pasting/paste-rules';
import type { Rulebook } from '../rulebook';
import { fieldOf, type Node, typeIn } from '../rulebook/nodes';
import { sameId } from '../schema/ids';

/** The content and its rules of pasting, which everything in this folder needs. */
export interface PasteBook {
  readonly book: Rulebook;
  readonly rules: PasteRules;
  weightOf(node: Node): Weight;
}

const isSame = (a: unknown, b: unknown): boolean =>
  typeof a === 'string' && typeof b === 'string' ? sameId(a, b) : a === b;

function open(book: Rulebook, rules: PasteRules): PasteBook {
  const byType = new Map<string, readonly Weight[]>();
  return {
    book,
    rules,
    weightOf(node) {
      const type = typeIn(node);
      const rows = byType.get(type) ?? rules.Weights.filter(({ Type }) => Type === undefined || sameId(Type, type));
      byType.set(type, rows);
      const weight: Weight = {};
      for (const row of rows)
        if (Object.entries(row.With ?? {}).every(([field, value]) => isSame(fieldOf(node, field), value)))
          Object.assign(weight, row);
      return weight;
    },
  };
}

const opened = new WeakMap<Rulebook, PasteBook | undefined>();

/** Nothing, if the content has no rules of pasting. Then there are no desks. */
export function pasteBookOf(book: Rulebook): PasteBook | undefined {
  if (!opened.has(book)) {
    const [rules] = [...book.all('PasteRules')].sort((a, b) => b.Priority - a.Priority);
    opened.set(book, rules && open(book, rules));
  }
  return opened.get(book);
}
