/**
 * Checks an SVG as strictly as Chromium parses it, because after one XML error nothing is drawn. The game shows an SVG
 * only as an image, which runs and fetches nothing. So scripts and outside files would not work, and are refused with a
 * reason.
 */
import { strToU8 } from 'fflate';
import { SaxesParser, type SaxesTagNS } from 'saxes';
import { LIMITS, tooLarge } from '../limits';
import { decodeText } from '../read/decode';

/** Every runtime has it, but the engine is typed without Node and the DOM. */
declare const atob: (base64: string) => string;

interface Drawing {
  /** Only where it is stated in pixels. */
  width?: number;
  height?: number;
  caution?: string;
  /** What to show in place of the file, if that differs. */
  bytes?: Uint8Array;
}

const SVG = 'http://www.w3.org/2000/svg';
const XHTML = 'http://www.w3.org/1999/xhtml';
const XLINK = 'http://www.w3.org/1999/xlink';

const OTHER_DOCUMENT = /^(iframe|object|embed|link|img|video|audio)$/i;
const OUTSIDE_IN_STYLE = /url\((?!\s{0,99}["']?(#|data:))|@import/i;
/** Photoshop writes `img/png`. */
const EMBEDDED_BITMAP = /^data:(image|img)\/(png|jpe?g|gif|webp|avif|bmp)[;,]/i;
const EMBEDDED_SVG = /^data:image\/svg\+xml([^,]*),/i;
const PLAIN_ENTITY = /<!ENTITY\s+([\w.-]+)\s+(?:"([^"&%<]{0,200})"|'([^'&%<]{0,200})')\s*>/g;
const MOST_SVGS_WITHIN = 3;

class SvgError extends Error {}

function refuseHazard(what: string): never {
  throw new SvgError(`${what}. An SVG in a mod must be a plain drawing.`);
}

function checkAddress(address: string, level: number): void {
  if (address === '' || address.startsWith('#') || EMBEDDED_BITMAP.test(address)) return;
  const embedded = EMBEDDED_SVG.exec(address);
  if (!embedded || level >= MOST_SVGS_WITHIN) refuseHazard('refers to another file or address');
  const data = address.slice(embedded[0].length);
  let text: string;
  try {
    text = /base64/i.test(embedded[1] ?? '') ? atob(data) : decodeURIComponent(data);
  } catch {
    throw new SvgError('holds another SVG, which is damaged.');
  }
  readRoot(text, level + 1);
}

/** Drawing programs keep notes of their own in other namespaces, and those are never acted on. */
function checkTag({ local, uri, attributes }: SaxesTagNS, level: number): void {
  if (local.toLowerCase() === 'script') refuseHazard('holds a script');
  if (uri !== SVG && uri !== XHTML) return;
  if (OTHER_DOCUMENT.test(local)) refuseHazard('embeds another document');
  for (const { local: name, uri: space, value } of Object.values(attributes)) {
    // draw.io keeps its own copy of the diagram in `content`.
    if ((space !== '' && space !== XLINK) || name === 'content' || name.startsWith('data-')) continue;
    if (/^on[a-z]{3,}$/i.test(name) || /^\s*javascript:/i.test(value)) refuseHazard('holds a script');
    // A link in an image cannot be clicked, and nothing is fetched for it. draw.io puts one in every file with text.
    if (name === 'href' && local !== 'a') checkAddress(value.trim(), level);
    else if (OUTSIDE_IN_STYLE.test(value)) refuseHazard('refers to another file or address');
  }
}

/** A document's outermost tag, and the offset just past that tag. */
type Root = SaxesTagNS & { end: number };

/** Checks the whole document. */
function readRoot(text: string, level: number): Root | undefined {
  const parser = new SaxesParser({ xmlns: true });
  const open: string[] = [];
  let root: Root | undefined;
  const checkStyle = (style: string): void => {
    if (open.at(-1) === 'style' && OUTSIDE_IN_STYLE.test(style)) refuseHazard('refers to another file or address');
  };
  parser.on('error', ({ message }) => {
    const cause = message.replace(/^\d+:\d+: |\.$/g, '').slice(0, 100);
    throw new SvgError(`has a mistake in its XML at line ${parser.line}, column ${parser.column}: ${cause}.`);
  });
  parser.on('doctype', (doctype) => {
    // Illustrator names its namespaces and styles through entities.
    const rest = doctype.replace(PLAIN_ENTITY, (_all, name: string, double?: string, single?: string) => {
      parser.ENTITIES[name] = double ?? single ?? '';
      return '';
    });
    if (/<!ENTITY/i.test(rest)) refuseHazard('declares an entity that is more than plain text');
  });
  parser.on('processinginstruction', ({ target }) => {
    if (target === 'xml-stylesheet') refuseHazard('embeds another document');
  });
  parser.on('opentag', (tag) => {
    root ??= { ...tag, end: parser.position };
    if (open.push(tag.local) > LIMITS.svgNesting)
      throw new SvgError(`is nested too deeply: the limit is ${LIMITS.svgNesting} levels.`);
    checkTag(tag, level);
  });
  parser.on('closetag', () => open.pop());
  parser.on('text', checkStyle);
  parser.on('cdata', checkStyle);
  parser.write(text).close();
  return root;
}

function measure({ attributes, end, isSelfClosing }: Root, text: string): Drawing {
  const sides = ['width', 'height'].map((name) =>
    /^\s*(\d*\.?\d+(?:e[+-]?\d+)?)([a-z%]*)/i.exec(attributes[name]?.value ?? ''),
  );
  const [width, height] = sides.map((side) =>
    side && (/^(px)?$/i.test(side[2] ?? '') || Number(side[1]) === 0) ? Number(side[1]) : undefined,
  );
  if (attributes.viewBox || sides.every((side) => side && side[2] !== '%')) return { width, height };
  const caution = 'states no size, so part of it may be cut off. Add a viewBox to its <svg> tag.';
  // On a canvas it would be stretched out of shape, so it gets the size that a web page would give it.
  const at = end - (isSelfClosing ? 2 : 1);
  const sized = `${text.slice(0, at)} viewBox="0 0 ${width ?? 300} ${height ?? 150}"${text.slice(at)}`;
  return { width, height, caution, bytes: strToU8(sized.replace(/^<\?xml\s[^>]*>/, '')) };
}

/** An SVG's size, or why it is refused, in words that follow its name. */
export function examineSvg(bytes: Uint8Array): Drawing | { refusal: string } {
  if (bytes.length > LIMITS.svgBytes) return { refusal: tooLarge('is an SVG that', bytes.length, LIMITS.svgBytes) };
  const { text, encoding } = decodeText(bytes);
  const statesOtherEncoding = /^<\?xml[^>]{0,99}encoding\s*=\s*["'](?!utf)/i.test(text);
  if (encoding.startsWith('utf-32') || (encoding === 'windows-1252' && !statesOtherEncoding))
    return { refusal: 'is in an encoding that it does not state. Save it as UTF-8.' };
  try {
    const root = readRoot(text, 0);
    if (root?.local !== 'svg') return { refusal: 'is not an SVG: its outermost tag is not <svg>.' };
    if (root.uri !== SVG) return { refusal: `cannot be drawn without xmlns="${SVG}" in its <svg> tag.` };
    return measure(root, text);
  } catch (error) {
    if (error instanceof SvgError) return { refusal: error.message };
    throw error;
  }
}
