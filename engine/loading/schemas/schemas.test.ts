import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import type { AnyShape, Fields } from '../../schema/shapes';
import { packAt, problemsOf } from '../../testing/load';
import { sampleCard, sampleEffect } from '../../testing/samples';
import { componentSpecs } from '../../vocabulary/components';
import { manifestKind } from '../own-kinds';
import { decodeText } from '../read/decode';
import { isContentFile, kindOfFile, writtenKinds } from '../read/file-names';
import { parseJson } from '../read/parse';
import { fileSchema } from './editor-schema';

const compile = (spec = manifestKind) =>
  new Ajv({ strict: false, inlineRefs: false, code: { optimize: false } }).compile(
    JSON.parse(JSON.stringify(fileSchema(spec))),
  );
const acceptsCards = compile(writtenKinds.get('Card'));

test("an editor's schema accepts every file of the base pack and the examples", () => {
  const acceptsManifest = compile();
  for (const pack of ['content', 'examples/paper-props', 'examples/lamplighter'].map(packAt)) {
    for (const [path, bytes] of [...pack.files].filter(([each]) => isContentFile(each))) {
      const { value } = parseJson(decodeText(bytes).text);
      const Kind = kindOfFile(path);
      const accepts = Kind === manifestKind.kind ? acceptsManifest : acceptsCards;
      accepts(accepts === acceptsManifest ? value : [value].flat().map((definition) => ({ Kind, ...definition })));
      expect(accepts.errors, path).toBeNull();
    }
  }
});

test("an editor's schema takes a definition for its own kind unless it says otherwise", () => {
  expect(acceptsCards(sampleCard('JAB', { $schema: 'card.schema.json' }))).toBe(true);
  expect(acceptsCards(sampleEffect('GLOW'))).toBe(true);
  expect(acceptsCards(sampleEffect('GLOW', { Kind: undefined }))).toBe(false);
});

test.each([
  [{ Type: 'Damge', Amount: 1 }],
  [{ Type: 'Damage' }],
  [{ Type: 'Damage', Amount: 1, Upgrade: { Amont: 2 } }],
  [{ Type: 'Repeat', Amount: 2, Components: [{ Type: 'Weapon', Trigger: 'Draw' }] }],
])("an editor's schema refuses %j", (component) => {
  expect(acceptsCards(sampleCard('JAB', { Components: [component] }))).toBe(false);
});

/** No shape takes a list that holds `null`. */
const WRONG = [null];

const upgradeFields = (shape?: AnyShape): Fields =>
  (shape?.type === 'either' && shape.options.find((option) => option.type === 'record')?.fields) || {};

test('the validator refuses a wrong value in any field of any component, and of its Upgrade, with one message', () => {
  for (const { type, example, topLevelFields } of componentSpecs.values()) {
    const own = Object.keys(topLevelFields).map((name) => ({ [name]: WRONG }));
    const upgraded = Object.keys(upgradeFields(topLevelFields.Upgrade?.shape)).map((name) => ({
      Upgrade: { [name]: WRONG },
    }));
    for (const change of [...own, ...upgraded]) {
      const problems = problemsOf(sampleCard('JAB', { Components: [{ ...example, ...change }] }));
      const aboutShape = problems.filter(({ message }) => !message.includes('with the ID'));
      expect(aboutShape, `${type} ${JSON.stringify(change)}`).toMatchObject([
        { message: expect.stringMatching(/ (must be|is an object|needs at least) /) },
      ]);
    }
  }
});
