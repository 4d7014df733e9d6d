import { counterValue } from '../../match/state/counters';
import { idKey } from '../../schema/ids';
import { cardInQuestion } from '../../text/cards';
import { has } from '../../text/clause';
import { term } from '../../text/names';
import { mass, noun, qualified, t } from '../../text/phrase';
import { numberOf } from '../../text/quantities';
import { HOLDER } from '../../text/who';
import { name, numberWord } from './define';

export const copyWords = [
  numberWord({
    name: 'CardCounter',
    args: [name('counter')],
    needs: 'Card',
    summary: 'A counter on the card in question, whatever put it there.',
    example: '4 + CardCounter Charge',
    run: ([name]) => {
      const key = idKey(name);
      return ({ match, subjectCard }) => (subjectCard < 0 ? 0 : counterValue(match.cardCopy(subjectCard).marks, key));
    },
    describe([name], context) {
      const [counter, card] = [mass(term(context, name)), cardInQuestion(context)];
      return {
        name: t`the ${counter.many} on ${card}`,
        each: qualified(undefined, counter, t`on ${card}`),
        compared: (count) => has(card, count(counter)),
      };
    },
  }),
  numberWord({
    name: 'UpgradeLevel',
    args: [],
    summary: 'How many upgrades the card that holds the component has. Its text shows the number that this comes to.',
    example: '6 + UpgradeLevel * UpgradeLevel',
    run:
      () =>
      ({ match, card }) =>
        card < 0 ? 0 : match.cardRules(card).level,
    describe: (_, { level }) => ({
      ...numberOf(noun('upgrade')),
      value: level,
      compared: (count) => has(HOLDER, count(noun('upgrade'))),
    }),
  }),
];
