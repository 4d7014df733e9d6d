import { expectedAt } from '../../engine/expressions/expect';
import { dictionary, words } from '../../engine/vocabulary/words';
import { type Context, filterOf, type Known, type Offer, type Suggestion } from './context';
import { definitionHelp, wordHelp } from './help';
import type { Node, Outline } from './outline';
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

export const idOffer = (known: Known): Offer => ({
  label: known.id,
  name: known.name,
  sort: 'id',
  snippet: escapeSnippet(known.id),
  help: () => definitionHelp(known),
});

/** Every word, with those that give a `wanted` first. */
export const wordOffers = (wanted?: 'number' | 'condition'): Offer[] =>
  [...words.values()].map((word) => ({
    label: word.name,
    sort: 'word',
    snippet: word.args.length > 0 ? `${word.name} ` : word.name,
    detail: word.summary.replaceAll('`', ''),
    help: () => wordHelp(word),
    first: word.result === wanted,
    continues: word.args.length > 0,
  }));

const plain = (label: string): Offer => ({ label, sort: 'value', snippet: escapeSnippet(label) });

function offersFor(expected: ReturnType<typeof expectedAt>['expected'], context: Context): Offer[] {
  switch (expected.type) {
    case 'value':
      return [...wordOffers(), { ...plain('not'), snippet: 'not ', detail: 'the opposite of', continues: true }];
    case 'operator':
      return Object.entries(OPERATORS).map(([label, detail]) => ({ ...plain(label), snippet: `${label} `, detail }));
    case 'choice':
      return expected.values.map(plain);
    case 'reference':
      return context.all(expected.kind).map(idOffer);
    case 'name':
      return context.names(expected.of).map(plain);
  }
}

/** What could be written at `offset`, inside the string `node`. */
export function completeExpression(file: Outline, node: Node, offset: number, context: Context): Suggestion[] {
  const base = node.start + 1;
  const source = insideQuotes(file, node);
  const { start, end, expected } = expectedAt(dictionary, source, offset - base);
  if (/^\d/.test(source.slice(start, end))) return [];
  const needsMore = (offer: Offer): boolean => {
    if (offer.sort === 'word' || offer.snippet.endsWith(' ') || source.slice(end).trim() !== '') return false;
    const after = `${source.slice(0, start)}${offer.label} `;
    return expected.type === 'choice' && expectedAt(dictionary, after, after.length).expected.type !== 'operator';
  };
  return offersFor(expected, context).map((offer) => ({
    ...offer,
    ...(needsMore(offer) && { snippet: `${offer.snippet} `, continues: true }),
    start: base + start,
    end: base + end,
    filter: filterOf(offer),
  }));
}
