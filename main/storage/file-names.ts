/** Windows treats names such as `con` and `nul` as devices, with any extension. */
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
