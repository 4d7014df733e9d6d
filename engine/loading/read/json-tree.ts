/**
 * The one reader of where things stand in a JSON text, for the loader and the editor. It runs on jsonc-parser's
 * scanner. That library's own tree skips ahead after a missing comma or colon, which is exactly where an author's
 * cursor is, so the tree is built here and keeps every token in its likeliest place. Values, and the messages for
 * syntax errors, come from parse.ts.
 */
import { createScanner, type JSONScanner } from 'jsonc-parser';
import type { TextRange } from '../../schema/problems';
import { LIMITS } from '../limits';

export interface Node {
  type: 'object' | 'array' | 'string' | 'bare';
  start: number;
  end: number;
  /** Whether its closing bracket or quote is there. */
  closed: boolean;
  /** A string's decoded text, or a bare word or number as written. */
  text: string;
  items: Node[];
  properties: Property[];
  parent?: Node;
  /** The property that it is the name or the value of. */
  property?: Property;
}

export interface Property {
  name: Node;
  colon?: number;
  value?: Node;
}

export interface Token {
  text: string;
  type: 'mark' | 'string' | 'bare';
  start: number;
  end: number;
  closed: boolean;
}

export interface Outline {
  source: string;
  root: Node | undefined;
  tokens: Token[];
  comments: { start: number; end: number }[];
}

/** Above the loader's limit, and low enough not to overflow the stack. */
const MAX_DEPTH = 400;

function scan(source: string): Pick<Outline, 'tokens' | 'comments'> {
  const scanner = createScanner(source, false);
  const tokens: Token[] = [];
  const comments: Outline['comments'] = [];
  while (scanner.getPosition() < source.length) {
    scanner.scan();
    const start = scanner.getTokenOffset();
    const end = Math.min(source.length, start + scanner.getTokenLength());
    const raw = source.slice(start, end);
    if (raw.trim() === '') continue;
    if (/^\/[/*]/.test(raw)) comments.push({ start, end });
    else if (raw.startsWith('"')) {
      tokens.push({ type: 'string', text: scanner.getTokenValue(), start, end, closed: /.["]$/s.test(raw) });
    } else tokens.push({ type: /^[{}[\],:]$/.test(raw) ? 'mark' : 'bare', text: raw, start, end, closed: true });
  }
  return { tokens, comments };
}

export function outline(source: string): Outline {
  const { tokens, comments } = scan(source);
  const closers: string[] = [];
  let next = 0;
  const isMark = (text: string, at = next): boolean => tokens[at]?.type === 'mark' && tokens[at]?.text === text;
  const startsValue = (): boolean =>
    isMark('{') || isMark('[') || (next < tokens.length && tokens[next]?.type !== 'mark' && !isMark(':', next + 1));

  function readValue(parent?: Node): Node {
    const { start, end, text, type, closed } = tokens[next++] as Token;
    if (type !== 'mark') return { type, start, end, closed, text, items: [], properties: [], parent };
    const node: Node = {
      type: text === '{' ? 'object' : 'array',
      start,
      end,
      closed: false,
      text: '',
      items: [],
      properties: [],
      parent,
    };
    const closer = text === '{' ? '}' : ']';
    const otherCloser = text === '{' ? ']' : '}';
    if (closers.length >= MAX_DEPTH) next = tokens.length;
    closers.push(closer);
    while (next < tokens.length && !isMark(closer) && !(isMark(otherCloser) && closers.includes(otherCloser))) {
      if (node.type === 'object' && tokens[next]?.type !== 'mark') readProperty(node);
      else if (!startsValue()) next++;
      else if (node.type === 'array') node.items.push(readValue(node));
      else readValue(node);
    }
    closers.pop();
    node.closed = isMark(closer);
    node.end = node.closed ? (tokens[next++] as Token).end : (tokens[next]?.start ?? source.length);
    return node;
  }

  function readProperty(object: Node): void {
    const property: Property = { name: readValue(object) };
    property.name.property = property;
    object.properties.push(property);
    if (!isMark(':')) return;
    property.colon = tokens[next++]?.start;
    if (!startsValue()) return;
    property.value = readValue(object);
    property.value.property = property;
  }

  return { source, tokens, comments, root: startsValue() ? readValue() : undefined };
}

export const isContainer = (node: Node): boolean => node.type === 'object' || node.type === 'array';

/** The `ScanError`s of a comment and of a string that do not end. A `const enum` cannot be imported. */
const UNENDED: readonly number[] = [1, 2];

/** Moves to the next token that is not a comment, and returns its first character, or nothing at the end. */
function advance(scanner: JSONScanner, source: string): string | undefined {
  for (;;) {
    // The scanner would collect white space character by character, which for megabytes of it fills the heap.
    let at = scanner.getPosition();
    for (let code = source.charCodeAt(at); code === 32 || code === 10 || code === 13 || code === 9; )
      code = source.charCodeAt(++at);
    scanner.setPosition(at);
    scanner.scan();
    if (source[at] !== '/' || scanner.getTokenLength() < 2 || isUnended(scanner)) return source[at];
  }
}

const isUnended = (scanner: JSONScanner): boolean => UNENDED.includes(scanner.getTokenError());

/** The offset of the first character that is neither white space nor in a comment. */
export function firstToken(source: string): number {
  const scanner = createScanner(source, false);
  return advance(scanner, source) === undefined ? source.length : scanner.getTokenOffset();
}

/** Moves to the last token of the value that starts at this one, judged by brackets and quotes alone. */
function passValue(scanner: JSONScanner, source: string, first: string | undefined): boolean {
  if (!first || !/[\w.+"{[-]/.test(first)) return false;
  const closers: string[] = [];
  for (let mark: string | undefined = first; mark && !isUnended(scanner); mark = advance(scanner, source)) {
    if (mark === '{' || mark === '[') closers.push(mark === '{' ? '}' : ']');
    else if ((mark === '}' || mark === ']') && closers.pop() !== mark) return false;
    if (closers.length === 0) return true;
    if (closers.length > 10 * LIMITS.nesting) return false;
  }
  return false;
}

/**
 * The entries of a text that is one list, or nothing if its brackets or commas are wrong. It builds no tree, because it
 * runs over a whole file at every save. It stops at one more than the limit on definitions, which is enough to refuse
 * the pack.
 */
export function listEntries(source: string): TextRange[] | undefined {
  const scanner = createScanner(source, false);
  if (advance(scanner, source) !== '[') return undefined;
  const entries: TextRange[] = [];
  for (let mark = advance(scanner, source); mark !== ']'; ) {
    const start = scanner.getTokenOffset();
    if (!passValue(scanner, source, mark)) return undefined;
    if (entries.push({ start, end: scanner.getPosition() }) > LIMITS.definitions) return entries;
    mark = advance(scanner, source);
    if (mark === ',') mark = advance(scanner, source);
    else if (mark !== ']') return undefined;
  }
  return advance(scanner, source) === undefined ? entries : undefined;
}
