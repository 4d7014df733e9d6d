import { describe, expect, test } from 'vitest';
import { type FileContent, packOf } from '../testing/load';
import { cardApplying, covered, sampleCard, sampleEffect } from '../testing/samples';
import { changesBetween, Loader } from './loader';

/** A loader that has loaded these files, and a way to load them again with some changed or deleted. */
function editing(files: Record<string, FileContent>) {
  const loader = new Loader();
  const first = loader.load([packOf('mod', files)]);
  function save(changes: Record<string, FileContent | undefined>) {
    const present = Object.entries({ ...files, ...changes }).filter(([, content]) => content !== undefined);
    return loader.load([packOf('mod', Object.fromEntries(present))]);
  }
  return { loader, first, save };
}

const file = (name: string) => ({ pack: '/mod', file: name });

describe('loading again', () => {
  test('gives the same objects for what has not changed, even in the edited file', () => {
    const { first, save } = editing({
      'a.json': [sampleCard('A'), sampleCard('B'), sampleCard('C')],
      'd.json': sampleCard('D'),
    });
    const next = save({
      'a.json': [sampleCard('NEW'), sampleCard('A', { Cost: 2 }), sampleCard('B')],
      'd.json': `// a note\n${JSON.stringify(sampleCard('D'))}`,
    });
    expect(next.definitions[2]).toBe(first.definitions[1]);
    expect(next.definitions[3]).toBe(first.definitions[3]);
    expect(changesBetween(first.definitions, next.definitions)).toMatchObject({
      added: [{ ID: 'NEW' }],
      changed: [{ ID: 'A', Cost: 2 }],
      removed: [{ ID: 'C' }],
    });
  });

  test('moves a problem with its line', () => {
    const text = `[${JSON.stringify(sampleCard('A', { Cost: -1 }))}]`;
    const { first, save } = editing({ 'a.json': text });
    expect([first.problems[0].line, save({ 'a.json': `\n\n${text}` }).problems[0].line]).toEqual([1, 3]);
  });

  test.each<[string, FileContent]>([
    ['empty', ''],
    ['half written', JSON.stringify(sampleEffect('GLOW')).slice(0, 12)],
    ['wrong in a field', sampleEffect('GLOW', { Decay: 'Soon' })],
    ['without its ID', sampleEffect('GLOW', { ID: undefined })],
    [
      'naming an unknown ID',
      sampleEffect('GLOW', { Components: [{ Type: 'AddCard', Trigger: 'TurnEnd', CardID: 'NONE' }] }),
    ],
  ])('keeps the last good definition while its file is %s', (_name, broken) => {
    const { first, save } = editing({ 'glow.json': sampleEffect('GLOW'), 'shine.json': cardApplying('SHINE', 'GLOW') });
    for (const library of [save({ 'glow.json': broken }), save({ 'glow.json': broken })]) {
      expect(library.definitions).toEqual(expect.arrayContaining([...first.definitions]));
      expect(library.stale).toEqual(['GLOW']);
      expect(library.problems).toMatchObject([{ severity: 'error', file: 'glow.json' }]);
    }
    expect(save({})).toMatchObject({ stale: [], problems: [] });
  });

  test('keeps the last good patch, on top of later edits to its target', () => {
    const { save } = editing({
      'jab.json': sampleCard('JAB'),
      'patches/p.json': { Target: 'JAB', Merge: { Cost: 5 } },
    });
    const library = save({ 'patches/p.json': '{', 'jab.json': sampleCard('JAB', { Name: 'Hook' }) });
    expect(library).toMatchObject({ definitions: [{ Name: 'Hook', Cost: 5 }], stale: ['JAB'] });
  });

  test('keeps all of a pack that cannot be read for now', () => {
    const { loader, first } = editing({ 'jab.json': sampleCard('JAB') });
    const unreadable = packOf('mod', {}, { problems: [{ severity: 'error', file: '', message: 'Cut short.' }] });
    expect(loader.load([unreadable]).definitions).toEqual(first.definitions);
  });

  test('lets go of what is deleted, and of what needed it', () => {
    const { save } = editing({ 'glow.json': sampleEffect('GLOW'), 'shine.json': cardApplying('SHINE', 'GLOW') });
    save({ 'glow.json': '{' });
    expect(save({ 'glow.json': undefined })).toMatchObject({
      definitions: [],
      problems: [{ message: 'There is no effect with the ID "GLOW".' }],
    });
  });
});

describe('for the editor', () => {
  const conditional = { Type: 'Conditional', Condition: 'not HasEffect Self glow', Conditional: [{ Type: 'Weapon' }] };
  const files = {
    'all.json': [
      sampleEffect('GLOW'),
      cardApplying('SHINE', ' Glow '),
      sampleCard('IF', { Components: [conditional] }),
      sampleCard('BAD', { Cost: -1 }),
    ],
    'patches/p.json': [
      { Target: 'gLOW', Merge: { Name: 'Gleam' } },
      {
        Target: 'IF',
        Operations: [
          {
            op: 'add',
            path: '/Components/-',
            value: { Type: 'ApplyEffect', EffectID: 'GLow', Amount: 1, AppliesTo: 'Self' },
          },
        ],
      },
    ],
  };

  test('origins say where each definition is written and how it stands', () => {
    const loader = new Loader();
    loader.load([packOf('mod', files), packOf('later', { 'a.json': sampleCard('SHINE') })]);
    const origins = loader.origins();
    expect(
      origins.map((origin) => `${covered(loader.text(origin) ?? '', origin)} ${origin.kind} ${origin.status}`),
    ).toEqual([
      'GLOW Effect loaded',
      'SHINE Card replaced',
      'IF Card loaded',
      'BAD Card broken',
      'gLOW Patch loaded',
      'IF Patch loaded',
      'SHINE Card loaded',
    ]);
    expect(origins[1].path).toEqual([1]);
    expect(JSON.parse(loader.text(origins[1])?.slice(origins[1].start, origins[1].end) ?? '')).toEqual(
      files['all.json'][1],
    );
  });

  test('uses cover exactly the ID, in fields, expressions and patches', () => {
    const { loader } = editing(files);
    expect(loader.uses('GLOW').map((use) => `${use.by}: ${covered(loader.text(use) ?? '', use)}`)).toEqual([
      'SHINE: Glow',
      'IF: glow',
      'gLOW: gLOW',
      'IF: GLow',
    ]);
  });

  test('a draft is checked beside everything else, and leaves no trace', () => {
    const { loader, first, save } = editing(files);
    const draft = loader.checkDraft(
      file('new.json'),
      JSON.stringify([cardApplying('NEW', 'GLOW'), cardApplying('WORSE', 'GLOM')]),
    );
    expect(draft.problems).toMatchObject([{ file: 'new.json', id: 'WORSE', fix: { text: '"GLOW"' } }]);
    expect(draft.entries.map(({ definition }) => definition?.ID)).toEqual(['NEW', undefined]);
    expect(save({})).toEqual(first);
  });

  test("a patch's draft gives its patched target, also in a pack that is switched off", () => {
    const loader = new Loader();
    loader.load([packOf('base', { 'a.json': sampleCard('JAB') }), packOf('mod', {}, { disabled: true })]);
    const draft = loader.checkDraft(file('patches/p.json'), '{ "Target": "JAB", "Merge": { "Cost": 3 } }');
    expect(draft).toMatchObject({
      problems: [],
      entries: [{ origin: { kind: 'Patch' }, definition: { ID: 'JAB', Cost: 3 } }],
    });
  });
});
