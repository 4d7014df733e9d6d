/** When a triggered clause runs, in English: "every third time you play an Attack in a turn". */

import { allOf, type Claim, type Moment, type Statement, type Timing } from '../clause';
import { meansTheSame } from '../search';
import { timesOf } from './amounts';
import { asStatement, cycleName, turnName } from './claims';
import { ordinal } from './inflection';
import { tokensOf } from './parts';
import { haveSameSubject, withoutSubject } from './statements';
import { AND, COMMA, hasMark, IF, listed, row, spaced, type Tokens, withSource } from './tokens';
import { possessiveOf } from './who';

/** "turn" or "3 turns", after "the next" or "the first". */
const several = (count: number, one: string, many: string): Tokens => (count === 1 ? row(one) : spaced(count, many));

/** "once a turn", "up to 3 times a match". */
const limitOf = ({ limit, per, sources }: Timing): Tokens | undefined =>
  limit === undefined
    ? undefined
    : withSource(sources.Limit, spaced(limit > 2 && 'up to', timesOf(limit), `a ${per.toLowerCase()}`));

function everyOf({ every, sources }: Timing): Tokens {
  return spaced('every', { text: ordinal(every), source: sources.Every });
}

const thenLimit = (timing: Timing): Tokens | false => timing.limit !== undefined && row(COMMA, limitOf(timing));

function momentTokens({ edge, period, whose, recurs }: Moment, timing: Timing): Tokens {
  const { every, limit, per, charges, sources } = timing;
  const at = `at the ${edge} of`;
  const limited = (count: number, one: string, many: string): Tokens =>
    withSource(sources.Limit, several(count, one, many));
  if (charges !== undefined) return spaced(at, possessiveOf(whose), 'next', several(charges, 'turn', 'turns'));
  if (every > 1) {
    const ofWhom = period === 'turn' && !whose.isOwner && spaced('of', possessiveOf(whose), 'turns');
    const usual = period === 'turn' ? 'Match' : 'Run';
    return spaced(
      at,
      everyOf(timing),
      ofWhom || period,
      per !== usual && `in a ${per.toLowerCase()}`,
      thenLimit(timing),
    );
  }
  if (limit !== undefined && period === 'turn' && per === 'Match')
    return spaced(at, possessiveOf(whose), 'first', limited(limit, 'turn', 'turns'));
  if (limit !== undefined && period === 'match' && per === 'Run')
    return spaced(at, 'the next', limited(limit, 'match', 'matches'));
  const which = period === 'turn' ? possessiveOf(whose) : recurs ? 'each' : 'the';
  const moment = spaced(at, which, period);
  return limit === undefined ? moment : row(limitOf(timing), COMMA, moment);
}

/** The event with its conditions. "It loses health and is below half health" names its subject once. */
function withConditions(statement: Statement, { conditions, countsEvents }: Timing): Tokens {
  const event = tokensOf(statement);
  if (conditions.length === 0) return event;
  const claim = tokensOf(allOf(conditions));
  if (!countsEvents) return spaced(event, 'while', claim);
  const isShared = haveSameSubject(event, claim) && startsWithBe(conditions[0]);
  return row(event, AND, isShared ? withoutSubject(claim) : claim);
}

const startsWithBe = (claim: Claim | undefined): boolean =>
  claim?.kind === 'claims' ? startsWithBe(claim.claims[0]) : claim !== undefined && asStatement(claim)?.verb === 'be';

function eventTokens(event: Tokens, timing: Timing): Tokens {
  const { every, limit, per, charges, happensOnce, shortEvent, conditions, sources } = timing;
  if (every > 1) {
    const period = { Turn: 'in a turn', Match: '', Run: 'in the run' }[per];
    return spaced(everyOf(timing), 'time', event, period, thenLimit(timing));
  }
  if (limit !== undefined) {
    if (per === 'Run' || hasMark(event, 'and')) return row(limitOf(timing), COMMA, 'when ', event);
    const times = withSource(sources.Limit, several(limit, 'time', 'times'));
    return spaced('the first', times, event, `each ${per.toLowerCase()}`);
  }
  if (charges !== undefined) return spaced('the next', several(charges, 'time', 'times'), event);
  if (shortEvent && conditions.length === 0) return spaced('when', tokensOf(shortEvent));
  return spaced(happensOnce ? 'when' : 'whenever', event);
}

function openingTokens(timing: Timing): Tokens {
  const { event, conditions, every } = timing;
  if (event.kind === 'statement') return eventTokens(withConditions(event, timing), timing);
  const condition = allOf(conditions);
  if (condition && event.period === 'turn' && event.whose.isOwner && every === 1) {
    const at = (turns: Tokens): Tokens => spaced(`at the ${event.edge} of`, withSource(condition.source, turns));
    if (condition.kind === 'turn' && condition.operator === '==') return at(turnName(condition.turn));
    if (condition.kind === 'cycle' && condition.holds && timing.limit === undefined && timing.charges === undefined)
      return at(cycleName(condition));
  }
  return row(momentTokens(event, timing), condition && row(COMMA, IF, tokensOf(condition)));
}

const oneOpening = (timing: Timing): Tokens =>
  row(
    openingTokens(timing),
    timing.event.kind === 'moment' && timing.event.isBeforeDrawing && row(COMMA, 'before drawing'),
  );

/** "whenever you draw a card or discard a card", "once a turn, at the end of your turn or whenever you heal". */
function severalOpenings(timing: Timing, others: readonly Timing[]): Tokens {
  const all = [timing, ...others];
  const events = all.flatMap(({ event }) => (event.kind === 'statement' ? [event] : []));
  if (events.length === all.length && others.every(({ conditions }) => meansTheSame(conditions, timing.conditions))) {
    const worded = events.map((event, index) =>
      index === others.length ? withConditions(event, timing) : tokensOf(event),
    );
    const isShared = worded.every((tokens) => haveSameSubject(worded[0] ?? [], tokens));
    const either = worded.map((tokens, index) => (isShared && index > 0 ? withoutSubject(tokens) : tokens));
    return eventTokens(listed(either, 'or'), { ...timing, shortEvent: undefined });
  }
  const openings = all.map((each) => oneOpening({ ...each, every: 1, limit: undefined, charges: undefined }));
  const period = { Turn: 'in a turn', Match: '', Run: 'in the run' }[timing.per];
  return row(
    timing.limit !== undefined && row(limitOf(timing), COMMA),
    listed(openings, 'or'),
    timing.every > 1 && row(COMMA, spaced(everyOf(timing), 'time', period)),
  );
}

/** Everything before the comma. */
export const timingTokens = (timing: Timing): Tokens =>
  withSource(
    timing.sources.Trigger,
    spaced(
      timing.others ? severalOpenings(timing, timing.others) : oneOpening(timing),
      timing.isThisTurnOnly && 'this turn',
    ),
  );
