/** A card's lines as the desk sees them. A component that reads the result of another is one line with it. */
import type { CardCopy } from '../match/state/state';
import type { Rulebook } from '../rulebook';
import { linesOf } from '../rulebook/copies';
import { componentAt } from '../rulebook/copies/levels';
import type { ComponentData } from '../schema/shapes';
import { atEveryLevel, plainNodes, readsPrevious, runsOnPlay } from './parts';

export interface Line {
  /** Those of its components, for an edit. The first stands for the line. */
  readonly keys: readonly string[];
  /** With their `Upgrade`. */
  readonly components: readonly ComponentData[];
  /** As they read at the card's level. */
  readonly shown: readonly ComponentData[];
  readonly runsOnPlay: boolean;
}

type Entry = { key: string; component: ComponentData; shown: ComponentData };

export function joinLines(entries: readonly Entry[]): Line[] {
  const groups: { entries: Entry[]; runs: boolean }[] = [];
  for (const entry of entries) {
    const nodes = plainNodes([entry.shown]);
    const runs = nodes.length > 0 && nodes.every(runsOnPlay);
    const joined = runs && nodes.some(readsPrevious) ? groups.findLast((group) => group.runs) : undefined;
    if (joined) joined.entries.push(entry);
    else groups.push({ entries: [entry], runs });
  }
  return groups.map(({ entries, runs }) => ({
    keys: entries.map(({ key }) => key),
    components: entries.map(({ component }) => atEveryLevel(component)),
    shown: entries.map(({ shown }) => shown),
    runsOnPlay: runs,
  }));
}

const known = new WeakMap<object, readonly Line[]>();

/** The lines that the card shows now. */
export function shownLines(book: Rulebook, copy: CardCopy): readonly Line[] {
  const rules = book.rules.cardOf(copy);
  const lines =
    known.get(rules) ??
    joinLines(
      linesOf(book, copy).flatMap(({ key, component }, index) => {
        const shown = componentAt(rules.definition.Components[index] as ComponentData, Number(rules.upgraded), book);
        return shown ? { key, component, shown } : [];
      }),
    );
  known.set(rules, lines);
  return lines;
}
