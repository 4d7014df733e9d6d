import { looksLikeImage, whyNoImage } from '../../../engine/loading/art/images';
import { inFigures, inMegabytes, LIMITS, tooLarge, tooLargeForArt } from '../../../engine/loading/limits';
import {
  isContentFile,
  isIgnoredName,
  isIgnoredPath,
  isImageFile,
  pathKey,
} from '../../../engine/loading/read/file-names';
import type { ReadProblem } from '../../../engine/loading/types';
import { HEAD_BYTES, holdsDefinitions, setAside, strayInPack } from './unloaded-files';

/** A pack's files by their paths in it, and what went wrong in fetching them. */
export interface Contents {
  files: ReadonlyMap<string, Uint8Array>;
  problems: readonly ReadProblem[];
  unread?: ReadonlyMap<string, string>;
}

/** A file that has not been read yet. */
export interface Found {
  size: number;
  fetch(): Uint8Array;
  /** Its first bytes, where those can be had more cheaply than all. */
  head?(): Uint8Array;
}

/** Which files to fetch besides those that the game reads. */
export type Wanted = (path: string) => boolean;

export const forLoading: Wanted = () => false;

/** A read-me, a licence and the like travel with a mod, though the game does not read them. */
export const everything: Wanted = () => true;

/** Rules out a whole pack. */
export class Refusal extends Error {}

export const refused = (message: string): Contents => ({
  files: new Map(),
  problems: [{ severity: 'error', file: '', message }],
});

export const TOO_MANY_FILES = `This pack has too many files: the limit is ${inFigures(LIMITS.packFiles)}.`;

export const twinNames = (first: string, second: string): string =>
  `${first} and ${second} are one name on Windows and macOS, where letter case does not count. Rename one of them.`;

function headOf({ head, fetch }: Found): Uint8Array {
  try {
    return (head ?? fetch)().subarray(0, HEAD_BYTES);
  } catch {
    // A file that the game has no use for must not stop the mod.
    return new Uint8Array();
  }
}

/**
 * Collects a pack's files from a folder, a zip or a drop, so that all three agree. The files that the game reads are
 * held to the limits before their bytes are fetched. Of any other file only the first bytes are looked at, to find
 * images and misnamed content. Such a file is fetched if it is wanted and there is room, and it never stops the mod.
 */
export class Gatherer {
  private readonly fetchers = new Map<string, () => Uint8Array>();
  private readonly extras = new Map<string, Found>();
  private readonly unread = new Map<string, string>();
  private readonly pathsByKey = new Map<string, string>();
  private readonly setAside = new Set<string>();
  private readonly problems: ReadProblem[] = [];
  private size = 0;

  constructor(private readonly wanted: Wanted) {}

  report(severity: ReadProblem['severity'], file: string, message: string): void {
    this.problems.push({ severity, file, message });
  }

  offer(path: string, found: Found): void {
    if (isIgnoredPath(path)) this.offerLitter(path, found);
    else if (isContentFile(path) || isImageFile(path)) this.take(path, found);
    else {
      const head = headOf(found);
      if (looksLikeImage(head)) this.take(path, found);
      else this.offerExtra(path, found, head);
    }
  }

  private offerExtra(path: string, found: Found, head: Uint8Array): void {
    const warning = strayInPack(path.slice(path.lastIndexOf('/') + 1), head);
    if (warning) this.report('warning', path, warning);
    this.unread.set(path, whyNoImage(head));
    if (this.wanted(path)) this.extras.set(path, found);
  }

  /** A folder that is set aside gets one warning, however much it holds. */
  private offerLitter(path: string, found: Found): void {
    const names = path.split('/');
    const depth = names.findIndex(isIgnoredName);
    const place = names.slice(0, depth + 1).join('/');
    if (isImageFile(path)) this.unread.set(path, `is not read, because of the name "${names[depth]}". Rename that.`);
    else if (!holdsDefinitions(headOf(found))) return;
    else if (!this.setAside.has(place)) {
      this.setAside.add(place);
      this.report('warning', place, setAside(names[depth] ?? '') ?? '');
    }
    if (this.wanted(path)) this.extras.set(path, found);
  }

  private take(path: string, { size, fetch }: Found): void {
    if (this.fetchers.has(path)) this.report('error', path, 'Two files have this path, so it is unclear which counts.');
    else if (size > LIMITS.fileBytes) {
      if (isContentFile(path)) this.report('error', path, tooLarge('This file', size, LIMITS.fileBytes));
      else this.unread.set(path, tooLargeForArt(size));
    } else {
      this.size += size;
      if (this.size > LIMITS.packBytes)
        throw new Refusal(`This pack is too large: unpacked, the limit is ${inMegabytes(LIMITS.packBytes)}.`);
      const twin = this.pathsByKey.get(pathKey(path));
      if (twin) this.report('warning', path, twinNames(twin, path));
      this.pathsByKey.set(pathKey(path), path);
      this.fetchers.set(path, fetch);
    }
  }

  /** The smallest first, so that a licence is not crowded out by a video. */
  private fetchExtras(files: Map<string, Uint8Array>): void {
    for (const [path, { size, fetch }] of [...this.extras].sort(([, a], [, b]) => a.size - b.size)) {
      const leaveOut = (why: string): void =>
        this.report('warning', path, `This file is left out: ${why}, and the game does not read it.`);
      if (size > LIMITS.fileBytes || this.size + size > LIMITS.packBytes) leaveOut(`it is ${inMegabytes(size)}`);
      else {
        this.size += size;
        try {
          files.set(path, fetch());
        } catch {
          leaveOut('it cannot be opened');
        }
      }
    }
  }

  /** `explain` words a failure to fetch a file, or answers with nothing if the file is simply gone. */
  fetch(explain: (error: unknown) => string | undefined): Contents {
    const files = new Map<string, Uint8Array>();
    for (const [path, fetch] of this.fetchers) {
      try {
        files.set(path, fetch());
      } catch (error) {
        const message = explain(error);
        if (message) this.report('error', path, message);
      }
    }
    this.fetchExtras(files);
    const problems = this.problems.sort((a, b) => (a.file < b.file ? -1 : Number(a.file > b.file)));
    return { files, problems, unread: this.unread };
  }
}

/** A path from an archive or a window with `/` between its names, or nothing if it would lead out of the pack. */
export function insidePath(written: string): string | undefined {
  const names = written.split(/[\\/]/).filter((name) => name !== '' && name !== '.');
  const escapes = /^([\\/]|[a-z]:)/i.test(written) || names.some((name) => /^\.\.[. ]*$|\0/.test(name));
  return escapes ? undefined : names.join('/');
}
