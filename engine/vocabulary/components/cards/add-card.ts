import { addCard as add } from '../../../match/actions/piles';
import { newCard } from '../../../match/state/state';
import { defaulted, flag, formula, reference, required } from '../../../schema/shapes';
import { cardNameNoun } from '../../../text/names';
import { defineAction, withRole } from '../define';
import { addingTo, newCardPlace } from './places';
import { compileThen, thenField } from './selector';
import { cardsDone, withThen } from './selector-text';

export const addCard = defineAction({
  type: 'AddCard',
  group: 'Cards',
  summary: 'Gives the hero new cards: for this match, or between matches, for the deck. `Result` is how many.',
  fields: {
    CardID: required(reference('Card'), 'The card.'),
    Amount: withRole('amount', defaulted(formula(), 1, 'How many copies.')),
    Pile: defaulted(newCardPlace, 'Hand', 'Where they go.'),
    Upgraded: defaulted(flag(), false, 'Whether they are upgraded.'),
    Then: thenField,
  },
  example: { CardID: 'C_CONFUSION', Pile: 'DiscardPile' },
  run({ CardID, Pile, Upgraded }, compile) {
    const copy = newCard(compile.rules.book.get('Card', CardID).ID, Upgraded);
    const then = compileThen(compile);
    return (activation, _, amount) => {
      const added: number[] = [];
      while (added.length < amount) {
        const card = add(activation.match, copy, Pile);
        if (card < 0) break;
        added.push(card);
      }
      then(activation, added);
      return added.length;
    };
  },
  describe({ CardID, Amount, Pile, Upgraded }, text) {
    const cards = text.amount('Amount', text.noun('CardID', cardNameNoun(text.context, CardID, Upgraded)));
    return withThen(addingTo(Pile, text, cards), text, Amount === 1);
  },
  result: () => cardsDone('added'),
  intent: () => 'Curse',
});
