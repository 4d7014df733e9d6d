import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Icon } from './icon';
import { Rules } from './rules';
import { placeTips } from './tip-placement';
import { foldKnown, hideTips, noteRead, shownTips, type Tip, withTerms } from './tips';

/** Milliseconds. A tooltip that stays this long has been read. After the longer time, all that was held back is shown. */
const READ_AFTER = 1000;
const UNFOLD_AFTER = 3000;

function TipBox({ tip: { name, text, art, note, flavour, picture } }: { tip: Tip }): JSX.Element {
  if (picture) return <div class="tooltip picture">{picture}</div>;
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
  const [unfolded, setUnfolded] = useState<typeof shown>(null);
  const whole = shown ? withTerms(shown.tips()) : [];
  // To point at a term itself is to ask what it means.
  const tips = unfolded === shown || shown?.anchor.matches('.term') ? whole : foldKnown(whole);
  useEffect(() => {
    if (!shown) return;
    const timers = [setTimeout(() => noteRead(whole), READ_AFTER), setTimeout(() => setUnfolded(shown), UNFOLD_AFTER)];
    return () => timers.forEach(clearTimeout);
  }, [shown]);
  useLayoutEffect(() => {
    const layer = ref.current;
    if (!layer || !shown) return;
    if (!layer.matches(':popover-open')) layer.showPopover();
    const follow = (): void =>
      shown.anchor.isConnected ? placeTips(layer, shown.anchor, unfolded === shown) : hideTips();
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
