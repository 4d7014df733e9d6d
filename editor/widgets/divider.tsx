import { sizes } from '../state/layout';

const PANES = {
  browser: { label: 'Width of the browser', side: 'width', sign: 1, least: 150, share: 0.35 },
  preview: { label: 'Width of the preview', side: 'width', sign: -1, least: 240, share: 0.5 },
  dock: { label: 'Height of the panel', side: 'height', sign: -1, least: 120, share: 0.75 },
} as const;

const ARROWS: Readonly<Record<string, number>> = { ArrowLeft: -24, ArrowUp: -24, ArrowRight: 24, ArrowDown: 24 };

/** The edge of a pane, to drag or to move with the arrow keys. */
export function Divider({ of }: { of: keyof typeof PANES }) {
  const { label, side, sign, least, share } = PANES[of];
  const paneBox = (): DOMRect => (document.querySelector(`.${of}`) as Element).getBoundingClientRect();
  const resize = (size: number): void => {
    const most = share * document.body.getBoundingClientRect()[side];
    sizes.value = { ...sizes.value, [of]: Math.round(Math.max(least, Math.min(most, size))) };
  };
  return (
    <hr
      class={`divider of-${of}`}
      tabIndex={0}
      aria-label={label}
      aria-orientation={side === 'width' ? 'vertical' : 'horizontal'}
      onKeyDown={({ key }) => ARROWS[key] && resize(paneBox()[side] + sign * ARROWS[key])}
      onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
      onPointerMove={({ currentTarget, pointerId, clientX, clientY }) => {
        const { left, right, bottom } = paneBox();
        const dragged = { browser: clientX - left, preview: right - clientX, dock: bottom - clientY };
        if (currentTarget.hasPointerCapture(pointerId)) resize(dragged[of]);
      }}
    />
  );
}
