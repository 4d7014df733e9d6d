import { createPatch } from 'rfc6902';
import { pointerSteps, valueAt } from '../../../engine/loading/json';
import { parseContent, patched } from '../../language/patching';
import type { OpenFile } from '../../state/open-file';

const inShort = (value: unknown): string => JSON.stringify(value).replace(/(?<=^.{90}).+/s, '…');

/** Under a patch's preview: each value of the target that the patch changes, before and after. */
export function PatchResult({ file }: { file: OpenFile }) {
  const [node, origin] = [file.node.value, file.entry.value?.origin];
  const target = origin?.kind === 'Patch' ? file.context.value.written?.(origin.id) : undefined;
  const before = target ? parseContent(target) : undefined;
  const after = node && before && patched(before, parseContent(file.text.value.slice(node.start, node.end)) ?? {});
  if (!after) return null;
  const changes = createPatch(before, after);
  return (
    <section class="patch-result" aria-label="What the patch changes">
      <h3>{changes.length === 0 ? 'This patch changes nothing yet' : 'This patch changes'}</h3>
      {changes.map((change, index) => (
        <p key={index}>
          <code>{change.path}</code>
          {change.op !== 'add' && <del>{inShort(valueAt(before, pointerSteps(change.path)) ?? null)}</del>}
          {'value' in change && <ins>{inShort(change.value)}</ins>}
        </p>
      ))}
    </section>
  );
}
