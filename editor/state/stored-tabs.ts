import { effect } from '@preact/signals';
import type { Desk } from '../../engine/messages/editor';
import { bridge, logError } from '../../renderer/bridge/bridge';
import { readShown } from './own-changes';
import { activeFile, addTab, latestFor, openFiles } from './tabs';

const currentDesk = (): Desk => ({
  version: 1,
  tabs: openFiles.value.map(({ ref, cursor, unsaved, text, disk }) => ({
    ...ref,
    offset: cursor.peek(),
    unsaved: unsaved.value ? { text: text.value, disk: disk.value } : undefined,
  })),
  active: activeFile.value && openFiles.value.indexOf(activeFile.value),
});

/** Opens the tabs of the last sitting, unsaved text included, and from then on keeps them for the next. */
export async function restoreDesk(): Promise<void> {
  const desk = await bridge.call('readDesk');
  for (const [index, { pack, file, offset, unsaved }] of desk?.tabs.entries() ?? []) {
    const now = await readShown({ pack, file });
    if (now === null && !unsaved) continue;
    const tab = addTab({ pack, file }, unsaved ? unsaved.disk : now);
    if (unsaved) tab.setText(unsaved.text);
    tab.meetDisk(latestFor(tab, now));
    tab.cursor.value = offset;
    if (index === desk?.active) activeFile.value = tab;
  }
  activeFile.value ??= openFiles.value[0];
  const keep = (): void => void bridge.call('keepDesk', currentDesk()).catch(logError);
  effect(keep);
  window.addEventListener('pagehide', keep);
}
