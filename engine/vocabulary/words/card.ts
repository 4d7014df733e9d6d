import { CLASSIFICATIONS } from '../../kinds/card';
import { RARITIES } from '../../kinds/define';
import { keywordsOf } from '../../match/actions/piles';
import { CARD_KEYWORDS, KEYWORD_BITS } from '../../match/keywords';
import type { Activation } from '../../match/runtime/activation';
import type { CardRules } from '../../match/runtime/compiled';
import { sameId } from '../../schema/ids';
import { cardNameNoun, tagNoun, term } from '../../text/names';
import { noun, type Phrase, t, withArticle } from '../../text/phrase';
import type { CardTrait, Voice } from '../../text/voice';
import { choice, conditionWord, id, name, numberWord } from './define';

/** A modifier can ask about the card behind damage that came from none. */
const cardOf = ({ match, subjectCard }: Activation): CardRules | undefined =>
  subjectCard < 0 ? undefined : match.cards[subjectCard];

/** The English of a word that narrows a card down. */
const narrowing = <Args>(trait: (args: Args, voice: Voice) => CardTrait) => ({
  needs: 'Card' as const,
  trait,
  say(args: Args, voice: Voice, holds: boolean): Phrase {
    const { noun, adjective } = trait(args, voice);
    return t`${voice.that} is ${!holds && 'not '}${noun ? withArticle(noun.one) : adjective}`;
  },
});

export const cardWords = [
  conditionWord({
    name: 'CardIs',
    args: [choice(CLASSIFICATIONS)],
    summary: 'Whether the card in question has a classification.',
    example: 'CardIs Attack',
    run:
      ([damageFlags]) =>
      (activation) =>
        cardOf(activation)?.definition.Classification === damageFlags,
    ...narrowing(([damageFlags]: readonly [string]) => ({
      noun: noun(damageFlags === 'Effect' ? 'Effect card' : damageFlags),
      adjective: t`${damageFlags}`,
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
    ...narrowing(([tag]: readonly [string], voice) => ({ noun: tagNoun(voice, tag), adjective: term(voice, tag) })),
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
    ...narrowing(([id]: readonly [string], voice) => ({
      noun: cardNameNoun(voice, id),
      adjective: cardNameNoun(voice, id).one,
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
    ...narrowing(([keyword]: readonly [string], voice) => {
      const adjective = term(voice, keyword);
      return { noun: { one: t`${adjective} card`, many: t`${adjective} cards` }, adjective };
    }),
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
    ...narrowing(([rarity]: readonly [string]) => ({ adjective: t`${rarity}` })),
  }),
  conditionWord({
    name: 'IsUpgraded',
    args: [],
    summary: 'Whether the card in question is upgraded.',
    example: 'IsUpgraded',
    run: () => (activation) => cardOf(activation)?.upgraded === true,
    ...narrowing(() => ({ adjective: t`upgraded` })),
  }),
  numberWord({
    name: 'PrintedCost',
    args: [],
    needs: 'Card',
    summary: 'What the card in question costs before modifiers. X counts as 0.',
    example: 'PrintedCost >= 2',
    run: () => (activation) => Math.max(0, cardOf(activation)?.cost ?? 0),
    say: (_, voice) => ({ name: t`its cost`, verb: 'cost', bounded: (count) => t`${voice.that} costs ${count()}` }),
  }),
];
