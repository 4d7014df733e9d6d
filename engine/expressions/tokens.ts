import type { TextRange } from '../schema/problems';

export interface Token extends TextRange {
  kind: 'number' | 'name' | 'operator' | 'bracket' | 'invalid';
  text: string;
}

const PATTERNS: readonly (readonly [Token['kind'], RegExp])[] = [
  ['number', /(?:\d+\.?\d*|\.\d+)(?![\p{L}\p{N}_])/uy],
  ['invalid', /=[<>]|<>|[=!]==/y],
  ['operator', /[=!<>]=|[-+*/%<>]|(?:and|or|not)(?![\p{L}\p{N}_])/iuy],
  ['name', /[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.:]*|'[^']*'|\$[\p{L}\p{N}_]+/uy],
  ['bracket', /[()]/y],
  ['invalid', /&&|\|\||\S/uy],
];

export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  let start = 0;
  while (start < source.length) {
    const token = tokenAt(source, start);
    if (token) tokens.push(token);
    start = token?.end ?? start + 1;
  }
  return tokens;
}

function tokenAt(source: string, start: number): Token | undefined {
  for (const [kind, pattern] of PATTERNS) {
    pattern.lastIndex = start;
    const text = pattern.exec(source)?.[0];
    if (text !== undefined) return { kind, text, start, end: start + text.length };
  }
  return undefined;
}
