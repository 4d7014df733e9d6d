/**
 * Joins the clauses of a list so that it stays clear who acts and how far a condition reaches. Short clauses take
 * commas and "and". If one has punctuation of its own, the list takes semicolons.
 */
import type { Source } from '../../spans';
import type { Clause, Link, Statement } from '../clause';
import { amountOf, type Phrase } from '../phrase';
import { meansTheSame } from '../search';
import { constant, isNumeral, multipleOf } from '../sums';
import type { Role, Who } from '../who';
import { timesOf } from './amounts';
import { tokensOf } from './parts';
import { asMainClause, isAmount, omitsIt, omitsSubject, openingOf, withoutSubject, withSubject } from './statements';
import {
  AND,
  COMMA,
  capitalised,
  FULL_STOP,
  hasMark,
  joined,
  listed,
  row,
  SEMICOLON,
  spaced,
  type Tokens,
  withSource,
} from './tokens';

/** A clause and its words. */
export interface Worded {
  clause: Clause;
  tokens: Tokens;
}

export const endsInTimes = (tokens: Tokens): boolean => tokens.at(-1)?.mark === 'times';

/** Whether more can follow it without seeming to be a part of it. */
const isSimple = (tokens: Tokens): boolean =>
  !hasMark(tokens, 'comma', 'colon', 'semicolon', 'fullStop', 'newLine', 'bracket') && !endsInTimes(tokens);

/** The source of words that several clauses share. */
function sharedSource(clauses: readonly Clause[]): Source | undefined {
  const first = clauses[0]?.source;
  return first && { path: first.path, components: clauses.flatMap(({ source }) => source?.components ?? []) };
}

/** Copies of a simple clause are said once: "use your weapon twice". */
export function wordEach(clauses: readonly Clause[]): Worded[] {
  return clauses.flatMap((clause) => {
    if (clause.kind !== 'copies') return { clause, tokens: tokensOf(clause) };
    const copies = wordEach(clause.clauses);
    const first = copies[0]?.tokens ?? [];
    if (!isSimple(first)) return copies;
    const source = sharedSource(clause.clauses);
    return { clause: { ...clause, source }, tokens: withSource(source, spaced(first, timesOf(clause.clauses.length))) };
  });
}

/** A clause that gives a plain number of something named, such as "apply 2 Poison to all enemies". */
interface Gift {
  statement: Statement;
  given: Tokens;
  ending: Phrase;
  receiver?: Role;
}

function giftIn({ clause, tokens }: Worded): Gift | undefined {
  if (clause.kind !== 'statement' || !omitsSubject(tokens) || !isAmount(clause.object)) return undefined;
  if (clause.verb !== 'gain' && clause.verb !== 'apply') return undefined;
  const receiver = (clause.to as { object?: Who } | undefined)?.object?.role;
  // Two gifts to "a random enemy" may go to different ones.
  if (receiver === 'RandomOpponent' || receiver === 'RandomAlly') return undefined;
  const { sum, noun } = clause.object;
  const perStack = multipleOf(sum, 'stacks');
  const isPerStack = perStack > 0 && Number.isInteger(perStack);
  if (!isPerStack && !isNumeral(sum)) return undefined;
  const amount = isPerStack ? amountOf({ ...constant(perStack), source: sum.source }, noun) : clause.object;
  const given = withSource(clause.source, tokensOf(amount));
  if (given[0]?.role !== 'number' || given.at(-1)?.role !== 'term') return undefined;
  return { statement: clause, given, ending: [isPerStack && 'per stack', clause.to, clause.rest], receiver };
}

const goTogether = (a: Gift, b: Gift): boolean =>
  a.statement.verb === b.statement.verb && meansTheSame(a.ending, b.ending);

/** "apply 1 Exposed and 2 Poison to all enemies". */
function sharingVerb(parts: readonly Worded[]): Worded | undefined {
  const gifts = parts.map(giftIn);
  const [first] = gifts;
  if (!first || !gifts.every((gift): gift is Gift => gift !== undefined && goTogether(first, gift))) return undefined;
  const { statement } = first;
  const clauses = parts.map(({ clause }) => clause);
  const source = sharedSource(clauses);
  const given = listed(gifts.map((gift) => gift.given));
  const tokens = spaced(openingOf(statement), given, tokensOf(first.ending));
  return { clause: { kind: 'sequence', clauses, source }, tokens: withSource(source, tokens) };
}

