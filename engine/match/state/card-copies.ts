/**
 * What sets one copy of a card apart from its definition: upgrades, edits and a passing transformation. These
 * functions only change the data. `rulebook/copies/` works out what a copy then says and does.
 */
import type { CardCopy, CardEdit, Mark, Period } from './state';

/** A copy takes no more edits than this. */
export const EDIT_LIMIT = 40;

export type NewEdit = Omit<CardEdit, 'serial'>;

/** Serials only grow while an edit is there, so a later line is never taken for one that an edit has struck out. */
export function withEdit(copy: CardCopy, edit: NewEdit): CardCopy {
  const { edits = [] } = copy;
  return { ...copy, edits: [...edits, { serial: (edits.at(-1)?.serial ?? 0) + 1, ...edit }] };
}

export const hasRoomForEdit = ({ edits = [] }: CardCopy): boolean => edits.length < EDIT_LIMIT;

/** The copy with only the edits that pass a test. */
export function keepingEdits(copy: CardCopy, keeps: (edit: CardEdit) => boolean): CardCopy {
  if (copy.edits === undefined || copy.edits.every(keeps)) return copy;
  const { edits, ...bare } = copy;
  return edits.some(keeps) ? { ...bare, edits: edits.filter(keeps) } : bare;
}

const isUpgradeMark = ({ kind }: Mark): boolean => kind === 'upgraded';

/** How many upgrades it keeps for the run. */
export const lastingLevel = ({ upgraded, level = 1 }: CardCopy): number => (upgraded ? level : 0);

/** With the upgrades for a turn or a match. The card's definition may allow fewer. */
export const levelOf = (copy: CardCopy): number =>
  copy.marks.reduce((level, mark) => (isUpgradeMark(mark) ? level + mark.value : level), lastingLevel(copy));

/** The name of the one of `OtherUpgrades` that it has taken, if any. */
export const branchOf = (copy: CardCopy): string | undefined =>
  copy.upgraded ? copy.branch : copy.marks.find(isUpgradeMark)?.name || undefined;

/** One level higher. `branch` counts only for the first upgrade of its period. */
export function withUpgrade(copy: CardCopy, per: Period = 'Run', branch?: string): CardCopy {
  if (per !== 'Run')
    return { ...copy, marks: [...copy.marks, { kind: 'upgraded', name: branch ?? '', per, value: 1 }] };
  if (copy.upgraded) return { ...copy, level: lastingLevel(copy) + 1 };
  return { ...copy, upgraded: true, ...(branch !== undefined && { branch }) };
}

/** The copy as it is once a turn, or the match, is over. */
export function afterPeriod(copy: CardCopy, ended: 'Turn' | 'Match'): CardCopy {
  const lasts = ({ per }: { per: Period }): boolean => per !== 'Turn' && per !== ended;
  if (copy.was !== undefined && !lasts(copy.was)) return afterPeriod(copy.was.copy, ended);
  const edited = keepingEdits(copy, lasts);
  return copy.marks.every(lasts) ? edited : { ...edited, marks: copy.marks.filter(lasts) };
}

export const changesAfterTurn = (copy: CardCopy): boolean =>
  (copy.marks.length > 0 || copy.edits !== undefined || copy.was !== undefined) && afterPeriod(copy, 'Turn') !== copy;

/** `into`, which turns back into `copy` when the period ends. */
export const transformed = (copy: CardCopy, into: CardCopy, per: Period): CardCopy =>
  per === 'Run' ? into : { ...into, was: { per, copy: afterPeriod(copy, per) } };

/** The copy, and then each card that it will turn back into. */
export const formsOf = (copy: CardCopy): CardCopy[] => (copy.was ? [copy, ...formsOf(copy.was.copy)] : [copy]);

/** Equal for two copies that the run shows as the same card. It leaves out counts that no card shows. */
export function lookOf(copy: CardCopy): string {
  const { id, marks, edits } = copy;
  const shown = marks.filter(({ kind }) => kind !== 'fired');
  return JSON.stringify([id.toUpperCase(), lastingLevel(copy), branchOf(copy), shown, edits]);
}
