import { expect, test } from 'vitest';
import { parseContent, patched, rebased, rewritten, smallestPatch } from './patching';

const TEXT = `{
  "ID": "JAB",
  "Cost": 1, // cheap
  "Upgrade": { "Cost": 0, "Name": "Hook" },
  "Components": [
    { "Type": "Damage", "Amount": 6 },
    { "Type": "DrawCard", "Amount": 1 }
  ]
}`;
const jab = parseContent(TEXT);
const [damage, draw] = jab.Components as object[];
const retain = { Type: 'Retain' };

const EDITS = [
  ['a field', { Cost: 2 }, { Merge: { Cost: 2 } }],
  ['a new field', { Tags: ['Quick'] }, { Merge: { Tags: ['Quick'] } }],
  ['a removed inner field', { Upgrade: { Cost: 0 } }, { Merge: { Upgrade: { Name: null } } }],
  [
    'a number in a component',
    { Components: [{ ...damage, Amount: 7 }, draw] },
    { Operations: [{ op: 'replace', path: '/Components/0/Amount', value: 7 }] },
  ],
  [
    'a last component',
    { Components: [damage, draw, retain] },
    { Operations: [{ op: 'add', path: '/Components/-', value: retain }] },
  ],
  [
    'a first component',
    { Components: [retain, damage, draw] },
    { Operations: [{ op: 'add', path: '/Components/0', value: retain }] },
  ],
  ['a removed component', { Components: [draw] }, { Operations: [{ op: 'remove', path: '/Components/0' }] }],
] as const;

test.each(EDITS)('%s gives a patch of that alone, which can be written back into the text', (_name, fields, patch) => {
  const edited = { ...jab, ...fields };
  expect(smallestPatch(jab, edited)).toEqual(patch);
  expect(patched(jab, patch as never)).toEqual(edited);
  expect(parseContent(rewritten(TEXT, edited))).toEqual(edited);
  expect(rewritten(TEXT, edited)).toContain('// cheap');
});

test('any edit can be written over any other', () => {
  const versions = [...EDITS.map(([, fields]) => ({ ...jab, ...fields })), { ID: 'JAB', Components: [] }];
  for (const from of versions) {
    for (const to of versions) {
      expect(parseContent(rewritten(rewritten(TEXT, from), to))).toEqual(to);
      expect(patched(from, smallestPatch(from, to) ?? { Merge: {} })).toEqual(to);
    }
  }
});

test('comments, layout and the order of fields are no change', () => {
  expect(
    smallestPatch({ A: 1, B: 2 }, parseContent('{ "B": 2, /* so */ "$comment": "Hm.", "A": 1, }')),
  ).toBeUndefined();
});

test('an edit made without sight of an earlier one keeps it', () => {
  expect(rebased({ ...jab, Cost: 3 }, jab, { ...jab, Name: 'Poke' })).toEqual({ ...jab, Cost: 3, Name: 'Poke' });
});

test('a patch that does not fit gives nothing', () => {
  expect(patched(jab, { Operations: [{ op: 'remove', path: '/Components/2' }] })).toBeUndefined();
});
