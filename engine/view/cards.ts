import { CARD_KEYWORDS, INERT, KEYWORD_BITS } from '../match/keywords';
import type { Book } from '../match/rules';
import { type CardRules, X_COST } from '../match/runtime/compiled';
import { findMark, isUpgraded, markValue } from '../match/state/marks';
import type { CardCopy } from '../match/state/state';
import { cardText } from '../rulebook/describe/holders';
import type { RulesText } from '../spans';
import { term } from '../text/names';
import { type Phrase, sentence, t } from '../text/phrase';
import { artOf } from './art';
import type { CardView } from './types';

/** Everything but the text. */
export function cardFace(
  book: Book,
  { definition, holder, name, upgraded, cost, targets }: CardRules,
  { marks }: CardCopy,
): Omit<CardView, 'text'> {
  const heroClass =
    definition.ClassRestrictions.length === 1 ? book.find('Class', definition.ClassRestrictions[0] ?? '') : undefined;
  const isInert = (findMark(marks, 'keyword', 'Inert')?.value ?? holder.keywords & INERT) !== 0;
  const ownCost =
    findMark(marks, 'override', 'CardCost')?.value ?? Math.max(0, cost + markValue(marks, 'bonus', 'CardCost'));
  return {
    id: definition.ID,
    name,
    art: artOf(definition),
    flavour: definition.NarrativeDescription,
    cost: isInert ? null : cost === X_COST ? 'X' : ownCost,
    costChange: isInert || cost === X_COST || ownCost === cost ? undefined : ownCost < cost ? 'better' : 'worse',
    targets,
    rarity: definition.Rarity,
    classification: definition.Classification,
    upgraded,
    heroClass: heroClass && { name: heroClass.Name, colour: heroClass.Colour, art: artOf(heroClass) },
  };
}

/** What this copy has gained or lost. Bonuses are left out where the text's own numbers show them. */
export function markLines(book: Book, { holder }: CardRules, { marks }: CardCopy, withBonuses: boolean): RulesText {
  if (marks.length === 0) return [];
  const reader = { book };
  const bonus = (stat: string, thing: Phrase, isShown: boolean): Phrase[] => {
    const value = markValue(marks, 'bonus', stat);
    return value === 0 || isShown
      ? []
      : [
          t`${[{ text: `${value > 0 ? '+' : '−'}${Math.abs(value)}`, role: 'number', change: value > 0 ? 'better' : 'worse' }]} ${thing}`,
        ];
  };
  const keywords = CARD_KEYWORDS.flatMap((keyword): Phrase[] => {
    const isPrinted = (holder.keywords & KEYWORD_BITS[keyword]) !== 0;
    const isChanged = findMark(marks, 'keyword', keyword)?.value === Number(!isPrinted);
    return isChanged ? [t`${isPrinted && 'has lost '}${term(reader, keyword)}`] : [];
  });
  const counters = [...new Set(marks.filter(({ kind }) => kind === 'counter').map(({ name }) => name))];
  return [
    ...bonus('DamageDealt', t`damage`, !withBonuses && holder.attacks),
    ...bonus('DefenseGained', term(reader, 'Defense'), !withBonuses),
    ...counters.map((name) => t`${term(reader, name)}: ${markValue(marks, 'counter', name)}`),
    ...keywords,
  ].map(sentence);
}

/** A card outside the hand, with its printed numbers. */
export function cardView(book: Book, copy: CardCopy): CardView {
  const rules = book.rules.card(copy.id, isUpgraded(copy));
  return { ...cardFace(book, rules, copy), text: [...cardText(book, rules), ...markLines(book, rules, copy, true)] };
}
