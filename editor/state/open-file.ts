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

/** Monaco gives a file one sort of line ending, which is no edit. */
const sameText = (a: string, b: string | null): boolean =>
  a === b || (b !== null && a.replace(/\r\n?/g, '\n') === b.replace(/\r\n?/g, '\n'));

/** A file in a tab: its text, how that stands to the disk, and what the checker makes of it. */
export class OpenFile {
  readonly model: Model;
  readonly text = signal('');
  /** What the file held when it was last read or saved, or `null` once it has been deleted. */
  readonly disk = signal<string | null>(null);
  /** What another program wrote while there were unsaved edits here. */
  readonly rival = signal<string | undefined>(undefined);
  readonly cursor = signal(0);
  readonly draft = signal<Draft | undefined>(undefined);

  readonly unsaved = computed(() => !sameText(this.text.value, this.disk.value));
  readonly outline = computed(() => outline(this.text.value));
  /** A new one whenever the loaded definitions change, since what is worked out from it is kept. */
  readonly context = computed(() => definitions.value && contextOf(this.ref));
  readonly errors = computed(() => this.draft.value?.problems.filter(({ severity }) => severity === 'error') ?? []);
  /** The definition at the cursor, as written and as checked. */
  readonly node = computed(() => definitionAt(this.outline.value.root, this.cursor.value));
  readonly entry = computed(() => {
    const entries = this.draft.value?.entries ?? [];
    const index = this.node.value?.parent?.items.indexOf(this.node.value);
    return entries.find(({ origin }) => origin.path[0] === index);
  });

  /** While this is set, what is on the disk is half-way through a change that this tab is making. */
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

  /** Changes the text as one step that can be undone. */
  edit(edits: readonly TextEdit[]): void {
    const operations = edits.map((edit) => ({ range: rangeOf(this.model, edit), text: edit.text }));
    this.model.pushStackElement();
    this.model.pushEditOperations(null, operations, () => null);
    this.model.pushStackElement();
  }

  /** Only what differs is replaced, so that the cursor and the undo history survive. */
  setText(text: string): void {
    const wanted = text.replace(/\r\n?|\n/g, this.model.getEOL());
    if (wanted !== this.text.value) this.edit([smallestEdit(this.text.value, wanted)]);
  }

  /** For work that writes several files on this tab's behalf. */
  async whileSaving<Result>(work: () => Promise<Result>): Promise<Result> {
    this.isSaving = true;
    try {
      return await work();
    } finally {
      this.isSaving = false;
    }
  }

  /** Takes in what is on the disk now. Unsaved edits are never replaced. */
  meetDisk(now: string | null): void {
    batch(() => {
      const clashes = now !== null && now !== this.disk.value && this.unsaved.value && !sameText(this.text.value, now);
      this.rival.value = clashes ? now : undefined;
      if (clashes || now === this.disk.value) return;
      if (now !== null) this.setText(now);
      this.disk.value = now;
    });
  }

  /** Ends a clash with another program's version, with one text or the other. */
  settle(keep: 'mine' | 'theirs'): void {
    const theirs = this.rival.value;
    if (theirs === undefined) return;
    batch(() => {
      if (keep === 'theirs') this.setText(theirs);
      this.disk.value = theirs;
      this.rival.value = undefined;
    });
  }

  /** Forgets the last check: the text, or something that it depends on, has changed. */
  checkSoon(): void {
    this.checking = undefined;
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.checked().catch(logError), CHECK_AFTER_MS);
  }

  /** What the game's checker makes of the text as it is now. */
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
