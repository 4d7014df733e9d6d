import { inFigures, LIMITS, tooLarge } from '../../engine/loading/limits';
import { isContentFile, isImageFile, isSystemFile } from '../../engine/loading/read/file-names';
import type { DroppedMod } from '../../engine/messages/content';

const bytesOf = async (file: File): Promise<Uint8Array> => new Uint8Array(await file.arrayBuffer());

async function* filesIn(folder: FileSystemDirectoryEntry, prefix = ''): AsyncGenerator<[string, File]> {
  const reader = folder.createReader();
  const nextEntries = () => new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
  for (let entries = await nextEntries(); entries.length > 0; entries = await nextEntries()) {
    for (const entry of entries.filter(({ name }) => !isSystemFile(name))) {
      const path = prefix + entry.name;
      if (entry.isDirectory) yield* filesIn(entry as FileSystemDirectoryEntry, `${path}/`);
      else yield [path, await new Promise((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject))];
    }
  }
}

function requireRoomFor(size: number): void {
  if (size > LIMITS.packBytes) throw new Error(tooLarge('It', size, LIMITS.packBytes));
}

/**
 * A folder dropped by mistake may be huge, so its size is checked before anything is read. Files that the game does
 * not use are included too, smallest first, up to the size limit.
 */
async function readFolder(folder: FileSystemDirectoryEntry): Promise<DroppedMod> {
  const taken: [string, File][] = [];
  const extras: [string, File][] = [];
  let size = 0;
  for await (const [path, file] of filesIn(folder)) {
    const isNeeded = isContentFile(path) || (isImageFile(path) && file.size <= LIMITS.fileBytes);
    (isNeeded ? taken : extras).push([path, file]);
    if (isNeeded) size += file.size;
    requireRoomFor(size);
    if (taken.length + extras.length > LIMITS.packFiles) {
      throw new Error(`It has more files than the limit of ${inFigures(LIMITS.packFiles)}.`);
    }
  }
  for (const [path, file] of extras.sort(([, a], [, b]) => a.size - b.size)) {
    size += file.size;
    if (file.size <= LIMITS.fileBytes && size <= LIMITS.packBytes) taken.push([path, file]);
  }
  const files = [];
  for (const [path, file] of taken) files.push({ path, bytes: await bytesOf(file) });
  return { name: folder.name, files };
}

/** A sandboxed window does not get the path of a dropped file, so it sends the bytes to the main process. */
export async function readDropped(dropped: File | FileSystemDirectoryEntry): Promise<DroppedMod> {
  if (!(dropped instanceof File)) return readFolder(dropped);
  requireRoomFor(dropped.size);
  return { name: dropped.name, bytes: await bytesOf(dropped) };
}
