import '@fontsource/alegreya-sans/500.css';
import '@fontsource/alegreya-sans/500-italic.css';
import '@fontsource/alegreya-sans/800.css';
import '@fontsource/cinzel/700.css';
import './numerals.css';
import { signal } from '@preact/signals';
import { createContext } from './canvas';

const arrivals = signal(0);

/** A canvas font. It reads a signal, so an effect that paints with it runs again when a font file arrives. */
function font(weight: number, size: number, family: string): string {
  void arrivals.value;
  return `${weight} ${size}px ${family}`;
}

/** The font's own space is so narrow that a number seems joined to the word before it. */
export const WORD_SPACING = '1px';

const MOST_WIDTHS = 5000;
const widths = new Map<string, number>();
const ruler = Object.assign(createContext(1, 1), { wordSpacing: WORD_SPACING });

document.fonts.addEventListener('loadingdone', () => {
  widths.clear();
  arrivals.value++;
});

export function textWidth(text: string, font: string): number {
  const key = `${font}\n${text}`;
  if (widths.size > MOST_WIDTHS) widths.clear();
  const width = widths.get(key) ?? Object.assign(ruler, { font }).measureText(text).width;
  widths.set(key, width);
  return width;
}

export const bodyFont = (size: number, bold = false): string =>
  font(bold ? 800 : 500, size, 'Numerals, "Alegreya Sans", sans-serif');

export const displayFont = (size: number): string => font(700, size, 'Cinzel, "Alegreya Sans", serif');
