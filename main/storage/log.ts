import { mkdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { appendToFile, move } from './disk';

export type LogLevel = 'info' | 'warning' | 'error';

const LARGEST_FILE = 1024 * 1024;
const LONGEST_ENTRY = 8000;

/**
 * Entries may quote mods. This escapes anything that could control a terminal or look like the start of a new entry.
 */
const escapeControls = (text: string): string =>
  text.replace(/[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu, (character) =>
    character === '\n' ? '\n    ' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

/** The log file. When it is full it becomes `cardwright.old.log`, so the two stay near 2 MB. */
export class Log {
  readonly path: string;
  /** After a failed write, later writes do not retry, because each retry would block the game for a second. */
  private failing = false;

  constructor(private readonly folder: string) {
    this.path = join(folder, 'cardwright.log');
  }

  write(level: LogLevel, text: string): void {
    const entry = `${new Date().toISOString()} ${level} ${escapeControls(text.slice(0, LONGEST_ENTRY))}\n`;
    try {
      mkdirSync(this.folder, { recursive: true });
      const size = statSync(this.path, { throwIfNoEntry: false })?.size ?? 0;
      if (size > LARGEST_FILE && !this.failing) move(this.path, join(this.folder, 'cardwright.old.log'));
      appendToFile(this.path, entry, { wait: !this.failing });
      this.failing = false;
    } catch {
      this.failing = true;
      console.error(entry.trimEnd());
    }
  }

  error(context: string, error: unknown): void {
    this.write('error', `${context}: ${error instanceof Error ? (error.stack ?? error.message) : String(error)}`);
  }
}
