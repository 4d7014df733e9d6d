import type { OptionView } from '../../../engine/view/run/types';
import { glossary, tip, useKeys } from '../../ui';
import { command } from './command';

export function pickOption({ option }: OptionView): void {
  command({ type: 'Pick', option }, 'page');
}

/** The number keys pick the options in the order shown. */
export function useOptionKeys(options: readonly OptionView[]): void {
  useKeys(Object.fromEntries(options.slice(0, 9).map((option, place) => [place + 1, () => pickOption(option)])));
}

/** Explains the cards, items and terms that an option names, for the keyboard as well as the mouse. */
export const termTips = ({ text }: OptionView): ReturnType<typeof tip> => tip(() => glossary.peek()(text));
