/** Files that the game does not load, but that someone surely meant it to. Each is known by its first bytes. */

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

/** Why an archive that is not a zip is not read, or nothing if this is no such archive. */
export function otherArchive(head: Uint8Array): string | undefined {
  const signature = signatureOf(head);
  const format = ARCHIVES.find(([start]) => start.test(signature))?.[1];
  return format && `This is ${format}, and Cardwright opens only zips. Unpack it, and use the folder or a zip of it.`;
}

/** Why a file or folder is passed over because of its name, or nothing if it is not. */
export function setAside(name: string): string | undefined {
  if (!isIgnoredName(name)) return undefined;
  const cause = /^[.~#]/.test(name) ? `starts with "${name[0]}"` : 'marks it as a backup';
  return `This is not read, because its name ${cause}. Rename it to load it.`;
}

/** Much other JSON has an `id` or a `target`, so in lower case it takes `components` too. */
const DEFINITION = /["“”'](ID|Target|Components)["“”']\s*:/;
const IN_ANY_CASE = [/"id"\s*:/i, /"components"\s*:/i];
const NAMED_AS_JSON = /\.(json\.(txt|rtf|docx?|odt|pages|html?)|jsonc|json5|jsn|jsno|josn|jason)$|\.json[. ]+$/i;

/** Whether the text opens as JSON does, after any comments, and names what only definitions have. */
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
export function strayInPack(name: string, head: Uint8Array): string | undefined {
  if (!ARCHIVE_NAME.test(name)) return misnamed(name, head);
  return 'This archive is not opened, because it is inside a mod. If it is the mod, unpack it or use it by itself.';
}

/** Why a file that stands by itself and is named neither .json nor .zip is no mod, if it looks like one. */
export function strayMod(name: string, head: Uint8Array): string | undefined {
  if (isZip(head)) return 'This is a zip, but its name does not end in .zip. If it is a mod, rename it.';
  return otherArchive(head) ?? misnamed(name, head);
}
