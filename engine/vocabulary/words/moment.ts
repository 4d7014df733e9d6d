import { FROM_ATTACK, MAGICAL, PHYSICAL } from '../../match/stats';
import { sameId } from '../../schema/ids';
import { nameOf } from '../../text/names';
import { mass, noun, t } from '../../text/phrase';
import { choice, conditionWord, id, numberWord } from './define';

const HIT_BITS = { Physical: PHYSICAL, Magical: MAGICAL, Attack: FROM_ATTACK };

export const momentWords = [
  numberWord({
    name: 'Turn',
    args: [],
    summary: 'The number of this turn, from 1.',
    example: 'Turn > 1',
    run: () => (activation) => activation.match.state.turn || 1,
    say: () => ({
      name: t`the turn number`,
      each: { one: t`turn so far`, many: t`turns so far` },
      bounded: (_, operator, turn) =>
        ({
          '==': turn === 1 ? t`it is the first turn` : t`it is turn ${turn}`,
          '!=': turn === 1 ? t`it is not the first turn` : t`it is not turn ${turn}`,
          '<': t`it is before turn ${turn}`,
          '<=': t`it is turn ${turn} or earlier`,
          '>': turn === 1 ? t`it is not the first turn` : t`it is after turn ${turn}`,
          '>=': t`it is turn ${turn} or later`,
        })[operator],
    }),
  }),
  numberWord({
    name: 'X',
    args: [],
    needs: 'X',
    summary: 'The energy spent on this card.',
    example: 'X + 1',
    run: () => (activation) => activation.energySpent,
    say: (_, voice) =>
      voice.costsX ? { name: t`X`, symbol: true } : { name: t`the Energy spent`, each: mass(t`Energy spent`) },
  }),
  numberWord({
    name: 'Stacks',
    args: [],
    needs: 'Stacks',
    summary: 'The stacks of the effect that holds the component.',
    example: '2 * Stacks',
    run: () => (activation) => (activation.holder === null ? 0 : activation.holder.copy.stacks),
    say: (_, voice) => ({
      name: t`the number of stacks`,
      each: noun('stack'),
      per: true,
      value: voice.stacks,
      bounded: (count) => t`this has ${count(noun('stack'))}`,
    }),
  }),
  numberWord({
    name: 'EventAmount',
    args: [],
    needs: 'EventAmount',
    summary: 'The amount in the triggering event, such as health really lost or stacks applied.',
    example: 'EventAmount / 2',
    run: () => (activation) => activation.event?.amount ?? 0,
    say(_, { trigger }) {
      const name = trigger?.facts.amount ?? '';
      const [, thing = '', done] = name.split(' ');
      return {
        name: t`${name}`,
        bounded: done
          ? (count) => t`${count(mass(t`${thing}`))} ${thing === 'stacks' ? 'are' : 'is'} ${done}`
          : undefined,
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
    say: () => ({
      name: t`the damage blocked`,
      any: (holds) => t`${holds ? 'any' : 'no'} damage is blocked`,
      bounded: (count) => t`${count(mass(t`damage`))} is blocked`,
    }),
  }),
  conditionWord({
    name: 'EventIs',
    args: [choice(['Physical', 'Magical', 'Attack'])],
    needs: 'Hit',
    summary: 'Whether the triggering hit is of a type, or is an attack.',
    example: 'EventIs Magical',
    run:
      ([damageFlags]) =>
      (activation) =>
        ((activation.event?.damageFlags ?? 0) & HIT_BITS[damageFlags]) !== 0,
    say: ([damageFlags], _, holds) =>
      t`the damage is ${!holds && 'not '}${damageFlags === 'Attack' ? 'from an attack' : damageFlags.toLowerCase()}`,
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
    say: ([id], voice, holds) => t`the effect is ${!holds && 'not '}${nameOf(voice, id)}`,
  }),
  numberWord({
    name: 'Result',
    args: [],
    needs: 'Previous',
    summary:
      'What the previous component did: health lost, cards moved, stacks applied. A loop gives the sum of its rounds.',
    example: 'Result / 2',
    run: () => (activation) => activation.result,
    say: (_, voice) => voice.previous ?? { name: t`that amount` },
  }),
  numberWord({
    name: 'Excess',
    args: [],
    needs: 'Previous',
    summary: 'If the previous component killed, what its last killing blow had to spare. Otherwise 0.',
    example: 'Excess',
    run: () => (activation) => (activation.killed ? activation.match.excess : 0),
    say: () => ({ name: t`the excess damage`, any: (holds) => t`there is ${!holds && 'no '}excess damage` }),
  }),
  conditionWord({
    name: 'Killed',
    args: [],
    needs: 'Previous',
    summary: 'Whether an enemy died during the previous component.',
    example: 'Killed',
    run: () => (activation) => activation.killed,
    say: (_, __, holds) => (holds ? t`this kills` : t`this doesn't kill`),
  }),
];
