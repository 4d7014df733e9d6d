import { effect, type Signal, signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { classes, Icon, viewport } from '../ui';
import { Figure } from './figure';
import { redraw } from './frames';
import { puppets } from './pixi';

interface PuppetProps {
  art: string;
  flip?: boolean;
  /** The colour of the cut-out, in place of black. */
  tint?: string;
  /** Gives it a halo. */
  lit?: boolean;
  class?: string;
}

const placed = new Map<Element, { figure: Figure; side: Signal<number> }>();

/** Runs just after the browser's own layout, when measuring costs nothing. */
const layouts = new ResizeObserver(() => {
  for (const [box, { figure, side }] of placed) {
    const { left, bottom, width, height } = box.getBoundingClientRect();
    figure.position.set(left + width / 2, bottom);
    side.value = Math.round(Math.min(width, height));
    figure.visible = side.peek() > 0;
  }
  redraw();
});

/**
 * Measures all puppets again, because one change can move the others. Observing an element always triggers the
 * callback.
 */
function placeAll(): void {
  layouts.unobserve(document.documentElement);
  if (placed.size > 0) layouts.observe(document.documentElement);
}

for (const name of ['resize', 'animationend', 'scroll']) addEventListener(name, placeAll, true);

/** The figure of the puppet inside an element, to make it move. */
export function figureIn(element: Element | null): Figure | undefined {
  const box = element?.querySelector('.puppet');
  return box ? placed.get(box)?.figure : undefined;
}

/** An empty box placed by CSS. A Pixi figure on the canvas behind the page follows the box's position and size. */
export function Puppet({ art, flip = false, tint, lit = false, class: extra }: PuppetProps): JSX.Element {
  const ref = useRef<HTMLSpanElement>(null);
  const { figure, side } = useMemo(() => ({ figure: new Figure({ visible: false }), side: signal(0) }), []);

  useLayoutEffect(() => {
    const box = ref.current as Element;
    placed.set(box, { figure, side });
    layouts.observe(box);
    puppets.addChild(figure).rise();
    return () => {
      placed.delete(box);
      layouts.unobserve(box);
      figure.destroy({ children: true });
      placeAll();
      redraw();
    };
  }, []);
  useLayoutEffect(
    () =>
      effect(() => {
        if (side.value > 0) figure.paint(art, flip, side.value, viewport.value.density, tint);
        redraw();
      }),
    [art, flip, tint],
  );
  useLayoutEffect(() => {
    figure.lit = lit;
    placeAll();
  });

  return (
    <span ref={ref} class={classes('puppet', extra)}>
      <Icon art={art} flip={flip} lit class="puppet-fallback" />
    </span>
  );
}
