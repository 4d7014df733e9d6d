/** Turns English that is typed under a list into lines for that list. The engine reads it; this fits it to the place. */
import type { Drafter, Holder, Suggestion as Read, Suggestions } from '../../../engine/drafting';
import { sameJson } from '../../../engine/loading/json';
import type { ComponentData, HolderKind } from '../../../engine/schema/shapes';
import type { Change } from './changes';
import { append, planOf, usesTarget } from './operations';
import { allLists, type LineList } from './places';
import { spansOf } from './sentences';
import type { Subject } from './subject';
import { componentSuggestions, type Suggestion } from './suggestions';

export interface Offer {
  suggestions: Suggestion[];
  /** The first suggestion is just what was typed, so Enter may take it. */
  isSure: boolean;
  unread: readonly string[];
  /** How a misspelt word was read, or why the line that was meant can't stand here. */
  note?: string;
}

const VOICES: Partial<Record<HolderKind, Holder>> = { Item: 'Item', Class: 'Item', Effect: 'Effect', Enemy: 'Enemy' };

const plainVoice = ({ context }: LineList): Holder =>
  context.side === 'enemy' || context.side === 'ally' ? 'Move' : 'Card';

export const voiceOf = (list: LineList): Holder => (list.holder && VOICES[list.holder]) || plainVoice(list);

/** Where lines need a trigger, one that was typed without it is read as on a card. It then gets one. */
function read(drafter: Drafter, subject: Subject, list: LineList, typed: string): Suggestions {
  const before = subject.listAt(list.path) as ComponentData[];
  const options = { before: subject.mistakes.length === 0 ? before : [] };
  const own = drafter.suggest(typed, voiceOf(list), options);
  if (own.lines[0]?.isExact || voiceOf(list) === plainVoice(list)) return own;
  const plain = drafter.suggest(typed, plainVoice(list));
  return plain.lines[0]?.isExact ? plain : own;
}

/** The fields of the card that a line needs. Nothing, if its other lines depend on another aim. */
function fieldsFor(subject: Subject, list: LineList, { components, fields, targets }: Read): object | undefined {
  if (subject.spec.kind !== 'Card' || list.path[0] !== 'Components') return {};
  const now = subject.written.Targets;
  const alone = (): Subject => subject.after([{ type: 'set', path: ['Components'], value: components }]);
  // Inside another line, `Target` may not be the card's, so `planOf` decides.
  if (list.path.length > 1 || targets === undefined || targets === now || usesTarget(alone()) === false) return fields;
  return usesTarget(subject) ? undefined : { ...fields, Targets: targets };
}

/** Its text is made anew, for the definition as it would then be. */
function fitted(subject: Subject, list: LineList, line: Read): Suggestion & { isAsTyped: boolean } {
  const fields = fieldsFor(subject, list, line);
  const sets = Object.entries(fields ?? line.fields).map(
    ([name, value]): Change => ({ type: 'set', path: [name], value }),
  );
  const plan = planOf(subject, [...append(subject, list.path, line.components), ...sets]);
  const after = subject.after(plan.changes);
  const place = allLists(after).find(({ path }) => sameJson(path, list.path)) ?? list;
  const spans = spansOf(after, place, after.listAt(list.path).slice(-line.components.length));
  return { text: spans.map(({ text }) => text).join(''), plan, isAsTyped: fields !== undefined };
}

export function offerFor(drafter: Drafter, subject: Subject, list: LineList, typed: string): Offer {
  const query = typed.trim().toLowerCase();
  const components = componentSuggestions(subject, list, query);
  if (query === '') return { suggestions: components, isSure: true, unread: [] };
  const { lines, unread, corrections } = read(drafter, subject, list, typed);
  const tried = lines.map((line) => fitted(subject, list, line));
  const [best] = tried;
  const fitting = tried.filter(({ plan }) => !plan.refusal);
  const isRead = best !== undefined && unread.length === 0;
  const named = lines[0]?.isExact ? [] : components.filter(({ name }) => name?.toLowerCase().startsWith(query));
  const all = isRead ? [...named, ...fitting, ...components] : [...components, ...fitting];
  const suggestions = all.filter((each, index) => all.findIndex(({ text }) => text === each.text) === index);
  if (named.length > 0 || (!isRead && components.length > 0))
    return { suggestions, isSure: named.length > 0, unread: [] };
  if (!isRead) return { suggestions, isSure: false, unread };
  const mended = corrections.map(({ typed, read }) => `“${typed}” is read as “${read}”.`).join(' ');
  const aim = best.isAsTyped ? undefined : 'This card is aimed in another way, so the line would mean something else.';
  return {
    suggestions,
    isSure: lines[0]?.isExact === true && !best.plan.refusal && best.isAsTyped,
    unread,
    note: best.plan.refusal ?? aim ?? mended,
  };
}
