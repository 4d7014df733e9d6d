/** Conditions in English. */
import { type Claim, has, is, type Statement } from '../clause';
import { isAdjective, ordinal } from './inflection';
import { tokensOf } from './parts';
import { haveSameSubject, statementTokens, withoutSubject } from './statements';
import { bracketed, COMMA, joined, listed, row, spaced, type Tokens, withSource } from './tokens';

type Kind<Name> = Extract<Claim, { kind: Name }>;

/** "the target is Exposed", "you have no Might". */
function bearing({ who, effect, adjective, holds }: Kind<'bears'>): Statement {
  const word = adjective ?? (isAdjective(effect) ? effect : undefined);
  return word ? { ...is(who, word, holds), isAdjective: true } : has(who, [!holds && 'no', effect]);
}

/** The claim as a subject and a verb, if it is one. */
export const asStatement = (claim: Claim): Statement | undefined =>
  claim.kind === 'bears' ? bearing(claim) : claim.kind === 'statement' ? claim : undefined;

export const turnName = (turn: number): Tokens => (turn === 1 ? row('the first turn') : spaced('turn', turn));

/** "every third turn", "every third turn from turn 2". */
export const cycleName = ({ every, first }: Kind<'cycle'>): Tokens =>
  spaced('every', ordinal(every), 'turn', first !== every && spaced('from turn', first));

function cycleClaim({ every, first, holds }: Kind<'cycle'>): Tokens {
  const turns = [0, 1, 2].map((round) => row(first + round * every));
  return spaced(holds ? 'it is turn' : 'it is not turn', joined(turns, [COMMA]), 'and so on');
}

function turnClaim({ operator, turn }: Kind<'turn'>): Tokens {
  if (operator === '==') return spaced('it is', turnName(turn));
  if (operator === '!=' || (operator === '>' && turn === 1)) return spaced('it is not', turnName(turn));
  if (operator === '<' || operator === '>') return spaced('it is', operator === '<' ? 'before' : 'after', 'turn', turn);
  return spaced('it is turn', turn, operator === '<=' ? 'or earlier' : 'or later');
}

/** "the target is Enfeebled and Exposed", "you have Might and are below half health". */
function claimList({ claims, link, sharesSubject }: Kind<'claims'>): Tokens {
  const all = claims.map(tokensOf);
  const [first = []] = all;
  if (!sharesSubject || !all.every((each) => haveSameSubject(first, each))) return listed(all, link);
  const statements = claims.map(asStatement);
  const sharesVerb = statements.every((each) => each?.isAdjective && !each.negated);
  const shortened = (tokens: Tokens, index: number): Tokens =>
    sharesVerb ? withSource(claims[index]?.source, tokensOf(statements[index]?.object)) : withoutSubject(tokens);
  return listed(
    all.map((tokens, index) => (index === 0 ? tokens : shortened(tokens, index))),
    link,
  );
}

export function claimTokens(claim: Exclude<Claim, Statement>): Tokens {
  switch (claim.kind) {
    case 'bears':
      return statementTokens(bearing(claim));
    case 'turn':
      return turnClaim(claim);
    case 'cycle':
      return cycleClaim(claim);
    case 'parity':
      return spaced(tokensOf(claim.of), claim.isEven ? 'is even' : 'is odd');
    case 'fragment':
      return tokensOf(claim.phrase);
    case 'claims':
      return claim.isNested ? bracketed(claimList(claim)) : claimList(claim);
  }
}

/** The time for which a claim holds: "while you have Might", or with `asTurns`, "on even turns", "from turn 4". */
export function whileTokens(claim: Claim, asTurns = false): Tokens {
  if (asTurns && claim.kind === 'parity')
    return [{ text: claim.isEven ? 'on even turns' : 'on odd turns', source: claim.source }];
  if (asTurns && claim.kind === 'cycle')
    return withSource(claim.source, spaced(claim.holds ? 'on' : 'except on', cycleName(claim)));
  if (asTurns && claim.kind === 'turn')
    return withSource(
      claim.source,
      claim.operator === '=='
        ? spaced('on', turnName(claim.turn))
        : spaced('from turn', claim.turn + Number(claim.operator === '>')),
    );
  return spaced('while', tokensOf(claim));
}
