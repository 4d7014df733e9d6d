/** Every command of the editor, with its title and shortcut. The toolbar, menus and keyboard all use this list. */
import { bridge } from '../../renderer/bridge/bridge';
import { Icon } from '../../renderer/ui';
import { keyLabel, onMac } from '../../renderer/ui/key-labels';
import { chooseArt } from '../actions/art';
import { resetToOriginal, switchInPlace } from '../actions/base-patches';
import { createDefinition, createMod, duplicate, remove } from '../actions/create';
import { addComponent, format, switchView } from '../actions/edit-text';
import { exportMod } from '../actions/export';
import { travel } from '../actions/history';
import { findUses, goToDefinition, renameId } from '../actions/ids';
import { playtestDefinition } from '../actions/playtest';
import { restoreWorkingVersion } from '../actions/restore';
import { close, save, saveAll } from '../actions/save';
import { codeView } from '../code/view';
import { pick } from '../dialogs/picker';
import { showHelp } from '../help';
import { measure } from '../lab/state';
import { recordScenarioFile } from '../playtest/record';
import { runTests } from '../playtest/tests';
import { catalogue } from '../state/catalogue';
import { type PanelName, panel, showJson, view } from '../state/layout';
import { labelOf } from '../state/library';
import { Refusal } from '../state/notices';
import type { OpenFile } from '../state/open-file';
import { activeFile, stepTab } from '../state/tabs';

export interface Command {
  title: string;
  /** Such as `Ctrl+Shift+S`. On a Mac, `Ctrl` is the Command key. */
  keys?: string;
  /** Monaco handles this shortcut itself, because a second press has its own meaning there. */
  byMonaco?: boolean;
  /** It is also in the text's context menu. */
  inMenu?: boolean;
  run(): unknown;
}

const onFile = (action: (file: OpenFile) => unknown) => (): unknown => {
  if (!activeFile.value) throw new Refusal('Open something first.');
  return action(activeFile.value);
};

const inText = (action: string) =>
  onFile(async () => {
    showJson();
    await new Promise((shown) => setTimeout(shown));
    codeView().focus();
    codeView().trigger('command', action, {});
  });

const toggle = (name: PanelName) => (): void => {
  panel.value = panel.value === name ? undefined : name;
};

async function quickOpen(): Promise<void> {
  const entry = await pick({
    title: 'Open',
    placeholder: 'A name, an ID or a file',
    items: catalogue.value,
    textsOf: (each) => each.texts,
    row: (each) => (
      <>
        <Icon art={each.icon} />
        <b>{each.name}</b>
        <code>{each.origin?.id}</code>
        <span class="aside">{labelOf(each.ref)}</span>
      </>
    ),
  });
  await entry?.open();
}

async function allCommands(): Promise<void> {
  const command = await pick<Command>({
    title: 'Commands',
    placeholder: 'What do you want to do?',
    items: Object.values(commands),
    textsOf: (each) => [each.title],
    row: (each) => (
      <>
        {each.title}
        {each.keys && <kbd class="aside">{keyLabel(each.keys)}</kbd>}
      </>
    ),
  });
  await command?.run();
}

