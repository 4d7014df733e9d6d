/**
 * The window has one Monaco editor, and each tab has a text model. When the active tab changes, the editor switches
 * models and restores the cursor and scroll position. IDs, components and words are coloured with decorations.
 */
import { effect, signal } from '@preact/signals';
import type { TextEdit } from '../language/edits';
import { type Meaning, meaningsIn } from '../language/meanings';
import { idFromName } from '../language/names';
import { startsWithChoice } from '../language/snippets';
import { monaco, rangeOf } from '../monaco';
import { EDITOR_OPTIONS } from '../monaco/theme';
import type { OpenFile } from '../state/open-file';
import { activeFile, highlight } from '../state/tabs';

/** Only the visible lines are coloured, and this many lines above and below them. */
const MARGIN_LINES = 60;

export const codeElement = Object.assign(document.createElement('div'), { className: 'code-view' });

let view: monaco.editor.IStandaloneCodeEditor;

/** The window's one code editor. It shows the active tab's text. */
export const codeView = (): monaco.editor.IStandaloneCodeEditor => view;

function decoration(file: OpenFile, meaning: Meaning): monaco.editor.IModelDeltaDecoration[] {
  const colour = { range: rangeOf(file.model, meaning), options: { inlineClassName: `meaning-${meaning.role}` } };
  const name = meaning.role === 'id' ? file.context.value.find(meaning.text)?.name : undefined;
  const endsString = file.text.value[meaning.end] === '"';
  if (!name || !endsString || meaning.text.toUpperCase().includes(idFromName(name, '?'))) return [colour];
  const after = {
    content: name.slice(0, 24),
    inlineClassName: 'name-hint',
    inlineClassNameAffectsLetterSpacing: true,
    cursorStops: monaco.editor.InjectedTextCursorStops.None,
  };
  return [colour, { range: rangeOf(file.model, { start: meaning.end, end: meaning.end + 1 }), options: { after } }];
}

function colourMeanings(): void {
  const colours = new WeakMap<OpenFile, string[]>();
  const firstLine = signal(0);
  const follow = (): void => {
    firstLine.value = Math.floor((view.getVisibleRanges()[0]?.startLineNumber ?? 0) / 20) * 20;
  };
  view.onDidScrollChange(() => queueMicrotask(follow));
  effect(() => {
    const file = activeFile.value;
    if (!file) return;
    const { model } = file;
    const offsetOf = (lineNumber: number): number => model.getOffsetAt({ lineNumber, column: 1 });
    const lastLine = firstLine.value + screen.height / EDITOR_OPTIONS.lineHeight + MARGIN_LINES;
    const [start, end] = [offsetOf(firstLine.value - MARGIN_LINES), offsetOf(Math.ceil(lastLine))];
    const meanings = meaningsIn(file.outline.value, start, end, file.context.value);
    const version = model.getVersionId();
    // Monaco does not accept new decorations while it is still reporting an edit.
    queueMicrotask(() => {
      if (model.isDisposed() || model.getVersionId() !== version) return;
      const next = meanings.flatMap((meaning) => decoration(file, meaning));
      colours.set(file, model.deltaDecorations(colours.get(file) ?? [], next));
    });
  });
}

function followTabs(): void {
  const states = new WeakMap<OpenFile, monaco.editor.ICodeEditorViewState | null>();
  let shown: OpenFile | undefined;
  view.onDidChangeCursorPosition(({ position }) => {
    if (shown?.model === view.getModel()) shown.cursor.value = shown.model.getOffsetAt(position);
  });
  activeFile.subscribe((file) => {
    if (shown) states.set(shown, view.saveViewState());
    shown = undefined;
    view.setModel(file?.model ?? null);
    if (!file) return;
    const position = file.model.getPositionAt(file.cursor.value);
    view.restoreViewState(states.get(file) ?? null);
    if (!states.has(file)) view.setPosition(position);
    if (!states.has(file)) view.revealPositionInCenterIfOutsideViewport(position);
    shown = file;
  });
  const highlighted = view.createDecorationsCollection();
  highlight.subscribe((place) => {
    if (!place || !shown) return;
    const range = rangeOf(shown.model, place);
    view.layout();
    view.setPosition(range.getStartPosition());
    view.revealRangeNearTopIfOutsideViewport(range, monaco.editor.ScrollType.Immediate);
    highlighted.set([{ range, options: { className: 'jump-highlight' } }]);
    view.focus();
  });
  view.onKeyDown(() => highlighted.clear());
  view.onMouseDown(() => highlighted.clear());
}

export function createCodeView(): void {
  view = monaco.editor.create(codeElement, { ...EDITOR_OPTIONS, model: null, ariaLabel: 'Definition text' });
  // A panel that opens must not cover the line being written.
  view.onDidLayoutChange(() => view.hasTextFocus() && view.revealLine(view.getPosition()?.lineNumber ?? 1));
  followTabs();
  colourMeanings();
}

/** Inserts a snippet, and puts the cursor in its first placeholder. */
export function insertSnippet(file: OpenFile, edit: TextEdit): void {
  type Snippets = monaco.editor.IEditorContribution & { insert(text: string, options: object): void };
  view.focus();
  view.setSelection(rangeOf(file.model, edit));
  view.getContribution<Snippets>('snippetController2')?.insert(edit.text, { adjustWhitespace: false });
  if (startsWithChoice(edit.text)) view.trigger('snippet', 'editor.action.triggerSuggest', {});
}
