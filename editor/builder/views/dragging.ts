/** Dragging of lines, and of the entries of a list. A mark shows where the dragged one would land. */
import type { JsonPath } from '../../../engine/schema/shapes';
import { attempt } from '../../state/notices';
import { dragged, focusPlace, perform } from '../editing';
import { destinationOf, shifted } from '../model/changes';
import { move } from '../model/operations';

type Drag = DragEvent & { currentTarget: HTMLElement };

export const handleOf = (path: JsonPath) => ({
  draggable: true,
  onDragStart({ dataTransfer, currentTarget }: Drag): void {
    dragged.value = path;
    dataTransfer?.setDragImage(currentTarget.parentElement ?? currentTarget, 8, 8);
  },
  onDragEnd(): void {
    dragged.value = undefined;
  },
});

/** A drop goes before `path`. With `hasAfter`, one on the lower half goes after it. */
export function dropPlace(path: JsonPath, takes: (from: JsonPath) => boolean, hasAfter = true) {
  const isAfter = ({ clientY, currentTarget }: Drag): boolean => {
    const { top, height } = currentTarget.getBoundingClientRect();
    return hasAfter && clientY > top + height / 2;
  };
  const unmark = ({ currentTarget }: Drag): void => currentTarget.removeAttribute('data-drop');
  return {
    onDragLeave: unmark,
    onDragOver(event: Drag): void {
      if (!dragged.value || !takes(dragged.value)) return;
      event.preventDefault();
      event.stopPropagation();
      event.currentTarget.dataset.drop = isAfter(event) ? 'after' : 'before';
    },
    onDrop(event: Drag): void {
      const [from, to] = [dragged.value, shifted(path, isAfter(event) ? 1 : 0)];
      if (!from || !takes(from)) return;
      event.preventDefault();
      event.stopPropagation();
      unmark(event);
      dragged.value = undefined;
      void attempt(() => {
        perform(move(from, to));
        focusPlace(destinationOf(from, to));
      });
    },
  };
}
