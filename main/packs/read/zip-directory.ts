/**
 * Reads the directory of a zip; zlib unpacks the entries. The libraries that were considered cannot keep our limits and
 * checks. fflate does not report links, checksums or passwords. yauzl and zip.js are asynchronous, but packs are
 * scanned synchronously. adm-zip creates an object for every folder in a path before a limit can apply: a 440 KB zip
 * with deep paths used 400 MB.
 */

import { LIMITS } from '../../../engine/loading/limits';
import { asUtf8 } from '../../../engine/loading/read/decode';
import { PackError, TOO_MANY_FILES } from './collector';

/** What a zip says of one entry. None of it is trusted. */
export interface ZipEntry {
  name: string;
  isLink: boolean;
  isEncrypted: boolean;
  method: number;
  crc: number;
  size: number;
  packedSize: number;
  headerOffset: number;
}

const END = Buffer.from('PK\x05\x06', 'latin1');
const [ENTRY, END_64_LOCATOR] = [0x02014b50, 0x07064b50];
const [FIELD_64, FIELD_UNICODE_NAME] = [0x0001, 0x7075];
const IN_FIELD_64 = 0xffffffff;

/** Bytes 0x80 and up of the code page that Windows' own archiver writes names in, in the Americas. */
const CP437 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0';

/** Many archivers write UTF-8 without saying so. */
const decodeName = (bytes: Buffer): string =>
  asUtf8(bytes) ?? [...bytes].map((byte) => CP437[byte - 0x80] ?? String.fromCharCode(byte)).join('');

function extraField(extra: Buffer, id: number): Buffer | undefined {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) === id) return extra.subarray(at + 4, at + 4 + extra.readUInt16LE(at + 2));
  }
  return undefined;
}

function findDirectory(zip: Buffer): { count: number; offset: number } {
  const end = zip.lastIndexOf(END, -22);
  if (end < 0) {
    const started = zip.toString('latin1', 0, 2) === 'PK';
    throw new PackError(
      started ? 'This zip is cut short. Download or copy it again.' : 'This is not a zip file, whatever its name says.',
    );
  }
  if (end < 20 || zip.readUInt32LE(end - 20) !== END_64_LOCATOR) {
    return { count: zip.readUInt16LE(end + 10), offset: zip.readUInt32LE(end + 16) };
  }
  const end64 = Number(zip.readBigUInt64LE(end - 12));
  return { count: Number(zip.readBigUInt64LE(end64 + 32)), offset: Number(zip.readBigUInt64LE(end64 + 48)) };
}

/** Throws a `RangeError` where the zip is damaged. */
export function zipEntries(zip: Buffer): ZipEntry[] {
  const { count, offset } = findDirectory(zip);
  if (count > LIMITS.packFiles) throw new PackError(TOO_MANY_FILES);
  const entries: ZipEntry[] = [];
  for (let at = offset; entries.length < count; ) {
    if (zip.readUInt32LE(at) !== ENTRY) throw new RangeError('Not a directory entry.');
    const nameEnd = at + 46 + zip.readUInt16LE(at + 28);
    const extra = zip.subarray(nameEnd, nameEnd + zip.readUInt16LE(at + 30));
    const wide = extraField(extra, FIELD_64);
    let wideAt = 0;
    const [size = 0, packedSize = 0, headerOffset = 0] = [24, 20, 42].map((field) => {
      const value = zip.readUInt32LE(at + field);
      return value === IN_FIELD_64 && wide ? Number(wide.readBigUInt64LE(8 * wideAt++)) : value;
    });
    entries.push({
      name: decodeName(extraField(extra, FIELD_UNICODE_NAME)?.subarray(5) ?? zip.subarray(at + 46, nameEnd)),
      isLink: (zip.readUInt16LE(at + 40) & 0o170000) === 0o120000,
      isEncrypted: (zip.readUInt16LE(at + 8) & 1) === 1,
      method: zip.readUInt16LE(at + 10),
      crc: zip.readUInt32LE(at + 16),
      size,
      packedSize,
      headerOffset,
    });
    at = nameEnd + extra.length + zip.readUInt16LE(at + 32);
  }
  return entries;
}
