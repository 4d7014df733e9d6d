import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { Trash } from '../storage/trash';
import { PackFiles } from './pack-files';
import { TabsFile } from './tabs-file';

let folder: string;
let pack: string;
const filesOf = (more = {}, installed = false) =>
  new PackFiles(
    () => [{ location: pack, form: 'folder', base: false, name: 'Mine', ...more }],
    () => installed,
  );
const read = (...path) => readFileSync(join(...path), 'utf8');

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'cardwright-editor-'));
  pack = join(folder, 'mine');
  mkdirSync(pack);
  writeFileSync(join(pack, 'a.json'), 'a');
  writeFileSync(join(pack, 'b.json'), 'b');
});
afterEach(() => rmSync(folder, { recursive: true }));

it('removes a file only while it holds the text that the editor knows', () => {
  const removal = (disk) => filesOf().save([{ pack, file: 'a.json', disk, text: null }]);
  expect(removal('older')).toEqual([{ pack, file: 'a.json' }]);
  expect(readdirSync(pack)).toEqual(['a.json', 'b.json']);
  expect(removal('a')).toEqual([]);
  expect(readdirSync(pack)).toEqual(['b.json']);
});

describe("the editor's files", () => {
  it('writes none of several files if another program has changed one', () => {
    const edits = [
      { pack, file: 'a.json', disk: 'a', text: 'new' },
      { pack, file: 'b.json', disk: 'older', text: 'new' },
    ];
    expect(filesOf().save(edits)).toEqual([{ pack, file: 'b.json' }]);
    expect([read(pack, 'a.json'), read(pack, 'b.json')]).toEqual(['a', 'b']);
  });

  it('never overwrites to create', () => {
    expect(filesOf().create({ pack, file: 'a.json' }, 'new').file).toBe('a-2.json');
    expect(read(pack, 'a.json')).toBe('a');
  });

  it.each(['../out.json', '/out.json', 'a/../../out.json', '.hidden/a.json', 'c:out.json', 'run.sh', 'link/out.json'])(
    'refuses %s',
    (file) => {
      symlinkSync(folder, join(pack, 'link'), 'junction');
      expect(() => filesOf().create({ pack, file }, '')).toThrow(file);
      expect(readdirSync(folder)).toEqual(['mine']);
    },
  );

  it('refuses an unknown pack, a zip, and the base pack of an installed app', () => {
    expect(() => filesOf().create({ pack: folder, file: 'c.json' }, '')).toThrow('There is no pack');
    expect(() => filesOf({ form: 'zip' }).create({ pack, file: 'c.json' }, '')).toThrow('read-only');
    expect(() => filesOf({ base: true }, true).create({ pack, file: 'c.json' }, '')).toThrow('read-only');
  });

  it('keeps a deleted file in a folder of its own where the system has no trash', async () => {
    const trash = new Trash(join(folder, 'trash'), () => Promise.reject(new Error('none')));
    expect(await trash.file(join(pack, 'a.json'))).toBe(join(folder, 'trash'));
    expect(read(folder, 'trash', 'a.json')).toBe('a');
    expect(readdirSync(pack)).toEqual(['b.json']);
  });

  it('sets aside a list of tabs that it cannot read, since it may hold unsaved text', () => {
    const reports = [];
    writeFileSync(join(folder, 'editor.json'), '{ "version": 2 }');
    expect(new TabsFile(join(folder, 'editor.json'), (error) => reports.push(error.message)).read()).toBeNull();
    expect(read(folder, 'editor.json.unreadable')).toBe('{ "version": 2 }');
    expect(reports).toEqual([expect.stringContaining('editor.json.unreadable')]);
  });
});
