import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, extname, isAbsolute, join, relative, sep } from 'node:path';
import { decodeText } from '../../engine/loading/read/decode';
import { IMAGE_ENDINGS } from '../../engine/loading/read/file-names';
import type { FileRef, PackSummary } from '../../engine/loading/types';
import type { FileEdit } from '../../engine/messages/editor';
import { canWrite } from '../storage/access';
import { remove } from '../storage/disk';
import { codeOf, diskError } from '../storage/errors';
import { avoidDeviceName, freeName } from '../storage/file-names';
import { saveFile } from '../storage/write';

export type PackInfo = Pick<PackSummary, 'location' | 'form' | 'base' | 'name'>;

const TEXT = ['.json'];
const IMAGES = IMAGE_ENDINGS;

/** Matches `..`, hidden files, and the characters that Windows uses for drives, streams and separators. */
const BAD_NAME = /^$|^\.|[\\:\p{Cc}]/u;

function leadsOutside(folder: string, path: string): boolean {
  let existing = path;
  while (!existsSync(existing)) existing = dirname(existing);
  const inside = relative(realpathSync(folder), realpathSync(existing));
  return inside.split(sep)[0] === '..' || isAbsolute(inside);
}

function readIfThere(path: string): Uint8Array | null {
  try {
    return readFileSync(path);
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return null;
    throw diskError('read', path, error);
  }
}

/**
 * The editor writes pack files only through this. It allows JSON files and images inside known packs, and no others.
 */
export class PackFiles {
  constructor(
    private readonly packs: () => readonly PackInfo[],
    private readonly protectsBase: () => boolean,
  ) {}

  pack(location: string): PackInfo {
    const pack = this.packs().find((each) => each.location === location);
    if (!pack) throw new Error(`There is no pack at ${location}.`);
    return pack;
  }

  isReadOnly(pack: PackInfo): boolean {
    return pack.form === 'zip' || (pack.base && this.protectsBase()) || !canWrite(pack.location);
  }

  /** The path of a file. Throws if the editor may not change that file. */
  pathOf({ pack: location, file }: FileRef, extensions: readonly string[] = TEXT): string {
    const pack = this.pack(location);
    if (this.isReadOnly(pack)) throw new Error(`${pack.name} is read-only.`);
    if (!extensions.includes(extname(file).toLowerCase())) {
      throw new Error(`"${file}" must end in ${extensions.join(' or ')}.`);
    }
    if (pack.form === 'file') {
      if (file !== basename(location)) throw new Error(`${pack.name} is a single file, so it cannot hold "${file}".`);
      return location;
    }
    const path = join(location, file);
    if (file.split('/').some((name) => BAD_NAME.test(name)) || leadsOutside(location, path)) {
      throw new Error(`"${file}" is not a path inside ${pack.name}.`);
    }
    return path;
  }

  /** Writes all the files, or none if another program has changed any: those are returned. */
  save(edits: readonly FileEdit[]): FileRef[] {
    const placed = edits.map((edit) => ({ ...edit, path: this.pathOf(edit) }));
    const conflicted = placed.filter(({ path, disk, text }) => {
      const bytes = readIfThere(path);
      return bytes !== null && ![disk, text].includes(decodeText(bytes).text);
    });
    for (const { path, text } of conflicted.length === 0 ? placed : []) {
      if (text === null) remove(path);
      else saveFile(path, text);
    }
    return conflicted.map(({ pack, file }) => ({ pack, file }));
  }

  create({ pack, file }: FileRef, text: string): FileRef {
    const safe = file.replace(/[^/]+$/, avoidDeviceName);
    const created = { pack, file: freeName(safe, (name) => existsSync(this.pathOf({ pack, file: name }))) };
    saveFile(this.pathOf(created), text);
    return created;
  }

  /** Returns the image's path in the pack. The same image twice is stored once. */
  addImage({ pack, file }: FileRef, bytes: Uint8Array): string {
    const holdsAnother = (name: string): boolean => {
      const there = readIfThere(this.pathOf({ pack, file: name }, IMAGES));
      return there !== null && Buffer.compare(there, bytes) !== 0;
    };
    const free = freeName(file, holdsAnother);
    saveFile(this.pathOf({ pack, file: free }, IMAGES), bytes);
    return free;
  }
}
