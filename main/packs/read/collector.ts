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
import { HEAD_BYTES, holdsDefinitions, ignoredByName, warningInPack } from './unloaded-files';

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
  /** Reads only the first bytes, if that is faster than reading the whole file. */
  head?(): Uint8Array;
}

/** Which files to fetch besides those that the game reads. */
export type Wanted = (path: string) => boolean;

export const forLoading: Wanted = () => false;

/** Also fetches files that the game does not read, such as a read-me or a licence. */
export const everything: Wanted = () => true;

/** An error that rejects the whole pack. */
export class PackError extends Error {}

export const refused = (message: string): Contents => ({
  files: new Map(),
  problems: [{ severity: 'error', file: '', message }],
});

export const TOO_MANY_FILES = `This pack has too many files: the limit is ${inFigures(LIMITS.packFiles)}.`;

export const caseClashMessage = (first: string, second: string): string =>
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
 * Collects a pack's files from a folder, a zip or a drop, so that the same rules apply to all three. Files that the
 * game reads are checked against the size limits before they are fetched. For other files, the first bytes show whether
 * they are images or misnamed content. Those are fetched only if wanted and within the limits, and never cause an
 * error.
 */
export class FileCollector {
  private readonly fetchers = new Map<string, () => Uint8Array>();
  private readonly extras = new Map<string, Found>();
  private readonly unread = new Map<string, string>();
  private readonly pathsByKey = new Map<string, string>();
  private readonly warnedPaths = new Set<string>();
  private readonly problems: ReadProblem[] = [];
  private size = 0;

  constructor(private readonly wanted: Wanted) {}

  report(severity: ReadProblem['severity'], file: string, message: string): void {
    this.problems.push({ severity, file, message });
  }

  add(path: string, found: Found): void {
    if (isIgnoredPath(path)) this.addIgnored(path, found);
    else if (isContentFile(path) || isImageFile(path)) this.take(path, found);
    else {
      const head = headOf(found);
      if (looksLikeImage(head)) this.take(path, found);
      else this.addExtra(path, found, head);
    }
  }

  private addExtra(path: string, found: Found, head: Uint8Array): void {
    const warning = warningInPack(path.slice(path.lastIndexOf('/') + 1), head);
    if (warning) this.report('warning', path, warning);
    this.unread.set(path, whyNoImage(head));
    if (this.wanted(path)) this.extras.set(path, found);
  }

  /** An ignored folder gets one warning, not one for each file. */
  private addIgnored(path: string, found: Found): void {
    const names = path.split('/');
    const depth = names.findIndex(isIgnoredName);
    const place = names.slice(0, depth + 1).join('/');
    if (isImageFile(path)) this.unread.set(path, `is not read, because of the name "${names[depth]}". Rename that.`);
    else if (!holdsDefinitions(headOf(found))) return;
    else if (!this.warnedPaths.has(place)) {
      this.warnedPaths.add(place);
      this.report('warning', place, ignoredByName(names[depth] ?? '') ?? '');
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
        throw new PackError(`This pack is too large: unpacked, the limit is ${inMegabytes(LIMITS.packBytes)}.`);
      const clashing = this.pathsByKey.get(pathKey(path));
      if (clashing) this.report('warning', path, caseClashMessage(clashing, path));
      this.pathsByKey.set(pathKey(path), path);
      this.fetchers.set(path, fetch);
    }
  }

  /** Fetches the smallest first, so that a large video does not use up the room for a licence. */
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

  /** `explain` returns the message for a failed fetch, or `undefined` if the file no longer exists. */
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

/** Normalises a path from a zip or a drop to use `/`. Returns `undefined` if it leads out of the pack. */
export function insidePath(written: string): string | undefined {
  const names = written.split(/[\\/]/).filter((name) => name !== '' && name !== '.');
  const escapes = /^([\\/]|[a-z]:)/i.test(written) || names.some((name) => /^\.\.[. ]*$|\0/.test(name));
  return escapes ? undefined : names.join('/');
}
