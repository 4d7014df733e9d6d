import { expectedAt } from '../../engine/expressions/expect';
import { tokenize } from '../../engine/expressions/tokens';
import { isMention } from '../../engine/rulebook/own/parameters';
import type { Context, Help } from './context';
import { componentOf, expectedShapeOf, fieldOf, lookUp, optionOf, typeField } from './expected-shape';
import { insideQuotes } from './expressions';
import { componentHelp, definitionHelp, fieldHelp, wordHelp } from './help';
import { childrenOf, isContainer, isName, type Node, type Outline } from './outline';
import { vocabularyAt } from './own-words';

/** What a range of a file means. This decides its colour, its hover help and its link. */
export interface Meaning {
  start: number;
  end: number;
  role: 'field' | 'component' | 'choice' | 'id' | 'ownId' | 'art' | 'word' | 'operator' | 'number';
  text: string;
  help?(): Help | undefined;
}

function idMeaning(place: Omit<Meaning, 'role'>, context: Context): Meaning {
  const known = context.find(place.text);
  return { ...place, role: 'id', help: known && (() => definitionHelp(known)) };
}

function expressionMeanings(source: string, base: number, context: Context): Meaning[] {
  const { dictionary } = context.vocabulary;
  return tokenize(source).flatMap((token): Meaning | [] => {
    const place = { start: base + token.start, end: base + token.end, text: token.text };
    if (token.kind === 'invalid') return [];
    if (token.kind !== 'name') return { ...place, role: token.kind === 'number' ? 'number' : 'operator' };
    const { type } = expectedAt(dictionary, source, token.end).expected;
    if (token.text.startsWith('$')) return { ...place, role: 'choice' };
    if (type === 'reference') return idMeaning(place, context);
    if (type === 'choice' || type === 'name') return { ...place, role: 'choice' };
    const word = dictionary.find(token.text);
    return word
      ? { ...place, role: word.own ? 'id' : 'word', help: () => wordHelp(word, context.find(word.name)) }
      : [];
  });
}

function stringMeanings(file: Outline, node: Node, context: Context): Meaning[] {
  const source = insideQuotes(file, node);
  const place = { start: node.start + 1, end: node.start + 1 + source.length, text: node.text };
  const expected = expectedShapeOf(node, context);
  if (isName(node) && !expected) {
    const field = node.parent && fieldOf(node.parent, node.text, context);
    return field ? [{ ...place, role: 'field', help: () => fieldHelp(node.text, field) }] : [];
  }
  if (expected === typeField.shape) {
    const spec = componentOf(node.parent, context);
    return spec
      ? [{ ...place, role: spec.own ? 'id' : 'component', help: () => componentHelp(spec, context.find(spec.type)) }]
      : [];
  }
  if (optionOf(expected, 'expression'))
    return expressionMeanings(source, place.start, { ...context, vocabulary: vocabularyAt(node, context) });
  if (isMention(node.text) && vocabularyAt(node, context).parameters) return [{ ...place, role: 'choice' }];
  if (optionOf(expected, 'reference')) return [idMeaning(place, context)];
  if (optionOf(expected, 'id')) return [{ ...place, role: 'ownId' }];
  if (optionOf(expected, 'art')) return [{ ...place, role: 'art' }];
  const choice = optionOf(expected, 'enum');
  if (!choice) return [];
  const docs = Object.entries(choice.docs ?? {});
  const summary = lookUp(docs, node.text) ?? lookUp(docs, node.text.slice(choice.optionalPrefix?.length));
  return [
    { ...place, role: 'choice', help: () => (summary === undefined ? undefined : { title: node.text, summary }) },
  ];
}

/** The meanings of the strings that overlap the range from `start` to `end`. */
export function meaningsIn(file: Outline, start: number, end: number, context: Context): Meaning[] {
  const visit = (node: Node): Meaning[] => {
    if (node.end < start || node.start > end) return [];
    if (isContainer(node)) return childrenOf(node).flatMap(visit);
    return node.type === 'string' ? stringMeanings(file, node, context) : [];
  };
  return file.root ? visit(file.root) : [];
}

export function meaningAt(file: Outline, offset: number, context: Context): Meaning | undefined {
  const near = meaningsIn(file, offset, offset, context);
  const within = (slack: number) => near.find(({ start, end }) => start - slack <= offset && offset <= end + slack);
  return near.find(({ start, end }) => start <= offset && offset < end) ?? within(0) ?? within(1);
}
