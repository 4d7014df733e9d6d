import { FROM_ATTACK, MAGICAL, PHYSICAL } from '../../match/stats';
import { sameId } from '../../schema/ids';
import { fact, has, is } from '../../text/clause';
import { nameOf } from '../../text/names';
import { mass, noun, qualified } from '../../text/phrase';
import { numberOf } from '../../text/quantities';
import { eventAmountName } from '../../text/trigger-words';
import { HOLDER, thing } from '../../text/who';
import { choice, conditionWord, id, numberWord } from './define';

const HIT_BITS = { Physical: PHYSICAL, Magical: MAGICAL, Attack: FROM_ATTACK };

export const momentWords = [
  numberWord({
    name: 'Turn',
    args: [],
    summary: 'The number of this turn, from 1.',
    example: 'Turn > 1',
    run: () => (activation) => activation.match.state.turn || 1,
    describe: () => ({
      name: 'the turn number',
      measure: 'turn',
      each: qualified(undefined, noun('turn'), 'so far'),
      compared: (_, operator, turn) => ({ kind: 'turn', operator, turn }),
    }),
  }),
  numberWord({
    name: 'X',
    args: [],
    needs: 'X',
    summary: 'The energy spent on this card.',
    example: 'X + 1',
    run: () => (activation) => activation.energySpent,
    describe: (_, { costsX }) =>
      costsX ? { name: 'X', isSymbol: true } : { name: 'the Energy spent', each: mass('Energy spent') },
  }),
  numberWord({
    name: 'Stacks',
    args: [],
    needs: 'Stacks',
    summary: 'The stacks of the effect that holds the component.',
    example: '2 * Stacks',
    run: () => (activation) => (activation.holder === null ? 0 : activation.holder.copy.stacks),
    describe: (_, { stacks }) => ({
      ...numberOf(noun('stack')),
      measure: 'stacks',
      per: true,
      value: stacks,
      compared: (count) => has(HOLDER, count(noun('stack'))),
    }),
  }),
  numberWord({
    name: 'EventAmount',
    args: [],
    needs: 'EventAmount',
    summary: 'The amount in the triggering event, such as health really lost or stacks applied.',
    example: 'EventAmount / 2',
    run: () => (activation) => activation.event?.amount ?? 0,
    describe(_, { trigger }) {
      const { of, done, isPlural } = trigger?.facts.amount ?? {};
      return {
        name: eventAmountName(trigger),
        compared: done ? (count) => is(thing(count(mass(of)), isPlural), done) : undefined,
      };
    },
  }),
  numberWord({
    name: 'Blocked',
    args: [],
    needs: 'Hit',
    summary: 'The damage that Defense absorbed in the triggering hit. In `BeforeHit` it is still 0.',
    example: 'Blocked / 2',
    run: () => (activation) => activation.event?.absorbed ?? 0,
    describe: () => ({
      name: 'the damage blocked',
      any: (holds) => is(thing(holds ? 'any damage' : 'no damage'), 'blocked'),
      compared: (count) => is(thing(count(mass('damage'))), 'blocked'),
    }),
  }),
  conditionWord({
    name: 'EventIs',
    args: [choice(['Physical', 'Magical', 'Attack'])],
    needs: 'Hit',
    summary: 'Whether the triggering hit is of a type, or is an attack.',
    example: 'EventIs Magical',
    run:
      ([type]) =>
      (activation) =>
        ((activation.event?.damageFlags ?? 0) & HIT_BITS[type]) !== 0,
    describe: ([type], _, holds) =>
      is(thing('the damage'), type === 'Attack' ? 'from an attack' : type.toLowerCase(), holds),
  }),
  conditionWord({
    name: 'EventEffect',
    args: [id('Effect')],
    needs: 'Effect',
    summary: 'Whether the triggering buff or debuff is this one.',
    example: 'EventEffect REDUCE_PHYSICAL_DEALT',
    run:
      ([id]) =>
      (activation) =>
        sameId(activation.event?.effect?.id ?? '', id),
    describe: ([id], context, holds) => is(thing('the effect'), nameOf(context, id), holds),
  }),
  numberWord({
    name: 'Result',
    args: [],
    needs: 'Previous',
    summary:
      'What the previous component did: health lost, cards moved, stacks applied. A loop gives the sum of its rounds.',
    example: 'Result / 2',
    run: () => (activation) => activation.result,
    describe: (_, { previous }) => previous ?? { name: 'that amount' },
  }),
  numberWord({
    name: 'Excess',
    args: [],
    needs: 'Previous',
    summary:
      'If the previous component killed, the damage of its last killing hit beyond what was needed. Otherwise 0.',
    example: 'Excess',
    run: () => (activation) => (activation.killed ? activation.match.excess : 0),
    describe: () => ({
      name: 'the excess damage',
      any: (holds) => is(thing('there'), [!holds && 'no', 'excess damage']),
    }),
  }),
  conditionWord({
    name: 'Killed',
    args: [],
    needs: 'Previous',
    summary: 'Whether an enemy died during the previous component.',
    example: 'Killed',
    run: () => (activation) => activation.killed,
    describe: (_, __, holds) => fact(HOLDER, 'kill', undefined, { negated: !holds }),
  }),
];
