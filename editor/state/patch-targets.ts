import { effect } from '@preact/signals';
import { idKey } from '../../engine/schema/ids';
import { bridge, logError } from '../../renderer/bridge/bridge';
import { definitionNodes, textOf } from '../language/outline';
import { targetTexts } from './language-context';
import { originOf } from './library';
import { activeFile } from './tabs';

/** Reads the definitions that the active tab patches. A patch points into their text, which only main holds. */
export function followPatchTargets(): void {
  effect(() => {
    const targets = definitionNodes(activeFile.value?.outline.value.root).flatMap(
      (node) => textOf(node, 'Target') ?? [],
    );
    for (const { pack, file, id, start, end } of targets.flatMap((target) => originOf(target) ?? [])) {
      const keep = (whole: string | null): void => {
        const text = whole?.slice(start, end) ?? '';
        if (targetTexts.value.get(idKey(id)) !== text)
          targetTexts.value = new Map(targetTexts.value).set(idKey(id), text);
      };
      bridge.call('readFile', { pack, file }).then(keep, logError);
    }
  });
}
