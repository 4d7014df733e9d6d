import iconSet from '@iconify-json/game-icons/icons.json?raw';
import { expect, test } from 'vitest';
import { BITMAP_SAMPLES, png, SVG_SAMPLES } from '../../testing/images';
import { bytesOf, type FileContent, packOf } from '../../testing/load';
import { sampleCard } from '../../testing/samples';
import { Loader } from '../loader';

const svg = (body = '', attributes = '') =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9" ${attributes}>${body}</svg>`;

function load(Art: string, files: Record<string, FileContent> = {}, loader = new Loader()) {
  const { definitions, problems } = loader.load([
    packOf('mod', { 'cards/jab.json': sampleCard('JAB', { Art }), ...files }),
  ]);
  const art = definitions[0]?.Art;
  return { art, problems, loaded: definitions.length === 1, image: loader.image(art) };
}

test('the list of icon names is that of the installed set (`vitest run -u` renews it)', async () => {
  const { icons, aliases } = JSON.parse(iconSet);
  await expect(`${JSON.stringify(Object.keys({ ...icons, ...aliases }).join(' '))}\n`).toMatchFileSnapshot(
    'icon-names.json',
  );
});

test.each(['crossed-swords', 'Crossed Swords', 'game-icons:crossed_swords'])('%s is an icon', (name) => {
  expect(load(name)).toMatchObject({ art: 'crossed-swords', problems: [] });
});

test.each(['art/Épée 1.png', 'ART\\épée 1.PNG', './art/Épée 1.png', '../art/Épée 1.png'])(
  '%s finds the image',
  (path) => {
    expect(load(path, { ['art/Épée 1.png'.normalize('NFD')]: png(8, 8) })).toMatchObject({
      problems: [],
      image: { bytes: png(8, 8) },
    });
  },
);

test.each([
  [png(8, 8), 'image/png'],
  ...Object.values(BITMAP_SAMPLES).map(({ bytes, mime }) => [bytes, mime]),
  [bytesOf(`\ufeff<?xml version="1.0"?>\n${svg('<use href="#a" fill="url(\'#b\')"/>')}`), 'image/svg+xml'],
])('an image is known by its bytes, whatever its name: %#', (bytes, mime) => {
  expect(load('a.jpg', { 'a.jpg': bytes }).image).toEqual({ mime, bytes });
});

test('missing art is a warning with the nearest name, and the card plays with default art', () => {
  expect(load('art/jba.png', { 'art/jab.png': png(8, 8) })).toMatchObject({
    loaded: true,
    art: undefined,
    problems: [{ severity: 'warning', fix: { text: '"art/jab.png"' } }],
  });
  expect(load('crosed-swords').problems).toMatchObject([{ severity: 'warning', fix: { text: '"crossed-swords"' } }]);
});

test.each([
  '../../a.png',
  '/a.png',
  'C:\\a.png',
  '\\\\server\\a.png',
  'file:///a.png',
  'https://example.invalid/a.png',
])('%s is outside the pack', (path) => {
  expect(load(path, { 'a.png': png(8, 8) })).toMatchObject({
    loaded: true,
    art: undefined,
    problems: [{ severity: 'warning', message: expect.stringContaining('outside the pack') }],
  });
});

