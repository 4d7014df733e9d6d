import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { announce } from './announce';

const FOCUSABLE = ':is(button, input, select, a[href], [tabindex]):not(:disabled, [tabindex="-1"])';
/** `data-roving` marks the members of a group that is a single Tab stop. */
const REACHABLE = `${FOCUSABLE}, [data-roving]:enabled`;
const OWNS_ARROWS = 'input:not([type=checkbox]), textarea, select';

const DIRECTIONS: Readonly<Record<string, readonly [x: number, y: number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/**
 * Props for a container of choices. It holds the focus itself until the player steers, so that an Enter which was
 * meant for the screen before commits nothing.
 */
export const WAITING = { tabIndex: -1, 'data-waiting': '' } as const;

const STEERING_HINT = 'Pick with the arrows first.';

/** An arrow goes to the control marked `data-start`, or else to the first. Enter only says so. */
export function steerFrom(container: HTMLElement, event: KeyboardEvent): void {
  if (DIRECTIONS[event.key]) {
    const usable = [...container.querySelectorAll<HTMLElement>(FOCUSABLE)].filter(
      (control) => control.ariaDisabled !== 'true',
    );
    (container.querySelector<HTMLElement>('[data-start]') ?? usable[0])?.focus();
  } else if (event.key === 'Enter' || event.key === ' ') {
    container.dataset.hint = STEERING_HINT;
    container.addEventListener('blur', () => delete container.dataset.hint, { once: true });
    announce(STEERING_HINT);
  } else return;
  event.preventDefault();
}

export function centreOf(element: Element): { x: number; y: number } {
  const { left, top, width, height } = element.getBoundingClientRect();
  return { x: left + width / 2, y: top + height / 2 };
}

/** As a container's `onKeyDown`, lets the arrow keys move the focus to the nearest control that way. */
export function arrowFocus(event: KeyboardEvent): void {
  const from = event.target as HTMLElement;
  if (from.matches('[data-waiting]') && !event.defaultPrevented) steerFrom(from, event);
  if (event.defaultPrevented || from.matches(OWNS_ARROWS)) return;
  if (moveFocus(event.currentTarget as Element, from, event.key)) event.preventDefault();
}

/** Gives the focus to the nearest control in the direction of an arrow key, and returns whether there is one. */
export function moveFocus(container: Element, from: Element, key: string): boolean {
  const direction = DIRECTIONS[key];
  if (!direction) return false;
  const [x, y] = direction;
  const start = centreOf(from);
  const ahead = [...container.querySelectorAll<HTMLElement>(REACHABLE)].flatMap((control) => {
    const centre = centreOf(control);
    const along = (centre.x - start.x) * x + (centre.y - start.y) * y;
    const across = Math.abs((centre.x - start.x) * y + (centre.y - start.y) * x);
    return along > across / 5 + 4 && control.getClientRects().length > 0 ? [{ control, far: along + 3 * across }] : [];
  });
  const [nearest] = ahead.sort((a, b) => a.far - b.far);
  nearest?.control.focus();
  return nearest !== undefined;
}

/** Moves the focus to the next control, or with -1 the previous, as Tab would. It goes round at the ends. */
export function stepFocus(container: Element, by: 1 | -1): void {
  const from = document.activeElement ?? document.body;
  const controls = [...container.querySelectorAll<HTMLElement>(FOCUSABLE)];
  if (by < 0) controls.reverse();
  const side = by > 0 ? Node.DOCUMENT_POSITION_FOLLOWING : Node.DOCUMENT_POSITION_PRECEDING;
  // A hidden or inert control does not take the focus, and is passed over.
  for (const control of [...controls.filter((each) => from.compareDocumentPosition(each) & side), ...controls]) {
    control.focus();
    if (document.activeElement === control) return;
  }
}

/** A ref whose element takes the focus when it is mounted. A container gives it to its first control. */
export function useAutoFocus<T extends HTMLElement = HTMLButtonElement>(): RefObject<T | null> {
  const ref = useRef<T>(null);
  useLayoutEffect(() => {
    const element = ref.current;
    const control = element?.matches('button, input, [tabindex]') ? element : element?.querySelector(FOCUSABLE);
    (control as HTMLElement | null | undefined)?.focus({ preventScroll: true });
  }, []);
  return ref;
}
