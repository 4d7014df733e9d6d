/**
 * Warnings for files that look like content but are not loaded. They are recognised by name and by their first bytes.
 */

import { signatureOf } from '../../../engine/loading/art/images';
import { decodeText } from '../../../engine/loading/read/decode';
import { isContentFile, isIgnoredName } from '../../../engine/loading/read/file-names';

/** How much of a file is looked at. */
export const HEAD_BYTES = 4096;

const ARCHIVES: readonly (readonly [RegExp, string])[] = [
  [/^7z\xbc\xaf/, 'a 7-Zip archive'],
  [/^Rar!\cZ/, 'a RAR archive'],
  [/^[^ -\xff]\x8b/, 'a gzip archive'],
  [/^BZh\d1AY/, 'a bzip2 archive'],
  [/^\xfd7zXZ/, 'an xz archive'],
  [/^\(\xb5\/\xfd/, 'a Zstandard archive'],
  [/^.{257}ustar/s, 'a tar archive'],
];
const ARCHIVE_NAME = /\.(zip|7z|rar|tar|t?gz|t?bz2?|t?xz|zst)$/i;
const isZip = (head: Uint8Array): boolean => signatureOf(head).startsWith('PK\x03\x04');

/** The message for an archive that is not a zip. Returns `undefined` for any other file. */
export function otherArchive(head: Uint8Array): string | undefined {
  const signature = signatureOf(head);
  const format = ARCHIVES.find(([start]) => start.test(signature))?.[1];
  return format && `This is ${format}, and Cardwright opens only zips. Unpack it, and use the folder or a zip of it.`;
}

/** The message for a file or folder that is ignored because of its name. Returns `undefined` for any other. */
export function ignoredByName(name: string): string | undefined {
  if (!isIgnoredName(name)) return undefined;
  const cause = /^[.~#]/.test(name) ? `starts with "${name[0]}"` : 'marks it as a backup';
  return `This is not read, because its name ${cause}. Rename it to load it.`;
}

/**
 * Other JSON files often have `id` or `target`. So a name in another letter case counts only as `id` with `components`.
 */
const DEFINITION = /["“”'](ID|Target|Components)["“”']\s*:/;
const IN_ANY_CASE = [/"id"\s*:/i, /"components"\s*:/i];
const NAMED_AS_JSON = /\.(json\.(txt|rtf|docx?|odt|pages|html?)|jsonc|json5|jsn|jsno|josn|jason)$|\.json[. ]+$/i;

/** Whether the text starts like JSON, after any comments, and has a field name that definitions use. */
export function holdsDefinitions(head: Uint8Array): boolean {
  const text = decodeText(head).text.replace(/\/\/.*|\/\*[\s\S]*?\*\//g, '');
  return /^\s*[[{]/.test(text) && (DEFINITION.test(text) || IN_ANY_CASE.every((name) => name.test(text)));
}

/** Why a file that looks like content is not read, or nothing if it does not look like content. */
function misnamed(name: string, head: Uint8Array): string | undefined {
  if (signatureOf(head).startsWith('{\\rtf') && /\.json|\bComponents\b/i.test(name + decodeText(head).text))
    return 'This file is not read, because it is rich text. Save it as plain text, with a name that ends in .json.';
  if (/\.json$/i.test(name)) {
    const isCard = !isContentFile(name) && /"ID"\s*:\s*"/.test(decodeText(head).text);
    return isCard ? 'This file is not read, because other programs use names like this one. Rename it.' : undefined;
  }
  const isToolFile = /^(deno|biome|[tj]sconfig|renovate|wrangler)\.json[c5]$/i.test(name);
  if ((NAMED_AS_JSON.test(name) && !isToolFile) || holdsDefinitions(head))
    return 'This file is not read, because its name does not end in .json. Rename it to load it.';
  return undefined;
}

/** The warning for a file inside a pack that is neither JSON nor an image, if it deserves one. */
export function warningInPack(name: string, head: Uint8Array): string | undefined {
  if (!ARCHIVE_NAME.test(name)) return misnamed(name, head);
  return 'This archive is not opened, because it is inside a mod. If it is the mod, unpack it or use it by itself.';
}

/** The message for a single file that looks like a mod, but whose name does not end in .json or .zip. */
export function warningForMod(name: string, head: Uint8Array): string | undefined {
  if (isZip(head)) return 'This is a zip, but its name does not end in .zip. If it is a mod, rename it.';
  return otherArchive(head) ?? misnamed(name, head);
}
