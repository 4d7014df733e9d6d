// The state of tooltips. `tip` gives an element handlers that set `shownTips` after a short wait, and the `Tooltips`
// component draws that signal. Only one element shows its tooltips at a time.

import { signal } from '@preact/signals';
import type { ComponentChildren } from 'preact';
import type { RulesText } from '../../engine/spans';
import type { ItemView, Tooltip } from '../../engine/view/types';

/** One box of a tooltip. */
export interface Tip {
  /** What it explains, so that the same thing is not explained again as a term. */
  id?: string;
  isBasic?: boolean;
  name: string;
  text?: RulesText | string;
  art?: string;
  /** A word or two beside the name. */
  note?: string;
  flavour?: string;
  /** Shown in place of the words, such as a whole card. */
  picture?: ComponentChildren;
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
    onFocus: (event) => (event.currentTarget as Element).matches(':focus-visible, .by-pad :focus') && show(event),
    onBlur: hide,
  };
}

/** The tips, followed by one for each term that they use. Nothing is explained twice. */
export function withTerms(tips: readonly Tip[]): Tip[] {
  const all = tips.filter(({ id }, index) => id === undefined || tips.findIndex((other) => other.id === id) === index);
  for (const { text } of tips) {
    for (const term of typeof text === 'object' ? glossary.value(text) : []) {
      if (!all.some(({ id, name }) => id === term.id || name === term.name)) all.push(term);
    }
  }
  return all;
}

/** The IDs of the basic terms that the player knows. The game keeps them in its settings. */
export const knownTerms = signal<readonly string[]>([]);

const READINGS_TO_KNOW = 3;
const readings = new Map<string, number>();

export function noteRead(tips: readonly Tip[]): void {
  for (const { id, isBasic } of tips) {
    if (!isBasic || id === undefined || knownTerms.peek().includes(id)) continue;
    const count = (readings.get(id) ?? 0) + 1;
    readings.set(id, count % READINGS_TO_KNOW);
    if (count === READINGS_TO_KNOW) knownTerms.value = [...knownTerms.peek(), id];
  }
}

/** The known terms share one line, which only names them. */
export function foldKnown(tips: readonly Tip[]): Tip[] {
  const known = tips.filter(({ id, isBasic }) => isBasic && id !== undefined && knownTerms.peek().includes(id));
  const line = { name: known.map(({ name }) => name).join(', '), note: 'stay to read' };
  return [...tips.filter((each) => !known.includes(each)), ...(known.length > 0 ? [line] : [])];
}

export function itemTip({ id, name, text, art, flavour, rarity, slot }: ItemView): Tip {
  return { id, name, text, art, flavour, note: rarity === 'Normal' ? slot : `${rarity} ${slot}` };
}
