/** Small green pictures in each format that the game draws. */
import { zlibSync } from 'fflate';
import { crc32 } from '../loading/art/bitmaps';

declare const atob: (base64: string) => string;

const codesOf = (text: string): number[] => [...text].map((character) => character.charCodeAt(0));
const word = (value: number): number[] => [24, 16, 8, 0].map((shift) => (value >>> shift) & 0xff);

function chunk(tag: string, data: number[]): number[] {
  const body = [...codesOf(tag), ...data];
  return [...word(data.length), ...body, ...word(crc32(Uint8Array.from(body)))];
}

export function png(width: number, height: number): Uint8Array {
  const row = [0, ...Array.from({ length: width }, () => [0, 200, 80]).flat()];
  const pixels = zlibSync(Uint8Array.from(Array.from({ length: height }, () => row).flat()));
  return Uint8Array.from([
    ...codesOf('\x89PNG\r\n\x1a\n'),
    ...chunk('IHDR', [...word(width), ...word(height), 8, 2, 0, 0, 0]),
    ...chunk('IDAT', [...pixels]),
    ...chunk('IEND', []),
  ]);
}

const sample = (mime: string, base64: string) => ({ mime, bytes: Uint8Array.from(codesOf(atob(base64))) });

export const BITMAP_SAMPLES: Record<string, { mime: string; bytes: Uint8Array }> = {
  PNG: { mime: 'image/png', bytes: png(16, 16) },
  JPEG: sample(
    'image/jpeg',
    '/9j/4AAQSkZJRgABAQAAAQABAAD/2wBDABsSFBcUERsXFhceHBsgKEIrKCUlKFE6PTBCYFVlZF9VXVtqeJmBanGQc1tdhbWGkJ6jq62rZ4C8ybqmx5moq6T/2wBDARweHigjKE4rK06kbl1upKSkpKSkpKSkpKSkpKSkpKSkpKSkpKSkpKSkpKSkpKSkpKSkpKSkpKSkpKSkpKSkpKT/wAARCAAQABADASIAAhEBAxEB/8QAFAABAAAAAAAAAAAAAAAAAAAAAP/EABQQAQAAAAAAAAAAAAAAAAAAAAD/xAAVAQEBAAAAAAAAAAAAAAAAAAADBf/EABQRAQAAAAAAAAAAAAAAAAAAAAD/2gAMAwEAAhEDEQA/AAAEV//Z',
  ),
  GIF: sample(
    'image/gif',
    'R0lGODdhEAAQAIEAAADIUAAAAAAAAAAAACwAAAAAEAAQAEAIHQABCBxIsKDBgwgTKlzIsKHDhxAjSpxIsaLFgQEBADs=',
  ),
  'lossy WebP': sample(
    'image/webp',
    'UklGRjoAAABXRUJQVlA4IC4AAACwAQCdASoQABAAAUAmJaACdLoABKoAAP4TH/AXT3Ri3/774f974f974f7FgAAA',
  ),
  'lossless WebP': sample('image/webp', 'UklGRhwAAABXRUJQVlA4TBAAAAAvD8ADAAdQ5ChU/wMR0f8A'),
  'WebP with alpha': sample(
    'image/webp',
    'UklGRl4AAABXRUJQVlA4WAoAAAAQAAAADwAADwAAQUxQSAoAAAABB1D9iAhERP8DVlA4IC4AAACwAQCdASoQABAAAUAmJaACdLoABKoAAP4TH/AXT3Ri3/774f974f974f7FgAAA',
  ),
  AVIF: sample(
    'image/avif',
    'AAAAIGZ0eXBhdmlmAAAAAGF2aWZtaWYxbWlhZk1BMUIAAADrbWV0YQAAAAAAAAAhaGRscgAAAAAAAAAAcGljdAAAAAAAAAAAAAAAAAAAAAAOcGl0bQAAAAAAAQAAAB5pbG9jAAAAAEQAAAEAAQAAAAEAAAETAAAAKAAAAChpaW5mAAAAAAABAAAAGmluZmUCAAAAAAEAAGF2MDFDb2xvcgAAAABqaXBycAAAAEtpcGNvAAAAFGlzcGUAAAAAAAAAEAAAABAAAAAQcGl4aQAAAAADCAgIAAAADGF2MUOBAAwAAAAAE2NvbHJuY2x4AAEADQAGgAAAABdpcG1hAAAAAAAAAAEAAQQBAoMEAAAAMG1kYXQSAAoJGAz/2iAhoNCAMhkUx4eGZQIIIJ5QAAAAOtxBfgnNW9HPaiHs',
  ),
  BMP: sample(
    'image/bmp',
    'Qk1GAAAAAAAAADYAAAAoAAAAAgAAAAIAAAABABgAAAAAABAAAADEDgAAxA4AAAAAAAAAAAAAUMgAUMgAAABQyABQyAAAAA==',
  ),
  ICO: sample(
    'image/x-icon',
    'AAABAAEAEBAAAAAAIABSAAAAFgAAAIlQTkcNChoKAAAADUlIRFIAAAAQAAAAEAgCAAAAkJFoNgAAABlJREFUeJxjZDgRwEAKYCJJ9aiGUQ1DSgMAiz0BOLh6uDoAAAAASUVORK5CYII=',
  ),
};

