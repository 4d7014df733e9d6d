// The state of tooltips. `tip` gives an element handlers that set `shownTips` after a short wait, and the `Tooltips`
// component draws that signal. Only one element shows its tooltips at a time.

import { signal } from '@preact/signals';
import type { RulesText } from '../../engine/spans';
import type { ItemView, Tooltip } from '../../engine/view/types';

/** One box of a tooltip. */
export interface Tip {
  name: string;
  text?: RulesText | string;
  art?: string;
  /** A word or two beside the name. */
  note?: string;
  flavour?: string;
}

export interface TipHandlers {
  onPointerEnter(event: Event): void;
  onPointerLeave(event: Event): void;
  onFocus(event: Event): void;
  onBlur(event: Event): void;
}

/** Explains the terms in a text. Each window sets it from its rulebook. */
export const glossary = signal<(text: RulesText) => readonly Tooltip[]>(() => []);

export const shownTips = signal<{ anchor: Element; tips: () => readonly Tip[] } | null>(null);

/** The element last hovered or focused, and the timer that will show its tooltip. */
let awaited: { anchor: Element; timer: number } | undefined;

export function hideTips(): void {
  clearTimeout(awaited?.timer);
  awaited = undefined;
  shownTips.value = null;
}

/** Props that give an element a tooltip, for the pointer and for the keyboard. It shows after `wait` milliseconds. */
export function tip(tips: () => readonly Tip[], wait = 120): TipHandlers {
  const show = ({ currentTarget }: Event): void => {
    const anchor = currentTarget as Element;
    hideTips();
    const timer = window.setTimeout(() => {
      shownTips.value = { anchor, tips };
    }, wait);
    awaited = { anchor, timer };
  };
  const hide = ({ currentTarget }: Event): void => {
    if (awaited?.anchor === currentTarget) hideTips();
  };
  return {
    onPointerEnter: show,
    onPointerLeave: hide,
    onFocus: (event) => (event.currentTarget as Element).matches(':focus-visible') && show(event),
    onBlur: hide,
  };
}

/** The tips, followed by one for each term that they use. */
export function withTerms(tips: readonly Tip[]): Tip[] {
  const all = [...tips];
  for (const { text } of tips) {
    for (const term of typeof text === 'object' ? glossary.value(text) : []) {
      if (!all.some(({ name }) => name === term.name)) all.push(term);
    }
  }
  return all;
}

export function itemTip({ name, text, art, flavour, rarity, slot }: ItemView): Tip {
  return { name, text, art, flavour, note: rarity === 'Normal' ? slot : `${rarity} ${slot}` };
}
