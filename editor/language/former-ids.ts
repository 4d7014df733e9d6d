import { sameId } from '../../engine/schema/ids';
import { applyEdits, removeField, setField } from './edits';
import { definitionNodes, outline, propertyOf, textOf } from './outline';

/** The text with `old` among the `FormerIDs` of the definition that is now called `id`. */
export function withFormerId(source: string, id: string, old: string): string {
  if (sameId(id, old)) return source;
  const file = outline(source);
  const renamed = definitionNodes(file.root).filter(
    (node) => sameId(textOf(node, 'ID')?.trim() ?? '', id) && !propertyOf(node, 'Target'),
  );
  const edits = renamed.map((node) => {
    const listed = propertyOf(node, 'FormerIDs')?.value?.items.map(({ text }) => text) ?? [];
    return setField(file, node, 'FormerIDs', [
      ...listed.filter((each) => !sameId(each, id) && !sameId(each, old)),
      old,
    ]);
  });
  return applyEdits(source, edits);
}

/** Removes `FormerIDs` from the text of one definition. A copy must not have those of its original. */
export function withoutFormerIds(source: string): string {
  const file = outline(source);
  return applyEdits(source, removeField(file, file.root, 'FormerIDs'));
}
