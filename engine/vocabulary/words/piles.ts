import type { Activation } from '../../match/runtime/activation';
import type { Test } from '../../match/runtime/compiled';
import { stepsForCards } from '../../match/runtime/steps';
import { type CardListName, cardsIn, HISTORY_DOCS, PILE_DOCS } from '../../match/state/pile-names';
import { cardClaim, cardNoun, cardsCounted, inPile } from '../../text/cards';
import { noun, qualified, t } from '../../text/phrase';
import { PLAYER, thing } from '../../text/who';
import { cardTest, choice, conditionWord, numberWord } from './define';

const pile = choice(Object.keys({ ...PILE_DOCS, ...HISTORY_DOCS }) as CardListName[], 'pile');

export function passes(activation: Activation, test: Test, card: number): boolean {
  const { subjectCard } = activation;
  activation.subjectCard = card;
  const passed = test(activation);
  activation.subjectCard = subjectCard;
  return passed;
}

export function cardsPassing(activation: Activation, cards: readonly number[], test: Test): number[] {
  activation.match.stepsLeft -= stepsForCards(cards.length, 'test');
  return cards.filter((card) => passes(activation, test, card));
}

export const pileWords = [
  numberWord({
    name: 'HandSize',
    args: [],
    summary: 'The cards in hand, without the one being played.',
    example: 'HandSize >= 5',
    run: () => (activation) => activation.match.state.hand.length,
    describe: (_, context) => cardsCounted(context, 'Hand'),
  }),
  numberWord({
    name: 'PileSize',
    args: [pile],
    summary: 'The cards in a pile.',
    example: 'PileSize DiscardPile',
    run:
      ([pile]) =>
      (activation) =>
        cardsIn(activation.match.state, pile).length,
    describe: ([pile], context) => cardsCounted(context, pile),
  }),
  numberWord({
    name: 'CountCards',
    args: [pile, cardTest],
    summary: 'The cards in a pile that pass a test.',
    example: '2 * CountCards AllPiles (HasTag Blade)',
    run:
      ([pile, test]) =>
      (activation) =>
        cardsPassing(activation, cardsIn(activation.match.state, pile), test).length,
    describe: ([pile, test], context) => cardsCounted(context, pile, cardNoun(context, test)),
  }),
  numberWord({
    name: 'DifferentCards',
    args: [pile],
    summary: 'The cards in a pile, with all copies of one card counted once.',
    example: 'DifferentCards Hand',
    run:
      ([pile]) =>
      (activation) => {
        const cards = cardsPassing(activation, cardsIn(activation.match.state, pile), () => true);
        return new Set(cards.map((card) => activation.match.cardRules(card).definition.ID)).size;
      },
    describe: ([pile], context) => cardsCounted(context, pile, qualified('different', noun('card'))),
  }),
  numberWord({
    name: 'CardKinds',
    args: [pile],
    summary: 'How many different classifications the cards in a pile have.',
    example: 'CardKinds PlayedThisTurn >= 3',
    run:
      ([pile]) =>
      (activation) => {
        const cards = cardsPassing(activation, cardsIn(activation.match.state, pile), () => true);
        return new Set(cards.map((card) => activation.match.cardRules(card).definition.Classification)).size;
      },
    describe: ([pile], context) => cardsCounted(context, pile, qualified(undefined, noun('kind'), 'of card')),
  }),
  conditionWord({
    name: 'EveryCard',
    args: [pile, cardTest],
    summary: 'Whether every card in a pile passes a test. An empty pile does.',
    example: 'EveryCard Hand (CardIs Attack)',
    run:
      ([pile, test]) =>
      (activation) => {
        const cards = cardsIn(activation.match.state, pile);
        return cardsPassing(activation, cards, test).length === cards.length;
      },
    describe: ([pile, test], context, holds) =>
      cardClaim(context, thing([!holds && 'not', 'every card', inPile(context, pile)]), test, true),
  }),
  conditionWord({
    name: 'LastPlayed',
    args: [cardTest],
    summary: 'Whether the last card played in this match passes a test. On a card, that is the one before it.',
    example: 'LastPlayed (CardIs Attack)',
    run:
      ([test]) =>
      (activation) => {
        const card = activation.match.state.played.at(-1);
        return card !== undefined && passes(activation, test, card);
      },
    describe: ([test], context, holds) =>
      cardClaim(context, thing(t`the last card ${PLAYER} played`), test, holds, 'past'),
  }),
];
