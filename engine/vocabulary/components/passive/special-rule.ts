import { holderName } from '../../../expressions/scope';
import type { SpecialRule } from '../../../match/runtime/compiled';
import { condition, documented, optional, required } from '../../../schema/shapes';
import { pileName } from '../../../text/cards';
import { fact, onlyWhile, type Statement } from '../../../text/clause';
import { t } from '../../../text/phrase';
import { PLAYER, thing } from '../../../text/who';
import { definePassive } from '../define';

const DOCS: Record<SpecialRule, string> = {
  VisibleDrawOrder: 'The player sees the draw pile in order.',
  HiddenIntents: 'The player sees no intents and no forecast, and cannot undo.',
  RewardsOfAnyClass: 'Card rewards hold the cards of every class.',
  ShopsOfAnyClass: 'Shops sell the cards of every class.',
  ShopsRestock: 'A new ware of the same sort takes the place of each one that is bought.',
};

const WORDS: Record<SpecialRule, Statement> = {
  VisibleDrawOrder: fact(PLAYER, 'see', t`${pileName('DrawPile')} in order`),
  HiddenIntents: fact(PLAYER, 'see', 'what enemies intend', { mood: 'can', negated: true }),
  RewardsOfAnyClass: fact(thing('rewards', true), 'offer', 'cards of any class'),
  ShopsOfAnyClass: fact(thing('shops', true), 'sell', 'cards of any class'),
  ShopsRestock: fact(thing('shops', true), 'replace', t`each card and item that ${fact(PLAYER, 'buy')}`),
};

const IN_MATCHES: readonly SpecialRule[] = ['VisibleDrawOrder', 'HiddenIntents'];

export const specialRule = definePassive({
  type: 'SpecialRule',
  group: 'Passive',
  summary: 'Switches on a rule of the game for the player, whoever holds it.',
  fields: {
    Rule: required(documented(DOCS), 'The rule.'),
    Condition: optional(condition(), 'It is on only while this is true.'),
  },
  example: { Rule: 'VisibleDrawOrder' },
  on: 'Item',
  install({ Rule, Condition }, compile) {
    compile.holder.specialRules.push({
      rule: Rule,
      test: Condition === undefined ? () => true : compile.test(Condition),
    });
  },
  describe: ({ Rule, Condition }, text) =>
    onlyWhile(Condition === undefined ? undefined : text.condition('Condition'), {
      ...WORDS[Rule],
      source: text.source('Rule'),
    }),
  check({ Rule }, scope, report) {
    if (scope.holder === 'Card' || scope.holder === 'Move')
      report(['Type'], `SpecialRule cannot stand on ${holderName(scope)}. Put it on an effect that this applies.`);
    else if (!IN_MATCHES.includes(Rule) && scope.holder !== 'Item' && scope.holder !== 'Class')
      report(['Rule'], `${Rule} can never apply: ${holderName(scope)} is gone when the match ends.`, 'warning');
  },
});
