import type { EditCommand } from '../../engine/messages/app';
import { bridge } from '../../renderer/bridge/bridge';
import { acceptDrops } from '../../renderer/bridge/drop';
import { holdsCtrl, keyLabel } from '../../renderer/ui/key-labels';
import { importArt } from '../actions/art';
import { type Direction, isNext } from '../actions/history';
import { codeView } from '../code/view';
import { meaningAt } from '../language/meanings';
import { monaco } from '../monaco';
import { view as shownAs } from '../state/layout';
import { attempt, notify, Refusal } from '../state/notices';
import { activeFile, revealId } from '../state/tabs';
import { type Command, commands } from './index';
import { keysOf } from './shortcut-names';

const all: readonly Command[] = Object.values(commands);

/** Looks in the page, because the dialog that asks about installing a mod is not opened by `ask`. */
const isAsking = (): boolean => document.querySelector('dialog[open]') !== null;

const HISTORY_KEYS: Readonly<Record<string, Direction>> = {
  'Ctrl+Z': 'undo',
  'Ctrl+Y': 'redo',
  'Ctrl+Shift+Z': 'redo',
};

/** The command that steps through changes on disk, if one of those is next. A search box keeps its own history. */
function fileHistoryCommand(direction: Direction | undefined): Command | undefined {
  const isInBox = document.activeElement?.matches('input:not([type="checkbox"], .builder *)');
  if (!direction || isInBox || isAsking() || !isNext(direction)) return undefined;
  return direction === 'undo' ? commands.undoFiles : commands.redoFiles;
}

function onKeyDown(event: KeyboardEvent): void {
  const keys = keysOf(event);
  const command = all.find((each) => each.keys === keys) ?? fileHistoryCommand(HISTORY_KEYS[keys]);
  // Monaco misses its own shortcut on a layout that needs Shift to type it.
  if (!command || isAsking() || (command.byMonaco && !event.shiftKey)) return;
  event.preventDefault();
  event.stopPropagation();
  void attempt(command.run);
}

/** Monaco keeps its own history and selection. Any other text field is left to the browser. */
function runEditCommand(command: EditCommand): void {
  const view = codeView();
  const inOtherField = !view.hasTextFocus() && document.activeElement?.matches('input, textarea');
  const isInBuilder = shownAs.value === 'builder' || document.activeElement?.closest('.builder');
  const onFiles = command === 'selectAll' ? undefined : fileHistoryCommand(command);
  if (onFiles) void attempt(onFiles.run);
  else if (isInBuilder && command !== 'selectAll' && !isAsking()) void activeFile.value?.model[command]();
  else if (inOtherField) document.execCommand(command);
  else if (!isAsking() && activeFile.value) {
    view.focus();
    view.trigger('menu', command === 'selectAll' ? 'editor.action.selectAll' : command, {});
  }
}

function followLinks(): void {
  const view = codeView();
  view.onMouseMove(({ event }) => view.getDomNode()?.classList.toggle('linking', holdsCtrl(event)));
  view.onMouseUp(({ event, target }) => {
    const file = activeFile.value;
    if (!file || !holdsCtrl(event) || target.type !== monaco.editor.MouseTargetType.CONTENT_TEXT) return;
    const meaning = meaningAt(file.outline.value, file.model.getOffsetAt(target.position), file.context.value);
    if (meaning?.role === 'id') void attempt(() => revealId(meaning.text));
  });
}

/** A picture becomes the open definition's art. Anything else is installed as a mod. */
function takeImage(dropped: File | FileSystemDirectoryEntry): boolean {
  if (!(dropped instanceof File) || !dropped.type.startsWith('image/')) return false;
  void attempt(() => {
    if (!activeFile.value) throw new Refusal('Open the card that this picture is for, and drop it again.');
    return importArt(activeFile.value, dropped);
  });
  return true;
}

/** Connects the keyboard, the menus, links and dropped files to the commands. */
export function listenForInput(): void {
  window.addEventListener('keydown', onKeyDown, { capture: true });
  for (const [order, { title, keys, inMenu, run }] of all.entries()) {
    if (!inMenu) continue;
    const label = keys ? `${title}  (${keyLabel(keys)})` : title;
    codeView().addAction({
      id: title,
      label,
      contextMenuGroupId: '1_modification',
      contextMenuOrder: order,
      run: () => attempt(run),
    });
  }
  bridge.on('edit', runEditCommand);
  followLinks();
  acceptDrops(notify, takeImage);
}
