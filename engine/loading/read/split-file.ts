import type { TextRange } from '../../schema/problems';
import { Lines } from '../diagnostics/lines';
import { decodeText } from './decode';
import { listEntries } from './json-tree';

/** A file cut into its definitions, so that each is parsed on its own and only when its text changes. */
export interface SplitFile {
  text: string;
  lines: Lines;
  /** `text` with odd white space made plain, character for character. */
  source: string;
  /** The entries of the file's list. Missing if it is not a list, or its brackets or commas are wrong. */
  pieces?: readonly TextRange[];
}

/** What web pages, word processors and old tools leave between tokens. */
const ODD_SPACE = /[^\S \t\r\n]|[\u200b\0\cZ]/;
const TEXT_OR_ODD_SPACE = new RegExp(
  `("[^"\\\\\\r\\n]*(?:\\\\.[^"\\\\\\r\\n]*){0,9999}"?|//.*)|${ODD_SPACE.source}`,
  'g',
);

const plainSpaces = (text: string): string =>
  ODD_SPACE.test(text) ? text.replace(TEXT_OR_ODD_SPACE, (_all, kept?: string) => kept ?? ' ') : text;

const cache = new WeakMap<Uint8Array, SplitFile>();

export function splitFile(bytes: Uint8Array): SplitFile {
  let split = cache.get(bytes);
  if (!split) {
    const { text } = decodeText(bytes);
    const source = plainSpaces(text);
    split = { text, lines: new Lines(text), source, pieces: listEntries(source) };
    cache.set(bytes, split);
  }
  return split;
}