export const commands = {
  open: { title: 'Open by name', keys: 'Ctrl+P', run: quickOpen },
  create: { title: 'New card, item, enemy…', keys: 'Ctrl+N', run: () => createDefinition() },
  createMod: { title: 'New mod', keys: 'Ctrl+Shift+N', run: createMod },
  save: { title: 'Save', keys: 'Ctrl+S', run: onFile(save) },
  saveAll: { title: 'Save all', keys: 'Ctrl+Shift+S', run: saveAll },
  try: { title: 'Try it in the game', keys: 'F5', run: onFile((file) => playtestDefinition(file, false)) },
  playtest: {
    title: 'Try it in a new playtest',
    keys: 'Shift+F5',
    run: onFile((file) => playtestDefinition(file, true)),
  },
  component: { title: 'Add a component', keys: 'Ctrl+K', inMenu: true, run: onFile(addComponent) },
  art: { title: 'Choose the art', keys: 'Ctrl+Shift+A', inMenu: true, run: onFile(chooseArt) },
  view: {
    title: 'Switch between the builder and the JSON',
    keys: 'Ctrl+B',
    run: () => switchView(view.value === 'builder' ? 'json' : 'builder'),
  },
  suggest: {
    title: 'Suggest what fits here',
    keys: 'Control+Space',
    byMonaco: true,
    run: inText('editor.action.triggerSuggest'),
  },
  fix: { title: 'Fix the mistake here', keys: 'Ctrl+.', byMonaco: true, run: inText('editor.action.quickFix') },
  find: { title: 'Find in this file', keys: 'Ctrl+F', byMonaco: true, run: inText('actions.find') },
  // On a Mac, Command+H hides the app.
  replace: {
    title: 'Replace in this file',
    keys: onMac() ? 'Ctrl+Alt+F' : 'Ctrl+H',
    byMonaco: true,
    run: inText('editor.action.startFindReplaceAction'),
  },
  format: { title: 'Tidy the layout', keys: 'Shift+Alt+F', inMenu: true, run: onFile(format) },
  definition: { title: 'Go to the definition', keys: 'F12', inMenu: true, run: onFile(goToDefinition) },
  uses: { title: 'Find uses', keys: 'Shift+F12', inMenu: true, run: onFile(findUses) },
  rename: { title: 'Rename an ID', keys: 'F2', inMenu: true, run: onFile(renameId) },
  duplicate: { title: 'Duplicate this definition', keys: 'Ctrl+Shift+D', inMenu: true, run: onFile(duplicate) },
  remove: { title: 'Delete this definition', inMenu: true, run: onFile(remove) },
  reset: { title: 'Reset to original', inMenu: true, run: onFile(resetToOriginal) },
  restore: { title: 'Restore the last working version', inMenu: true, run: onFile(restoreWorkingVersion) },
  undoFiles: { title: 'Undo the last rename, delete or table edit', run: () => travel('undo') },
  redoFiles: { title: 'Redo the rename, delete or table edit', run: () => travel('redo') },
  inPlace: { title: 'Edit the base game in place, or stop', run: switchInPlace },
  test: { title: 'Run the scenarios', keys: 'F6', run: () => runTests() },
  record: { title: 'Record the match as a scenario', run: recordScenarioFile },
  balance: { title: 'How strong is this?', keys: 'F7', run: onFile(measure) },
  problems: { title: 'Show or hide the problems', keys: 'Ctrl+Shift+M', run: toggle('Problems') },
  match: { title: 'Show or hide the match', keys: 'Ctrl+J', run: toggle('Match') },
  table: { title: 'Show or hide the table of cards and items', keys: 'Ctrl+T', run: toggle('Table') },
  exportMod: { title: 'Export the mod as a zip', run: () => exportMod() },
  folder: {
    title: 'Show the pack in the file manager',
    run: () => bridge.call('showMod', { location: activeFile.value?.ref.pack }),
  },
  game: { title: 'Go to the game', keys: 'F4', run: () => bridge.call('showGame') },
  sideBySide: {
    title: 'Put the game beside the editor, or back',
    keys: 'Shift+F4',
    run: () => bridge.call('toggleSideBySide'),
  },
  close: { title: 'Close the tab', keys: 'Ctrl+W', run: onFile(close) },
  nextTab: { title: 'Next tab', keys: 'Ctrl+PageDown', run: () => stepTab(1) },
  previousTab: { title: 'Previous tab', keys: 'Ctrl+PageUp', run: () => stepTab(-1) },
  manual: { title: 'Help', keys: 'Shift+F1', run: showHelp },
  help: { title: 'All commands', keys: 'F1', run: allCommands },
} satisfies Record<string, Command>;

export const tooltipOf = ({ title, keys }: Command): string => (keys ? `${title} (${keyLabel(keys)})` : title);
