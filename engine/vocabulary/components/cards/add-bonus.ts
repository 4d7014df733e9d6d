import { toAmount, toSignedAmount } from '../../../match/numbers';
import { markCard } from '../../../match/state/marks';
import { defaulted, formula, oneOf, optional, required } from '../../../schema/shapes';
import { action, type Clause, fact, linked } from '../../../text/clause';
import { term } from '../../../text/names';
import { changeBy, mass, PERIOD_WORDS, type Phrase, sumPhrase } from '../../../text/phrase';
import { hero, thing } from '../../../text/who';
import { defineAction } from '../define';
import { periodShape } from '../trigger-fields';
import { checkSelection, selectorFields, withCards } from './selector';
import { cardsDone, isChosen, picksOne, selectedCards, selectionClause } from './selector-text';

export const addBonus = defineAction({
  type: 'AddBonus',
  group: 'Cards',
  summary: 'Changes the damage, Defense or cost of particular copies of cards. `Result` is how many.',
  fields: {
    Stat: required(oneOf(['DamageDealt', 'DefenseGained', 'CardCost']), 'What changes.'),
    Add: optional(formula(), 'What is added to it. It may be negative. A cost of X does not change.'),
    Set: optional(formula(), 'For `CardCost`: the new cost, which no modifier changes. It replaces X too.'),
    For: defaulted(periodShape, 'Match', 'How long the bonus lasts.'),
    ...selectorFields('This'),
  },
  example: { Stat: 'DamageDealt', Add: 5 },
  run(data, compile) {
    const { Stat, Add, Set: cost, For } = data;
    const size = compile.number(cost ?? Add ?? 0);
    return withCards(data, compile, { verb: 'Choose', purpose: 'gain' }, (activation, cards) => {
      const value = size(activation);
      for (const card of cards) {
        if (cost === undefined)
          markCard(activation.match, card, 'bonus', Stat, For, (old) => toSignedAmount(old + value));
        else markCard(activation.match, card, 'override', Stat, For, () => toAmount(value));
      }
      return cards;
    });
  },
  describe(data, text) {
    const { Stat, Set: cost, For } = data;
    const { context } = text;
    const verb = { DamageDealt: 'deal', DefenseGained: 'give', CardCost: 'cost' }[Stat];
    const what =
      Stat === 'CardCost'
        ? undefined
        : text.noun('Stat', mass(Stat === 'DamageDealt' ? 'damage' : term(context, 'Defense')));
    const size = cost === undefined ? changeBy('add', text.sum('Add'), what) : sumPhrase(text.sum('Set'));
    const change = (name: Phrase): Clause =>
      fact(thing(name, !picksOne(data)), verb, size, { rest: text.field('For', PERIOD_WORDS[For]) });
    const cards = selectedCards(data, text, 'in');
    if (!isChosen(data)) return selectionClause(data, text, change(cards));
    const steps = [action(hero(context), 'choose', cards), change(picksOne(data) ? 'it' : 'they')];
    return selectionClause(data, text, linked('separate', steps, context.isNested));
  },
  check(data, scope, report) {
    if ((data.Add === undefined) === (data.Set === undefined)) report([], 'AddBonus needs exactly one of Add and Set.');
    else if (data.Set !== undefined && data.Stat !== 'CardCost') report(['Set'], 'Only CardCost can be set. Use Add.');
    checkSelection(data, scope, report);
  },
  result: () => cardsDone('changed'),
  intent: () => 'Curse',
});
