import type { DocumentName, StoredDocument } from '../../engine/messages/documents';

/** `newer` was written by a later version of the game. Each `message` is a sentence for the player. */
export type ReadProblem = { status: 'damaged' | 'newer'; message: string };

/** The file operations that the main process provides. */
export interface Disk {
  read(name: DocumentName): Promise<StoredDocument>;
  write(name: DocumentName, text: string): Promise<void>;
  remove(name: DocumentName): Promise<void>;
  setAside(name: DocumentName, backup: boolean): Promise<string>;
}

/** Tells the player about problems with a document. A report replaces the previous one with the same topic. */
export interface Reporter {
  report(topic: string, severity: 'warning' | 'error', text: string): void;
  withdraw(topic: string): void;
}

const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/**
 * A stored file, such as the saved run. A damaged file is moved aside and its backup is used. A file that cannot be
 * read, or that a newer version wrote, is locked so that nothing overwrites it. Methods report errors and never throw.
 */
export class DocumentFile {
  /** Why the file must not be written to, if it must not. */
  locked: string | null = null;
  private failing = false;

  constructor(
    private readonly name: DocumentName,
    /** What the player calls it, such as "saved run". */
    private readonly noun: string,
    private readonly disk: Disk,
    private readonly reporter: Reporter,
  ) {}

  /** Returns the file's text, or its backup's if `examine` finds the file damaged, or `null`. */
  async load(examine: (text: string) => ReadProblem | undefined): Promise<string | null> {
    try {
      return await this.newestValid(examine);
    } catch (error) {
      this.lock(messageOf(error));
      return null;
    }
  }

  /** Returns whether the text was written. */
  write(text: string): Promise<boolean> {
    return this.change(() => this.disk.write(this.name, text));
  }

  remove(): Promise<boolean> {
    return this.change(() => this.disk.remove(this.name));
  }

  private async newestValid(examine: (text: string) => ReadProblem | undefined): Promise<string | null> {
    const { text, backup } = await this.disk.read(this.name);
    const setAside: string[] = [];
    let valid: string | null = null;
    for (const [index, candidate] of [text, backup].entries()) {
      if (candidate === null || valid !== null || this.locked) continue;
      const problem = examine(candidate);
      if (!problem) valid = candidate;
      else if (problem.status === 'newer') this.lock(problem.message);
      else setAside.push(await this.disk.setAside(this.name, index === 1));
    }
    if (setAside.length > 0) {
      const outcome = valid === null ? 'and there is no backup to use' : 'so its backup is used';
      const report = `Your ${this.noun} was damaged, ${outcome}. What was damaged is kept as ${setAside.join(' and ')}.`;
      this.reporter.report(`${this.name} damaged`, 'warning', report);
    }
    if (valid !== null && valid !== text) await this.write(valid);
    return valid;
  }

  private lock(reason: string): void {
    this.locked = reason;
    const report = `${reason} Your ${this.noun} is left as it is, and nothing will be saved over it.`;
    this.reporter.report(`${this.name} locked`, 'warning', report);
  }

  private async change(work: () => Promise<void>): Promise<boolean> {
    if (this.locked) return false;
    const topic = `${this.name} unwritable`;
    try {
      await work();
      if (this.failing) this.reporter.withdraw(topic);
      this.failing = false;
    } catch (error) {
      // Report only the first failure, not one for every move.
      if (!this.failing)
        this.reporter.report(topic, 'error', `${messageOf(error)} Play goes on, and saving is tried again.`);
      this.failing = true;
    }
    return !this.failing;
  }
}
