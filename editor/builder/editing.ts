/** Joins the builder to the open tab. The tab's text is the only state: the builder reads it, and writes edits to it. */
import { computed, signal } from '@preact/signals';
import { fold, startsWith } from '../../engine/loading/json';
import type { Problem } from '../../engine/loading/types';
import type { JsonPath } from '../../engine/schema/shapes';
import { indentAt, smallestEdit } from '../language/edits';
import { kindOf } from '../language/expected-shape';
import { childrenOf, type Node } from '../language/outline';
import { Refusal } from '../state/notices';
import type { OpenFile } from '../state/open-file';
import { activeFile, draftBook } from '../state/tabs';
import { type Change, withChanges } from './model/changes';
import { type Plan, planOf, setValue } from './model/operations';
import type { Slot } from './model/places';
import { isValidJson, Subject } from './model/subject';

const isReadable = computed(() => isValidJson(activeFile.value?.text.value ?? ''));

/** The definition at the cursor. There is none while the text is not JSON, or is of no known kind. */
export const openSubject = computed((): Subject | undefined => {
  const file = activeFile.value;
  const node = file?.node.value;
  const spec = file && node && isReadable.value ? kindOf(node, file.context.value) : undefined;
  if (!file || !node || !spec) return undefined;
  const text = indentAt(file.text.value, node.start) + file.text.value.slice(node.start, node.end);
  try {
    return new Subject(text, spec, draftBook.value, file.context.value.vocabulary);
  } catch {
    // Such as a parameter of no known type. The checker names the mistake, and the builder shows that.
    return undefined;
  }
});

/** For what is shown only while there is one. */
export const current = (): Subject => openSubject.value as Subject;

export const keyOf = (path: JsonPath): string => JSON.stringify(path);

let typing: { key: string; file: OpenFile; version: number } | undefined;

/** Edits that follow each other with the same `typingIn` are one step to undo. */
export function write(changes: readonly Change[], typingIn?: string): void {
  const [file, before] = [activeFile.value, openSubject.value];
  const node = file?.node.value;
  if (!file || !node || !before || changes.length === 0) return;
  const { start, end, text } = smallestEdit(before.text, withChanges(before.text, changes));
  const offset = node.end - before.text.length;
  const goesOn = typing?.file === file && typing.key === typingIn && typing.version === file.model.getVersionId();
  file.edit([{ start: start + offset, end: end + offset, text }], goesOn);
  typing = typingIn === undefined ? undefined : { key: typingIn, file, version: file.model.getVersionId() };
}

export function carryOut({ changes, refusal }: Plan): void {
  if (refusal) throw new Refusal(refusal);
  write(changes);
}

/** Makes a change to the structure, unless the game would refuse the result. */
export const perform = (changes: readonly Change[]): void => carryOut(planOf(current(), changes));

/** A value is written even if it brings an error, because the next edit may be the one that mends it. */
export function setSlot(slot: Slot, value: unknown, isTyped = false): void {
  write(planOf(current(), setValue(current(), slot, value)).changes, isTyped ? keyOf(slot.path) : undefined);
}

/** The path of the innermost value that holds an offset, in lower case. */
export function pathAt(node: Node, offset: number): JsonPath {
  const inner = childrenOf(node).find(({ start, end }) => start <= offset && offset < end);
  if (!inner) return [];
  return [inner.property ? fold(inner.property.name.text) : node.items.indexOf(inner), ...pathAt(inner, offset)];
}

export const folded = (path: JsonPath): JsonPath => path.map((step) => (typeof step === 'string' ? fold(step) : step));

const placedProblems = computed((): { problem: Problem; path: JsonPath }[] => {
  const file = activeFile.value;
  const node = file?.node.value;
  if (!file || !node) return [];
  return (file.draft.value?.problems ?? []).flatMap((problem) => {
    const offset = file.model.getOffsetAt({ lineNumber: problem.line, column: problem.column });
    return offset >= node.start && offset < node.end ? { problem, path: pathAt(node, offset) } : [];
  });
});

/** The checker's problems at or under a path, but not under `except`. */
export const problemsAt = (path: JsonPath, except: readonly JsonPath[] = []): Problem[] =>
  placedProblems.value
    .filter((each) => startsWith(each.path, folded(path)))
    .filter((each) => !except.some((other) => startsWith(each.path, folded(other))))
    .map(({ problem }) => problem);

/** The line or entry that is being dragged. */
export const dragged = signal<JsonPath | undefined>(undefined);

/** Gives the focus to the first of these places that is on the page, once the page has caught up with an edit. */
export const focusPlace = (...paths: readonly JsonPath[]): void => focusFirst(paths, false);

export function focusFirst(paths: readonly JsonPath[], preventScroll: boolean): void {
  const find = (path: JsonPath): HTMLElement | undefined =>
    [...document.querySelectorAll<HTMLElement>('.builder [data-place]')].find(
      ({ dataset }) => dataset.place === keyOf(path),
    );
  setTimeout(() => {
    const place = paths.map(find).find(Boolean);
    const control = place?.querySelector<HTMLElement>('input, textarea, button') ?? place;
    control?.focus({ preventScroll });
    if (control instanceof HTMLInputElement) control.select();
  });
}
