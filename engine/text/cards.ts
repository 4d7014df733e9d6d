/** Cards and piles in English. A test of a card is folded into the noun: "non-Attack cards that cost 0". */
import { isComparison, partsOf, wordsIn } from '../expressions/syntax';
import type { CardListName } from '../match/state/pile-names';
import { boundOf, claimText, countText } from './conditions';
import { around, listed, type Noun, noun, type Phrase, t, withArticle } from './phrase';
import { spokenArgs } from './quantities';
import type { CardTrait, Expression, Quantity, Voice } from './voice';

const traitOf = (voice: Voice, test: Expression): CardTrait | undefined =>
  test.type === 'word' ? test.word.trait?.(spokenArgs(test, voice), voice) : undefined;

/** "cost 2 or more", in the form for one card or for many. */
function verbOf(voice: Voice, test: Expression, holds = true): Noun | undefined {
  if (test.type !== 'binary' || !isComparison(test.operator)) return undefined;
  const { sum, operator, value } = boundOf(voice, test, holds);
  const verb = sum.terms.length === 1 ? sum.terms[0]?.quantity.verb : undefined;
  return verb === undefined
    ? undefined
    : { one: t`${verb}s ${countText(operator, value)}`, many: t`${verb} ${countText(operator, value)}` };
}

function eitherNoun(voice: Voice, test: Expression): Noun | undefined {
  const nouns = partsOf(test, 'or').map((part) => traitOf(voice, part)?.noun);
  return nouns.every((each) => each !== undefined) ? eitherOf(nouns) : undefined;
}

function eitherOf(nouns: readonly Noun[]): Noun {
  return {
    one: listed(
      nouns.map(({ one }) => one),
      'or',
    ),
    many: listed(
      nouns.map(({ many }) => many),
      'or',
    ),
  };
}

/** "costs 0 or is upgraded". */
function eitherVerb(voice: Voice, test: Expression): Noun | undefined {
  const verbs = partsOf(test, 'or').map((part): Noun | undefined => {
    const not = part.type === 'not' && 'not ';
    const trait = traitOf(voice, part.type === 'not' ? part.operand : part);
    if (!trait) return verbOf(voice, part);
    const { noun: sort, adjective } = trait;
    return {
      one: t`is ${not}${sort ? withArticle(sort.one) : adjective}`,
      many: t`are ${not}${sort?.many ?? adjective}`,
    };
  });
  return verbs.every((each) => each !== undefined) ? eitherOf(verbs) : undefined;
}

export function cardNoun(voice: Voice, tests: Expression | readonly Expression[] = []): Noun {
  let head: Noun | undefined;
  let before: Phrase = [];
  const after: Noun[] = [];
  for (const test of [tests].flat().flatMap((each) => partsOf(each, 'and'))) {
    const named = head ? undefined : eitherNoun(voice, test);
    const trait = traitOf(voice, test.type === 'not' ? test.operand : test);
    const verb = verbOf(voice, test) ?? eitherVerb(voice, test);
    if (named) head = named;
    else if (trait) before = t`${before}${test.type === 'not' && 'non-'}${trait.adjective} `;
    else if (verb) after.push(around(' that ', verb));
    else
      after.push(
        around(' for which ', {
          one: claimText({ ...voice, that: t`it` }, test),
          many: claimText({ ...voice, that: t`each` }, test),
        }),
      );
  }
  const { one, many } = around(before, head ?? noun('card'));
  return { one: t`${one}${after.flatMap((each) => each.one)}`, many: t`${many}${after.flatMap((each) => each.many)}` };
}

/** What is said of one card that passes a test: "is an Attack", "costs 0". */
export function predicateOf(voice: Voice, test: Expression, holds: boolean, verb = 'is'): Phrase {
  if (test.type === 'not') return predicateOf(voice, test.operand, !holds, verb);
  return verbOf(voice, test, holds)?.one ?? t`${verb} ${!holds && 'not '}${withArticle(cardNoun(voice, test).one)}`;
}

/** Splits a condition into its tests of the card in question, and the rest. */
export function splitCardTests(condition: Expression | undefined): { card: Expression[]; other: Expression[] } {
  const parts = condition ? partsOf(condition, 'and') : [];
  const isOfCard = (part: Expression): boolean => {
    const words = wordsIn(part, true);
    return words.length > 0 && words.every(({ word }) => word.needs === 'Card');
  };
  return { card: parts.filter(isOfCard), other: parts.filter((part) => !isOfCard(part)) };
}

const PILE_NAMES: Record<CardListName, string> = {
  Hand: 'your hand',
  DrawPile: 'your draw pile',
  DiscardPile: 'your discard pile',
  ExhaustPile: 'your exhaust pile',
  AllPiles: 'any pile',
  Deck: 'your deck',
  PlayedThisTurn: 'this turn',
  PlayedThisMatch: 'this match',
};

export const describesRun = ({ holder, trigger }: Voice): boolean =>
  holder === 'Option' || trigger?.facts.betweenMatches === true;

/** Between matches every pile is the deck. */
export const pileText = (voice: Voice, pile: CardListName): string => PILE_NAMES[describesRun(voice) ? 'Deck' : pile];

export const pileWhere = (voice: Voice, pile: CardListName): string =>
  pile.startsWith('Played') ? `played ${PILE_NAMES[pile]}` : `in ${pileText(voice, pile)}`;

export function cardsCounted(voice: Voice, pile: CardListName, test?: Expression, adjective = ''): Quantity {
  const cards = around(adjective, cardNoun(voice, test));
  const each = around('', cards, ` ${pileWhere(voice, pile)}`);
  const name = t`the number of ${each.many}`;
  if (!pile.startsWith('Played'))
    return { name, each, bounded: (count) => t`you have ${count(cards)} ${pileWhere(voice, pile)}` };
  return {
    name,
    each,
    any: (holds) => t`you have played ${holds ? withArticle(cards.one) : t`no ${cards.many}`} ${PILE_NAMES[pile]}`,
    bounded: (count) => t`you have played ${count(cards)} ${PILE_NAMES[pile]}`,
  };
}
