/** Conditions and amounts as trees: how they are written, how they read in English, and what can be put in them. */
import { ExpressionError } from '../../../engine/expressions/parse';
import {
  type Comparison,
  choicesOf,
  type Expression,
  isComparison,
  type Name,
  type Operator,
  type Parameter,
  typeOf,
  wordsIn,
} from '../../../engine/expressions/syntax';
import { Expander } from '../../../engine/rulebook/own/expand';
import type { KnownWord } from '../../../engine/rulebook/own/vocabulary';
import { BARE_NAME } from '../../../engine/schema/respell';
import type { Formula } from '../../../engine/schema/shapes';
import { claimOf, OPPOSITE } from '../../../engine/text/conditions';
import type { TextContext } from '../../../engine/text/context';
import { toText } from '../../../engine/text/english';
import { sumPhrase } from '../../../engine/text/phrase';
import { sumOf } from '../../../engine/text/quantities';
import { treeOf } from '../../../engine/vocabulary/words';
import type { Change } from './changes';
import { setValue } from './operations';
import { type Slot, slotOf } from './places';
import { ANY_CONDITION, existingId } from './starters';
import type { Subject } from './subject';

export type Tree = Expression<KnownWord>;

const NOWHERE = { start: 0, end: 0 };

export const numberTree = (value: number): Tree => ({ type: 'number', value, ...NOWHERE });

export const nameArgument = (text: string): Name => ({ type: 'name', text, ...NOWHERE });

export const binary = (left: Tree, operator: Operator, right: Tree): Tree => ({
  type: 'binary',
  operator,
  left,
  right,
  ...NOWHERE,
});

export function opposite(tree: Tree): Tree {
  if (tree.type === 'not') return tree.operand;
  if (tree.type === 'binary' && isComparison(tree.operator))
    return { ...tree, operator: OPPOSITE[tree.operator as Comparison] };
  return { type: 'not', operand: tree, ...NOWHERE };
}

/** Nothing, if the value is no expression. */
export function treeIn({ vocabulary }: Subject, value: unknown): Tree | undefined {
  if (typeof value === 'number') return numberTree(value);
  const tree = typeof value === 'string' ? vocabulary.dictionary.parse(value) : undefined;
  return tree instanceof ExpressionError ? undefined : tree;
}

const TIGHTNESS: Partial<Record<Operator, number>> = { or: 0, and: 1, '+': 4, '-': 4, '*': 5, '/': 5, '%': 5 };
const [NOT, COMPARISON, WORD, ARGUMENT] = [2, 3, 6, 7];

function tightnessOf(tree: Tree): number {
  if (tree.type === 'binary') return TIGHTNESS[tree.operator] ?? COMPARISON;
  if (tree.type === 'not') return NOT;
  return (tree.type === 'number' && tree.value >= 0) || (tree.type === 'word' && tree.args.length === 0)
    ? ARGUMENT
    : WORD;
}

function print(tree: Tree | Name, least = 0): string {
  if (tree.type === 'name')
    return BARE_NAME.test(tree.text) || tree.text.startsWith('$') ? tree.text : `'${tree.text}'`;
  const own = tightnessOf(tree);
  if (own < least) return `(${print(tree)})`;
  switch (tree.type) {
    case 'number':
      return tree.value.toLocaleString('en', { useGrouping: false, maximumFractionDigits: 20 });
    case 'word':
      return [tree.word.name, ...tree.args.map((argument) => print(argument, ARGUMENT))].join(' ');
    case 'binary':
      return `${print(tree.left, own)} ${tree.operator} ${print(tree.right, own + 1)}`;
    default:
      return `${tree.type === 'not' ? 'not ' : '-'}${print(tree.operand, own)}`;
  }
}

export const formulaOf = (tree: Tree): Formula => (tree.type === 'number' ? tree.value : print(tree));

const leadOf = (tree: Tree): Tree => (tree.type === 'binary' ? leadOf(tree.left) : tree);