const WHOLE_GROUPS: readonly (Role | undefined)[] = ['AllOpponents', 'OtherOpponents', 'WholeSide'];

/** Neighbouring sentences that give things to the same whole group become one. */
export function mergeGifts(parts: readonly Worded[]): readonly Worded[] {
  if (parts.length < 2) return parts;
  const runs: { gift?: Gift; parts: Worded[] }[] = [];
  for (const part of parts) {
    const run = runs.at(-1);
    const gift = part.clause.kind === 'statement' && part.clause.to ? giftIn(part) : undefined;
    if (gift && run?.gift && WHOLE_GROUPS.includes(gift.receiver) && goTogether(run.gift, gift)) run.parts.push(part);
    else runs.push({ gift, parts: [part] });
  }
  return runs.flatMap((run) => (run.parts.length > 1 && sharingVerb(run.parts)) || run.parts);
}

/** After "the target loses 3 health", "gain 2 Might" must say who gains. */
const withSubjects = (clauses: readonly Tokens[]): Tokens[] =>
  clauses.map((tokens, index) => (index > 0 && !omitsSubject(clauses[index - 1]) ? withSubject(tokens) : tokens));

const isConditional = (tokens: Tokens = []): boolean => hasMark(tokens.slice(0, 1), 'if', 'onTurns');

/** With semicolons. What follows a conditional clause must not seem to be a part of it. */
function inSteps(parts: readonly Tokens[]): Tokens {
  const clauses = withSubjects(parts);
  return parts.flatMap((part, index) => {
    if (index === 0) return part;
    if (!isConditional(parts[index - 1])) return row(SEMICOLON, index === parts.length - 1 && 'then ', clauses[index]);
    return isConditional(part) ? row(SEMICOLON, part) : row(SEMICOLON, 'either way', COMMA, asMainClause(part));
  });
}

export function sequenceTokens(list: readonly Clause[]): Tokens {
  const worded = wordEach(list);
  const parts = worded.map(({ tokens }) => tokens);
  if (parts.length < 2) return parts[0] ?? [];
  if (!parts.slice(0, -1).every(isSimple)) return inSteps(parts);
  const clauses = withSubjects(parts);
  const [earlier, last = []] = [clauses.slice(0, -1), clauses.at(-1)];
  if (
    hasMark(last.slice(0, 1), 'if', 'onTurns', 'forEach', 'laterStep') ||
    clauses.some((tokens) => hasMark(tokens, 'and'))
  )
    return joined(clauses, [COMMA], [COMMA, 'then ']);
  if (earlier.length > 1 && !omitsSubject(last) && earlier.every(omitsSubject))
    return row(listed(earlier), COMMA, { ...AND, text: 'and ' }, last);
  return sharingVerb(worded)?.tokens ?? listed(clauses);
}

/** "look at the top 3 cards and discard 1 of them". */
function afterLeadIn(clause: Clause | undefined): Tokens {
  const tokens = tokensOf(clause);
  if (clause?.kind === 'optional') return row(SEMICOLON, tokens);
  if (omitsIt(tokens)) return row(COMMA, 'then ', withSubject(tokens));
  const rest = tokens[0]?.subject?.role === 'You' ? withoutSubject(tokens) : tokens;
  return hasMark(rest, 'and') ? row(COMMA, 'then ', rest) : row(AND, rest);
}

export function linkedTokens(link: Link, clauses: readonly Clause[], isNested: boolean): Tokens {
  if (link === 'leadIn') return row(tokensOf(clauses[0]), afterLeadIn(clauses[1]));
  const parts = clauses.map(tokensOf);
  if (link === 'together') return listed(withSubjects(parts));
  if (isNested) return joined(parts, link === 'then' ? [COMMA, 'then '] : [SEMICOLON]);
  return joined(
    parts.map((tokens, index) => (index > 0 ? capitalised(tokens) : tokens)),
    [FULL_STOP],
  );
}
