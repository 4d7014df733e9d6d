import fs from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { PackStore } from '../packs/store';
import { contentsOf, scratch } from '../testing/disk';
import { pretendPlatform } from '../testing/platform';
import { canWrite } from './access';
import { appendToFile, copy, createFile, move, moveAnywhere, remove, replaceFile } from './disk';
import { Documents } from './documents';
import { Log } from './log';
import { saveFile } from './write';

afterEach(() => vi.restoreAllMocks());

/** The call fails so many times, as if another program held the file, and then works. */
function refuse(owner, name: string, code: string, times = Infinity) {
  const real = owner[name];
  let left = times;
  return vi.spyOn(owner, name).mockImplementation((...args) => {
    if (left-- > 0) throw Object.assign(new Error(code), { code });
    return real(...args);
  });
}

/** Skips the pauses between tries, and gives their sum. */
function skipPauses(): () => number {
  const wait = vi.spyOn(Atomics, 'wait').mockReturnValue('timed-out');
  return () => wait.mock.calls.reduce((sum, call) => sum + call[3], 0);
}

describe.each(['EPERM', 'EBUSY', 'EACCES'])('a file that is held for a moment (%s)', (code) => {
  test.each([
    ['replaced', 'renameSync', (a) => replaceFile(a, 'new'), { a: 'new' }],
    ['created', 'writeFileSync', (_, b) => createFile(b, 'new'), { a: 'old', b: 'new' }],
    ['added to', 'appendFileSync', (a) => appendToFile(a, '!'), { a: 'old!' }],
    ['moved', 'renameSync', move, { b: 'old' }],
    ['copied', 'cpSync', copy, { a: 'old', b: 'old' }],
    ['removed', 'unlinkSync', (a) => remove(a), {}],
  ])('is still %s', (_, call, act, after) => {
    const folder = scratch({ a: 'old' });
    skipPauses();
    const spy = refuse(fs, call, code, 3);
    act(join(folder, 'a'), join(folder, 'b'));
    expect(spy).toHaveBeenCalledTimes(4);
    expect(contentsOf(folder)).toEqual(after);
  });

  test('does not cost a run its save', async () => {
    const documents = new Documents(scratch({ 'saves/run.json': 'old' }));
    const spy = refuse(fs.promises, 'rename', code, 2);
    await documents.write('run', 'new');
    expect(await documents.read('run')).toEqual({ text: 'new', backup: 'old' });
    expect(spy).toHaveBeenCalledTimes(4);
  });
});

test('a file that stays held keeps its text after a second of tries, and the error names it', () => {
  const folder = scratch({ a: 'old' });
  const paused = skipPauses();
  const rename = refuse(fs, 'renameSync', 'EBUSY');
  const path = join(folder, 'a');
  expect(() => saveFile(path, 'new')).toThrow(`Could not save ${path}: another program is holding it.`);
  expect(paused()).toBe(1000);
  expect(new Set(rename.mock.calls.map(([from]) => from)).size, 'one temporary file for all tries').toBe(1);
  expect(contentsOf(folder)).toEqual({ a: 'old' });
});

test('a full disk is reported at once, and leaves the old text', () => {
  const folder = scratch({ a: 'old' });
  const paused = skipPauses();
  refuse(fs, 'fsyncSync', 'ENOSPC');
  expect(() => saveFile(join(folder, 'a'), 'new')).toThrow('the disk is full');
  expect([paused(), contentsOf(folder)]).toEqual([0, { a: 'old' }]);
});

test('a log that cannot be written holds the game up once, and is written again when it can be', () => {
  const log = new Log(scratch());
  const paused = skipPauses();
  const printed = vi.spyOn(console, 'error').mockReturnValue();
  const append = refuse(fs, 'appendFileSync', 'EACCES');
  for (const text of ['one', 'two', 'three']) log.write('info', text);
  expect([paused(), printed.mock.calls.length]).toEqual([1000, 3]);
  append.mockRestore();
  log.write('info', 'four');
  expect(fs.readFileSync(log.path, 'utf8')).toContain('four');
});

test("copying and removing keep out of Node's native code, which can abort the process", () => {
  const folder = scratch({ 'мод/卡/a.json': 'a' });
  const [cp, rm] = [vi.spyOn(fs, 'cpSync'), vi.spyOn(fs, 'rmSync')];
  copy(join(folder, 'мод'), join(folder, 'é'));
  remove(join(folder, 'мод'));
  remove(join(folder, 'never there'));
  expect(contentsOf(folder)).toEqual({ é: '(folder)', 'é/卡': '(folder)', 'é/卡/a.json': 'a' });
  expect(cp.mock.calls[0][2].filter).toBeTypeOf('function');
  expect(rm).not.toHaveBeenCalled();
});

test('an old version that cannot be read is still put away, and does not trouble each start', () => {
  const home = scratch({ 'mods/.installing/old/mine/a.json': '[]', 'base/a.json': '[]' });
  skipPauses();
  refuse(fs, 'cpSync', 'EACCES');
  new PackStore({ base: join(home, 'base'), home });
  expect(contentsOf(join(home, 'mods'))).toEqual({});
  expect(contentsOf(join(home, 'replaced-mods'))).toEqual({ mine: '(folder)', 'mine/a.json': '[]' });
});

test('a move to another disk is a copy, and one that fails leaves only the original', () => {
  const folder = scratch({ 'a/one': '1' });
  const [a, b] = [join(folder, 'a'), join(folder, 'b')];
  refuse(fs, 'renameSync', 'EXDEV');
  vi.spyOn(fs, 'cpSync').mockImplementationOnce(() => {
    fs.mkdirSync(b);
    throw new Error('The disk is full.');
  });
  expect(() => moveAnywhere(a, b)).toThrow('The disk is full.');
  expect(contentsOf(folder)).toEqual({ a: '(folder)', 'a/one': '1' });
  moveAnywhere(a, b);
  expect(contentsOf(folder)).toEqual({ b: '(folder)', 'b/one': '1' });
});

test('removing a link leaves what it points to', () => {
  const folder = scratch({ 'work/a': 'a', 'mod/b': 'b' });
  fs.symlinkSync(join(folder, 'work'), join(folder, 'mod/link'), 'junction');
  remove(join(folder, 'mod'));
  expect(contentsOf(folder)).toEqual({ work: '(folder)', 'work/a': 'a' });
});

test.each([
  ['win32', true],
  ['darwin', false],
] as const)('on %s, a folder marked read-only can be written into: %s', (platform, writable) => {
  const folder = scratch({ a: 'a' });
  const file = join(folder, 'a');
  for (const path of [file, folder]) fs.chmodSync(path, 0o555);
  onTestFinished(() => fs.chmodSync(folder, 0o755));
  // Windows grants access to any folder, whatever its attribute.
  vi.spyOn(fs, 'accessSync').mockReturnValue();
  pretendPlatform(platform);
  expect([canWrite(folder), canWrite(file)]).toEqual([writable, false]);
});
