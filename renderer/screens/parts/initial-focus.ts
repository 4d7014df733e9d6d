import type { RefObject } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import { announce, hideTips } from '../../ui';

const USABLE = ':not(:disabled, [aria-disabled="true"])';
const STEERING_KEYS = /^(Tab|Enter| |Arrow\w+)$/;
/** The second half of a double click must not land on the screen that the first half brought up. */
const DOUBLE_CLICK_MS = 400;

let usingPointer = false;
addEventListener('pointerdown', () => (usingPointer = true), true);
addEventListener(
  'keydown',
  (event) => {
    usingPointer = false;
    // Held down, it would take the first choice of one screen after another.
    if (event.key === 'Enter' && event.repeat) event.preventDefault();
  },
  true,
);

/** Puts the focus on what is marked `data-first`, or else on the first button. */
function focusFirst(screen: HTMLElement | null): void {
  const first =
    screen?.querySelector<HTMLElement>(`[data-first]${USABLE}`) ??
    screen?.querySelector<HTMLElement>(`button${USABLE}`);
  first?.focus();
  // Nobody has asked about it yet, and its tooltip would hide its neighbours.
  hideTips();
}

const focusIsLost = (): boolean => document.activeElement === document.body && !document.querySelector('dialog[open]');

/**
 * Gives a screen's root its ref. Each new `news` is read out and moves the focus to the screen's first choice, and so
 * does losing the focus with a button that went away. For someone with a mouse, that waits until they press a key.
 */
export function useArrival(news: string): RefObject<HTMLElement | null> {
  const root = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    announce(news);
    if (!usingPointer) focusFirst(root.current);

    const arrivedAt = performance.now();
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    const ignoreEcho = (event: MouseEvent): void => {
      if (event.detail > 1 && event.timeStamp - arrivedAt < DOUBLE_CLICK_MS) event.stopPropagation();
    };
    const takeUpKeyboard = (event: KeyboardEvent): void => {
      if (!STEERING_KEYS.test(event.key) || !focusIsLost()) return;
      event.preventDefault();
      focusFirst(root.current);
    };
    addEventListener('click', ignoreEcho, options);
    addEventListener('keydown', takeUpKeyboard, options);
    return () => listening.abort();
  }, [news]);
  useEffect(() => {
    if (!usingPointer && focusIsLost()) focusFirst(root.current);
  });
  return root;
}
