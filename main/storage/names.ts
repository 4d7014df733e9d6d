import { randomBytes } from 'node:crypto';

/** The folder in `mods/` that holds what the player makes in the editor. No other mod is installed under this name. */
export const OWN_FOLDER = 'my-changes';

export const slugOf = (name: string): string =>
  name
    .normalize('NFC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, '-')
    .replace(/^-|-$/g, '');

/** A mod's ID that nobody else has, whatever they call their mod. */
export const uniqueId = (name: string): string => `${slugOf(name) || 'mod'}-${randomBytes(4).toString('hex')}`;

/** Windows takes such a name for a device, whatever follows the dot. */
export const avoidDeviceName = (name: string): string =>
  /^(con|prn|aux|nul|(com|lpt)[\d¹²³]|conin\$|conout\$) *(\.|$)/i.test(name) ? `_${name}` : name;

/** Windows refuses these characters and device names, and a leading dot would hide the file. */
export function safeFileName(name: string): string {
  const safe = name
    .normalize('NFC')
    .replace(/[<>:"/\\|?*\p{Cc}\p{Cf}]/gu, '-')
    .replace(/^[.~#\s]+|[.\s]+$/g, '');
  return avoidDeviceName(safe) || 'mod';
}

/** `name`, or `name` with the lowest number that `isTaken` allows before its extension. */
export function freeName(name: string, isTaken: (name: string) => boolean): string {
  const extension = /\.[a-z]\w*$/i.exec(name)?.[0] ?? '';
  let free = name;
  for (let number = 2; isTaken(free); number++)
    free = `${name.slice(0, name.length - extension.length)}-${number}${extension}`;
  return free;
}
