/** What earlier runs bring to this one. Without `options.legacy` they bring nothing, so a seed is the same for all. */
import type { CardDefinition } from '../kinds/card';
import { type CardCopy, newCard } from '../match/state/state';
import type { Rulebook } from '../rulebook';
import { sameId } from '../schema/ids';
import { fitsClass } from './acts';
import { roomDice } from './dice';
import { runRulesOf } from './rules';
import type { Run } from './state';

export const repertoireOf = (book: Rulebook): CardDefinition[] =>
  book.all('Card').filter(({ Group }) => Group === 'Repertoire');

export const isOpened = (book: Rulebook, { OpenedBy }: { OpenedBy?: string }, goals: readonly string[] = []): boolean =>
  OpenedBy === undefined || goals.some((id) => book.find('Goal', id) === book.find('Goal', OpenedBy));

/** A card of the repertoire may take the last place in a reward. It has its own dice, so all else stays as it was. */
export function withRepertoire({ book, state }: Run, cards: CardCopy[]): CardCopy[] {
  if (!state.options.legacy || cards.length === 0) return cards;
  const { classId, deck } = state.hero;
  const dice = roomDice(state, 'repertoire');
  if (!dice.chance(runRulesOf(book).RepertoireChance)) return cards;
  const card = dice.pick(
    repertoireOf(book).filter((each) => fitsClass(each, classId) && !deck.some(({ id }) => sameId(id, each.ID))),
  );
  return card ? cards.with(-1, newCard(card.ID)) : cards;
}
