/**
 * Keeps each file's last text that had no error, so that the author can go back to it after a restart. The text comes
 * from the editor's drafts and from the saved files, whichever changed last.
 */
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import * as v from 'valibot';
import type { FileRef } from '../../engine/loading/types';
import { saveFile } from '../storage/write';

const WRITE_WITHIN_MS = 1000;
const LONGEST_TEXT = 1024 * 1024;

/** `saved` is a hash of the file on disk when it last worked. It tells a new save from one that a draft has passed. */
const version = v.object({ text: v.string(), saved: v.optional(v.string()) });
const stored = v.object({ version: v.literal(1), files: v.record(v.string(), version) });

const keyOf = ({ pack, file }: FileRef): string => `${pack}\n${file}`;

export class WorkingVersions {
  private loaded: Map<string, v.InferOutput<typeof version>> | undefined;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly path: string,
    private readonly report: (error: unknown) => void,
  ) {}

  private get files(): Map<string, v.InferOutput<typeof version>> {
    try {
      this.loaded ??= new Map(Object.entries(v.parse(stored, JSON.parse(readFileSync(this.path, 'utf8'))).files));
    } catch {
      // These are only copies, and the files that work fill it again.
      this.loaded = new Map();
    }
    return this.loaded;
  }

  read(ref: FileRef): string | null {
    return this.files.get(keyOf(ref))?.text ?? null;
  }

  noteDraft(ref: FileRef, text: string): void {
    const known = this.files.get(keyOf(ref));
    if (known?.text !== text) this.keep(ref, text, known?.saved);
  }

  noteSaved(ref: FileRef, text: string): void {
    const known = this.files.get(keyOf(ref));
    if (known?.text === text && known.saved) return;
    const saved = createHash('sha256').update(text).digest('base64');
    if (known?.saved !== saved) this.keep(ref, text, saved);
  }

  /** Forgets the files of packs that are no longer installed. */
  keepOnly(packs: readonly string[]): void {
    for (const key of this.files.keys()) if (!packs.some((pack) => key.startsWith(`${pack}\n`))) this.files.delete(key);
  }

  flush(): void {
    if (!this.timer) return;
    clearTimeout(this.timer);
    this.timer = undefined;
    try {
      saveFile(this.path, JSON.stringify({ version: 1, files: Object.fromEntries(this.files) }));
    } catch (error) {
      this.report(error);
    }
  }

  private keep(ref: FileRef, text: string, saved: string | undefined): void {
    if (text.length > LONGEST_TEXT) return;
    this.files.set(keyOf(ref), { text, saved });
    this.timer ??= setTimeout(() => this.flush(), WRITE_WITHIN_MS);
  }
}