test.each<[FileContent, string]>([
  ['<html><svg></svg></html>', 'is a web page'],
  [new Uint8Array(), 'is an empty file'],
  ['8BPS', 'is a Photoshop document'],
  ['version https://git-lfs.github.com/spec/v1', 'git lfs pull'],
  [Uint8Array.of(0x1f, 0x8b, 8), 'SVGZ'],
  [new Uint8Array(17 * 1024 * 1024), 'limit of 16 MB'],
  [png(8, 8).fill(7, 42, 44), 'damaged or incomplete PNG'],
  [svg('<text>a&nbsp;b</text>'), 'line 1, column 72: undefined entity'],
  [svg('<g>'), 'mistake in its XML'],
  [svg('<use xlink:href="#a"/>'), 'unbound namespace prefix'],
  [`\n<?xml version="1.0"?>${svg()}`, 'mistake in its XML at line 2'],
  [Buffer.from(svg('<text>é</text>'), 'latin1'), 'Save it as UTF-8'],
  [svg('', 'width="0mm"'), 'width or height of 0'],
  [svg('<g>'.repeat(600)), 'limit is 500 levels'],
  [svg('<a href="javascript:1"/>'), 'holds a script'],
  [svg('<image href="&#x2e;./a.png"/>'), 'refers to another file'],
  [svg(`<image href="data:image/svg+xml;base64,${btoa(svg('<script/>'))}"/>`), 'holds a script'],
  [svg('<foreignObject><iframe xmlns="http://www.w3.org/1999/xhtml"/></foreignObject>'), 'embeds another document'],
  [png(30_000, 10), 'limit of 8,192 a side'],
  [svg('', 'width="90000"'), 'limit of 8,192 a side'],
  [svg(' '.repeat(3 * 1024 * 1024)), 'limit of 2 MB'],
  [svg('<script>1</script>'), 'holds a script'],
  [svg('', 'onload="1"'), 'holds a script'],
  [svg('<image href="https://example.invalid/a.png"/>'), 'refers to another file'],
  [svg('<style>@import "a.css";</style>'), 'refers to another file'],
  [svg('<path fill="url(https://example.invalid/a)"/>'), 'refers to another file'],
  [`<!DOCTYPE svg [<!ENTITY a "&b;&b;">]>${svg()}`, 'declares an entity'],
  ['<svg viewBox="0 0 9 9"></svg>', 'without xmlns'],
])('an image that is unfit costs only the art, and gets a warning: %#', (content, cause) => {
  expect(load('a.svg', { 'a.svg': content })).toMatchObject({
    loaded: true,
    art: undefined,
    problems: [{ severity: 'warning', message: expect.stringContaining(cause) }],
  });
});

test.each(Object.entries(BITMAP_SAMPLES))('%s is whole, and half of it is not', (_name, { bytes }) => {
  expect(load('picture', { picture: bytes })).toMatchObject({ problems: [], image: { bytes } });
  expect(load('a.png', { 'a.png': bytes.subarray(0, Math.floor(bytes.length * 0.6)) }).problems).toMatchObject([
    { message: expect.stringContaining('damaged or incomplete') },
  ]);
});

test.each(Object.entries(SVG_SAMPLES))('an SVG is taken as it is: %s', (_name, text) => {
  expect(load('a.svg', { 'a.svg': text })).toMatchObject({ problems: [], image: { mime: 'image/svg+xml' } });
});

test('an SVG with no size at all is drawn, with a warning', () => {
  expect(load('a.svg', { 'a.svg': svg().replace('viewBox="0 0 9 9"', '') })).toMatchObject({
    image: { bytes: bytesOf('<svg xmlns="http://www.w3.org/2000/svg"   viewBox="0 0 300 150"></svg>') },
    problems: [{ severity: 'warning', message: expect.stringContaining('Add a viewBox') }],
  });
});

test('an image that changes or arrives later reaches the card without the card being touched', () => {
  const loader = new Loader();
  const arts = [{}, { 'a.png': png(8, 8) }, { 'a.png': png(8, 9) }].map((files) => load('a.png', files, loader).art);
  expect(arts[0]).toBeUndefined();
  expect(arts.slice(1).map((url) => loader.image(url)?.bytes)).toEqual([png(8, 8), png(8, 9)]);
});

test("a patch keeps its target's image, or brings one from its own pack", () => {
  const base = packOf('base', { 'a.json': sampleCard('JAB', { Art: 'a.png' }), 'a.png': png(1, 1) });
  const imageAfter = (Merge: object) => {
    const loader = new Loader();
    const { definitions } = loader.load([
      base,
      packOf('mod', { 'patches/p.json': { Target: 'JAB', Merge }, 'a.png': png(2, 2) }),
    ]);
    return loader.image(definitions[0].Art)?.bytes;
  };
  expect([imageAfter({ Cost: 2 }), imageAfter({ Art: 'a.png' })]).toEqual([png(1, 1), png(2, 2)]);
});