const SVG = 'xmlns="http://www.w3.org/2000/svg"';
const XLINK = 'xmlns:xlink="http://www.w3.org/1999/xlink"';
const XHTML = 'xmlns="http://www.w3.org/1999/xhtml"';
const DISC = '<circle cx="12" cy="12" r="11" fill="#00c850"/>';
const sized = (size: string): string => `<svg ${SVG} ${size} viewBox="0 0 24 24">${DISC}</svg>`;

/** Sizes in several units, and the habits of four drawing programs. */
export const SVG_SAMPLES: Record<string, string> = {
  em: sized('width="1em" height="1em"'),
  mm: sized('width="210mm" height="210mm"'),
  percent: sized('width="100%" height="100%"'),
  'only a viewBox': sized(''),
  'only a size': `<svg ${SVG} width="18pt" height="18pt">${DISC}</svg>`,
  Inkscape: `<?xml version="1.0" encoding="UTF-8" standalone="no"?>
    <!-- A comment may say url(anything) -->
    <svg ${SVG} xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape" xmlns:rdf="urn:rdf" width="2.4e1mm"
      height="24mm" viewBox="0 0 24 24" inkscape:export-filename="C:/art/disc.png">
    <metadata><rdf:license rdf:resource="https://example.invalid/licence"/></metadata>
    <g inkscape:groupmode="layer">${DISC}</g></svg>`,
  Illustrator: `<?xml version="1.0" encoding="iso-8859-1"?>
    <!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "http://www.w3.org/Graphics/SVG/1.1/DTD/svg11.dtd" [
      <!ENTITY ns_svg "http://www.w3.org/2000/svg"> <!ENTITY ns_ai "http://ns.adobe.com/AdobeIllustrator/10.0/"> ]>
    <svg xmlns="&ns_svg;" xmlns:i="&ns_ai;" ${XLINK} x="0px" y="0px" viewBox="0 0 24 24" xml:space="preserve">
    <style type="text/css"><![CDATA[ .st0 { fill: url(#SVGID_1_); } ]]></style>
    <switch><foreignObject requiredExtensions="&ns_ai;" width="1" height="1"><i:pgfRef xlink:href="#pgf"/></foreignObject>
    <g i:extraneous="self">${DISC}</g></switch></svg>`,
  Figma: `<svg width="24" height="24" viewBox="0 0 24 24" fill="none" ${SVG}>
    <foreignObject width="24" height="24"><div ${XHTML} style="backdrop-filter:blur(2px);clip-path:url(#a)"/></foreignObject>
    <g data-figma-bg-blur-radius="4">${DISC}</g></svg>`,
  'draw.io': `<svg ${SVG} ${XLINK} width="24px" height="24px" viewBox="-0.5 -0.5 24 24"
      content="&lt;mxfile style=&quot;image=url(a.png)&quot;/&gt;">${DISC}
    <switch><foreignObject width="100%" height="100%"><div ${XHTML} style="font-size:9px;padding:7px">Hi</div></foreignObject>
    <text>Hi</text></switch>
    <switch><g/><a xlink:href="https://example.invalid/help" target="_blank"><text>No text</text></a></switch></svg>`,
};