const withLead = (tree: Tree, lead: Tree): Tree =>
  tree.type === 'binary' ? { ...tree, left: withLead(tree.left, lead) } : lead;

/** An upgrade that differs only in its first number follows the change: 6 and 8 become `6 * Turn` and `8 * Turn`. */
export function setFormula(subject: Subject, slot: Slot, tree: Tree): Change[] {
  const changes = setValue(subject, slot, formulaOf(tree));
  if (!slot.line || slot.plain) return changes;
  const { path, plain } = slotOf(subject, slot.line, slot.name, true);
  const [before, upgraded] = [treeIn(subject, subject.at(slot.path)), treeIn(subject, subject.at(path))];
  if (!plain || !before || !upgraded || [before, upgraded, tree].some((each) => leadOf(each).type !== 'number'))
    return changes;
  const [was, is] = [before, tree].map((each) => formulaOf(withLead(each, leadOf(upgraded))));
  return was === formulaOf(upgraded) && is !== was ? [...changes, { type: 'set', path, value: is }] : changes;
}

/** "the target is Enfeebled". What has no meaning until it is used, such as `$Amount`, stays as it is written. */
export function inEnglish(subject: Subject, tree: Tree, context: TextContext): string {
  const [result, formula] = [typeOf(tree), formulaOf(tree)];
  try {
    const loaded = treeOf(
      new Expander(subject.vocabulary).value({ type: 'expression', result }, formula, []) as Formula,
    );
    return toText(result === 'number' ? sumPhrase(sumOf(context, loaded)) : claimOf(context, loaded));
  } catch {
    return String(formula);
  }
}

function argumentFor(subject: Subject, parameter: Parameter, example: Tree | Name | undefined): Tree | Name {
  const text = example?.type === 'name' ? example.text : undefined;
  if (parameter.type === 'reference') return nameArgument(existingId(subject, parameter.kind, text));
  if (example) return example;
  if (parameter.type === 'number') return numberTree(1);
  if (parameter.type === 'condition' || parameter.type === 'cardTest') return treeIn(subject, ANY_CONDITION) as Tree;
  return nameArgument(choicesOf(parameter)?.[0] ?? 'Name');
}

function mapWords(tree: Tree, change: (word: Tree & { type: 'word' }) => Tree): Tree {
  if (tree.type === 'word') return change(tree);
  if (tree.type === 'binary')
    return { ...tree, left: mapWords(tree.left, change), right: mapWords(tree.right, change) };
  return tree.type === 'number' ? tree : { ...tree, operand: mapWords(tree.operand, change) };
}

/** The same about one combatant, and with IDs that exist. */
const about = (subject: Subject, tree: Tree, who: string): Tree =>
  mapWords(tree, (use) => ({
    ...use,
    args: use.word.args.map((parameter, index) =>
      parameter.type === 'who' ? nameArgument(who) : argumentFor(subject, parameter, use.args[index]),
    ),
  }));

export interface Offer {
  tree: Tree;
  word: KnownWord;
}

/** Each word, about the owner and about the target. As a condition, a number is compared, also as in its example. */
export function offersOf(subject: Subject, result: 'number' | 'condition'): Offer[] {
  const offers = subject.vocabulary.words().flatMap((word) => {
    const example = treeIn(subject, word.example);
    const used = example && wordsIn(example).find((use) => use.word.name === word.name);
    const bare: Tree = used ?? { type: 'word', word, args: [], ...NOWHERE };

    const compared = word.result === 'number' ? [example ?? bare, binary(bare, '>=', numberTree(1))] : [];
    return (result === 'number' ? [bare] : [bare, ...compared])
      .filter((tree) => typeOf(tree) === result)
      .flatMap((tree) => ['Target', 'Self'].map((who) => ({ word, tree: about(subject, tree, who) })));
  });
  const distinct = [...new Map(offers.map((offer) => [formulaOf(offer.tree), offer])).values()];
  return distinct.toSorted((a, b) => Number(b.word.result === result) - Number(a.word.result === result));
}
