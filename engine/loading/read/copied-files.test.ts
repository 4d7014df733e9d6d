import { expect, test } from 'vitest';
import { libraryOf, packOf } from '../../testing/load';
import { sampleCard } from '../../testing/samples';

const BASE = packOf('base', { 'a.json': sampleCard('OLD', { Tags: [] }) });
const tagging = (value: string) => ({
  Kind: 'Patch',
  Target: 'OLD',
  Operations: [{ op: 'add', path: '/Tags/-', value }],
});

test.each([
  'cards/jab - Copy.json',
  'cards/jab - Copy (2).json',
  'cards/jab - Kopie.json',
  'cards/jab - コピー.json',
  'cards/jab copy 2.json',
  'cards/jab (another copy).json',
  "cards/jab (Sam's conflicted copy 2026-01-02).json",
  'cards/jab (1).json',
  'cards/Copy of jab.json',
  'cards - Copy/jab.json',
])('the original wins over %s, and what is new in the copy loads', (file) => {
  const files = {
    'cards/jab.json': [sampleCard('JAB', { Cost: 1 }), tagging('Once')],
    [file]: [sampleCard('JAB', { Cost: 2 }), tagging('Once'), sampleCard('NEW')],
  };
  const { definitions, problems } = libraryOf(BASE, packOf('mod', files));
  const byId = Object.fromEntries(definitions.map((each) => [each.ID, each]));
  expect(byId).toMatchObject({ JAB: { Cost: 1 }, OLD: { Tags: ['Once'] }, NEW: {} });
  expect(problems).toMatchObject([
    { severity: 'warning', file, message: expect.stringContaining('a copy of cards/jab.json') },
  ]);
});

test.each([
  ['p - Copy.json', ['One'], 1],
  ['p 2.json', ['Two', 'One'], 0],
])('a patch that differs from p.json, in %s', (file, Tags, warnings) => {
  const { definitions, problems } = libraryOf(
    BASE,
    packOf('mod', { 'p.json': tagging('One'), [file]: tagging('Two') }),
  );
  expect(definitions).toMatchObject([{ Tags }]);
  expect(problems).toHaveLength(warnings);
});

test('a copy of the manifest is a warning', () => {
  const manifest = { ID: 'tides', Version: '1.0.0' };
  expect(libraryOf(packOf('mod', { 'mod.json': manifest, 'mod - Copy.json': manifest }))).toMatchObject({
    packs: [{ id: 'tides' }],
    problems: [{ severity: 'warning', file: 'mod - Copy.json' }],
  });
});
