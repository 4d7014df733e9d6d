/** Small panels that open at what was clicked. One can open another; Escape or a click elsewhere closes them. */
import { autoUpdate, computePosition, flip, offset, shift, size } from '@floating-ui/dom';
import { signal } from '@preact/signals';
import type { ComponentChildren } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';

interface Popover {
  title: string;
  anchor: HTMLElement;
  /** An edit can take the anchor off the page. The panel then stays where it is, and the focus returns to the line. */
  box: DOMRect;
  line: HTMLElement | null | undefined;
  Content(props: { close(): void }): ComponentChildren;
}

const popovers = signal<readonly Popover[]>([]);

/** How many panels are under and around an element. */
const depthOf = (element: Element): number => Number(element.closest<HTMLElement>('.popover')?.dataset.depth ?? 0);

function closeFrom(depth: number): void {
  const { anchor, line } = popovers.value[depth] ?? {};
  popovers.value = popovers.value.slice(0, depth);
  anchor?.focus();
  setTimeout(() => document.activeElement === document.body && line?.focus());
}

export function openPopover(anchor: HTMLElement, title: string, Content: Popover['Content']): void {
  const line = anchor.closest('.line, .popover, .form-row')?.querySelector('button');
  const popover = { anchor, title, Content, line, box: anchor.getBoundingClientRect() };
  popovers.value = [...popovers.value.slice(0, depthOf(anchor)), popover];
}

/** In pixels. A panel shrinks to this before it goes above its place. */
const LEAST_HEIGHT = 230;

/** Keeps an element under a place, or above it where there is no room. Returns the function that stops this. */
export function keepAt(element: HTMLElement, place: { getBoundingClientRect(): DOMRect }): () => void {
  const shrink = size({
    padding: 8,
    apply({ availableHeight }) {
      element.style.maxHeight = `${Math.max(LEAST_HEIGHT, availableHeight)}px`;
    },
  });
  const middleware = [offset(4), shrink, flip({ padding: 8, crossAxis: false }), shift({ padding: 8 })];
  return autoUpdate(place, element, async () => {
    const { x, y } = await computePosition(place, element, {
      placement: 'bottom-start',
      strategy: 'fixed',
      middleware,
    });
    Object.assign(element.style, { left: `${x}px`, top: `${y}px` });
  });
}

function Panel({ popover: { title, box, Content }, depth }: { popover: Popover; depth: number }) {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const panel = ref.current as HTMLDivElement;
    const first = panel.querySelector<HTMLElement>('input') ?? panel.querySelector<HTMLElement>('button');
    first?.focus();
    if (first instanceof HTMLInputElement) first.select();
    return keepAt(panel, { getBoundingClientRect: () => box });
  }, [box]);
  const onKeyDown = (event: KeyboardEvent): void => {
    const stops = [...(ref.current?.querySelectorAll<HTMLElement>('input, textarea, button:not([tabindex])') ?? [])];
    const leaves = event.key === 'Tab' && event.target === stops.at(event.shiftKey ? 0 : -1);
    const confirms = event.key === 'Enter' && event.target instanceof HTMLInputElement && !event.defaultPrevented;
    if (event.key !== 'Escape' && !leaves && !confirms) return;
    event.preventDefault();
    closeFrom(depth);
  };
  return (
    <div ref={ref} class="popover" role="dialog" aria-label={title} data-depth={depth + 1} onKeyDown={onKeyDown}>
      <h4>{title}</h4>
      <Content close={() => closeFrom(depth)} />
    </div>
  );
}

export function Popovers() {
  useEffect(() => {
    const closeOthers = ({ target }: MouseEvent): void => {
      const depth = depthOf(target as Element);
      if (depth < popovers.value.length) popovers.value = popovers.value.slice(0, depth);
    };
    window.addEventListener('mousedown', closeOthers, { capture: true });
    return () => {
      window.removeEventListener('mousedown', closeOthers, { capture: true });
      popovers.value = [];
    };
  }, []);
  return popovers.value.map((popover, depth) => <Panel key={popover} popover={popover} depth={depth} />);
}
