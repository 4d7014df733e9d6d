import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { WorkingVersions } from './working-versions';

const folder = mkdtempSync(join(tmpdir(), 'working '));
afterAll(() => rmSync(folder, { recursive: true }));
const open = (name) => new WorkingVersions(join(folder, name), expect.unreachable);
const ref = { pack: '/mods/mine', file: 'a.json' };

test('a draft outlasts a restart and the older save, until the file is saved anew', () => {
  const before = open('drafts.json');
  before.noteSaved(ref, 'saved');
  before.noteDraft(ref, 'draft');
  before.flush();
  const after = open('drafts.json');
  after.noteSaved(ref, 'saved');
  expect(after.read(ref)).toBe('draft');
  after.noteSaved(ref, 'saved elsewhere');
  expect(after.read(ref)).toBe('saved elsewhere');
  after.keepOnly(['/mods/min']);
  expect(after.read(ref)).toBeNull();
  after.flush();
});

test('a damaged store starts empty', () => {
  writeFileSync(join(folder, 'damaged.json'), '{"version":1,"files":[');
  expect(open('damaged.json').read(ref)).toBeNull();
});
