import { idKey } from '../../schema/ids';
import { is } from '../../text/clause';
import { term } from '../../text/names';
import { indefinite, sumPhrase } from '../../text/phrase';
import { sumOf } from '../../text/quantities';
import { isConstant } from '../../text/sums';
import { thing } from '../../text/who';
import { conditionWord, name, number, numberWord, who } from './define';

export const lastingWords = [
  numberWord({
    name: 'Now',
    args: [number],
    summary:
      'Inside `Lasting` or `Later`: the number as it is when the effect is made. Elsewhere it is just the number.',
    example: 'Now (HandSize)',
    run: ([value]) => value,
    describe([value], context) {
      const sum = sumOf(context, value);
      return isConstant(sum) ? { name: [], value: sum.constant } : { name: [sumPhrase(sum), 'now'] };
    },
  }),
  conditionWord({
    name: 'InGroup',
    args: [who, name('group')],
    summary: 'Whether it has an effect of an `ExclusiveGroup`.',
    example: 'InGroup Self Stance',
    run: ([who, group]) => {
      const key = idKey(group);
      return (activation) => who(activation).holders.some(({ effect }) => effect?.group === key);
    },
    describe: ([who, group], context, holds) => is(who, ['in', indefinite(term(context, group))], holds),
  }),
  conditionWord({
    name: 'EventGroup',
    args: [name('group')],
    needs: 'Effect',
    summary: 'Whether the triggering buff or debuff is of an `ExclusiveGroup`.',
    example: 'EventGroup Stance',
    run: ([group]) => {
      const key = idKey(group);
      return (activation) => activation.event?.effect?.group === key;
    },
    describe: ([group], context, holds) => is(thing('the effect'), indefinite(term(context, group)), holds),
  }),
];
