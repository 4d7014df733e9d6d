import { summon as summonEnemy } from '../../../match/actions/enemies';
import { LIVING_ENEMY_LIMIT } from '../../../match/limits';
import { toAmount } from '../../../match/numbers';
import { defaulted, formula, optional, reference, required } from '../../../schema/shapes';
import { action } from '../../../text/clause';
import { namedNoun, nameOf } from '../../../text/names';
import { aside, indefinite, mass, t } from '../../../text/phrase';
import { defineAction, withRole } from '../define';

export const summon = defineAction({
  type: 'Summon',
  group: 'Combat',
  summary: `Brings enemies into the match while fewer than ${LIVING_ENEMY_LIMIT} are alive. They fight the hero, whoever summons them. \`Result\` is how many came.`,
  fields: {
    EnemyID: required(reference('Enemy'), 'The enemy.'),
    Amount: withRole('amount', defaulted(formula(), 1, 'How many.')),
    Health: optional(formula(), 'The health and maximum health of each, in place of its own.'),
  },
  example: { EnemyID: 'MOOR_WOLF' },
  on: 'Move',
  matchOnly: true,
  run({ EnemyID, Health }, compile) {
    const health = Health === undefined ? undefined : compile.number(Health);
    return (activation, _, amount) => {
      const each = health && toAmount(health(activation));
      let summoned = 0;
      while (
        summoned < amount &&
        !activation.match.halted &&
        summonEnemy(activation.match, activation.owner, EnemyID, each)
      )
        summoned++;
      return summoned;
    };
  },
  describe({ EnemyID, Amount, Health }, text) {
    const enemies = text.noun('EnemyID', namedNoun(nameOf(text.context, EnemyID), 'of'));
    // On the hero's side, a bare "summon" would promise a helper.
    const side = text.context.side !== 'enemy' && (Amount === 1 ? 'as an enemy' : 'as enemies');
    const health = Health !== undefined && t`with ${text.amount('Health', mass('health'))}`;
    const { owner } = text.context;
    if (Amount === 1) return action(owner, 'summon', indefinite(enemies.one), { rest: [side, health] });
    return action(owner, 'summon', text.amount('Amount', enemies), {
      rest: [side, health && aside(t`each ${health}`)],
    });
  },
  result: () => ({ name: 'the number summoned', each: { one: 'one summoned', many: 'summoned' } }),
  intent: () => 'Summon',
});
