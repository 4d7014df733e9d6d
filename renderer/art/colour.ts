function channels(colour: string): number[] {
  const digits = colour.slice(1);
  const full = digits.length < 6 ? digits.replace(/./g, '$&$&') : digits;
  return [0, 2, 4].map((at) => Number.parseInt(full.slice(at, at + 2), 16));
}

/** Mixes two hexadecimal colours. `share` goes from 0 (`from`) to 1 (`to`). */
export function mix(from: string, to: string, share: number): string {
  const ends = channels(to);
  const mixed = channels(from).map((start, index) => Math.round(start + ((ends[index] ?? 0) - start) * share));
  return `#${mixed.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}

export const faded = (colour: string, opacity: number): string => `rgb(${channels(colour).join(' ')} / ${opacity})`;

/** Darkens a colour until pale text can be read on it. */
export function darkened(colour: string, brightest: number): string {
  const [red = 0, green = 0, blue = 0] = channels(colour);
  const brightness = (0.3 * red + 0.59 * green + 0.11 * blue) / 255;
  return mix(colour, '#000000', Math.max(0, 1 - brightest / brightness));
}
