import { computePosition, flip, offset, type Placement, shift } from '@floating-ui/dom';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Icon } from './icon';
import { Rules } from './rules';
import { hideTips, shownTips, type Tip, withTerms } from './tips';

const GAP = 8;
const MOST_COLUMNS = 3;

const STACKED: Placement[] = ['bottom-start', 'top-start'];
const BESIDE: Placement[] = ['right-start', 'left-start', ...STACKED];

/** Beside the anchor, or below it where the anchor is in a row along the top, and always inside the window. */
async function place(layer: HTMLElement, anchor: Element): Promise<void> {
  for (let columns = 1; columns <= MOST_COLUMNS; columns++) {
    layer.style.setProperty('--columns', String(columns));
    if (layer.scrollHeight < innerHeight - 2 * GAP) break;
  }
  const [placement, ...fallbackPlacements] = anchor.closest('header') ? STACKED : BESIDE;
  const { x, y } = await computePosition(anchor.querySelector('[data-tip-anchor]') ?? anchor, layer, {
    strategy: 'fixed',
    placement,
    middleware: [
      offset(GAP),
      flip({ fallbackPlacements, crossAxis: false, padding: GAP }),
      shift({ crossAxis: true, padding: GAP }),
    ],
  });
  layer.style.left = `${Math.round(x)}px`;
  layer.style.top = `${Math.round(y)}px`;
}

function TipBox({ tip: { name, text, art, note, flavour } }: { tip: Tip }): JSX.Element {
  return (
    <div class="tooltip">
      <div class="tooltip-name">
        {art && <Icon art={art} />}
        <b>{name}</b>
        {note && <span class="tooltip-note">{note}</span>}
      </div>
      {typeof text === 'object' ? <Rules text={text} /> : text}
      {flavour && <div class="flavour">{flavour}</div>}
    </div>
  );
}

/** Mounted once in each window. It is a popover so that it can stand above a modal dialog. */
export function Tooltips(): JSX.Element | null {
  const ref = useRef<HTMLDivElement>(null);
  const shown = shownTips.value;
  const tips = shown ? withTerms(shown.tips()) : [];
  useLayoutEffect(() => {
    const layer = ref.current;
    if (!layer || !shown) return;
    if (!layer.matches(':popover-open')) layer.showPopover();
    const follow = (): void => (shown.anchor.isConnected ? void place(layer, shown.anchor) : hideTips());
    follow();
    // An element that is removed gets no event to say that the pointer has left it.
    const removals = new MutationObserver(() => shown.anchor.isConnected || hideTips());
    removals.observe(document.body, { childList: true, subtree: true });
    shown.anchor.addEventListener('transitionend', follow);
    addEventListener('scroll', follow, true);
    return () => {
      removals.disconnect();
      shown.anchor.removeEventListener('transitionend', follow);
      removeEventListener('scroll', follow, true);
    };
  });
  if (tips.length === 0) return null;
  return (
    <div ref={ref} class="tooltips" popover="manual" role="tooltip">
      <div>
        {tips.map((each, index) => (
          <TipBox tip={each} key={index} />
        ))}
      </div>
    </div>
  );
}
