import type { Definition } from '../engine/kinds';

/** "1 card", "3 cards". */
export const counted = (count: number, one: string, many = `${one}s`): string => `${count} ${count === 1 ? one : many}`;

/** "A", "A and B", "A, B, C and 4 more". */
export function listed(names: readonly string[], most = 3): string {
  const parts = names.length > most + 1 ? [...names.slice(0, most), `${names.length - most} more`] : names;
  return parts.length < 2 ? parts.join('') : `${parts.slice(0, -1).join(', ')} and ${parts.at(-1)}`;
}

export const nameOf = (definition: Definition): string => ('Name' in definition && definition.Name) || definition.ID;

const NUMERALS = ['I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX', 'X'];

export const actTitle = (number: number): string => `Act ${NUMERALS[number - 1] ?? number}`;

export function duration(seconds: number): string {
  const minutes = Math.floor(seconds / 60);
  if (minutes === 0) return `${Math.floor(seconds)} s`;
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

export const signed = (number: number): string => (number < 0 ? `−${-number}` : `+${number}`);
