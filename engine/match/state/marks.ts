/**
 * Marks are what a copy or a combatant remembers: counters, bonuses, given keywords, and how often a trigger has
 * fired. Each lasts a turn, a match or the run. A list of marks is replaced, never changed, so copies can share it.
 */

import type { Match } from '../match';
import type { Activation } from '../runtime/activation';
import { afterPeriod, changesAfterTurn } from './card-copies';
import { type CardCopy, type Mark, type MatchState, NO_MARKS, type Period } from './state';

type MarkKind = Mark['kind'];

/** The total across periods. */
export function markValue(marks: readonly Mark[], kind: MarkKind, name: string): number {
  let total = 0;
  for (let i = 0; i < marks.length; i++) {
    const mark = marks[i] as Mark;
    if (mark.kind === kind && mark.name === name) total += mark.value;
  }
  return total;
}

/** The newest of its kind and name. */
export const findMark = (marks: readonly Mark[], kind: MarkKind, name: string): Mark | undefined =>
  marks.findLast((mark) => mark.kind === kind && mark.name === name);

/** `marks` with one mark's value changed. `change` gets the old value, or 0. */
export function withMark(
  match: Match,
  marks: readonly Mark[],
  kind: MarkKind,
  name: string,
  per: Period,
  change: (old: number) => number,
): Mark[] {
  const old = marks.find((mark) => mark.kind === kind && mark.name === name && mark.per === per);
  if (per === 'Turn') match.hasTurnMarks = true;
  return [...marks.filter((mark) => mark !== old), { kind, name, per, value: change(old?.value ?? 0) }];
}

export function markCard(
  match: Match,
  card: number,
  kind: MarkKind,
  name: string,
  per: Period,
  change: (old: number) => number,
): void {
  const copy = match.cardCopy(card);
  match.setCard(card, { ...copy, marks: withMark(match, copy.marks, kind, name, per, change) });
  if (match.events) match.emit({ type: 'CardChanged', card, id: copy.id });
}

/** The marks of the copy whose components are running. An event's option has none of its own and uses the hero's. */
export const ownMarks = ({ match, holder, card, owner }: Activation): readonly Mark[] =>
  holder ? holder.copy.marks : card >= 0 ? match.cardCopy(card).marks : owner.state.marks;

export function setOwnMarks({ match, holder, card, owner }: Activation, marks: readonly Mark[]): void {
  if (holder) holder.copy.marks = marks;
  else if (card >= 0) match.setCard(card, { ...match.cardCopy(card), marks });
  else owner.state.marks = marks;
}

export const isUpgraded = (copy: CardCopy): boolean =>
  copy.upgraded || (copy.marks.length > 0 && copy.marks.some((mark) => mark.kind === 'upgraded'));

const lastsATurn = (mark: Mark): boolean => mark.per === 'Turn';

export const runMarks = (marks: readonly Mark[]): readonly Mark[] =>
  marks.length === 0 ? NO_MARKS : marks.filter((mark) => mark.per === 'Run');

const anyLastsATurn = ({ marks }: { marks: readonly Mark[] }): boolean => marks.length > 0 && marks.some(lastsATurn);

export const hasTurnMarks = ({ cards, combatants }: MatchState): boolean =>
  cards.some(changesAfterTurn) ||
  combatants.some(
    (state) =>
      anyLastsATurn(state) ||
      state.traits.some(anyLastsATurn) ||
      state.items.some(anyLastsATurn) ||
      state.orbs.some(anyLastsATurn) ||
      state.effects.some(anyLastsATurn),
  );

const lasting = (marks: readonly Mark[]): Mark[] => marks.filter((mark) => !lastsATurn(mark));

function expireOn(held: { marks: readonly Mark[] }): void {
  if (anyLastsATurn(held)) held.marks = lasting(held.marks);
}

export function expireTurnMarks(match: Match): void {
  match.hasTurnMarks = false;
  for (const state of match.state.combatants) {
    expireOn(state);
    state.traits.forEach(expireOn);
    state.items.forEach(expireOn);
    state.orbs.forEach(expireOn);
    state.effects.forEach(expireOn);
  }
  match.state.cards.forEach((copy, card) => {
    if (changesAfterTurn(copy)) match.setCard(card, afterPeriod(copy, 'Turn'));
  });
}
