/** What "Add a line" offers for a list. Every offer has been tried there, and comes with the changes that add it. */
import { labelOf } from './labels';
import { addComponent, type Plan } from './operations';
import { type LineList, lineAt } from './places';
import { sentenceOf } from './sentences';
import type { Subject } from './subject';

export interface Suggestion {
  text: string;
  plan: Plan;
  /** For a component that starts from its example: its name and what it is for. */
  name?: string;
  summary?: string;
}

/** Every component that can stand at the end of the list. */
export function componentSuggestions(subject: Subject, list: LineList): Suggestion[] {
  return subject.vocabulary.components().flatMap((spec) => {
    const plan = addComponent(subject, list, spec);
    if (plan.refusal) return [];
    const after = subject.after(plan.changes);
    const { words } = sentenceOf(after, lineAt(after, list, subject.listAt(list.path).length));
    const text = words.map((each) => each.text).join('');
    return { text: text.replace(/:$/, ' …'), plan, name: spec.own?.Name ?? labelOf(spec.type), summary: spec.summary };
  });
}
