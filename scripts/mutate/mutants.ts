/** The small changes that can be made to the code, a seeded sample of them, and code that holds them behind switches. */
import { createHash } from 'node:crypto';
import type { Node } from 'oxc-parser';
import type { Region } from './scope';
import { walk } from './syntax';

export interface Mutant {
  path: string;
  line: number;
  start: number;
  end: number;
  original: string;
  /** `null` removes a statement. */
  replacement: string | null;
}

const OPERATORS: Readonly<Record<string, readonly string[]>> = {
  '+': ['-'],
  '-': ['+'],
  '*': ['/'],
  '/': ['*'],
  '%': ['*'],
  '<': ['<=', '>='],
  '<=': ['<', '>'],
  '>': ['>=', '<='],
  '>=': ['>', '<'],
  '===': ['!=='],
  '!==': ['==='],
  '&&': ['||'],
  '||': ['&&'],
  '&': ['|'],
  '|': ['&'],
  '+=': ['-='],
  '-=': ['+='],
  '*=': ['/='],
  '|=': ['&='],
};

const FUNCTIONS: Readonly<Record<string, string>> = {
  'Math.min': 'Math.max',
  'Math.max': 'Math.min',
  'Math.floor': 'Math.ceil',
  'Math.ceil': 'Math.floor',
  'Math.round': 'Math.floor',
  'Math.trunc': 'Math.ceil',
  roundDown: 'Math.ceil',
};

/** The parser reads -1 as two nodes, but it is one constant. */
const isNegativeNumber = (node: Node): boolean =>
  node.type === 'UnaryExpression' && node.operator === '-' && node.argument.type === 'Literal';

/** The replacements that can be made for a node. */
function replacementsOf(node: Node, textOf: (node: Node) => string): (string | null)[] {
  switch (node.type) {
    case 'BinaryExpression':
    case 'LogicalExpression':
      return (OPERATORS[node.operator] ?? []).map((sign) => `(${textOf(node.left)}) ${sign} (${textOf(node.right)})`);
    case 'AssignmentExpression':
      return (OPERATORS[node.operator] ?? []).map((sign) => `${textOf(node.left)} ${sign} ${textOf(node.right)}`);
    case 'UpdateExpression':
      return [textOf(node).replace(node.operator, node.operator === '++' ? '--' : '++')];
    case 'UnaryExpression':
      if (isNegativeNumber(node)) return [String(Number(textOf(node).replaceAll('_', '')) + 1)];
      return node.operator === '!' || node.operator === '-' ? [textOf(node.argument)] : [];
    case 'Literal':
      if (typeof node.value === 'boolean') return [String(!node.value)];
      return typeof node.value === 'number' ? [String(node.value + 1)] : [];
    case 'CallExpression': {
      const other = Object.hasOwn(FUNCTIONS, textOf(node.callee)) && FUNCTIONS[textOf(node.callee)];
      return other ? [`${other}(${node.arguments.map(textOf).join(', ')})`] : [];
    }
    case 'ExpressionStatement':
      return textOf(node).startsWith('super(') ? [] : [null];
    case 'BreakStatement':
    case 'ContinueStatement':
      return [null];
    case 'ReturnStatement':
      return node.argument ? [] : [null];
    default:
      return [];
  }
}

export function mutantsOf({ source: { path, text }, node: root }: Region): Mutant[] {
  const mutants: Mutant[] = [];
  const textOf = ({ start, end }: Node): string => text.slice(start, end);
  const add = (node: Node, replacement: string | null): void => {
    const { start, end } = node;
    mutants.push({
      path,
      line: text.slice(0, start).split('\n').length,
      start,
      end,
      original: textOf(node),
      replacement,
    });
  };
  walk(root, (node) => {
    for (const replacement of replacementsOf(node, textOf)) add(node, replacement);
    // A comparison or a `!` already has a mutant that negates it.
    if (
      (node.type === 'IfStatement' || node.type === 'ConditionalExpression') &&
      !/^(Binary|Unary)Expression$/.test(node.test.type)
    )
      add(node.test, `!(${textOf(node.test)})`);
    return !isNegativeNumber(node);
  });
  return mutants;
}

/** Ranks each mutant by a hash of the seed and its own text, so that an edit elsewhere leaves the sample much the same. */
export function sampleOf(mutants: readonly Mutant[], seed: string, size: number): Mutant[] {
  const seen = new Map<string, number>();
  const ranked = mutants.map((mutant) => {
    const key = JSON.stringify([seed, mutant.path, mutant.original, mutant.replacement]);
    seen.set(key, (seen.get(key) ?? 0) + 1);
    return {
      mutant,
      rank: createHash('sha256')
        .update(`${key}${seen.get(key)}`)
        .digest('hex'),
    };
  });
  const chosen = new Set(
    ranked
      .sort((a, b) => (a.rank < b.rank ? -1 : 1))
      .slice(0, size)
      .map(({ mutant }) => mutant),
  );
  return mutants.filter((mutant) => chosen.has(mutant));
}

/** A file's text with its share of the sample, each in force when `isMutant(its index)` says so. */
export function withSwitches(path: string, text: string, sample: readonly Mutant[]): string {
  const outermostFirst = [...sample.entries()]
    .filter(([, mutant]) => mutant.path === path)
    .sort(([, a], [, b]) => a.start - b.start || b.end - a.end);
  const characters = text.split('');
  for (const [index, { start, end, replacement }] of outermostFirst.reverse()) {
    const [before, after] =
      replacement === null
        ? [`{ if (!isMutant(${index})) `, ' }']
        : [`(isMutant(${index}) ? (${replacement}) : (`, '))'];
    characters[start] = before + characters[start];
    characters[end - 1] += after;
  }
  return characters.join('');
}
