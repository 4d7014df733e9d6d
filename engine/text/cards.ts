/** Cards and piles. A test of a card is folded into the noun: "non-Attack cards that cost 0". */
import { isComparison, partsOf, wordsIn } from '../expressions/syntax';
import type { CardListName } from '../match/state/pile-names';
import { type Claim, fact, has, is, type Statement } from './clause';
import { claimOf, normalised } from './conditions';
import type { CardTrait, Expression, TextContext } from './context';
import { bound, indefinite, listOf, type Noun, noun, type Phrase, qualified, t } from './phrase';
import { argumentsOf, numberOf, sumOf } from './quantities';
import { onlyTerm, type Quantity } from './sums';
import { PLAYER, thing, type Who } from './who';

const CARD_NAMES = { own: 'this card', named: 'it', each: 'each', modified: 'the card' } as const;

/** The card that card words test. */
export const cardInQuestion = ({ card }: TextContext): Who => thing(CARD_NAMES[card]);

/** "Effect" alone would mean a buff or debuff. */
export const classificationNoun = (classification: string | undefined): Noun =>
  noun(classification === 'Effect' ? 'Effect card' : (classification ?? 'card'));

const traitOf = (context: TextContext, test: Expression): CardTrait | undefined =>
  test.type === 'word' ? test.word.trait?.(argumentsOf(test, context), context) : undefined;

/** "costs 2 or more", for a comparison that has a verb of its own. */
function verbClaim(context: TextContext, test: Expression, subject: Who, holds = true): Statement | undefined {
  if (test.type !== 'binary' || !isComparison(test.operator)) return undefined;
  const claim = test.left.type === 'binary' && test.left.operator === '%' && claimOf(context, test, holds);
  if (claim && claim.kind === 'parity' && test.left.type === 'binary') {
    const term = onlyTerm(sumOf(context, test.left.left));
    const attribute = term?.factor === 1 && term.quantity.attribute;
    if (attribute) return has(subject, indefinite([claim.isEven ? 'even' : 'odd', attribute]));
  }
  const { sum, operator, value } = normalised(context, test, holds);
  const { verb, verbLead } = (sum.terms.length === 1 && sum.terms[0]?.quantity) || {};
  return verb === undefined ? undefined : fact(subject, verb, [verbLead, bound(operator, value)]);
}

/** What is said of one card and of many, with no subject: "is an Attack", "are Attacks". */
function predicateOf(context: TextContext, test: Expression): Noun | undefined {
  const [one, many] = [thing(), thing(undefined, true)];
  const holds = test.type !== 'not';
  const trait = traitOf(context, test.type === 'not' ? test.operand : test);
  if (trait) {
    const { noun, adjective } = trait;
    return {
      one: is(one, noun ? indefinite(noun.one) : adjective, holds),
      many: is(many, noun?.many ?? adjective, holds),
    };
  }
  const claim = verbClaim(context, test, one);
  return claim && { one: claim, many: { ...claim, subject: many } };
}

/** Joins the alternatives of a test with "or", if each of them can be put in the same way. */
function eitherOf(test: Expression, put: (part: Expression) => Noun | undefined): Noun | undefined {
  const nouns = partsOf(test, 'or').map(put);
  if (!nouns.every((each) => each !== undefined)) return undefined;
  const form = (number: 'one' | 'many'): Phrase =>
    listOf(
      nouns.map((each) => each[number]),
      'or',
    );
  return { one: form('one'), many: form('many') };
}

export function cardNoun(context: TextContext, tests: Expression | readonly Expression[] = []): Noun {
  let head: Noun | undefined;
  const before: Phrase[] = [];
  const after: Noun[] = [];
  for (const test of [tests].flat().flatMap((each) => partsOf(each, 'and'))) {
    const named = head ? undefined : eitherOf(test, (part) => traitOf(context, part)?.noun);
    const trait = named ? undefined : traitOf(context, test.type === 'not' ? test.operand : test);
    if (named) head = named;
    else if (trait) before.push(test.type === 'not' ? t`non-${trait.adjective}` : trait.adjective);
    else after.push(relativeClause(context, test));
  }
  const { one, many } = head ?? noun('card');
  return { one: [before, one, after.map((each) => each.one)], many: [before, many, after.map((each) => each.many)] };
}

