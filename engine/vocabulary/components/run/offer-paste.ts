import { request } from '../../../match/actions/resources';
import { flag, list, optional, reference, whole } from '../../../schema/shapes';
import { runsBetweenMatches } from '../../../text/cards';
import { action } from '../../../text/clause';
import { nameOf } from '../../../text/names';
import { inBrackets, listOf, t } from '../../../text/phrase';
import { hero } from '../../../text/who';
import { defineAction } from '../define';

export const offerPaste = defineAction({
  type: 'OfferPaste',
  group: 'Run',
  summary: 'Opens the desk for one cut and paste. In a match it comes after the rewards.',
  fields: {
    FreeInk: optional(whole(1, 1000), 'How much more ink the card then takes before it costs more.'),
    Keep: optional(flag(), 'The line is copied, so its card is not destroyed.'),
    Cards: optional(
      list(reference('Card'), 1, 8),
      'The line is copied from one of these cards, and not from the deck.',
    ),
  },
  example: { FreeInk: 5 },
  on: 'Option',
  run({ FreeInk: freeInk = 0, Keep, Cards }) {
    const desk = { freeInk, ...(Keep && { keeps: true }), ...(Cards && { from: Cards }) };
    return (activation) => request(activation.match, { type: 'Desk', desk });
  },
  describe({ FreeInk, Keep, Cards }, text) {
    const { context } = text;
    const names = Cards?.map((id) => nameOf(context, id));
    const source = names ? text.field('Cards', listOf(names, 'or')) : 'one card';
    const object = Cards || Keep ? t`a line from ${source} onto ${names ? 'a card' : 'another'}` : 'a line';
    return action(hero(context), Cards || Keep ? 'copy' : 'paste', object, {
      rest: [
        !(Cards || Keep) && 'from one card into another',
        !runsBetweenMatches(context) && 'after the match',
        FreeInk !== undefined && text.field('FreeInk', inBrackets(t`${String(FreeInk)} more free ink`)),
      ],
    });
  },
});
