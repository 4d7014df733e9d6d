/**
 * The bitmap formats that Chromium draws. Each reader walks its file from part to part, up to the end, and finds the
 * size on the way. Libraries that read an image's size stop at the header, and so pass a file that is cut short.
 * No pixels are decoded.
 */
import type { Image } from '../types';

type Size = readonly [width: number, height: number];

interface Bitmap {
  name: string;
  mime: Image['mime'];
  extension: string;
  /** Matches the first bytes. */
  start: RegExp;
  /** Throws a `RangeError` if the file is damaged, as `DataView` does for a read past the end. */
  sizeOf(view: DataView): Size;
}

function ensure(condition: unknown): asserts condition {
  if (!condition) throw new RangeError('The image is damaged.');
}

const tagAt = (view: DataView, at: number): string =>
  String.fromCharCode(...[0, 1, 2, 3].map((index) => view.getUint8(at + index)));

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

/** The checksum of PNG and of zip. */
export function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = (CRC_TABLE[(crc ^ (bytes[at] ?? 0)) & 0xff] ?? 0) ^ (crc >>> 8);
  return ~crc >>> 0;
}

function pngSize(view: DataView): Size {
  ensure(tagAt(view, 12) === 'IHDR');
  let hasPixels = false;
  for (let at = 8, tag = ''; tag !== 'IEND'; at += 12 + view.getUint32(at)) {
    tag = tagAt(view, at + 4);
    if (tag !== 'IDAT' && tag !== 'IHDR') continue;
    const length = view.getUint32(at);
    const stated = view.getUint32(at + 8 + length);
    ensure(stated === crc32(new Uint8Array(view.buffer, view.byteOffset + at + 4, length + 4)));
    hasPixels ||= tag === 'IDAT';
  }
  ensure(hasPixels);
  return [view.getUint32(16), view.getUint32(20)];
}

function jpegSize(view: DataView): Size {
  let size: Size | undefined;
  let at = 2;
  while (view.getUint16(at) !== 0xffda) {
    const marker = view.getUint8(at + 1);
    // Decoders pass over padding between segments.
    if (view.getUint8(at) !== 0xff || marker === 0xff || marker === 0) at++;
    else {
      const startsFrame = marker >= 0xc0 && marker <= 0xcf && ![0xc4, 0xc8, 0xcc].includes(marker);
      if (startsFrame) size = [view.getUint16(at + 7), view.getUint16(at + 5)];
      at += 2 + view.getUint16(at + 2);
    }
  }
  while (view.getUint16(at) !== 0xffd9) at++;
  ensure(size);
  return size;
}

/** Only the first frame has to be whole: it is the one that a card shows. */
function gifSize(view: DataView): Size {
  const paletteLength = (flags: number): number => (flags & 0x80 ? 6 << (flags & 7) : 0);
  let at = 13 + paletteLength(view.getUint8(10));
  for (let isFrame = false; !isFrame; at++) {
    isFrame = view.getUint8(at) === 0x2c;
    ensure(isFrame || view.getUint8(at) === 0x21);
    at += isFrame ? 11 + paletteLength(view.getUint8(at + 9)) : 2;
    while (view.getUint8(at) > 0) at += 1 + view.getUint8(at);
  }
  return [view.getUint16(6, true), view.getUint16(8, true)];
}

function webpSize(view: DataView): Size {
  ensure(view.getUint32(4, true) + 8 <= view.byteLength);
  const tag = tagAt(view, 12);
  if (tag === 'VP8X') return [(view.getUint32(23, true) >>> 8) + 1, (view.getUint32(26, true) >>> 8) + 1];
  if (tag === 'VP8 ') return [view.getUint16(26, true) & 0x3fff, view.getUint16(28, true) & 0x3fff];
  ensure(tag === 'VP8L');
  const bits = view.getUint32(21, true);
  return [(bits & 0x3fff) + 1, ((bits >>> 14) & 0x3fff) + 1];
}

/** The boxes between two offsets, each with where its content starts and ends. */
function* boxesIn(view: DataView, from: number, to: number): Generator<[tag: string, start: number, end: number]> {
  for (let at = from; at + 8 <= to; ) {
    const stated = view.getUint32(at);
    const length = stated === 1 ? Number(view.getBigUint64(at + 8)) : stated || to - at;
    ensure(length >= 8 && at + length <= to);
    yield [tagAt(view, at + 4), at + (stated === 1 ? 16 : 8), at + length];
    at += length;
  }
}

/** The largest size that is stated, since a file may hold thumbnails and tiles too. */
function avifSize(view: DataView): Size {
  const way = ['meta', 'iprp', 'ipco', 'ispe'];
  let [width, height, hasPixels] = [0, 0, false];
  function search(from: number, to: number, depth: number): void {
    for (const [tag, start, end] of boxesIn(view, from, to)) {
      hasPixels ||= tag === 'mdat' || tag === 'idat';
      if (tag !== way[depth]) continue;
      if (tag !== 'ispe') search(tag === 'meta' ? start + 4 : start, end, depth + 1);
      else [width, height] = [Math.max(width, view.getUint32(start + 4)), Math.max(height, view.getUint32(start + 8))];
    }
  }
  search(0, view.byteLength, 0);
  ensure(hasPixels);
  return [width, height];
}

function bmpSize(view: DataView): Size {
  ensure(view.getUint32(2, true) <= view.byteLength && view.getUint32(10, true) < view.byteLength);
  if (view.getUint32(14, true) === 12) return [view.getUint16(18, true), view.getUint16(20, true)];
  return [view.getInt32(18, true), Math.abs(view.getInt32(22, true))];
}

function icoSize(view: DataView): Size {
  ensure(view.getUint32(14, true) + view.getUint32(18, true) <= view.byteLength);
  return [view.getUint8(6) || 256, view.getUint8(7) || 256];
}

export const BITMAPS: readonly Bitmap[] = [
  { name: 'PNG', mime: 'image/png', extension: 'png', start: /^\x89PNG/, sizeOf: pngSize },
  { name: 'JPEG', mime: 'image/jpeg', extension: 'jpg', start: /^\xff\xd8\xff/, sizeOf: jpegSize },
  { name: 'GIF', mime: 'image/gif', extension: 'gif', start: /^GIF8[79]a/, sizeOf: gifSize },
  { name: 'WebP', mime: 'image/webp', extension: 'webp', start: /^RIFF.{4}WEBP/s, sizeOf: webpSize },
  { name: 'AVIF', mime: 'image/avif', extension: 'avif', start: /^.{4}ftyp(.{4}){0,8}avi[fs]/s, sizeOf: avifSize },
  { name: 'BMP', mime: 'image/bmp', extension: 'bmp', start: /^BM.{13}\0\0\0/s, sizeOf: bmpSize },
  { name: 'ICO', mime: 'image/x-icon', extension: 'ico', start: /^\0\0\cA\0[^\0]\0/, sizeOf: icoSize },
];
