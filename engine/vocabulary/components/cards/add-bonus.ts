import { toAmount, toSignedAmount } from '../../../match/numbers';
import { markCard } from '../../../match/state/marks';
import { defaulted, formula, oneOf, optional, required } from '../../../schema/shapes';
import { changeText } from '../../../text/changes';
import { term } from '../../../text/names';
import { heroActs } from '../../../text/parties';
import { capitalised, mass, PERIOD_WORDS, t } from '../../../text/phrase';
import { sumText } from '../../../text/quantities';
import { defineAction } from '../define';
import { periodShape } from '../trigger-fields';
import { cardsDone, cardsText, checkSelection, picksOne, selectionText, selectorFields, withCards } from './selector';

export const addBonus = defineAction({
  type: 'AddBonus',
  group: 'Cards',
  summary: 'Changes the damage, Defense or cost of particular copies of cards. `Result` is how many.',
  fields: {
    Stat: required(oneOf(['DamageDealt', 'DefenseGained', 'CardCost']), 'What changes.'),
    Add: optional(formula(), 'What is added to it. It may be negative.'),
    Set: optional(formula(), 'For `CardCost`: the new cost, which no modifier changes.'),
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
  say(data, speaker) {
    const { Stat, Add = 0, Set: cost, For, Select } = data;
    const { voice } = speaker;
    const verb = `${{ DamageDealt: 'deal', DefenseGained: 'give', CardCost: 'cost' }[Stat]}${picksOne(data) ? 's' : ''}`;
    const thing = Stat === 'CardCost' ? undefined : mass(Stat === 'DamageDealt' ? t`damage` : term(voice, 'Defense'));
    const change = t`${verb} ${cost === undefined ? changeText(speaker.sum(Add), thing) : sumText(speaker.sum(cost))}${PERIOD_WORDS[For]}`;
    const cards = cardsText(data, speaker, 'in');
    if (Select !== 'Choose' && Select !== 'Any') return selectionText(data, speaker, t`${cards} ${change}`);
    const chosen = t`${picksOne(data) ? 'it' : 'they'} ${change}`;
    return selectionText(
      data,
      speaker,
      t`${heroActs(voice, 'choose')} ${cards}${voice.nested ? t`; ${chosen}` : t`. ${capitalised(chosen)}`}`,
    );
  },
  check(data, scope, report) {
    if ((data.Add === undefined) === (data.Set === undefined)) report([], 'AddBonus needs exactly one of Add and Set.');
    else if (data.Set !== undefined && data.Stat !== 'CardCost') report(['Set'], 'Only CardCost can be set. Use Add.');
    checkSelection(data, scope, report);
  },
  result: () => cardsDone('changed'),
  intent: () => 'Curse',
});
