/**
 * Plays the game with a standard controller. A press is first offered to the page as the key of the same meaning, so
 * every screen that works by keyboard works by controller. The browser does not act on a key that a script made, so
 * this file then does what it would have done: click, move the focus, or step a slider or a list.
 */
import { moveFocus, stepFocus } from '../focus';
import { runShortcut } from '../keys';
import { currentMenu } from '../menu';
import { SHORTCUTS, usingPad } from './bindings';
import { DIRECTIONS, PadState, STICK_THRESHOLD } from './pad-state';

const SCROLL_PER_FRAME = 14;

const focused = (): Element => document.activeElement ?? document.body;

/** Only the dialog that has the focus can be used while dialogs are open. */
const usableArea = (): Element =>
  focused().closest('dialog[open]') ?? [...document.querySelectorAll('dialog[open]')].at(-1) ?? document.body;

/** Returns whether the page left the key alone. */
const offerKey = (key: string, shiftKey = false): boolean =>
  focused().dispatchEvent(new KeyboardEvent('keydown', { key, shiftKey, bubbles: true, cancelable: true }));

/** Returns whether the focus is on a slider or a list, which then moves by one. */
function stepValue(by: number): boolean {
  const control = focused();
  if (control instanceof HTMLInputElement && control.type === 'range') control.stepUp(by);
  else if (control instanceof HTMLSelectElement) {
    const index = control.selectedIndex + by;
    if (control.options[index]?.disabled === false) control.selectedIndex = index;
  } else return false;
  for (const type of ['input', 'change']) control.dispatchEvent(new Event(type, { bubbles: true }));
  return true;
}

function steer(direction: string): void {
  const by = { Left: -1, Right: 1 }[direction];
  if (by !== undefined && stepValue(by)) return;
  if (offerKey(`Arrow${direction}`)) moveFocus(usableArea(), focused(), `Arrow${direction}`);
}

function choose(): void {
  const control = focused();
  if (offerKey('Enter') && control instanceof HTMLElement && !control.matches('select, body')) control.click();
}

function openMenu(): void {
  const menu = currentMenu();
  if (menu && usableArea() === document.body) menu.open();
  else offerKey('Escape');
}

function press(button: string): void {
  if (DIRECTIONS.includes(button)) steer(button);
  else if (button === 'A') choose();
  else if (button === 'B') offerKey('Escape');
  else if (button === 'Menu') openMenu();
  else if (button === 'LB' || button === 'RB') {
    if (offerKey('Tab', button === 'LB')) stepFocus(usableArea(), button === 'LB' ? -1 : 1);
  } else Object.entries(SHORTCUTS).some(([name, { pad }]) => pad === button && runShortcut(name));
}

/** Scrolls the list around the focus, or else the first one in view. */
function scroll(amount: number): void {
  const around: Element[] = [];
  for (let each: Element | null = focused(); each; each = each.parentElement) around.push(each);
  [...around, ...usableArea().querySelectorAll('.scrolls')]
    .find((each) => each.scrollHeight > each.clientHeight && /auto|scroll/.test(getComputedStyle(each).overflowY))
    ?.scrollBy(0, amount * SCROLL_PER_FRAME);
}

/** The API has no events for buttons, so controllers are read once a frame, but only while one is connected. */
export function listenToGamepads(): void {
  const state = new PadState();
  let isPolling = false;
  const poll = (now: number): void => {
    const pads = navigator.getGamepads().filter((pad) => pad !== null);
    isPolling = pads.length > 0;
    if (isPolling) requestAnimationFrame(poll);
    else usingPad.value = false;
    for (const button of state.presses(pads, now)) {
      usingPad.value = true;
      press(button);
    }
    for (const { axes } of pads) if (Math.abs(axes[3] ?? 0) > STICK_THRESHOLD) scroll(axes[3] ?? 0);
  };
  const start = (): void => {
    if (!isPolling) poll(performance.now());
  };
  addEventListener('gamepadconnected', start);
  start();
  const noteOtherInput = ({ isTrusted }: Event): void => {
    if (isTrusted) usingPad.value = false;
  };
  for (const type of ['keydown', 'pointerdown']) addEventListener(type, noteOtherInput, true);
  usingPad.subscribe((on) => document.documentElement.classList.toggle('by-pad', on));
}