function relativeClause(context: TextContext, test: Expression): Noun {
  const predicate = eitherOf(test, (part) => predicateOf(context, part));
  if (predicate) return qualified('that', predicate);
  const [one, many] = [claimOf({ ...context, card: 'named' }, test), claimOf({ ...context, card: 'each' }, test)];
  return qualified('for which', { one, many });
}

/** The claim that one card passes a test: "… is an Attack", "… costs 0". */
export function cardClaim(context: TextContext, card: Who, test: Expression, holds: boolean, mood?: 'past'): Claim {
  if (test.type === 'not') return cardClaim(context, card, test.operand, !holds, mood);
  return verbClaim(context, test, card, holds) ?? { ...is(card, indefinite(cardNoun(context, test).one), holds), mood };
}

/** Whether the tests let only other classifications pass. */
export const excludesClassification = (context: TextContext, tests: readonly Expression[], own?: string): boolean =>
  tests.some((test) => partsOf(test, 'or').every((part) => (traitOf(context, part)?.classification ?? own) !== own));

/** Splits a condition into its tests of the card in question, and the rest. */
export function splitCardTests(condition: Expression | undefined): { card: Expression[]; other: Expression[] } {
  const parts = condition ? partsOf(condition, 'and') : [];
  const isOfCard = (part: Expression): boolean => {
    const words = wordsIn(part, true).filter(({ word }) => !word.isName);
    return words.length > 0 && words.every(({ word }) => word.needs === 'Card');
  };
  return { card: parts.filter(isOfCard), other: parts.filter((part) => !isOfCard(part)) };
}

const PLAYED: Partial<Record<CardListName, string>> = { PlayedThisTurn: 'this turn', PlayedThisMatch: 'this match' };

export const runsBetweenMatches = ({ holder, trigger }: TextContext): boolean =>
  holder === 'Option' || trigger?.facts.betweenMatches === true;

/** Between matches every pile is the deck. */
export const actualPile = (context: TextContext, pile: CardListName): CardListName =>
  runsBetweenMatches(context) ? 'Deck' : pile;

export function pileName(pile: CardListName): Phrase {
  return (
    PLAYED[pile] ??
    (pile === 'AllPiles' ? t`any pile but ${{ kind: 'pile', pile: 'ExhaustPile' }}` : { kind: 'pile', pile })
  );
}

/** "in your hand", "played this turn". */
export function inPile(context: TextContext, pile: CardListName): Phrase {
  if (pile in PLAYED) return ['played', PLAYED[pile]];
  const actual = actualPile(context, pile);
  return actual === 'AllPiles' ? ['outside', pileName('ExhaustPile')] : ['in', pileName(actual)];
}

/** Without `some`, all cards count. A card that is being played is not among those in the hand, nor those played. */
export function cardsCounted(context: TextContext, pile: CardListName, some?: Noun): Quantity {
  const where = inPile(context, pile);
  const leavesOutItself = context.isPlayed && (pile === 'Hand' || pile in PLAYED);
  const cards = some ?? qualified(leavesOutItself && 'other', noun('card'));
  const measure = !some && actualPile(context, pile) === 'Hand' ? 'handSize' : undefined;
  const quantity: Quantity = { ...numberOf(qualified(undefined, cards, where)), measure };
  if (!(pile in PLAYED)) return { ...quantity, compared: (count) => has(PLAYER, [count(cards), where]) };
  const played = (what: Phrase): Claim => has(PLAYER, ['played', what, PLAYED[pile]]);
  return {
    ...quantity,
    any: (holds) =>
      played(holds ? (leavesOutItself && !some ? 'another card' : indefinite(cards.one)) : ['no', cards.many]),
    compared: (count) => played(count(cards)),
  };
}
