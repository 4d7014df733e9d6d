import { expectedAt } from '../../engine/expressions/expect';
import { syntaxOf } from '../../engine/rulebook/own/parameters';
import type { Vocabulary } from '../../engine/rulebook/own/vocabulary';
import { type Candidate, type Context, filterOf, type KnownDefinition, type Suggestion } from './context';
import { definitionHelp, wordHelp } from './help';
import type { Node, Outline } from './outline';
import { nameCandidatesOf } from './own-names';
import { escapeSnippet } from './snippets';

const OPERATORS: Readonly<Record<string, string>> = {
  and: 'both hold',
  or: 'either holds',
  '==': 'is equal to',
  '!=': 'is not equal to',
  '<': 'is less than',
  '<=': 'is at most',
  '>': 'is more than',
  '>=': 'is at least',
  '+': 'plus',
  '-': 'minus',
  '*': 'times',
  '/': 'divided by',
  '%': 'remainder after dividing by',
};

/** The text between a string's quotes as it is written, so that offsets in it are offsets in the file. */
export const insideQuotes = (file: Outline, node: Node): string =>
  file.source.slice(node.start + 1, node.closed ? node.end - 1 : node.end);

export const idCandidate = (known: KnownDefinition): Candidate => ({
  label: known.id,
  name: known.name,
  category: 'id',
  snippet: escapeSnippet(known.id),
  help: () => definitionHelp(known),
  first: known.own,
});

/** Every expression word. Those whose result is of the `wanted` type come first. */
export const wordCandidates = (vocabulary: Vocabulary, wanted?: 'number' | 'condition'): Candidate[] =>
  vocabulary.words().map((word) => ({
    label: word.name,
    category: 'word',
    snippet: escapeSnippet(word.args.length > 0 ? `${word.name} ` : word.name),
    detail: word.summary.replaceAll('`', ''),
    help: () => wordHelp(word),
    first: word.result === wanted,
    continues: word.args.length > 0,
  }));

const plain = (label: string): Candidate => ({ label, category: 'value', snippet: escapeSnippet(label) });

function candidatesFor(
  expected: ReturnType<typeof expectedAt>['expected'],
  file: Outline,
  context: Context,
): Candidate[] {
  switch (expected.type) {
    case 'value':
      return [
        ...wordCandidates(context.vocabulary),
        { ...plain('not'), snippet: 'not ', detail: 'the opposite of', continues: true },
      ];
    case 'operator':
      return Object.entries(OPERATORS).map(([label, detail]) => ({ ...plain(label), snippet: `${label} `, detail }));
    case 'choice':
      return expected.values.map(plain);
    case 'reference':
      return context.all(expected.kind).map(idCandidate);
    case 'name':
      return nameCandidatesOf(expected.of, file, context);
  }
}

/** What could be written at `offset`, inside the string `node`. */
export function completeExpression(file: Outline, node: Node, offset: number, context: Context): Suggestion[] {
  const { dictionary, parameters = {} } = context.vocabulary;
  const base = node.start + 1;
  const source = insideQuotes(file, node);
  const { start, end, expected } = expectedAt(dictionary, source, offset - base);
  if (/^\d/.test(source.slice(start, end))) return [];
  const needsMore = (candidate: Candidate): boolean => {
    if (candidate.category === 'word' || candidate.snippet.endsWith(' ') || source.slice(end).trim() !== '')
      return false;
    const after = `${source.slice(0, start)}${candidate.label} `;
    return expected.type === 'choice' && expectedAt(dictionary, after, after.length).expected.type !== 'operator';
  };
  const mentions = Object.entries(parameters)
    .filter(([, parameter]) => syntaxOf(parameter).type.replace('who', 'choice') === expected.type)
    .map(([name]) => plain(`$${name}`));
  return [...mentions, ...candidatesFor(expected, file, context)].map((candidate) => ({
    ...candidate,
    ...(needsMore(candidate) && { snippet: `${candidate.snippet} `, continues: true }),
    start: base + start,
    end: base + end,
    filter: filterOf(candidate),
  }));
}
