/** What "Add a line" offers for a list. Every offer has been tried there, and comes with the changes that add it. */
import type { Kind } from '../../../engine/kinds';
import type { KnownComponent } from '../../../engine/rulebook/own/vocabulary';
import { search } from '../../language/names';
import { labelOf } from './labels';
import { addComponent, type Plan } from './operations';
import { type LineList, lineAt } from './places';
import { textOfLine } from './sentences';
import type { Subject } from './subject';

export interface Suggestion {
  text: string;
  plan: Plan;
  /** For a component that starts from its example: its name and what it is for. */
  name?: string;
  summary?: string;
}

export const nameOfComponent = (spec: KnownComponent): string => spec.own?.Name ?? labelOf(spec.type);

/** Enough definitions to tell the common components from the rare ones. */
const SAMPLE = 200;

function byUse({ book, spec, vocabulary }: Subject): KnownComponent[] {
  const uses = new Map<unknown, number>();
  JSON.stringify(book.all(spec.kind as Kind).slice(0, SAMPLE), (key, value) => {
    if (key === 'Type') uses.set(value, (uses.get(value) ?? 0) + 1);
    return value;
  });
  return vocabulary.components().toSorted((a, b) => (uses.get(b.type) ?? 0) - (uses.get(a.type) ?? 0));
}

/** The components that can stand at the end of the list and are found by `query`. The most used come first. */
export function componentSuggestions(subject: Subject, list: LineList, query = ''): Suggestion[] {
  const specs = search(byUse(subject), query, (spec) => [nameOfComponent(spec), spec.type, spec.summary]);
  return specs.flatMap((spec) => {
    const plan = addComponent(subject, list, spec);
    if (plan.refusal) return [];
    const after = subject.after(plan.changes);
    const text = textOfLine(after, lineAt(after, list, subject.listAt(list.path).length));
    return { text, plan, name: nameOfComponent(spec), summary: spec.summary };
  });
}
