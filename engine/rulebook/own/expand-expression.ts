/** Checks an expression that may hold a mod's own words, and writes those words out. */
import { checkExpression } from '../../expressions/check';
import { ExpressionError } from '../../expressions/parse';
import type { Scope } from '../../expressions/scope';
import { choicesOf, type Expression, type Name, typeOf, type Word, wordsIn } from '../../expressions/syntax';
import type { ExpressionDefinition } from '../../kinds/own/words';
import type { Reference } from '../../schema/problems';
import { loadedDictionary } from '../../vocabulary/words';
import { namedWordName } from '../../vocabulary/words/loaded';
import { fill, isMention, isValue, parameterIn, syntaxOf } from './parameters';
import type { KnownWord, Vocabulary } from './vocabulary';

/** Whether a word makes sense where it stands is decided once it is written out. */
const ANYWHERE: Scope = { holder: 'Card', has: new Set(['Target']), isAnywhere: true };

export interface ExpandedExpression {
  source: string;
  result?: 'number' | 'condition';
  error?: ExpressionError;
  references: Omit<Reference, 'path'>[];
}

/** A parameter that stands where its type does not fit. */
function misplaced({ word, args, start, end }: Word, { parameters = {} }: Vocabulary): ExpressionError | undefined {
  const parameterOf = (mention: string) => parameters[parameterIn(parameters, mention) ?? ''];
  const own = parameterOf(word.name);
  if (own && !isValue(own))
    return new ExpressionError(`${word.name} is of the type ${own.Type}, but a value is needed here.`, { start, end });
  for (const [index, wanted] of word.args.entries()) {
    const arg = args[index];
    if (arg?.type !== 'name' || !isMention(arg.text)) continue;
    const given = parameterOf(arg.text);
    if (!given) return new ExpressionError(`There is no parameter ${arg.text}.`, arg);
    const syntax = syntaxOf(given);
    const fits =
      wanted.type === 'reference'
        ? given.Type === wanted.kind
        : wanted.type === 'name'
          ? given.Type === 'Word' || given.Type === 'Choice'
          : choicesOf(syntax)?.every((choice) => choicesOf(wanted)?.includes(choice));
    if (!fits)
      return new ExpressionError(`${arg.text}, of the type ${given.Type}, does not fit "${word.signature}".`, arg);
  }
  return undefined;
}

function call(own: ExpressionDefinition, word: KnownWord, args: readonly string[]): string {
  const names = Object.keys(own.Parameters ?? {});
  const given = Object.fromEntries(names.map((name, index) => [name, args[index]]));
  const body = fill(`(${own.Value})`, own, given);
  // A condition as an argument has no place in a name.
  if (own.SpellOut || word.args.some(({ type }) => type === 'condition')) return body;
  const shown = fill(names.map((name) => ` $${name}`).join(''), own, given);
  return `(${namedWordName(word.result, word.args)} '${own.ID}'${shown} ${body})`;
}

function written(source: string, expression: Expression<KnownWord> | Name): string {
  if (expression.type === 'name') return expression.text;
  if (expression.type === 'word' && expression.word.own) {
    const args = expression.args.map((arg) => written(source, arg));
    return call(expression.word.own, expression.word, args);
  }
  let [text, at] = ['', expression.start];
  for (const inner of wordsIn(expression)) {
    if (!inner.word.own || inner.start < at) continue;
    text += source.slice(at, inner.start) + written(source, inner);
    at = inner.end;
  }
  return text + source.slice(at, expression.end);
}

/** Without `wanted`, it may give a number or a condition. */
export function expandExpression(
  vocabulary: Vocabulary,
  source: string,
  wanted?: 'number' | 'condition',
): ExpandedExpression {
  const tree = vocabulary.dictionary.parse(source);
  if (tree instanceof ExpressionError) {
    const refusal = vocabulary.refusal('Expression', source.slice(tree.range.start, tree.range.end));
    return { source, error: refusal ? new ExpressionError(refusal, tree.range) : tree, references: [] };
  }
  const result = wanted ?? typeOf(tree);
  const checked = checkExpression(vocabulary.dictionary, source, result, ANYWHERE);
  const used = wordsIn(tree);
  const calls = used.filter(({ word }) => word.own);
  const references = [
    ...checked.references.filter(({ id }) => !isMention(id)),
    ...calls.map(({ start, end }) => {
      const [, lead = '', id = ''] = /^([\s(]*)([^\s()'$+*/%<>=!-]*)/.exec(source.slice(start, end)) ?? [];
      return { id, kind: 'Expression', range: { start: start + lead.length, end: start + lead.length + id.length } };
    }),
  ];
  const error = used.map((word) => misplaced(word, vocabulary)).find(Boolean) ?? checked.error;
  if (error || calls.length === 0) return { source, result, error, references };
  const expanded = written(source, tree);
  const parsed = loadedDictionary.parse(expanded);
  if (!(parsed instanceof ExpressionError)) return { source: expanded, result, references };
  const message = `With its own words written out: ${parsed.message}`;
  return { source, result, error: new ExpressionError(message, { start: 0, end: source.length }), references };
}
