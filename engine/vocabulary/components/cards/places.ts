import { PLACE_DOCS, type Place } from '../../../match/actions/piles';
import { documented } from '../../../schema/shapes';
import { describesRun } from '../../../text/cards';
import { act } from '../../../text/parties';
import { type Phrase, t } from '../../../text/phrase';
import type { Voice } from '../../../text/voice';

export const newCardPlace = documented({
  ...PLACE_DOCS,
  Deck: "The run's deck, for good. In a match it also joins the discard pile.",
});

const WORDS: Record<Place | 'Deck', readonly [forNew: string, forOld: string]> = {
  Hand: ['add _ to your hand', 'put _ into your hand'],
  DrawPile: ['shuffle _ into your draw pile', 'shuffle _ into your draw pile'],
  TopOfDrawPile: ['put _ on top of your draw pile', 'put _ on top of your draw pile'],
  BottomOfDrawPile: ['put _ at the bottom of your draw pile', 'put _ at the bottom of your draw pile'],
  DiscardPile: ['add _ to your discard pile', 'put _ into your discard pile'],
  Deck: ['add _ to your deck', 'add _ to your deck'],
};

/** "shuffle", some cards, "into your draw pile". `cards` gets the ending, to put it where it reads best. */
export function placingText(
  voice: Voice,
  place: Place | 'Deck',
  isNew: boolean,
  cards: (ending: Phrase) => Phrase,
): Phrase {
  const [verb = '', ending] = WORDS[describesRun(voice) ? 'Deck' : place][isNew ? 0 : 1].split(' _');
  return t`${act(voice.owner, verb)} ${cards(t`${ending}`)}`;
}
