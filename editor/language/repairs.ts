/**
 * Mends text that has lost one bracket or quote, or has quotes inside prose. It tries every likely edit near the error,
 * and keeps those after which the text is JSON again. Several often are, with different meanings, so they are ranked by
 * how well they fit the schema and the indentation. If the best ones still disagree, nothing is offered.
 */
import { type ParseError, parse } from 'jsonc-parser';
import type { Context } from './context';
import { applyEdits, indentAt, type TextEdit } from './edits';
import { expectedShapeOf, fieldsOf, lookUp, optionOf, optionsOf } from './expected-shape';
import { childrenOf, isContainer, type Node, type Outline, outline, propertyOf } from './outline';

export interface Repair {
  title: string;
  edit: TextEdit;
}

type Guess = Repair & { doubt: number };

/** Every guess parses the whole text, so these bound the time that a keystroke can take. */
const LIMITS = { text: 100_000, tokens: 150, line: 2500, quotes: 24 };

const PARTNERS = { '{': '}', '}': '{', '[': ']', ']': '[' } as const;

export function firstSyntaxError(source: string): number | undefined {
  const errors: ParseError[] = [];
  parse(source, errors, { allowTrailingComma: true });
  return errors[0]?.offset;
}

const insertion = (at: number, text: string, name = text): Guess => ({
  title: `Add the missing ${name}`,
  edit: { start: at, end: at, text },
  doubt: 0,
});

/** Where a closing bracket goes in the space between two tokens: on the line that it has left empty, if there is one. */
function closingPlace(source: string, start: number, end: number): number {
  const gap = source.slice(start, end);
  if (source[end] === ',') return end;
  return start + (/^[ \t]*\r?\n[ \t]*(?=\r?\n)|^ (?=\s|[}\]])/.exec(gap + source.charAt(end))?.[0].length ?? 0);
}

function bracketGuesses({ source, tokens }: Outline, error: number): Guess[] {
  const count = (mark: string): number => tokens.filter(({ type, text }) => type === 'mark' && text === mark).length;
  const lost = Object.entries(PARTNERS).find(([mark, partner]) => count(partner) - count(mark) === 1)?.[0];
  if (!lost) return [];
  const last = tokens.findLastIndex(({ start }) => start <= error);
  const near = [...tokens.entries()].slice(Math.max(0, last - LIMITS.tokens), last + 1);
  if (lost === '}' || lost === ']')
    return near.map(([index, { end }]) =>
      insertion(closingPlace(source, end, tokens[index + 1]?.start ?? source.length), lost),
    );
  return near.concat([[0, tokens[0] as Outline['tokens'][0]]]).map(([index, { start }]) => {
    const from = tokens[index - 1]?.end ?? 0;
    const gap = source.slice(from, start);
    const lead = /^[ \t]*\r?\n[ \t]*(?=\r?\n)|^ *(?=\r?\n)|^\s*(?= $)/.exec(gap)?.[0] ?? gap;
    return insertion(from + lead.length, lost);
  });
}

function lineAt(source: string, offset: number): { start: number; text: string } {
  const start = source.lastIndexOf('\n', offset - 1) + 1;
  return { start, text: /^.*/.exec(source.slice(start, start + LIMITS.line))?.[0] ?? '' };
}

const BARE_QUOTE = /(?<!\\)"/g;

const escaped = (source: string, start: number, end: number): Repair => ({
  title: 'Keep the quotes as part of the text',
  edit: { start, end, text: source.slice(start, end).replace(BARE_QUOTE, '\\"') },
});

