import { batch, computed, signal } from '@preact/signals';
import type { Draft, FileRef } from '../../engine/loading/types';
import { bridge, logError } from '../../renderer/bridge/bridge';
import { smallestEdit, type TextEdit } from '../language/edits';
import { definitionAt, outline } from '../language/outline';
import { LANGUAGE, type Model, monaco, rangeOf, rangeOfPlace } from '../monaco';
import { contextOf } from './language-context';
import { definitions } from './library';

/** The pause in typing after which the text is checked. */
const CHECK_AFTER_MS = 80;

const SEVERITIES = { error: monaco.MarkerSeverity.Error, warning: monaco.MarkerSeverity.Warning };

/** Ignores line endings. Monaco makes them all the same in a file, and that does not count as an edit. */
const sameText = (a: string, b: string | null): boolean =>
  a === b || (b !== null && a.replace(/\r\n?/g, '\n') === b.replace(/\r\n?/g, '\n'));

/**
 * A file in a tab. It holds the text being edited and the text last seen on disk; the tab is unsaved when they differ.
 * After a pause in typing, the main process checks the text and returns a draft with its definitions and problems.
 */
export class OpenFile {
  readonly model: Model;
  readonly text = signal('');
  /** What the file held when it was last read or saved, or `null` once it has been deleted. */
  readonly disk = signal<string | null>(null);
  /** What another program wrote while there were unsaved edits here. */
  readonly conflictingText = signal<string | undefined>(undefined);
  readonly cursor = signal(0);
  readonly draft = signal<Draft | undefined>(undefined);

  readonly unsaved = computed(() => !sameText(this.text.value, this.disk.value));
  readonly outline = computed(() => outline(this.text.value));
  /** Made again whenever the loaded definitions change, because the language service caches its results by context. */
  readonly context = computed(() => definitions.value && contextOf(this.ref));
  readonly errors = computed(() => this.draft.value?.problems.filter(({ severity }) => severity === 'error') ?? []);
  /** The definition at the cursor, as written and as checked. */
  readonly node = computed(() => definitionAt(this.outline.value.root, this.cursor.value));
  readonly entry = computed(() => {
    const entries = this.draft.value?.entries ?? [];
    const index = this.node.value?.parent?.items.indexOf(this.node.value);
    return entries.find(({ origin }) => origin.path[0] === index);
  });

  /** True while this tab writes files. Changes on disk are ignored then, because they may be incomplete. */
  isSaving = false;
  private checking: Promise<Draft> | undefined;
  private timer: number | undefined;

  constructor(
    readonly ref: FileRef,
    disk: string | null,
  ) {
    this.model = monaco.editor.createModel(disk ?? '', LANGUAGE);
    this.model.detectIndentation(true, 2);
    this.disk.value = disk;
    this.text.value = this.model.getValue();
    this.model.onDidChangeContent(() => {
      this.text.value = this.model.getValue();
      this.checkSoon();
    });
    this.checked().catch(logError);
  }

  /** Changes the text as one step that can be undone. With `goesOn`, it is a part of the step before. */
  edit(edits: readonly TextEdit[], goesOn = false): void {
    const operations = edits.map((edit) => ({ range: rangeOf(this.model, edit), text: edit.text }));
    if (goesOn) this.model.popStackElement();
    else this.model.pushStackElement();
    this.model.pushEditOperations(null, operations, () => null);
    this.model.pushStackElement();
  }

  /** Only what differs is replaced, so that the cursor and the undo history survive. */
  setText(text: string): void {
    const wanted = text.replace(/\r\n?|\n/g, this.model.getEOL());
    if (wanted !== this.text.value) this.edit([smallestEdit(this.text.value, wanted)]);
  }

  /** Sets `isSaving` while `work` runs. Use it when a save writes several files. */
  async whileSaving<Result>(work: () => Promise<Result>): Promise<Result> {
    this.isSaving = true;
    try {
      return await work();
    } finally {
      this.isSaving = false;
    }
  }

  /** Updates the tab with the text now on disk. Unsaved edits are never replaced: that case becomes a conflict. */
  updateFromDisk(now: string | null): void {
    batch(() => {
      const conflicts =
        now !== null && now !== this.disk.value && this.unsaved.value && !sameText(this.text.value, now);
      this.conflictingText.value = conflicts ? now : undefined;
      if (conflicts || now === this.disk.value) return;
      if (now !== null) this.setText(now);
      this.disk.value = now;
    });
  }

  /** Ends a conflict with another program's version by keeping one of the two texts. */
  resolveConflict(keep: 'mine' | 'theirs'): void {
    const theirs = this.conflictingText.value;
    if (theirs === undefined) return;
    batch(() => {
      if (keep === 'theirs') this.setText(theirs);
      this.disk.value = theirs;
      this.conflictingText.value = undefined;
    });
  }

  /** Forgets the last check: the text, or something that it depends on, has changed. */
  checkSoon(): void {
    this.checking = undefined;
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.checked().catch(logError), CHECK_AFTER_MS);
  }

  /** Checks the current text, or returns the last result if nothing has changed. */
  async checked(): Promise<Draft> {
    clearTimeout(this.timer);
    this.checking ??= bridge.call('checkDraft', { ...this.ref, text: this.text.value });
    const check = this.checking;
    const draft = await check;
    if (this.model.isDisposed()) return draft;
    if (check !== this.checking) return this.checked();
    if (draft !== this.draft.value) this.show(draft);
    return draft;
  }

  private show(draft: Draft): void {
    this.draft.value = draft;
    const markers = draft.problems.map((problem) => ({
      ...rangeOfPlace(problem),
      severity: SEVERITIES[problem.severity],
      message: problem.message,
    }));
    monaco.editor.setModelMarkers(this.model, LANGUAGE, markers);
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.model.dispose();
  }
}
