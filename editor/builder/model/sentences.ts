/**
 * Words one line with the game's own text, and says which field each of its words stands for. A line that holds others
 * is described with a stand-in for them, whose words are then cut out by their source: "If you have Might:".
 */
import { withDefaults } from '../../../engine/loading/check/defaults';
import { cloneJson, type JsonObject, startsWith, valueAt } from '../../../engine/loading/json';
import { rulesIn } from '../../../engine/rulebook/describe/rules';
import { nodesOf } from '../../../engine/rulebook/nodes';
import { Expander } from '../../../engine/rulebook/own/expand';
import { type ComponentData, components, type JsonPath, required } from '../../../engine/schema/shapes';
import type { Span } from '../../../engine/spans';
import { toLines } from '../../../engine/text/english';
import { parentOf } from './changes';
import { labelOf } from './labels';
import { holdsLines, type Line, type LineList, listsOf } from './places';
import type { Subject } from './subject';

/** Some words of a line. Without `field`, they belong to the whole line. */
export interface Words {
  text: string;
  field?: string;
  role?: Span['role'];
}

export interface Sentence {
  words: Words[];
  /** The fields that matter but have no words, such as who it happens to when that goes without saying. */
  unsaid: string[];
}

const GAP = '…';

/** The game's text for some written components. It is empty if they say nothing, or are too broken to describe. */
export function spansOf(subject: Subject, list: LineList, written: readonly unknown[], upgraded = false): Span[] {
  const fields = { List: required(components({ holder: list.holder }), '') };
  try {
    const filled = withDefaults(fields, { List: written }, {}, subject.vocabulary);
    const loaded = new Expander(subject.vocabulary).record(fields, filled, []).List as ComponentData[];
    const rules = rulesIn({ ...list.context, upgraded }, nodesOf(loaded, [], upgraded));
    return toLines(rules.map(({ clause }) => clause)).flatMap((line, row) =>
      row > 0 ? [{ text: ' ' }, ...line] : line,
    );
  } catch {
    return [];
  }
}

/** The line with a stand-in for what it holds, and the paths of those lists as its spans have them. */
function withStandIns(subject: Subject, line: Line): { written: JsonObject; gaps: JsonPath[] } {
  const written = cloneJson(subject.at(line.path)) as JsonObject;
  const lists = listsOf(subject, line);
  const hasBody = lists.some(({ label }) => label === undefined);
  const gaps = lists.map(({ path, holder, label }, index) => {
    const inner = path.slice(line.path.length);
    const parent = valueAt(written, parentOf(inner)) as JsonObject | undefined;
    const standIn = { Type: 'DrawCard', Amount: index + 2, ...(holder === 'Effect' && { Trigger: 'Shuffle' }) };
    const isSaid = !hasBody || label === undefined || inner.at(-1) === lists[0]?.path.at(-1);
    if (parent) parent[String(inner.at(-1))] = isSaid ? [standIn] : [];
    return [0, ...inner];
  });
  return { written, gaps };
}

/** Turns "If you have Might, …." into "If you have Might:", and "… twice." into "Do this twice:". */
function asHeading(words: readonly Words[], name: string, gaps: number): Words[] {
  const isSaid = ({ text }: Words): boolean => /[\p{L}\p{N})]/u.test(text);
  const [first, last] = [words.findIndex(({ text }) => text === GAP), words.findLastIndex(({ text }) => text === GAP)];
  const [before, after] = first < 0 ? [words, []] : [words.slice(0, first), words.slice(last + 1)];
  // What follows one of several lists belongs to that list.
  const middle =
    gaps === 1 && after.some(isSaid) ? [{ text: before.some(isSaid) ? 'do this' : 'Do this' }, ...after] : [];
  const whole = [...before, ...middle];
  const kept = whole.slice(0, whole.findLastIndex(isSaid) + 1);
  const end = kept.pop() ?? { text: name };
  return [...kept, { ...end, text: end.text.replace(/[\s,.:]+$/, '') }, { text: ':' }];
}

function merged(words: readonly Words[]): Words[] {
  const result: Words[] = [];
  for (const [index, next] of words.entries()) {
    const last = result.at(-1);
    // The space between two words of one field is part of it.
    const field = next.text === ' ' && last?.field === words[index + 1]?.field ? last?.field : next.field;
    if (last && last.field === field && last.text !== GAP && next.text !== GAP) last.text += next.text;
    else result.push({ ...next, field });
  }
  return result;
}

export function sentenceOf(subject: Subject, line: Line, upgraded = false): Sentence {
  const { spec, fields } = line;
  if (!spec) {
    const value = subject.at([...line.path, 'Type']) ?? subject.at(line.path);
    return { words: [{ text: typeof value === 'string' ? value : 'Not a rule' }], unsaid: [] };
  }
  const { written, gaps } = withStandIns(subject, line);
  const words = merged(
    spansOf(subject, line.list, [written], upgraded).map(({ text, role, source }): Words => {
      const path = source?.path ?? [];
      if (gaps.some((gap) => startsWith(path, gap))) return { text: GAP };
      const name = String(path[path[1] === 'Upgrade' ? 2 : 1]);
      // The text of a mod's own component knows only the whole use.
      const isOwnAmount = spec.own && !spec.own.SpellOut && role === 'number' && text === String(written.Amount);
      return {
        text,
        role,
        field: fields[name] && !holdsLines(fields[name].shape) ? name : isOwnAmount ? 'Amount' : undefined,
      };
    }),
  );
  const name = spec.own?.Name ?? labelOf(spec.type);
  const shown = gaps.length > 0 ? asHeading(words, name, gaps.length) : words.length > 0 ? words : [{ text: name }];
  const unsaid = Object.entries(fields).filter(([key, field]) => {
    const matters = key in written || field.required || key === spec.roles.appliesTo;
    return matters && key !== 'Upgrade' && !holdsLines(field.shape) && !shown.some((each) => each.field === key);
  });
  return { words: shown, unsaid: unsaid.map(([key]) => key) };
}

export const textOfLine = (subject: Subject, line: Line, upgraded = false): string =>
  sentenceOf(subject, line, upgraded)
    .words.map(({ text }) => text)
    .join('')
    .replace(/:$/, '…');
