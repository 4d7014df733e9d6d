import { CARD_KEYWORDS, INERT, KEYWORD_BITS } from '../match/keywords';
import type { Book } from '../match/rules';
import { type CardRules, X_COST } from '../match/runtime/compiled';
import { findMark, markValue } from '../match/state/marks';
import { type CardCopy, newCard } from '../match/state/state';
import { cardText, struckText } from '../rulebook/describe/holders';
import { sameId } from '../schema/ids';
import type { RulesText } from '../spans';
import { type Clause, has, label } from '../text/clause';
import { toLines } from '../text/english';
import { isHiddenCounter } from '../text/flags';
import { nameOf, term } from '../text/names';
import type { Phrase } from '../text/phrase';
import { thing } from '../text/who';
import { artOf } from './art';
import { costViews } from './resources';
import type { CardView } from './types';

/** Everything but the text. */
export function cardFace(book: Book, rules: CardRules, { marks }: CardCopy): Omit<CardView, 'text'> {
  const { definition, holder, name, upgraded, cost, resourceCosts, targets } = rules;
  const heroClass =
    definition.ClassRestrictions.length === 1 ? book.find('Class', definition.ClassRestrictions[0] ?? '') : undefined;
  const type = definition.CardType === undefined ? undefined : book.find('CardType', definition.CardType);
  const isInert = (findMark(marks, 'keyword', 'Inert')?.value ?? holder.keywords & INERT) !== 0;
  const setCost = findMark(marks, 'override', 'CardCost')?.value;
  const ownCost = setCost ?? Math.max(0, cost + markValue(marks, 'bonus', 'CardCost'));
  return {
    id: definition.ID,
    name,
    art: definition.Art ?? type?.Art ?? artOf(definition),
    flavour: definition.NarrativeDescription,
    cost: isInert ? null : cost === X_COST ? (setCost ?? 'X') : ownCost,
    costChange: isInert || cost === X_COST || ownCost === cost ? undefined : ownCost < cost ? 'better' : 'worse',
    ...(resourceCosts.length > 0 && !isInert && { resourceCosts: costViews(resourceCosts) }),
    targets,
    rarity: definition.Rarity,
    classification: definition.Classification,
    ...(type && { type: { id: type.ID, name: type.Name, colour: type.Colour, frame: type.Frame } }),
    upgraded,
    ...(rules.own?.lines.some(({ struckBy }) => struckBy) && { struck: struckText(book, rules) }),
    heroClass: heroClass && { name: heroClass.Name, colour: heroClass.Colour, art: artOf(heroClass) },
  };
}

function tagClauses(book: Book, { definition: { ID, Tags } }: CardRules): Clause[] {
  const printed = book.get('Card', ID).Tags;
  const only = (these: readonly string[], those: readonly string[]): Phrase[] =>
    these.filter((tag) => !those.some((other) => sameId(tag, other))).map((tag) => term({ book }, tag));
  return [
    ...only(Tags, printed).map((tag) => label(tag)),
    ...only(printed, Tags).map((tag) => has(thing(), ['lost', tag])),
  ];
}

/** What this copy has gained or lost. Bonuses are left out where the text's own numbers show them. */
export function markLines(book: Book, rules: CardRules, { marks, was }: CardCopy, withBonuses: boolean): RulesText {
  const { definition, holder, own } = rules;
  if (marks.length === 0 && !own && !was) return [];
  const name = (word: string): Phrase => term({ book }, word);
  const bonus = (stat: string, what: Phrase, isShown: boolean): Clause[] => {
    const value = markValue(marks, 'bonus', stat);
    const change = value > 0 ? 'better' : 'worse';
    return value === 0 || isShown ? [] : [label([{ kind: 'number', value, style: 'signed', change }, what])];
  };
  const keywords = CARD_KEYWORDS.flatMap((keyword): Clause[] => {
    const isPrinted = (holder.keywords & KEYWORD_BITS[keyword]) !== 0;
    const isChanged = findMark(marks, 'keyword', keyword)?.value === Number(!isPrinted);
    return isChanged ? [isPrinted ? has(thing(), ['lost', name(keyword)]) : label(name(keyword))] : [];
  });
  const counters = [...new Set(marks.filter(({ kind }) => kind === 'counter').map(({ name }) => name))];
  return toLines([
    ...bonus('DamageDealt', 'damage', !withBonuses && holder.attacks),
    ...bonus('DefenseGained', name('Defense'), !withBonuses),
    ...counters
      .filter((counter) => !isHiddenCounter(definition, counter))
      .map((counter) => label(name(counter), markValue(marks, 'counter', counter))),
    ...keywords,
    ...tagClauses(book, rules),
    ...(was
      ? [
          label([
            was.per === 'Turn' ? 'next turn' : 'after the match',
            'this turns back into',
            nameOf({ book }, was.copy.id),
          ]),
        ]
      : []),
  ]);
}

/** A card outside the hand, with its printed numbers. */
export function cardView(book: Book, copy: CardCopy): CardView {
  const rules = book.rules.cardOf(copy);
  return { ...cardFace(book, rules, copy), text: [...cardText(book, rules), ...markLines(book, rules, copy, true)] };
}

/** Each different card that the text names. A plus after its name means the upgraded one. */
export function cardsNamedIn(book: Book, text: RulesText): CardView[] {
  const cards = text.flat().flatMap(({ id, text: words }) => {
    const card = id === undefined ? undefined : book.find('Card', id);
    return card ? cardView(book, newCard(card.ID, words.endsWith('+') && !card.Name.endsWith('+'))) : [];
  });
  return [...new Map(cards.map((card) => [`${card.id} ${card.upgraded}`, card])).values()];
}
