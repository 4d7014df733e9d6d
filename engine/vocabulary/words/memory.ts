import { counterValue } from '../../match/state/counters';
import { ownMarks } from '../../match/state/marks';
import { TALLIES, type Tallied, timesIn } from '../../match/state/tallies';
import { idKey } from '../../schema/ids';
import { has } from '../../text/clause';
import { isFlag } from '../../text/flags';
import { term } from '../../text/names';
import { mass, type Noun, noun, PERIOD_WORDS, qualified, TIMES } from '../../text/phrase';
import { numberOf, owned } from '../../text/quantities';
import { presenceOf } from '../../text/sums';
import { HOLDER, namedHolder, possessive } from '../../text/who';
import { choice, name, numberWord, who } from './define';

const cards = noun('card');

/** What is counted, and what was done to it. */
const TALLY_WORDS: Record<Tallied, readonly [Noun, string]> = {
  HealthLost: [TIMES, 'lost health'],
  Attacked: [TIMES, 'been attacked'],
  Draw: [cards, 'drawn'],
  Discard: [cards, 'discarded'],
  Exhaust: [cards, 'exhausted'],
  WeaponUsed: [TIMES, 'used a weapon'],
  Heal: [TIMES, 'healed'],
};

export const memoryWords = [
  numberWord({
    name: 'Times',
    args: [who, choice(Object.keys(TALLIES) as Tallied[], 'event'), choice(['Turn', 'Match'])],
    summary:
      "How often something has happened to it. A turn runs from the start of one of the hero's turns to the next.",
    example: 'Times Self HealthLost Match',
    run:
      ([who, event, period]) =>
      (activation) =>
        timesIn(who(activation).state, TALLIES[event], period),
    describe([who, event, period]) {
      const [unit, done] = TALLY_WORDS[event];
      const when = PERIOD_WORDS[period];
      return {
        ...numberOf(qualified(undefined, unit, unit === cards ? [done, when] : has(who, [done, when]))),
        any: (holds) => has(who, [!holds && 'not', done, unit === cards && 'a card', when]),
        compared: (count) => has(who, [done, count(unit), when]),
      };
    },
  }),
  numberWord({
    name: 'Counter',
    args: [name('counter')],
    summary: 'A counter that `ChangeCounter` keeps on this copy of the holder.',
    example: '4 + Counter Charge',
    run: ([name]) => {
      const key = idKey(name);
      return (activation) => counterValue(ownMarks(activation), key);
    },
    describe([name], context) {
      const counter = mass(term(context, name));
      const keeper = context.holder === 'Enemy' || context.holder === 'Move' ? context.owner : HOLDER;
      return {
        name: [possessive(keeper === HOLDER ? namedHolder(context) : keeper), counter.many],
        each: counter,
        per: true,
        compared(count, operator, value) {
          const holds =
            value === 1 && (operator === '==' || operator === '!=') ? operator === '==' : presenceOf(operator, value);
          if (holds === undefined || !isFlag(context, name)) return has(keeper, count(counter));
          return { kind: 'bears', who: keeper, effect: term(context, name), holds };
        },
      };
    },
  }),
  numberWord({
    name: 'CounterOf',
    args: [who, name('counter')],
    summary: 'A counter that `ChangeCounter` keeps on a combatant, where any holder can read it.',
    example: 'CounterOf Self Rhythm',
    run: ([who, name]) => {
      const key = idKey(name);
      return (activation) => counterValue(who(activation).state.marks, key);
    },
    describe: ([who, name], context) => owned(who, mass(term(context, name))),
  }),
];
