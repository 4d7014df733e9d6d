import { markValue, ownMarks } from '../../match/state/marks';
import { TALLIES, type Tallied, timesIn } from '../../match/state/tallies';
import { idKey } from '../../schema/ids';
import { term } from '../../text/names';
import { has } from '../../text/parties';
import { mass, type Noun, noun, TIMES, t } from '../../text/phrase';
import { owned } from '../../text/quantities';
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
    say: ([who, event, period]) => {
      const [unit, done] = TALLY_WORDS[event];
      const when = `this ${period.toLowerCase()}`;
      const rest = unit === cards ? t`${done} ${when}` : t`${has(who)} ${done} ${when}`;
      const each = { one: t`${unit.one} ${rest}`, many: t`${unit.many} ${rest}` };
      return {
        name: t`the number of ${each.many}`,
        each,
        any: (holds) => t`${has(who)} ${!holds && 'not '}${done} ${unit === cards && 'a card '}${when}`,
        bounded: (count) => t`${has(who)} ${done} ${count(unit)} ${when}`,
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
      return (activation) => markValue(ownMarks(activation), 'counter', key);
    },
    say: ([name], voice) => {
      const counter = mass(term(voice, name));
      const holder = voice.holder === 'Enemy' || voice.holder === 'Move' ? 'it' : 'this';
      return {
        name: t`its ${counter.many}`,
        each: counter,
        per: true,
        bounded: (count) => t`${holder} has ${count(counter)}`,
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
      return (activation) => markValue(who(activation).state.marks, 'counter', key);
    },
    say: ([who, name], voice) => owned(who, mass(term(voice, name))),
  }),
];
