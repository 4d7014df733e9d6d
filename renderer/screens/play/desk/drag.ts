import { useEffect, useRef, useState } from 'preact/hooks';

/** How far the pointer must move, in pixels, before a press is a drag and not a click. */
const SLACK = 6;

export interface Drag<Load> {
  load: Load;
  x: number;
  y: number;
}

/** Drags something onto an element that has `data-drop`. `onDrop` gets that attribute's number. */
export function useDrag<Load>(
  onStart: (load: Load) => void,
  onDrop: (target: number) => void,
): [Drag<Load> | undefined, (load: Load, press: PointerEvent) => void] {
  const [drag, setDrag] = useState<Drag<Load>>();
  const listening = useRef<AbortController>(undefined);
  const handlers = useRef({ onStart, onDrop });
  handlers.current = { onStart, onDrop };
  useEffect(() => () => listening.current?.abort(), []);

  const press = (load: Load, { button, clientX, clientY }: PointerEvent): void => {
    if (button !== 0) return;
    listening.current?.abort();
    listening.current = new AbortController();
    const { signal } = listening.current;
    let isDragging = false;
    const move = ({ clientX: x, clientY: y }: PointerEvent): void => {
      if (!isDragging && Math.hypot(x - clientX, y - clientY) < SLACK) return;
      if (!isDragging) handlers.current.onStart(load);
      isDragging = true;
      setDrag({ load, x, y });
    };
    const end = ({ type, clientX: x, clientY: y }: PointerEvent): void => {
      listening.current?.abort();
      setDrag(undefined);
      const target = document.elementFromPoint(x, y)?.closest<HTMLElement>('[data-drop]')?.dataset.drop;
      if (isDragging && type === 'pointerup' && target !== undefined) handlers.current.onDrop(Number(target));
    };
    window.addEventListener('pointermove', move, { signal });
    window.addEventListener('pointerup', end, { signal });
    window.addEventListener('pointercancel', end, { signal });
  };
  return [drag, press];
}
