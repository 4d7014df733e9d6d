/**
 * The words that only loaded expressions hold. `$Amount` is a parameter in the body of a mod's own definition. A mod's
 * own word that reads by its name is loaded as `Named:c:w 'ID' Target (body)`: the letters give the types of the result
 * and of the arguments, which are kept for the text, and the body has them filled in.
 */
import { mentionsCard, type Parameter } from '../../expressions/syntax';
import { type Claim, is } from '../../text/clause';
import type { Expression, TextContext } from '../../text/context';
import { displayName, named, nameOf, term } from '../../text/names';
import { tooltipKey } from '../../text/own-words';
import { inBrackets, mass, type Phrase, sumPhrase } from '../../text/phrase';
import { owned, sumOf } from '../../text/quantities';
import { isNumeral, type Quantity } from '../../text/sums';
import { HOLDER, thing, type Who } from '../../text/who';
import type { WordSpec } from './define';

const TYPES: Readonly<Record<string, Parameter>> = {
  n: { type: 'number' },
  c: { type: 'condition' },
  w: { type: 'who' },
  // Any name. It is only shown: the body holds what must be checked.
  t: { type: 'choice', values: [] },
};

export const namedWordName = (result: WordSpec['result'], args: readonly Parameter[]): string =>
  `Named:${result[0]}:${args.map(({ type }) => (type === 'number' ? 'n' : type === 'who' ? 'w' : 't')).join('')}`;

/** The name with its arguments, and the first combatant among them, which is what it is said of. */
function wording([id, ...rest]: readonly unknown[], letters: string, context: TextContext): [Phrase, Who?] {
  const parameters = Object.entries(context.book.find('Expression', String(id))?.Parameters ?? {});
  const given: Record<string, unknown> = {};
  const subject = letters.indexOf('w');
  const shown = [...letters].map((letter, index): Phrase => {
    const [value, [name, parameter] = []] = [rest[index], parameters[index]];
    if (letter === 'w') return index !== subject && inBrackets(value as Who);
    if (letter === 'n') {
      const sum = sumOf(context, value as Expression);
      return isNumeral(sum) ? sumPhrase(sum) : inBrackets(sumPhrase(sum));
    }
    if (name) given[name] = value;
    return (parameter?.Type === 'Choice' || parameter?.Type === 'Word' ? term : nameOf)(context, String(value));
  });
  const name = named(displayName(context.book, String(id)), tooltipKey(String(id), given));
  return [[name, shown], rest[subject] as Who | undefined];
}

function namedWord(name: string, result: string, letters: string): WordSpec {
  const describe = (args: readonly unknown[], context: TextContext, holds: boolean): Quantity | Claim => {
    const [phrase, who] = wording(args, letters, context);
    if (result === 'n') return who ? owned(who, mass(phrase)) : { name: phrase, each: mass(phrase), needsFactor: true };
    if (who) return is(who, phrase, holds);
    if (!mentionsCard(args.at(-1) as Expression)) return is(thing(phrase), 'active', holds);
    return is(context.card === 'own' ? HOLDER : thing('the card'), phrase, holds);
  };
  return {
    name,
    signature: name,
    summary: '',
    example: '',
    args: [...`t${letters}${result}`].map((letter) => TYPES[letter] as Parameter),
    result: result === 'n' ? 'number' : 'condition',
    run: (args) => args.at(-1) as () => number,
    isName: true,
    describe,
    trait: (args, context) => ({ adjective: wording(args, letters, context)[0] }),
  };
}

/** It reads as a letter, as X does. */
export const parameterWord = (name: string, result: WordSpec['result'] = 'number'): WordSpec => ({
  name,
  signature: name,
  summary: 'A parameter of this definition.',
  example: name,
  args: [],
  result,
  run: () => () => 0,
  describe: () => ({ name: named(name.slice(1)), isSymbol: true }),
});

export function loadedWord(name: string): WordSpec | undefined {
  if (name.startsWith('$')) return parameterWord(name);
  const [, result, letters = ''] = /^Named:([nc]):([nwt]*)$/.exec(name) ?? [];
  return result === undefined ? undefined : namedWord(name, result, letters);
}
