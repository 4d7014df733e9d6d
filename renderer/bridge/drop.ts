import { type ReadonlySignal, signal } from '@preact/signals';
import type { Notice } from '../../engine/messages/app';
import { bridge } from './bridge';
import { readDropped } from './dropped-files';

const hovering = signal(false);

/** Whether files are being dragged over the window. */
export const draggingFiles: ReadonlySignal<boolean> = hovering;

async function install(dropped: File | FileSystemDirectoryEntry): Promise<Notice> {
  try {
    return await bridge.call('installMod', await readDropped(dropped));
  } catch (error) {
    return { severity: 'error', text: `${dropped.name} was not installed. ${(error as Error).message}` };
  }
}

/** Call this during the drop event. The browser empties the list afterwards. */
const droppedThings = (transfer: DataTransfer): (File | FileSystemDirectoryEntry)[] =>
  [...transfer.items].flatMap((item) => {
    const entry = item.webkitGetAsEntry();
    return (entry?.isDirectory ? (entry as FileSystemDirectoryEntry) : item.getAsFile()) ?? [];
  });

/**
 * Installs anything dropped on the window as a mod. `report` gets a notice for each install, including those from the
 * menu. `takes` sees each dropped item first, and returns true if it handled the item.
 */
export function acceptDrops(
  report: (notice: Notice) => void,
  takes?: (dropped: File | FileSystemDirectoryEntry) => boolean,
): void {
  const listen = (type: 'dragover' | 'dragleave' | 'drop', act: (event: DragEvent, transfer: DataTransfer) => void) => {
    const listener = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      hovering.value = false;
      event.preventDefault();
      // Monaco would paste the file's name into the text.
      event.stopPropagation();
      act(event, event.dataTransfer);
    };
    window.addEventListener(type, listener, { capture: true });
  };

  listen('dragover', (_event, transfer) => {
    transfer.dropEffect = 'copy';
    hovering.value = true;
  });
  listen('dragleave', (event) => {
    hovering.value = event.relatedTarget !== null;
  });
  listen('drop', async (_event, transfer) => {
    for (const dropped of droppedThings(transfer)) if (!takes?.(dropped)) report(await install(dropped));
  });
  bridge.on('notice', report);
}
