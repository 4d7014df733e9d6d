import { describe, expect, test } from 'vitest';
import { DocumentFile, type ReadProblem } from './document';

function setUp(text: string | null, backup: string | null) {
  const files = { text, backup, aside: [] as (string | null)[], full: false };
  const reports = new Map<string, string>();
  let reportCount = 0;
  const document = new DocumentFile(
    'run',
    'saved run',
    {
      read: async () => ({ text: files.text, backup: files.backup }),
      async write(_name, next) {
        if (files.full) throw new Error('The disk is full.');
        files.backup = files.text ?? files.backup;
        files.text = next;
      },
      async remove() {
        files.text = files.backup = null;
      },
      async setAside(_name, isBackup) {
        const which = isBackup ? 'backup' : 'text';
        files.aside.push(files[which]);
        files[which] = null;
        return `${which}.damaged.json`;
      },
    },
    {
      report(topic, _severity, report) {
        reportCount++;
        reports.set(topic, report);
      },
      withdraw: (topic) => void reports.delete(topic),
    },
  );
  return { document, files, reports: () => [...reports.values()], reportCount: () => reportCount };
}

function examine(text: string): ReadProblem | undefined {
  if (text.startsWith('torn')) return { status: 'damaged', message: 'Damaged.' };
  return text === 'newer' ? { status: 'newer', message: 'From a newer version.' } : undefined;
}

describe('loading', () => {
  test('a sound file is used, and its backup is not looked at', async () => {
    const { document, files, reports } = setUp('two', 'torn');
    expect(await document.load(examine)).toBe('two');
    expect(files.aside).toEqual([]);
    expect(reports()).toEqual([]);
  });

  test('a damaged file is kept aside and its backup takes its place', async () => {
    const { document, files, reports } = setUp('torn', 'one');
    expect(await document.load(examine)).toBe('one');
    expect(files).toMatchObject({ text: 'one', backup: 'one', aside: ['torn'] });
    expect(reports()).toEqual([expect.stringMatching(/backup is used.*text\.damaged\.json/)]);
  });

  test('when both are damaged, both are kept and saving starts afresh', async () => {
    const { document, files, reports } = setUp('torn 2', 'torn 1');
    expect(await document.load(examine)).toBeNull();
    expect(files.aside).toEqual(['torn 2', 'torn 1']);
    expect(reports()).toEqual([expect.stringContaining('no backup')]);
    expect(await document.write('new')).toBe(true);
  });

  test('a backup left on its own is used', async () => {
    expect(await setUp(null, 'one').document.load(examine)).toBe('one');
  });

  test('a newer file is never written over or removed, nor passed over for an older backup', async () => {
    const { document, files, reports } = setUp('newer', 'one');
    expect(await document.load(examine)).toBeNull();
    expect([await document.write('mine'), await document.remove()]).toEqual([false, false]);
    expect(files).toMatchObject({ text: 'newer', backup: 'one', aside: [] });
    expect(reports()).toEqual([expect.stringContaining('From a newer version.')]);
  });
});

test('a full disk is reported once, and the report is withdrawn when saving works again', async () => {
  const { document, files, reports, reportCount } = setUp('one', null);
  files.full = true;
  expect([await document.write('two'), await document.write('three')]).toEqual([false, false]);
  expect(reports()).toEqual([expect.stringContaining('The disk is full.')]);
  expect(reportCount()).toBe(1);
  files.full = false;
  expect(await document.write('four')).toBe(true);
  expect(reports()).toEqual([]);
});
