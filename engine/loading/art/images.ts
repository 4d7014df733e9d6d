/**
 * Decides whether a window can draw a file, without drawing it, so that `check` says what the game will show. The first
 * bytes tell the format. bitmaps.ts or svg.ts then checks the whole file.
 */

import { strToU8 } from 'fflate';
import { inFigures, LIMITS } from '../limits';
import { decodeText } from '../read/decode';
import type { Image } from '../types';
import { BITMAPS } from './bitmaps';
import { inLook } from './looks';
import { outlineOf } from './outline';
import { PUPPET_MARK, readRig } from './rig';
import { examineSvg } from './svg';

/**
 * An image and its URL path, or why it is refused. `caution` and `refusal` complete a sentence that starts with its
 * name.
 */
export type Examined = { image: Image; url: string; caution?: string } | { refusal: string };

const SAVE_AGAIN = 'Save it as a PNG, JPEG, WebP, GIF, AVIF or SVG.';

/** Formats that authors may try and that the game cannot draw, by their first bytes. */
const UNDRAWABLE: readonly (readonly [RegExp, string])[] = [
  [/^8BPS/, 'a Photoshop document'],
  [/^gimp xcf/, 'a GIMP document'],
  [/^(II\*\0|MM\0\*)/, 'a TIFF image'],
  [/^.{4}ftyp(hei|hev|mif1|msf1)/s, 'a HEIC image'],
  [/^(\xff\n|\0\0\0\fJXL )/, 'a JPEG XL image'],
  [/^%(PDF|!PS)/, 'a PDF, EPS or Illustrator document'],
  [/^[^ -\xff]\x8b/, 'a compressed file, such as an SVGZ'],
  [/^\s*<(!doctype html|html)/i, 'a web page'],
];

/** The first bytes, one character each, for a pattern to match. */
export const signatureOf = (bytes: Uint8Array): string => String.fromCharCode(...bytes.subarray(0, 300));

function startsLikeSvg(bytes: Uint8Array): boolean {
  const { text } = decodeText(bytes);
  return /^\s*<(?!!doctype html|html)/i.test(text) && /<(\w+:|!DOCTYPE )?svg[\s>]/.test(text);
}

/** Whether a file starts like an image of a format that the game draws. */
export function looksLikeImage(bytes: Uint8Array): boolean {
  const signature = signatureOf(bytes);
  return BITMAPS.some(({ start }) => start.test(signature)) || startsLikeSvg(bytes.subarray(0, 1024));
}

/** Why a file that starts with these bytes is no image for the game, in words that follow its name. */
export function whyNoImage(bytes: Uint8Array): string {
  if (bytes.length === 0) return 'is an empty file.';
  const signature = signatureOf(bytes);
  if (signature.startsWith('version https://git-lfs'))
    return 'is only a pointer to a file in Git LFS. Fetch the image with "git lfs pull".';
  const format = UNDRAWABLE.find(([start]) => start.test(signature))?.[1];
  return `${format ? `is ${format}, which the game cannot draw` : 'is not an image that the game can draw'}. ${SAVE_AGAIN}`;
}

/** Names an image by its bytes, so that a changed picture has a new URL and a window never shows an old one. */
function fingerprint(bytes: Uint8Array): string {
  let [a, b] = [0x811c9dc5, bytes.length];
  for (let at = 0; at < bytes.length; at++) {
    a = Math.imul(a ^ (bytes[at] ?? 0), 0x01000193);
    b = Math.imul(b ^ (b >>> 15), 0x2c1b3c6d) + a;
  }
  return [a, b].map((half) => (half >>> 0).toString(16).padStart(8, '0')).join('');
}

/** The result of checking a file. A side that is not stated in pixels is left out. */
type Measured = { width?: number; height?: number; caution?: string; bytes?: Uint8Array } | { refusal: string };

function accept(mime: Image['mime'], extension: string, file: Uint8Array, measured: Measured): Examined {
  if ('refusal' in measured) return measured;
  const { width = 1, height = 1, caution, bytes = file } = measured;
  if (!(width > 0 && height > 0)) return { refusal: 'has a width or height of 0.' };
  if (Math.max(width, height) > LIMITS.imageSide) {
    return { refusal: `is ${width} × ${height} pixels, over the limit of ${inFigures(LIMITS.imageSide)} a side.` };
  }
  return { image: { mime, bytes }, url: `/art/${fingerprint(bytes)}.${extension}`, caution };
}

/** An SVG is checked once, however many of its looks are used. */
const drawings = new WeakMap<Uint8Array, Measured>();

/** The windows know a puppet by the ending of its URL. */
function acceptSvg(bytes: Uint8Array, look: string): Examined {
  const drawing = drawings.get(bytes) ?? examineSvg(bytes);
  drawings.set(bytes, drawing);
  const written = 'refusal' in drawing ? '' : decodeText(drawing.bytes ?? bytes).text;
  if ('refusal' in drawing || (look === '' && !PUPPET_MARK.test(written)))
    return accept('image/svg+xml', 'svg', bytes, drawing);
  const root = outlineOf(written);
  const { rig, caution } = readRig(root);
  const shown = inLook(written, root, look);
  return accept('image/svg+xml', rig ? 'puppet.svg' : 'svg', bytes, {
    ...drawing,
    caution: drawing.caution ?? caution ?? shown.caution,
    // It is UTF-8 now, whatever its first line says.
    bytes: strToU8(shown.text.replace(/^<\?xml\s[^>]*>/, '')),
  });
}

function examine(bytes: Uint8Array, look: string): Examined {
  const signature = signatureOf(bytes);
  const format = BITMAPS.find(({ start }) => start.test(signature));
  if (format) {
    try {
      const [width, height] = format.sizeOf(new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength));
      const caution = look === '' ? undefined : `is a ${format.name}, and only an SVG can have looks.`;
      return accept(format.mime, format.extension, bytes, { width, height, caution });
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      return { refusal: `is a damaged or incomplete ${format.name}. Save or download it again.` };
    }
  }
  if (!startsLikeSvg(bytes.subarray(0, LIMITS.svgBytes))) return { refusal: whyNoImage(bytes) };
  return acceptSvg(bytes, look);
}

const examined = new WeakMap<Uint8Array, Map<string, Examined>>();

/** Recognises an image by its bytes, never by its name. */
export function examineImage(bytes: Uint8Array, look = ''): Examined {
  const looks = examined.get(bytes) ?? new Map<string, Examined>();
  const result = looks.get(look) ?? examine(bytes, look);
  examined.set(bytes, looks.set(look, result));
  return result;
}
