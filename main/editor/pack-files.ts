import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, extname, isAbsolute, join, relative, sep } from 'node:path';
import { decodeText } from '../../engine/loading/read/decode';
import { IMAGE_ENDINGS } from '../../engine/loading/read/file-names';
import type { FileRef, PackSummary } from '../../engine/loading/types';
import type { FileEdit } from '../../engine/messages/editor';
import { canWrite } from '../storage/access';
import { codeOf, diskError } from '../storage/errors';
import { avoidDeviceName, freeName } from '../storage/names';
import { writeWhole } from '../storage/write';

export type PackPlace = Pick<PackSummary, 'location' | 'form' | 'base' | 'name'>;

const TEXT = ['.json'];
const IMAGES = IMAGE_ENDINGS;

/** Steps out of the pack, hidden files, and what Windows takes for a drive, a stream or a separator. */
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

/** The editor's only way to the disk. It reaches JSON files and images inside known packs, and nothing else. */
export class PackFiles {
  constructor(
    private readonly packs: () => readonly PackPlace[],
    private readonly protectsBase: () => boolean,
  ) {}

  pack(location: string): PackPlace {
    const pack = this.packs().find((each) => each.location === location);
    if (!pack) throw new Error(`There is no pack at ${location}.`);
    return pack;
  }

  isReadOnly(pack: PackPlace): boolean {
    return pack.form === 'zip' || (pack.base && this.protectsBase()) || !canWrite(pack.location);
  }

  /** Where a file that may be changed is. */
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
    const overtaken = placed.filter(({ path, disk, text }) => {
      const bytes = readIfThere(path);
      return bytes !== null && ![disk, text].includes(decodeText(bytes).text);
    });
    if (overtaken.length === 0) for (const { path, text } of placed) writeWhole(path, text);
    return overtaken.map(({ pack, file }) => ({ pack, file }));
  }

  create({ pack, file }: FileRef, text: string): FileRef {
    const safe = file.replace(/[^/]+$/, avoidDeviceName);
    const created = { pack, file: freeName(safe, (name) => existsSync(this.pathOf({ pack, file: name }))) };
    writeWhole(this.pathOf(created), text);
    return created;
  }

  /** Returns the image's path in the pack. The same image twice is stored once. */
  addImage({ pack, file }: FileRef, bytes: Uint8Array): string {
    const holdsAnother = (name: string): boolean => {
      const there = readIfThere(this.pathOf({ pack, file: name }, IMAGES));
      return there !== null && Buffer.compare(there, bytes) !== 0;
    };
    const free = freeName(file, holdsAnother);
    writeWhole(this.pathOf({ pack, file: free }, IMAGES), bytes);
    return free;
  }
}
