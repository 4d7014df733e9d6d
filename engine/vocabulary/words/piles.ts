import type { Play } from '../../match/runtime/activation';
import type { Test } from '../../match/runtime/compiled';
import { type CardListName, cardsIn, HISTORY_DOCS, PILE_DOCS } from '../../match/state/pile-names';
import { cardNoun, cardsCounted, pileWhere, predicateOf } from '../../text/cards';
import { t } from '../../text/phrase';
import { cardTest, choice, conditionWord, numberWord } from './define';

const pile = choice(Object.keys({ ...PILE_DOCS, ...HISTORY_DOCS }) as CardListName[], 'pile');

export function passes(play: Play, test: Test, card: number): boolean {
  const { that } = play;
  play.that = card;
  const passed = test(play);
  play.that = that;
  return passed;
}

/** Looking through a huge pile counts towards the step limit, so that a loop of it can't stall the game. */
export function cardsPassing(play: Play, cards: readonly number[], test: Test): number[] {
  play.match.stepsLeft -= cards.length >> 3;
  return cards.filter((card) => passes(play, test, card));
}

export const pileWords = [
  numberWord({
    name: 'HandSize',
    args: [],
    summary: 'The cards in hand, without the one being played.',
    example: 'HandSize >= 5',
    run: () => (play) => play.match.state.hand.length,
    say: (_, voice) => cardsCounted(voice, 'Hand'),
  }),
  numberWord({
    name: 'PileSize',
    args: [pile],
    summary: 'The cards in a pile.',
    example: 'PileSize DiscardPile',
    run:
      ([pile]) =>
      (play) =>
        cardsIn(play.match.state, pile).length,
    say: ([pile], voice) => cardsCounted(voice, pile),
  }),
  numberWord({
    name: 'CountCards',
    args: [pile, cardTest],
    summary: 'The cards in a pile that pass a test.',
    example: '2 * CountCards AllPiles (HasTag Blade)',
    run:
      ([pile, test]) =>
      (play) =>
        cardsPassing(play, cardsIn(play.match.state, pile), test).length,
    say: ([pile, test], voice) => cardsCounted(voice, pile, test),
  }),
  numberWord({
    name: 'DifferentCards',
    args: [pile],
    summary: 'The cards in a pile, with all copies of one card counted once.',
    example: 'DifferentCards Hand',
    run:
      ([pile]) =>
      (play) => {
        const cards = cardsPassing(play, cardsIn(play.match.state, pile), () => true);
        return new Set(cards.map((card) => play.match.cardRules(card).definition)).size;
      },
    say: ([pile], voice) => cardsCounted(voice, pile, undefined, 'different '),
  }),
  conditionWord({
    name: 'EveryCard',
    args: [pile, cardTest],
    summary: 'Whether every card in a pile passes a test. An empty pile does.',
    example: 'EveryCard Hand (CardIs Attack)',
    run:
      ([pile, test]) =>
      (play) => {
        const cards = cardsIn(play.match.state, pile);
        return cardsPassing(play, cards, test).length === cards.length;
      },
    say: ([pile, test], voice, holds) =>
      t`${!holds && 'not '}every ${cardNoun(voice).one} ${pileWhere(voice, pile)} ${predicateOf(voice, test, true)}`,
  }),
  conditionWord({
    name: 'LastPlayed',
    args: [cardTest],
    summary: 'Whether the last card played in this match passes a test. On a card, that is the one before it.',
    example: 'LastPlayed (CardIs Attack)',
    run:
      ([test]) =>
      (play) => {
        const card = play.match.state.played.at(-1);
        return card !== undefined && passes(play, test, card);
      },
    say: ([test], voice, holds) => t`the last card you played ${predicateOf(voice, test, holds, 'was')}`,
  }),
];
