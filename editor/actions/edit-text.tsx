import { componentFinder } from '../../engine/drafting';
import type { KnownComponent } from '../../engine/rulebook/own/vocabulary';
import { codeView, insertSnippet } from '../code/view';
import { ComponentDetail } from '../dialogs/component-detail';
import { pick } from '../dialogs/picker';
import { insertComponent } from '../language/edits';
import { formatText } from '../language/format';
import { search } from '../language/names';
import { componentSnippet, escapeSnippet } from '../language/snippets';
import { type View, view } from '../state/layout';
import { savedBook } from '../state/library';
import { Refusal } from '../state/notices';
import type { OpenFile } from '../state/open-file';

export function format(file: OpenFile): void {
  const text = formatText(file.text.value);
  if (text === undefined)
    throw new Refusal('The brackets, quotes and commas must be right before the text can be tidied.');
  file.setText(text);
}

/** The builder's box for a new line: the one nearest to the focus, or else the first. */
function addLineBox(): HTMLElement | null {
  const near = document.activeElement?.closest('.line-rows')?.querySelector<HTMLElement>(':scope > .add-line input');
  return near ?? document.querySelector<HTMLElement>('.line-rows:not(.inner) > .add-line input');
}

export function switchView(to: View): void {
  view.value = to;
  // A view can take the focus only once it is on the page.
  setTimeout(() => (to === 'builder' ? addLineBox() : codeView())?.focus());
}

/** Marks where the component goes, so that only the text around it is escaped. */
const PLACEHOLDER = '\0';

export async function addComponent(file: OpenFile): Promise<void> {
  if (view.value === 'builder' || document.activeElement?.closest('.builder')) {
    const box = addLineBox();
    if (!box) throw new Refusal('This definition has no rules to add to.');
    box.focus();
    return box.click();
  }
  const edit = insertComponent(file.outline.value, file.cursor.value, PLACEHOLDER, file.context.value);
  if (!edit) throw new Refusal('This definition has no "Components" list to add to.');
  const version = file.model.getVersionId();
  const items = file.context.value.vocabulary.components();
  const textsOf = (each: KnownComponent): string[] => [each.type, each.group, each.summary];
  const spec = await pick({
    title: 'Add a component',
    placeholder: 'What should it do? Try “draw”, “block” or “if”',
    class: 'palette',
    items,
    textsOf,
    find: componentFinder(savedBook.value, items, (query) => search(items, query, textsOf)),
    row: (each) => (
      <>
        <b>{each.type}</b>
        <span class="aside">{each.group}</span>
      </>
    ),
    detail: (each) => <ComponentDetail key={each.type} spec={each} />,
  });
  if (!spec || file.model.getVersionId() !== version) return;
  insertSnippet(file, { ...edit, text: escapeSnippet(edit.text).replace(PLACEHOLDER, () => componentSnippet(spec)) });
}
