import { holderName } from '../../../expressions/scope';
import { type CardKeyword, KEYWORD_BITS } from '../../../match/keywords';
import { label } from '../../../text/clause';
import { term } from '../../../text/names';
import { type ComponentSpec, definePassive } from '../define';

const keyword = (type: CardKeyword, place: 'first' | 'last', summary: string): ComponentSpec =>
  definePassive({
    type,
    group: 'Passive',
    summary,
    fields: {},
    example: {},
    place,
    install(_, { holder }) {
      holder.keywords |= KEYWORD_BITS[type];
    },
    describe: (_, { context }) => label(term(context, type)),
    check(_, scope, report) {
      if (scope.holder !== 'Card')
        report(['Type'], `${type} is a keyword for cards, and can never apply to ${holderName(scope)}.`);
    },
  });

export const inert = keyword('Inert', 'first', "The card can't be played.");
export const innate = keyword('Innate', 'first', 'The card is among the first drawn.');
export const retain = keyword('Retain', 'last', 'The card stays in hand at turn end.');
export const ethereal = keyword(
  'Ethereal',
  'last',
  'The card is exhausted if it is held at turn end, even with `Retain`.',
);
export const exhaust = keyword('Exhaust', 'last', 'The card leaves the match when it is played.');
export const unremovable = keyword(
  'Unremovable',
  'last',
  "The card can't be removed from the deck, or transformed for the run.",
);
