import { RARITIES } from '../../../kinds/define';
import { request } from '../../../match/actions/resources';
import { oneOf, optional } from '../../../schema/shapes';
import { describesRun } from '../../../text/cards';
import { heroActs } from '../../../text/parties';
import { t, withArticle } from '../../../text/phrase';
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
  say: ({ Rarity }, { voice }) =>
    t`${heroActs(voice, 'gain')} ${withArticle(t`${Rarity && `${Rarity} `}card reward`)}${!describesRun(voice) && ' after the match'}`,
});
