/** One subject and one verb: agreement, negation, and leaving the subject out or putting it back. */
import type { Statement } from '../clause';
import type { Amount, Phrase } from '../phrase';
import { amountTokens } from './amounts';
import { thirdPerson } from './inflection';
import { tokensOf } from './parts';
import { spaced, type Token, type Tokens } from './tokens';
import { canBeShared, isSingular, nameOfWho } from './who';

export const isAmount = (phrase: Phrase): phrase is Amount =>
  typeof phrase === 'object' && 'kind' in phrase && phrase.kind === 'amount';

function verbOf({ subject, verb, verbId, negated, mood }: Statement): string {
  const singular = isSingular(subject);
  if (verbId) return singular ? verb.replace(/^\p{L}+/u, thirdPerson) : verb;
  if (mood === 'would') return `would ${negated ? 'not ' : ''}${verb}`;
  if (mood === 'can') return `${negated ? "can't" : 'can'} ${verb}`;
  if (verb === 'be') {
    const forms = mood === 'past' ? ['were', 'was'] : ['are', 'is'];
    return `${forms[Number(singular)]}${negated ? ' not' : ''}`;
  }
  if (negated) return `${singular ? "doesn't" : "don't"} ${verb}`;
  return singular ? thirdPerson(verb) : verb;
}

/** The subject and the verb. */
export function openingOf(statement: Statement): Tokens {
  const { subject, isAction, isLaterStep } = statement;
  const text = verbOf(statement);
  const verb: Token = statement.verbId ? { text, role: 'term', id: statement.verbId } : { text };
  const isOmitted = isAction && subject.isOwner;
  const tokens: Tokens = isOmitted ? [{ ...verb, omitted: subject }] : spaced(nameOfWho(subject), verb);
  const first = tokens[0] as Token;
  if (!isOmitted && canBeShared(subject)) first.subject = subject;
  // "Draw 1 card and choose one: …" would put the drawing among the choices.
  if (isLaterStep || (isOmitted && statement.verb === 'choose')) first.mark = 'laterStep';
  return tokens;
}

export function statementTokens(statement: Statement): Tokens {
  const { object, to, rest } = statement;
  const middle = isAmount(object)
    ? amountTokens(to ? { ...object, tail: [object.tail, to] } : object)
    : spaced(tokensOf(object), tokensOf(to));
  return spaced(openingOf(statement), middle, tokensOf(rest));
}

export const omitsSubject = (tokens: Tokens | undefined): boolean => tokens?.[0]?.omitted !== undefined;

export const omitsIt = (tokens: Tokens): boolean => tokens[0]?.omitted?.role === 'It';

/** Puts back the subject of a clause that left it out. */
export function withSubject(tokens: Tokens): Tokens {
  const [first] = tokens;
  if (!first?.omitted) return tokens;
  const { omitted, source } = first;
  const name = nameOfWho(omitted).map((token) => ({ ...token, subject: omitted, source: token.source ?? source }));
  return [...name, { text: ' ', source }, ...tokens];
}

/** Takes away a subject that can be shared, and the space after it. */
export const withoutSubject = (tokens: Tokens): Tokens => (tokens[0]?.subject ? tokens.slice(2) : tokens);

/** After "if …," an order needs no subject, but "gains 2 Might" does. */
export const asMainClause = (tokens: Tokens): Tokens => (omitsIt(tokens) ? withSubject(tokens) : tokens);

/** Whether both start by naming the same combatant. */
export const haveSameSubject = (a: Tokens, b: Tokens): boolean =>
  a[0]?.subject !== undefined && a[0].subject.role === b[0]?.subject?.role;
