import { type ActDefinition, act } from '../kinds/act';
import { defaultsOf } from '../kinds/run-fields';
import type { Rulebook } from '../rulebook';
import { sameId } from '../schema/ids';
import type { RunState } from './state';

/** Used if the content has no act, so that a run can still be played. */
const DEFAULT_ACT: ActDefinition = { ...defaultsOf(act.fields), Kind: 'Act', ID: '', Name: 'The Stage', Position: 0 };

export const findAct = (book: Rulebook, id: string): ActDefinition => book.find('Act', id) ?? DEFAULT_ACT;

/** The acts that the run can still reach, nearest first. */
export function actsAhead(book: Rulebook, state: RunState): ActDefinition[] {
  const current = state.acts.at(-1);
  const position = current === undefined ? -1 : findAct(book, current).Position;
  return book
    .all('Act')
    .filter(({ ID, Position, Weight }) => Position > position && Weight > 0 && !state.acts.some((id) => sameId(id, ID)))
    .sort((a, b) => a.Position - b.Position);
}

export function currentAct(book: Rulebook, state: RunState): ActDefinition {
  const id = state.acts.at(-1);
  return id === undefined ? (actsAhead(book, state)[0] ?? DEFAULT_ACT) : findAct(book, id);
}

interface InActs {
  Act?: string | readonly string[];
}

export const namesAct = ({ Act }: InActs, actId: string): boolean =>
  typeof Act === 'string' ? sameId(Act, actId) : (Act?.some((id) => sameId(id, actId)) ?? false);

export const fitsAct = (definition: InActs, actId: string): boolean =>
  definition.Act === undefined || namesAct(definition, actId);

export const fitsClass = ({ ClassRestrictions }: { ClassRestrictions: readonly string[] }, classId: string): boolean =>
  ClassRestrictions.length === 0 || ClassRestrictions.some((id) => sameId(id, classId));

/**
 * The candidates for an act: those that name no act, and its own. An act with none of its own borrows
 * those of the nearest act that has some, so that one file is enough to add an act.
 */
export function ownOrBorrowed<T extends InActs>(book: Rulebook, actId: string, candidates: readonly T[]): T[] {
  const { Position } = findAct(book, actId);
  const distance = (other: ActDefinition): number => Math.abs(other.Position - Position);
  const nearestFirst = [...book.all('Act')].sort((a, b) => distance(a) - distance(b) || a.Position - b.Position);
  const sourceAct = [actId, ...nearestFirst.map(({ ID }) => ID)].find((id) =>
    candidates.some((each) => namesAct(each, id)),
  );
  return candidates.filter((each) => fitsAct(each, sourceAct ?? actId));
}
