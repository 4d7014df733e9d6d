import type { Activation } from '../../../match/runtime/activation';
import { components, defaulted, optional, required, whole } from '../../../schema/shapes';
import { action, fact, linked } from '../../../text/clause';
import { changeBy, t } from '../../../text/phrase';
import { thing } from '../../../text/who';
import { checkSelection, selectorFields, withCards } from '../cards/selector';
import { cardsDone, picksOne, selectedCards, selectionClause } from '../cards/selector-text';
import { defineAction } from '../define';
import { periodShape } from '../trigger-fields';
import { forPeriod } from './change-text';
import { writerOf } from './writing';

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
    const writer = writerOf(compile, Lines);
    const suits = ({ match }: Activation, card: number): boolean => writer.suits(match, card);
    const edit = { per: For, ...(ExtraCost !== undefined && { extraCost: ExtraCost }) };
    return withCards(data, compile, { verb: 'Choose', purpose: 'gain', suits }, ({ match }, cards) =>
      cards.filter((card) => writer.write(match, card, edit)),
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
  intent: () => 'Rewrite',
});
