/** Every runtime has it, but the engine is typed without Node and the DOM. */
declare const TextDecoder: new (
  encoding: string,
  options?: { fatal: boolean },
) => { decode(bytes: Uint8Array): string };

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be' | 'windows-1252';

const strictUtf8 = new TextDecoder('utf-8', { fatal: true });

/** Bytes 0x80 to 0x9F. Some versions of Node decode them as Latin-1, which has control codes there. */
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

/** Without a byte-order mark, the zero bytes show the encoding, because JSON starts with an ASCII character. */
function wideEncoding([a, b, c, d]: Uint8Array): Encoding | undefined {
  const littleEndian = (a === 0xff && b === 0xfe) || (a !== 0 && b === 0);
  if (littleEndian) return c === 0 && d === 0 ? 'utf-32le' : 'utf-16le';
  if (a === 0 && b === 0) return d ? 'utf-32be' : undefined;
  return (a === 0xfe && b === 0xff) || a === 0 ? 'utf-16be' : undefined;
}

type CharacterReader = (view: DataView, at: number) => readonly [codePoint: number, width: number];

function decodeBy(bytes: Uint8Array, smallest: number, read: CharacterReader): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const units = new Uint16Array(Math.ceil(bytes.length / Math.min(smallest, 2)));
  let length = 0;
  for (let at = 0; at + smallest <= bytes.length; ) {
    const [code, width] = read(view, at);
    if (code > 0xffff && code <= 0x10ffff) units[length++] = 0xd7c0 + (code >> 10);
    units[length++] = code <= 0xffff ? code : code <= 0x10ffff ? 0xdc00 + (code & 0x3ff) : 0xfffd;
    at += width;
  }
  return new TextDecoder('utf-16le').decode(new Uint8Array(units.buffer, 0, length * 2));
}

function decodeWide(bytes: Uint8Array, encoding: Encoding): string {
  const littleEndian = encoding.endsWith('le');
  return encoding.startsWith('utf-16')
    ? decodeBy(bytes, 2, (view, at) => [view.getUint16(at, littleEndian), 2])
    : decodeBy(bytes, 4, (view, at) => [view.getUint32(at, littleEndian), 4]);
}

export function asUtf8(bytes: Uint8Array): string | undefined {
  try {
    return strictUtf8.decode(bytes);
  } catch {
    return undefined;
  }
}

const readWindows1252: CharacterReader = (view, at) => {
  const byte = view.getUint8(at);
  return [byte >= 0x80 && byte < 0xa0 ? WINDOWS_1252.charCodeAt(byte - 0x80) : byte, 1];
};

/** UTF-8 where the bytes allow it, and Windows-1252 where they do not. */
const readMixed: CharacterReader = (view, at) => {
  const lead = view.getUint8(at);
  const width = lead < 0xc2 || lead > 0xf4 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  let code = lead & (0x7f >> width);
  for (let next = at + 1; next < at + width; next++) {
    const byte = next < view.byteLength ? view.getUint8(next) : 0;
    if (byte >> 6 !== 2) return readWindows1252(view, at);
    code = (code << 6) | (byte & 0x3f);
  }
  return code < 0x80 || width === 1 ? readWindows1252(view, at) : [code, width];
};

/** How UTF-8's accents, punctuation and other scripts look in Windows-1252. Real text hardly ever does. */
const TRAIL = `[\\xa0-\\xbf${WINDOWS_1252}]`;
const GARBLED = new RegExp(`[ÂÃ]${TRAIL}|[â-è]${TRAIL}{2}|(?:[Ä-ß]${TRAIL}){2}`);

/** A UTF-8 file can gain a stray byte from a Windows program, which must not garble the rest. */
function decodeLegacy(bytes: Uint8Array): string {
  const text = decodeBy(bytes, 1, readWindows1252);
  return GARBLED.test(text) ? decodeBy(bytes, 1, readMixed) : text;
}

/** The text of a file, without its byte-order mark. What is not Unicode is taken for Windows-1252. */
export function decodeText(bytes: Uint8Array): { text: string; encoding: Encoding } {
  const wide = wideEncoding(bytes);
  if (wide) return { text: decodeWide(bytes, wide), encoding: wide };
  const text = asUtf8(bytes);
  if (text !== undefined) return { text, encoding: 'utf-8' };
  const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  return { text: decodeLegacy(bytes.subarray(marked ? 3 : 0)), encoding: 'windows-1252' };
}
