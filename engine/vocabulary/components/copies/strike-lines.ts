import { changeCard } from '../../../match/actions/copies';
import type { Activation } from '../../../match/runtime/activation';
import { keepingEdits } from '../../../match/state/card-copies';
import type { CardEdit } from '../../../match/state/state';
import { components, defaulted, oneOf, optional } from '../../../schema/shapes';
import { action } from '../../../text/clause';
import { t } from '../../../text/phrase';
import { checkSelection, selectorFields, withCards } from '../cards/selector';
import { cardsDone, picksOne, selectedCards, selectionClause } from '../cards/selector-text';
import { defineAction } from '../define';
import { periodShape } from '../trigger-fields';
import { forPeriod } from './change-text';
import { writerOf } from './writing';

export const strikeLines = defineAction({
  type: 'StrikeLines',
  group: 'Cards',
  summary:
    'Strikes one line out of particular copies of cards, and can write others in its place. A line that reads its `Result` goes with it. `Result` is how many cards.',
  fields: {
    Line: defaulted(oneOf(['First', 'Last']), 'First', 'Which of the lines that the card still shows.'),
    With: optional(components({ holder: 'Card' }), 'What is written in its place, like the `Lines` of `AddLines`.'),
    For: defaulted(periodShape, 'Match', 'How long the change lasts. Between matches it is for the run.'),
    ...selectorFields(),
  },
  example: { Line: 'Last' },
  run(data, compile) {
    const writer = writerOf(compile, data.With);
    const lineOf = ({ match }: Activation, card: number): readonly string[] | undefined =>
      match.rules.shownLines(match.cardCopy(card)).at(data.Line === 'First' ? 0 : -1);
    const canStrike = (activation: Activation, card: number): boolean =>
      writer.suits(activation.match, card) && lineOf(activation, card) !== undefined;
    // The text names the cards at the end of a pile, so a blank one there is not passed over.
    const suits = data.Select === 'Top' || data.Select === 'Bottom' ? undefined : canStrike;
    return withCards(data, compile, { verb: 'Choose', purpose: 'lose', suits }, (activation, cards) =>
      cards.filter(
        (card) =>
          canStrike(activation, card) &&
          writer.write(activation.match, card, { per: data.For, strike: lineOf(activation, card) }),
      ),
    );
  },
  describe(data, text) {
    const isOfSeveral = !picksOne(data) && (data.Select === 'Top' || data.Select === 'Bottom');
    const cards = [isOfSeveral && 'each of', selectedCards(data, text, 'in')];
    const line = t`the ${text.field('Line', data.Line.toLowerCase())} line of ${cards}`;
    const [{ owner }, written, rest] = [text.context, data.With && text.asCardText('With'), forPeriod(text, data.For)];
    const change = written
      ? action(owner, 'replace', t`${line} with ${written}`, { rest })
      : action(owner, 'strike', t`out ${line}`, { rest });
    return selectionClause(data, text, change);
  },
  check: checkSelection,
  result: () => cardsDone('changed'),
  intent: () => 'Rewrite',
});

const isPassingStrike = ({ strike, per }: CardEdit): boolean => strike !== undefined && per !== 'Run';

export const restoreLines = defineAction({
  type: 'RestoreLines',
  group: 'Cards',
  summary:
    'Brings back the lines that were struck out of cards for a turn or a match. What was written in their place goes. `Result` is how many cards.',
  fields: selectorFields('All', 'AllPiles'),
  example: {},
  matchOnly: true,
  run(data, compile) {
    const suits = ({ match }: Activation, card: number): boolean =>
      match.cardCopy(card).edits?.some(isPassingStrike) ?? false;
    return withCards(data, compile, { verb: 'Choose', purpose: 'gain', suits }, ({ match }, cards) => {
      for (const card of cards)
        changeCard(
          match,
          card,
          keepingEdits(match.cardCopy(card), (edit) => !isPassingStrike(edit)),
        );
      return cards;
    });
  },
  describe: (data, text) =>
    selectionClause(
      data,
      text,
      action(text.context.owner, 'restore', t`the lines struck out of ${selectedCards(data, text, 'in')} this match`),
    ),
  check: checkSelection,
  result: () => cardsDone('changed'),
  intent: () => 'Other',
});
