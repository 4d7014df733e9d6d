import { editCard } from '../../../match/actions/copies';
import type { Activation } from '../../../match/runtime/activation';
import { hasRoomForEdit } from '../../../match/state/card-copies';
import { components, defaulted, optional, required, whole } from '../../../schema/shapes';
import { action, fact, linked } from '../../../text/clause';
import { displayName } from '../../../text/names';
import { changeBy, t } from '../../../text/phrase';
import { thing } from '../../../text/who';
import { checkSelection, selectorFields, withCards } from '../cards/selector';
import { cardsDone, picksOne, selectedCards, selectionClause } from '../cards/selector-text';
import { defineAction } from '../define';
import { periodShape } from '../trigger-fields';
import { forPeriod } from './change-text';

export const addLines = defineAction({
  type: 'AddLines',
  group: 'Cards',
  summary: 'Adds lines of rules to particular copies of cards. `Result` is how many cards.',
  fields: {
    Lines: required(
      components({ holder: 'Card' }),
      'Components as they would be written on the card that gets them, whose upgrade their `Upgrade` follows. `Target` is an enemy, so a card that uses `Target` for its owner or an ally cannot get a line that has one.',
    ),
    ExtraCost: optional(whole(-999, 999), 'What the cards cost more while they have the lines. It may be negative.'),
    For: defaulted(periodShape, 'Match', 'How long the lines stay. Between matches it is for the run.'),
    ...selectorFields(),
  },
  example: { Lines: [{ Type: 'DrawCard', Amount: 1 }] },
  run(data, compile) {
    const { Lines, ExtraCost, For } = data;
    const { rules, holder } = compile;
    const isAimed = rules.option(holder.id, [], Lines).needsTarget;
    const lacksAim = ({ match }: Activation, card: number): boolean =>
      isAimed && ['NoTarget', 'Self'].includes(match.cardRules(card).targets);
    const suits = (activation: Activation, card: number): boolean =>
      hasRoomForEdit(activation.match.cardCopy(card)) &&
      !(isAimed && activation.match.cardRules(card).targets === 'SingleAlly') &&
      !(lacksAim(activation, card) && activation.match.cardRules(card).holder.needsTarget);
    const edit = {
      per: For,
      from: { id: holder.id, name: displayName(rules.book, holder.id) },
      add: Lines,
      ...(ExtraCost !== undefined && { extraCost: ExtraCost }),
    };
    return withCards(data, compile, { verb: 'Choose', purpose: 'gain', suits }, (activation, cards) =>
      cards.filter((card) =>
        editCard(activation.match, card, lacksAim(activation, card) ? { ...edit, targets: 'SingleOpponent' } : edit),
      ),
    );
  },
  describe(data, text) {
    const { context } = text;
    const lines = text.asCardText('Lines') || 'nothing';
    const adding = action(context.owner, 'add', t`${lines} to ${selectedCards(data, text, 'in')}`, {
      rest: forPeriod(text, data.For),
    });
    if (!data.ExtraCost) return selectionClause(data, text, adding);
    const isOne = picksOne(data);
    const price = fact(thing(isOne ? 'it' : 'they', !isOne), 'cost', changeBy('add', text.sum('ExtraCost')));
    return selectionClause(data, text, linked('separate', [adding, price], context.isNested));
  },
  check(data, scope, report) {
    if (data.Lines.length === 0) report(['Lines'], 'Lines is empty, so this adds nothing.', 'warning');
    checkSelection(data, scope, report);
  },
  result: () => cardsDone('changed'),
  intent: () => 'Curse',
});
