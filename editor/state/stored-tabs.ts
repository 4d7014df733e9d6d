import { effect } from '@preact/signals';
import type { StoredTabs } from '../../engine/messages/editor';
import { bridge, logError } from '../../renderer/bridge/bridge';
import { view } from './layout';
import { readTabText } from './own-changes';
import { activeFile, addTab, diskTextFor, openFiles } from './tabs';

const currentTabs = (): StoredTabs => ({
  version: 1,
  tabs: openFiles.value.map(({ ref, cursor, unsaved, text, disk }) => ({
    ...ref,
    offset: cursor.peek(),
    unsaved: unsaved.value ? { text: text.value, disk: disk.value } : undefined,
  })),
  active: activeFile.value && openFiles.value.indexOf(activeFile.value),
  view: view.value,
});

/** Reopens the tabs of the last session, with their unsaved text. After that, it stores every change to the tabs. */
export async function restoreTabs(): Promise<void> {
  const stored = await bridge.call('readTabs');
  // Tabs with no view are from a release that had only the JSON, and their author is used to that.
  view.value = stored?.view ?? (stored?.tabs.length ? 'json' : 'builder');
  for (const [index, { pack, file, offset, unsaved }] of stored?.tabs.entries() ?? []) {
    const now = await readTabText({ pack, file });
    if (now === null && !unsaved) continue;
    const tab = addTab({ pack, file }, unsaved ? unsaved.disk : now);
    if (unsaved) tab.setText(unsaved.text);
    tab.updateFromDisk(diskTextFor(tab, now));
    tab.cursor.value = offset;
    if (index === stored?.active) activeFile.value = tab;
  }
  activeFile.value ??= openFiles.value[0];
  const keep = (): void => void bridge.call('storeTabs', currentTabs()).catch(logError);
  effect(keep);
  window.addEventListener('pagehide', keep);
}
