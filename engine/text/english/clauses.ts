/** Clauses that hold other clauses, in English: conditions, repeats, choices and triggers. */
import type { Span } from '../../spans';
import { action, type Case, type Claim, type Clause, fact, is, namesTurns, type Statement } from '../clause';
import { meansTheSame } from '../search';
import { whileTokens } from './claims';
import { isAdjective } from './inflection';
import { endsInTimes, linkedTokens, sequenceTokens } from './joining';
import { tokensOf } from './parts';
import { asMainClause, haveSameSubject, omitsIt, omitsSubject, openingOf, withSubject } from './statements';
import {
  AND,
  bracketed,
  COLON,
  COMMA,
  capitalised,
  FOR_EACH,
  FULL_STOP,
  hasMark,
  IF,
  joined,
  listed,
  NEW_LINE,
  row,
  SEMICOLON,
  spaced,
  type Tokens,
  withSource,
} from './tokens';
import { timingTokens } from './triggers';
import { isDefinite, memberOf } from './who';

type Kind<Name> = Extract<Clause, { kind: Name }>;

const stepsOf = (clause: Clause): readonly Clause[] =>
  clause.kind === 'sequence' ? clause.clauses.flatMap(stepsOf) : [clause];

/** Everything in a branch that would not run is idle, also a branch of its own that would. */
function inBranch(branch: Span['branch'], tokens: Tokens): Tokens {
  if (branch) for (const token of tokens) token.branch = branch === 'idle' ? branch : (token.branch ?? branch);
  return tokens;
}

/** "if the target is Exposed, it loses 3 health". Two conditions merge unless an "otherwise" belongs to one of them. */
function ifThen(condition: Claim, clause: Clause, canMerge: boolean): Tokens {
  if (condition.kind === 'cycle') {
    const [opening, ...turns] = whileTokens(condition, true);
    return row(opening && { ...opening, mark: 'onTurns' }, turns, COMMA, asMainClause(tokensOf(clause)));
  }
  const [claim, body] = [tokensOf(condition), tokensOf(clause)];
  const [first, ...rest] = body;
  if (first?.mark === 'if') {
    const merges = canMerge && !hasMark([...claim, ...body], 'or', 'bracket', 'figure', 'semicolon', 'newLine');
    return merges ? row(IF, claim, AND, rest) : row(IF, claim, COMMA, 'then ', body);
  }
  const isAboutSame = first?.subject && isDefinite(first.subject) && haveSameSubject(claim, body);
  return row(IF, claim, COMMA, isAboutSame ? row({ text: 'it', source: first.source }, rest) : asMainClause(body));
}

function caseTokens({ condition, label, body, branch }: Case): Tokens {
  if (label) return inBranch(branch, row(tokensOf(label), COLON, tokensOf(body)));
  if (condition) return inBranch(branch, ifThen(condition, body, false));
  return inBranch(branch, row('otherwise', COMMA, asMainClause(tokensOf(body))));
}

/** A line for each case. Inside another clause, the later cases go in brackets. */
function casesTokens({ cases, isNested }: Kind<'cases'>): Tokens {
  const [first = [], ...others] = cases.map(caseTokens);
  return isNested ? spaced(first, ...others.map(bracketed)) : joined([first, ...others], [NEW_LINE]);
}

/** "deal 4 damage 3 times", or where the count would seem to belong to a part only, "3 times: …". */
function repeatTokens({ times, body }: Kind<'repeat'>): Tokens {
  const tokens = tokensOf(body);
  const isShort =
    (body.kind !== 'sequence' || body.clauses.length === 1) &&
    !hasMark(tokens, 'comma', 'colon', 'semicolon', 'bracket', 'figure', 'forEach', 'equalTo') &&
    !endsInTimes(tokens);
  if (isShort) return spaced(tokens, tokensOf(times));
  return row(tokensOf(times), tokens[0]?.mark === 'atRandom' ? COMMA : COLON, asMainClause(tokens));
}

/** "summons an Imp or a Sprite at random": even chances that differ only in what the verb is done to. */
function sharedChance(options: Kind<'choice'>['options']): Tokens | undefined {
  const deeds = options.flatMap(({ body, odds }) => {
    const [only, ...more] = body && odds === undefined ? stepsOf(body) : [];
    return only?.kind === 'statement' && more.length === 0 && only.object && !only.to && !only.rest ? [only] : [];
  });
  const [first] = deeds;
  if (!first || deeds.length < options.length) return undefined;
  if (!deeds.every(({ subject, verb }) => verb === first.verb && meansTheSame(subject, first.subject)))
    return undefined;
  const objects = deeds.map(({ object, source }) => withSource(source, tokensOf(object)));
  if (objects.some((tokens) => hasMark(tokens, 'comma', 'or', 'forEach', 'equalTo'))) return undefined;
  return spaced(openingOf(first), listed(objects, 'or'), 'at random');
}