function quoteGuesses(source: string, error: number): Guess[] {
  const { start, text } = lineAt(source, error);
  const quotes = [...text.matchAll(BARE_QUOTE)].map(({ index }) => start + index).slice(0, LIMITS.quotes * 4);
  const edges = quotes.length % 2 === 0 ? [] : text.matchAll(/(?<=\S)(?=\s*(?:[,:}\]]|$))|(?<=(?:^|[,:{[])\s*)(?=\S)/g);
  const lost = [...edges].map(({ index }) => insertion(start + index, '"', 'quote'));
  const opener = quotes.findLastIndex((at, index) => index % 2 === 0 && at < error);
  const inner = [opener, opener - 2]
    .filter((first) => first >= 0)
    .flatMap((first) =>
      quotes.slice(first + 2, first + LIMITS.quotes).flatMap((end, index): Guess[] => {
        const from = (quotes[first] as number) + 1;
        // Text that holds a field's name has swallowed that field.
        if (/"\s*:\s*["{[\d]/.test(source.slice(from, end + 1))) return [];
        return [{ ...escaped(source, from, end), doubt: index + 1 }];
      }),
    );
  return [...lost, ...inner];
}

function schemaMisfits(node: Node, context: Context): number {
  const options = optionsOf(expectedShapeOf(node, context)).map(({ type }) => type as string);
  const [lists, objects] = [
    ['list', 'components'],
    ['record', 'map', 'component', 'definition'],
  ];
  if (options.length === 0 || options.includes('json') || (!node.parent && node.type === 'array')) return 0;
  if (!isContainer(node)) return Number(options.every((type) => [...lists, ...objects].includes(type)));
  if (!options.some((type) => (node.type === 'array' ? lists : objects).includes(type))) return 1;
  if (node.type === 'array' || optionOf(expectedShapeOf(node, context), 'map')) return 0;
  const fields = Object.entries(fieldsOf(node, context));
  const names = node.properties.map(({ name }) => name.text);
  const unknown = names.filter((name) => !lookUp(fields, name));
  const missing = fields.filter(([name, { required }]) => required && !propertyOf(node, name));
  return unknown.length + missing.length + names.length - new Set(names).size;
}

/** Entries that start a line are indented further than their bracket, and all by the same amount. */
function layoutMisfits(node: Node, source: string): number {
  const entries = node.type === 'array' ? node.items : node.properties.map(({ name }) => name);
  const own = entries.filter(({ start }) => /[\n]/.test(source.charAt(start - indentAt(source, start).length - 1)));
  const depths = new Set(own.map(({ start }) => indentAt(source, start).length));
  const outer = indentAt(source, node.start).length;
  return Math.max(0, depths.size - 1) + [...depths].filter((depth) => depth <= outer).length;
}

function misfits(node: Node, source: string, context: Context): number {
  const own = 100 * schemaMisfits(node, context) + layoutMisfits(node, source);
  return childrenOf(node).reduce((sum, child) => sum + misfits(child, source, context), own);
}

/** A line that is one field of prose can be mended even while other lines are broken too. */
function proseLine(source: string, error: number): Repair | undefined {
  const { start, text } = lineAt(source, error);
  const [, lead = '', prose = ''] = /^(\s*"\w+"\s*:\s*")(.*)"\s*,?\s*$/.exec(text) ?? [];
  const quotes = prose.match(BARE_QUOTE)?.length ?? 0;
  if (quotes === 0 || quotes % 2 === 1 || /"\s*:/.test(prose)) return undefined;
  return escaped(source, start + lead.length, start + lead.length + prose.length);
}

export function repairOf(file: Outline, context: Context): Repair | undefined {
  const { source } = file;
  const error = source.length > LIMITS.text ? undefined : firstSyntaxError(source);
  if (error === undefined || file.tokens.length === 0) return undefined;
  const ranked = [...bracketGuesses(file, error), ...quoteGuesses(source, error)]
    .flatMap(({ doubt, ...repair }) => {
      const text = applyEdits(source, [repair.edit]);
      const root = firstSyntaxError(text) === undefined && outline(text).root;
      return root
        ? [{ repair, meaning: JSON.stringify(parse(text)), score: misfits(root, text, context) + doubt }]
        : [];
    })
    .sort((a, b) => a.score - b.score);
  const [best] = ranked;
  if (!best) return proseLine(source, error);
  return ranked.some(({ score, meaning }) => score === best.score && meaning !== best.meaning)
    ? undefined
    : best.repair;
}
