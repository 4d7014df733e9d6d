import { summon } from '../../../match/actions/enemies';
import { LIVING_ALLY_LIMIT } from '../../../match/limits';
import { toAmount } from '../../../match/numbers';
import { defaulted, formula, optional, reference, required } from '../../../schema/shapes';
import { action } from '../../../text/clause';
import { namedNoun, nameOf } from '../../../text/names';
import { aside, indefinite, mass, t } from '../../../text/phrase';
import { YOUR } from '../../../text/who';
import { defineAction, withRole } from '../define';

export const summonAlly = defineAction({
  type: 'SummonAlly',
  group: 'Combat',
  summary: `Brings allies to the hero's side for this match, while fewer than ${LIVING_ALLY_LIMIT} are alive. \`Result\` is how many came.`,
  fields: {
    AllyID: required(reference('Enemy'), 'The ally: an `Enemy` definition, usually with `"Side": "Hero"`.'),
    Amount: withRole('amount', defaulted(formula(), 1, 'How many.')),
    Health: optional(formula(), 'The health and maximum health of each, in place of its own.'),
  },
  example: { AllyID: 'MOOR_WOLF' },
  matchOnly: true,
  run({ AllyID, Health }, compile) {
    const health = Health === undefined ? undefined : compile.number(Health);
    return (activation, _, amount) => {
      const { match, owner } = activation;
      const each = health && toAmount(health(activation));
      let summoned = 0;
      while (summoned < amount && !match.halted && summon(match, owner, AllyID, each, true)) summoned++;
      return summoned;
    };
  },
  describe({ AllyID, Amount, Health }, text) {
    const { owner, side, book } = text.context;
    const allies = text.noun('AllyID', namedNoun(nameOf(text.context, AllyID), 'of'));
    const isPlain = side !== 'enemy' && book.find('Enemy', AllyID)?.Side === 'Hero';
    const where = !isPlain && t`to ${YOUR} side`;
    const health = Health !== undefined && t`with ${text.amount('Health', mass('health'))}`;
    if (Amount === 1) return action(owner, 'summon', indefinite(allies.one), { rest: [where, health] });
    return action(owner, 'summon', text.amount('Amount', allies), {
      rest: [where, health && aside(t`each ${health}`)],
    });
  },
  result: () => ({ name: 'the number summoned', each: { one: 'one summoned', many: 'summoned' } }),
  intent: () => 'Summon',
});
