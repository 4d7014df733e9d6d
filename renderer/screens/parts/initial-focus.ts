import type { RefObject } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import { announce, hideTips } from '../../ui';
import { steerFrom } from '../../ui/focus';

const USABLE = ':not(:disabled, [aria-disabled="true"])';
const STEERING_KEYS = /^(Tab|Enter| |Arrow\w+)$/;
/** The second click of a double click must not act on the screen that the first click opened. */
const DOUBLE_CLICK_MS = 400;

let usingPointer = false;
addEventListener('pointerdown', () => (usingPointer = true), true);
addEventListener(
  'keydown',
  (event) => {
    usingPointer = false;
    // A held Enter key would otherwise pick the first choice on every following screen.
    if (event.key === 'Enter' && event.repeat) event.preventDefault();
  },
  true,
);

/**
 * Puts the focus on what is marked `data-first`, which must cost the player nothing. Without that, a screen that waits
 * takes the focus itself, and any other gives it to its first button.
 */
function focusFirst(screen: HTMLElement | null): void {
  const first =
    screen?.querySelector<HTMLElement>(`[data-first]${USABLE}`) ??
    (screen?.matches('[data-waiting]') ? screen : screen?.querySelector<HTMLElement>(`button${USABLE}`));
  first?.focus({ preventScroll: first === screen });
  // The player did not ask for the tooltip, and it would hide nearby controls.
  hideTips();
}

const focusIsLost = (): boolean =>
  Boolean(document.activeElement?.matches('body, :disabled')) && !document.querySelector('dialog[open]');

/**
 * Returns a ref for a screen's root. When `announcement` changes, it is read to screen readers and the focus
 * starts afresh. It does so too when the focused button is removed. For mouse users, the focus moves
 * only after a key press.
 */
export function useInitialFocus(announcement: string): RefObject<HTMLElement | null> {
  const root = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    announce(announcement);
    if (!usingPointer) focusFirst(root.current);
    // The button that was clicked may stand for another choice now.
    else if (root.current?.contains(document.activeElement)) (document.activeElement as HTMLElement).blur();

    const arrivedAt = performance.now();
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    const ignoreSecondClick = (event: MouseEvent): void => {
      if (event.detail > 1 && event.timeStamp - arrivedAt < DOUBLE_CLICK_MS) event.stopPropagation();
    };
    const restoreFocus = (event: KeyboardEvent): void => {
      if (!STEERING_KEYS.test(event.key) || !focusIsLost()) return;
      focusFirst(root.current);
      // An arrow or Tab goes straight on to the first choice.
      if (document.activeElement !== root.current) event.preventDefault();
      else if (event.key !== 'Tab') steerFrom(root.current as HTMLElement, event);
    };
    addEventListener('click', ignoreSecondClick, options);
    addEventListener('keydown', restoreFocus, options);
    return () => listening.abort();
  }, [announcement]);
  useEffect(() => {
    if (!usingPointer && focusIsLost()) focusFirst(root.current);
  });
  return root;
}
