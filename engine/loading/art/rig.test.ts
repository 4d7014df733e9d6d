import { strFromU8 } from 'fflate';
import { expect, test } from 'vitest';
import { png } from '../../testing/images';
import { type FileContent, packAt, packOf } from '../../testing/load';
import { sampleCard } from '../../testing/samples';
import { Loader } from '../loader';
import { outlineOf } from './outline';
import { layerSvg, POSES, type Rig, readRig } from './rig';

const svg = (body: string, size = 'viewBox="10 20 100 50"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${size}>\n${body}</svg>`;

function load(Art: string, file: FileContent, loader = new Loader(), name = 'a.svg') {
  const { definitions, problems } = loader.load([
    packOf('mod', { 'cards/jab.json': sampleCard('JAB', { Art }), [name]: file }),
  ]);
  const art = definitions[0]?.Art;
  const text = strFromU8(loader.image(art)?.bytes ?? new Uint8Array());
  return { art, text, messages: problems.map(({ severity, message }) => `${severity}: ${message}`) };
}

const ARM = svg(`<defs><path id="unused"/></defs><rect id="ground"/>
  <g data-joint="30,40" data-name="Body" data-fall="90 0 5">
    <path id="back"/><g data-joint="50 40" data-rod="60 45" data-strike="-45"><g><path id="arm"/></g></g><path id="front"/>
  </g>`);

test('parts nest, points count from the corner of the viewBox, and layers keep the order of the file', () => {
  const rig = readRig(outlineOf(ARM)).rig as Rig;
  expect(rig.parts).toEqual([
    { parent: -1, joint: [20, 20], moves: { fall: [90, 0, 5] } },
    { parent: 0, joint: [40, 20], rod: [50, 25], moves: { strike: [-45, 0, 0] } },
  ]);
  expect(rig.layers.map(({ part }) => part)).toEqual([-1, 0, 1, 0]);
  const showing = rig.layers.map((layer) =>
    [...layerSvg(ARM, rig, layer).matchAll(/(?<!"none">)<\w+ id="(\w+)"/g)].map((found) => found[1]).join(),
  );
  expect(showing).toEqual(['unused,ground', 'unused,back', 'unused,arm', 'unused,front']);
});

test('a rig makes the art a puppet, and a changed rig is a new image', () => {
  const loader = new Loader();
  const first = load('a.svg', ARM, loader);
  expect(first).toMatchObject({ art: expect.stringMatching(/\.puppet\.svg$/), messages: [] });
  const second = load('a.svg', ARM.replace('-45', '-50'), loader);
  expect(second.art).not.toBe(first.art);
  expect(second.text).toContain('-50');
  expect(load('a.svg', svg('<g data-name="Layer 1"/>')).art).toMatch(/^\/art\/\w+\.svg$/);
});

test.each([
  [svg('<g data-joint="5"/>'), 'line 2, data-joint is "5", but must be a point'],
  [svg('\r\n<g\r\n data-joint="5 5" data-fall="90deg"/>'), 'line 3, data-fall is "90deg", but must be degrees'],
  [svg('<g data-joint="5 5" data-idle="1e99"/>'), 'data-idle is "1e99"'],
  [svg('<g data-joint="5 5" data-stirke="9"/>'), 'data-stirke means nothing. Did you mean "data-strike"?'],
  [svg('<g data-strike="9"/>'), 'data-strike needs a data-joint'],
  [svg('<path data-joint="5 5"/>'), 'data-joint is on a <path>'],
  [svg('<defs><g data-joint="5 5"/></defs>'), 'inside a tag that is not a <g>'],
  [svg('<g data-joint="5 5"/>', 'width="9" height="9"'), 'line 1, the <svg> tag needs a viewBox'],
  [svg('<g data-joint="5 5"/>'.repeat(41)), 'over 40 parts'],
])('a bad rig is a warning, and the picture is shown stiff: %#', (file, cause) => {
  const { art, messages } = load('a.svg', file);
  expect(art).toMatch(/^\/art\/\w+\.svg$/);
  expect(messages).toEqual([expect.stringMatching(/^warning: .*is shown without its joints/)]);
  expect(messages[0]).toContain(cause);
});

test('a puppet with a script is refused like any SVG', () => {
  expect(load('a.svg', svg('<g data-joint="5 5" onload="go()"/>'))).toMatchObject({
    art: undefined,
    messages: [expect.stringContaining('holds a script')],
  });
});

const LOOKS = svg('<g><path id="hat" data-except="cross"/></g><g id="frown" data-only="cross, sad"><path/></g>');

test.each([
  ['a.svg', ['hat'], undefined],
  ['a.svg#Cross', ['frown'], undefined],
  ['a.svg#sad', ['hat', 'frown'], undefined],
  ['a.svg#corss', ['hat'], 'has no look named "corss", so its plain look is shown. Did you mean "cross"?'],
])('%s shows %j', (art, ids, warning) => {
  const { text, messages } = load(art, LOOKS);
  expect([...text.matchAll(/id="(\w+)"/g)].map((found) => found[1])).toEqual(ids);
  expect(messages).toEqual(warning ? [expect.stringContaining(warning)] : []);
});

test('a # may be part of a file name, and a bitmap has no looks', () => {
  expect(load('take#2', png(8, 8), new Loader(), 'take#2').messages).toEqual([]);
  expect(load('a.png#sad', png(8, 8), new Loader(), 'a.png').messages[0]).toContain('only an SVG can have looks');
});

test('every hero and boss of the base pack has rods and every pose', () => {
  const loader = new Loader();
  const cast = loader
    .load([packAt('content')])
    .definitions.filter((each) => each.Kind === 'Class' || (each.Kind === 'Enemy' && each.Rank === 'Boss'));
  expect(cast.length).toBeGreaterThanOrEqual(9);
  for (const { ID, Art } of cast) {
    const parts = readRig(outlineOf(strFromU8(loader.image(Art)?.bytes ?? new Uint8Array()))).rig?.parts ?? [];
    expect(
      POSES.filter((pose) => !parts.some(({ moves }) => moves[pose])),
      ID,
    ).toEqual([]);
    expect(parts.filter(({ rod }) => rod).length, ID).toBeGreaterThanOrEqual(2);
  }
});
