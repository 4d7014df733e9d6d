import { existsSync, readFileSync } from 'node:fs';
import * as v from 'valibot';
import { type StoredTabs, storedTabsSchema } from '../../engine/messages/editor';
import { move } from '../storage/disk';
import { freeName } from '../storage/file-names';
import { saveFile } from '../storage/write';

/** The longest delay before a write. A crash loses at most this much typing. */
const WRITE_WITHIN_MS = 250;

/** Keeps the editor's tabs and unsaved text on disk, so that neither a close nor a crash loses them. */
export class TabsFile {
  private waiting: StoredTabs | undefined;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly path: string,
    private readonly report: (error: unknown) => void,
  ) {}

  read(): StoredTabs | null {
    if (this.waiting) return this.waiting;
    if (!existsSync(this.path)) return null;
    try {
      return v.parse(storedTabsSchema, JSON.parse(readFileSync(this.path, 'utf8')));
    } catch {
      // It may still hold someone's unsaved text.
      const aside = freeName(`${this.path}.unreadable`, existsSync);
      move(this.path, aside);
      this.report(new Error(`The editor's open tabs could not be read. The file was kept as ${aside}.`));
      return null;
    }
  }

  store(tabs: StoredTabs): void {
    this.waiting = tabs;
    this.timer ??= setTimeout(() => this.flush(), WRITE_WITHIN_MS);
  }

  flush(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    try {
      if (this.waiting) saveFile(this.path, JSON.stringify(this.waiting));
      this.waiting = undefined;
    } catch (error) {
      this.report(error);
    }
  }
}
