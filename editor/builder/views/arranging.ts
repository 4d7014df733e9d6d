/** What can be done to any line or entry of a list, from its menu or with a key. */
import type { JsonPath } from '../../../engine/schema/shapes';
import { holdsCtrl, keyLabel } from '../../../renderer/ui/key-labels';
import { attempt } from '../../state/notices';
import { current, focusPlace, perform, write } from '../editing';
import type { Option } from '../menus/menu';
import { indexOf, parentOf, shifted } from '../model/changes';
import { duplicate, planOf, remove, step } from '../model/operations';

export interface Action extends Option {
  keys?: string;
}

/** Removing is never refused for what it leaves behind, because the author may be about to replace it. */
export function removeEntry(path: JsonPath): void {
  write(planOf(current(), remove(path)).changes);
  focusPlace(path, parentOf(path), shifted(path, -1));
}

export function arrangements(path: JsonPath, { minLength = 0, maxLength = Infinity } = {}): Action[] {
  const { length } = current().listAt(parentOf(path));
  const moving = (by: 1 | -1) => (): void => {
    perform(step(current(), path, by));
    focusPlace(shifted(path, by));
  };
  const copy = (): void => {
    write(duplicate(path));
    focusPlace(shifted(path, 1));
  };
  const actions = [
    length < maxLength && { label: 'Duplicate', keys: 'Ctrl+D', pick: copy },
    indexOf(path) > 0 && { label: 'Move up', keys: 'Alt+Up', pick: moving(-1) },
    indexOf(path) < length - 1 && { label: 'Move down', keys: 'Alt+Down', pick: moving(1) },
    length > minLength && { label: 'Remove', keys: 'Delete', pick: () => removeEntry(path) },
  ];
  return actions.filter((action) => action !== false);
}

export const withKeys = (actions: readonly Action[]): Option[] =>
  actions.map((action) => ({ ...action, aside: action.keys && keyLabel(action.keys) }));

/** Runs the action that has the pressed keys. */
export function runKeys(event: KeyboardEvent, actions: () => readonly Action[]): void {
  if (event.target instanceof HTMLInputElement) return;
  const key = event.key === 'Backspace' ? 'Delete' : event.code === 'KeyD' ? 'D' : event.key.replace('Arrow', '');
  const keys = [holdsCtrl(event) && 'Ctrl', event.shiftKey && 'Shift', event.altKey && 'Alt', key]
    .filter(Boolean)
    .join('+');
  const action = /^(Delete|Ctrl\+D|Alt\+\w+)$/.test(keys) && actions().find((each) => each.keys === keys);
  if (!action) return;
  event.preventDefault();
  event.stopPropagation();
  void attempt(action.pick);
}