function choiceTokens({ chooser, options }: Kind<'choice'>): Tokens {
  const shared = chooser ? undefined : sharedChance(options);
  if (shared) return shared;
  const opening = chooser ? tokensOf(action(chooser, 'choose', 'one')) : row({ text: 'at random', mark: 'atRandom' });
  const namesSubjects = chooser !== undefined && !omitsSubject(opening);
  const items = options.map(({ body, odds }) => {
    const tokens = body ? tokensOf(body) : row('nothing');
    return spaced(namesSubjects ? withSubject(tokens) : tokens, odds !== undefined && bracketed(tokensOf(odds)));
  });
  return row(opening, COLON, joined(items, [SEMICOLON], [SEMICOLON, 'or ']));
}

/** "Use your weapon again" needs the word. "Deal 4 damage" is clear without it. */
function againTokens({ body }: Kind<'again'>): Tokens {
  const tokens = tokensOf(body);
  const [, , afterVerb] = tokens;
  return spaced(tokens, !(omitsSubject(tokens) && afterVerb?.role === 'number') && 'again');
}

function triggeredTokens({ when, body, namesOwner, isNested, spendsStack }: Kind<'triggered'>): Tokens {
  const steps = stepsOf(body);
  // Conditions that have nothing to do with one another are easier to read as sentences.
  const areSentences =
    !isNested && when.conditions.length === 0 && steps.length > 1 && steps.every(({ kind }) => kind === 'if');
  const sentences = (): Tokens[] =>
    steps.map((step, index) => (index > 0 ? capitalised(tokensOf(step)) : tokensOf(step)));
  const tokens = areSentences ? joined(sentences(), [FULL_STOP]) : tokensOf(body);
  return row(
    timingTokens(when),
    COMMA,
    namesOwner && omitsIt(tokens) ? row('this enemy ', tokens) : asMainClause(tokens),
    spendsStack && row(FULL_STOP, withSource(when.sources.SpendsStack, spaced('Then this loses', 1, 'stack'))),
  );
}

function onlyWhenTokens({ condition }: Kind<'onlyWhen'>): Tokens {
  if (!namesTurns(condition)) return spaced('only if', tokensOf(condition));
  return spaced((condition.kind !== 'cycle' || condition.holds) && 'only', whileTokens(condition, true));
}

function becomesTokens({ who, state, holds }: Kind<'becomes'>): Tokens {
  if (!isAdjective(state)) return tokensOf(fact(who, holds ? 'gain' : 'lose', state));
  return tokensOf(holds ? fact(who, 'become', state) : is(who, ['no longer', state]));
}

/** The first "it" of a rule says who is meant. */
function bearerTokens({ body }: Kind<'aboutBearer'>): Tokens {
  const tokens = withSubject(tokensOf(body));
  const first = tokens.find(({ mark }) => mark === 'owner' || mark === 'owners');
  if (first) first.text = first.mark === 'owner' ? 'the bearer' : "the bearer's";
  return tokens;
}

function memberTokens({ each }: Kind<'forEach'>): Tokens {
  return typeof each === 'object' && 'kind' in each && each.kind === 'who' ? memberOf(each) : tokensOf(each);
}

export function clauseTokens(clause: Exclude<Clause, Statement>): Tokens {
  switch (clause.kind) {
    case 'label':
      return row(tokensOf(clause.phrase), clause.value !== undefined && row(COLON, tokensOf(clause.value)));
    case 'sequence':
      return sequenceTokens(clause.clauses);
    case 'copies':
      return sequenceTokens([clause]);
    case 'linked':
      return linkedTokens(clause.link, clause.clauses, clause.isNested);
    case 'again':
      return againTokens(clause);
    case 'optional':
      return spaced('you may', tokensOf(clause.body));
    case 'if':
      return inBranch(clause.branch, ifThen(clause.condition, clause.body, true));
    case 'cases':
      return casesTokens(clause);
    case 'while':
      return row(whileTokens(clause.condition, clause.asTurns), COMMA, tokensOf(clause.body));
    case 'repeat':
      return repeatTokens(clause);
    case 'forEach':
      return row(FOR_EACH, memberTokens(clause), COMMA, tokensOf(clause.body));
    case 'scoped':
      return clause.comesLast
        ? tokensOf([clause.body, clause.scope])
        : row(tokensOf(clause.scope), COMMA, tokensOf(clause.body));
    case 'choice':
      return choiceTokens(clause);
    case 'triggered':
      return triggeredTokens(clause);
    case 'onlyWhen':
      return onlyWhenTokens(clause);
    case 'becomes':
      return becomesTokens(clause);
    case 'aboutBearer':
      return bearerTokens(clause);
  }
}
