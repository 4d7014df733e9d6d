import { RARITIES } from '../../../kinds/define';
import { request } from '../../../match/actions/resources';
import { oneOf, optional } from '../../../schema/shapes';
import { runsBetweenMatches } from '../../../text/cards';
import { action } from '../../../text/clause';
import { indefinite } from '../../../text/phrase';
import { hero } from '../../../text/who';
import { defineAction } from '../define';

export const offerCards = defineAction({
  type: 'OfferCards',
  group: 'Run',
  summary: 'Offers a card reward. In a match it comes with the other rewards.',
  fields: { Rarity: optional(oneOf(RARITIES), 'The rarity of all its cards.') },
  example: { Rarity: 'Epic' },
  on: 'Option',
  run:
    ({ Rarity }) =>
    (activation) =>
      request(activation.match, { type: 'CardReward', ...(Rarity && { rarity: Rarity }) }),
  describe: ({ Rarity }, text) =>
    action(hero(text.context), 'gain', indefinite([text.field('Rarity', Rarity), 'card reward']), {
      rest: !runsBetweenMatches(text.context) && 'after the match',
    }),
});
