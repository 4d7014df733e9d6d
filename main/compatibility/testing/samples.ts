import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Content } from '../../cli/content';

/** The path of something that release 0.1.0 wrote or accepted. */
export const sample = (...path: string[]): string => join(import.meta.dirname, '..', '0.1.0', ...path);
export const sampleText = (...path: string[]): string => readFileSync(sample(...path), 'utf8');
export const sampleJson = (...path: string[]) => JSON.parse(sampleText(...path));
export const samplesIn = (folder: string): string[] => readdirSync(sample(folder));

/** Loads the pack in that folder as the base pack, or else today's. */
export function contentOn(base = ''): Content {
  const before = process.env.CARDWRIGHT_BASE_PACK ?? '';
  process.env.CARDWRIGHT_BASE_PACK = base;
  try {
    return new Content([]);
  } finally {
    process.env.CARDWRIGHT_BASE_PACK = before;
  }
}
