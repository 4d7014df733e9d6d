import { CLASSIFICATIONS, classificationOf } from '../../kinds/card';
import { RARITIES } from '../../kinds/define';
import { costOrPaid } from '../../match/actions/cost';
import { keywordsOf } from '../../match/actions/piles';
import { CARD_KEYWORDS, KEYWORD_BITS } from '../../match/keywords';
import type { Activation } from '../../match/runtime/activation';
import type { CardRules } from '../../match/runtime/compiled';
import { sameId } from '../../schema/ids';
import { cardInQuestion, classificationNoun } from '../../text/cards';
import { type Claim, fact, has, is } from '../../text/clause';
import type { CardTrait, TextContext } from '../../text/context';
import { cardNameNoun, cardTypeNoun, nameOf, tagNoun, term } from '../../text/names';
import { indefinite, noun, qualified } from '../../text/phrase';
import { choice, conditionWord, id, name, numberWord } from './define';

/** A modifier can ask about the card behind damage that came from none. */
const cardOf = ({ match, subjectCard }: Activation): CardRules | undefined =>
  subjectCard < 0 ? undefined : match.cards[subjectCard];

/** The text of a word that narrows a card down. */
const narrowing = <Args>(trait: (args: Args, context: TextContext) => CardTrait) => ({
  needs: 'Card' as const,
  trait,
  describe(args: Args, context: TextContext, holds: boolean): Claim {
    const { noun, adjective } = trait(args, context);
    return is(cardInQuestion(context), noun ? indefinite(noun.one) : adjective, holds);
  },
});

export const cardWords = [
  conditionWord({
    name: 'CardIs',
    args: [choice(CLASSIFICATIONS)],
    summary: 'Whether the card in question has a classification.',
    example: 'CardIs Attack',
    run:
      ([classification]) =>
      (activation) => {
        const card = cardOf(activation);
        return card !== undefined && classificationOf(card.definition) === classification;
      },
    ...narrowing(([classification]: readonly [string]) => ({
      noun: classificationNoun(classification),
      adjective: classification,
      classification: classification,
    })),
  }),
  conditionWord({
    name: 'HasTag',
    args: [name('tag')],
    summary: 'Whether the card in question has a tag in its `Tags`.',
    example: 'HasTag Blade',
    run:
      ([tag]) =>
      (activation) =>
        cardOf(activation)?.definition.Tags.some((own) => sameId(own, tag)) === true,
    ...narrowing(([tag]: readonly [string], context) => ({
      noun: tagNoun(context, tag),
      adjective: term(context, tag),
    })),
  }),
  conditionWord({
    name: 'CardNamed',
    args: [id('Card')],
    summary: 'Whether the card in question is a copy of a card.',
    example: 'CardNamed C_CONFUSION',
    run:
      ([id]) =>
      (activation) =>
        sameId(cardOf(activation)?.definition.ID ?? '', id),
    ...narrowing(([id]: readonly [string], context) => ({
      noun: cardNameNoun(context, id),
      adjective: cardNameNoun(context, id).one,
    })),
  }),
  conditionWord({
    name: 'HasKeyword',
    args: [choice(CARD_KEYWORDS)],
    summary: 'Whether the card in question has a keyword.',
    example: 'HasKeyword Exhaust',
    run:
      ([keyword]) =>
      (activation) =>
        activation.subjectCard >= 0 &&
        (keywordsOf(activation.match, activation.subjectCard) & KEYWORD_BITS[keyword]) !== 0,
    ...narrowing(([keyword]: readonly [string], context) => {
      const adjective = term(context, keyword);
      return { noun: qualified(adjective, noun('card')), adjective };
    }),
  }),
  conditionWord({
    name: 'CardHas',
    args: [id('Keyword')],
    summary: 'Whether the card in question has a keyword that a mod defines.',
    example: 'CardHas MY_KEYWORD',
    run: ([id], { book }) => {
      const { ID } = book.get('Keyword', id);
      return (activation) => cardOf(activation)?.holder.namedKeywords?.includes(ID) === true;
    },
    ...narrowing(([id]: readonly [string], context) => {
      const adjective = nameOf(context, id);
      return { noun: qualified(adjective, noun('card')), adjective };
    }),
  }),
  conditionWord({
    name: 'CardTypeIs',
    args: [id('CardType')],
    summary: 'Whether the card in question is of a card type.',
    example: 'CardTypeIs TYPE_POWER',
    run: ([id], { book }) => {
      const type = book.get('CardType', id);
      return (activation) => {
        const own = cardOf(activation)?.definition.CardType;
        return own !== undefined && book.find('CardType', own) === type;
      };
    },
    ...narrowing(([id]: readonly [string], context) => ({
      noun: cardTypeNoun(context, id),
      adjective: nameOf(context, id),
    })),
  }),
  conditionWord({
    name: 'RarityIs',
    args: [choice(RARITIES)],
    summary: 'Whether the card in question has a rarity.',
    example: 'RarityIs Epic',
    run:
      ([rarity]) =>
      (activation) =>
        cardOf(activation)?.definition.Rarity === rarity,
    ...narrowing(([rarity]: readonly [string]) => ({ adjective: rarity })),
  }),
  conditionWord({
    name: 'IsUpgraded',
    args: [],
    summary: 'Whether the card in question is upgraded.',
    example: 'IsUpgraded',
    run: () => (activation) => cardOf(activation)?.upgraded === true,
    ...narrowing(() => ({ adjective: 'upgraded' })),
  }),
  numberWord({
    name: 'PrintedCost',
    args: [],
    needs: 'Card',
    summary: 'What the card in question costs before modifiers. X counts as 0.',
    example: 'PrintedCost >= 2',
    run: () => (activation) => Math.max(0, cardOf(activation)?.cost ?? 0),
    describe: (_, context) => ({
      name: 'its printed cost',
      attribute: 'printed cost',
      verb: 'have',
      verbLead: 'a printed cost of',
      compared: (count) => has(cardInQuestion(context), ['a printed cost of', count()]),
    }),
  }),
  numberWord({
    name: 'Cost',
    args: [],
    needs: 'Card',
    summary:
      'What the card in question costs now or, while it is being played, what was paid for it. X counts as the Energy that it takes.',
    example: 'Cost >= 2',
    run:
      () =>
      ({ match, subjectCard }) =>
        subjectCard < 0 ? 0 : costOrPaid(match, subjectCard),
    describe: (_, context) => ({
      name: 'its cost',
      attribute: 'cost',
      verb: 'cost',
      compared: (count) => fact(cardInQuestion(context), 'cost', count()),
    }),
  }),
];
