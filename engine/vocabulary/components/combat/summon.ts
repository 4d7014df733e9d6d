import { summon as summonEnemy } from '../../../match/actions/enemies';
import { LIVING_ENEMY_LIMIT } from '../../../match/limits';
import { toAmount } from '../../../match/numbers';
import { defaulted, formula, optional, reference, required } from '../../../schema/shapes';
import { amountText } from '../../../text/amounts';
import { namedNoun, nameOf } from '../../../text/names';
import { act } from '../../../text/parties';
import { mass, t, withArticle } from '../../../text/phrase';
import { defineAction } from '../define';

export const summon = defineAction({
  type: 'Summon',
  group: 'Combat',
  summary: `Brings enemies into the match while fewer than ${LIVING_ENEMY_LIMIT} are alive. \`Result\` is how many came.`,
  fields: {
    EnemyID: required(reference('Enemy'), 'The enemy.'),
    Amount: defaulted(formula(), 1, 'How many.'),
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
  say({ EnemyID, Amount, Health }, speaker) {
    const { voice } = speaker;
    const enemies = namedNoun(nameOf(voice, EnemyID), (name) => t`of ${name}`);
    const health =
      Health !== undefined &&
      t`${Amount === 1 ? '' : ', each'} with ${amountText(speaker.sum(Health), mass(t`health`))}`;
    return t`${act(voice.owner, 'summon')} ${Amount === 1 ? withArticle(enemies.one) : speaker.amount(Amount, enemies)}${health}`;
  },
  result: () => ({ name: t`the number summoned`, each: { one: t`one summoned`, many: t`summoned` } }),
  intent: () => 'Summon',
});
