/** Checks the README and docs/ against the product: their commands are run or checked, and their JSON is loaded. */
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { fieldIn, isObject } from '../../engine/loading/json';
import { inFigures, inMegabytes, LIMITS } from '../../engine/loading/limits';
import { parseJson } from '../../engine/loading/read/parse';
import { libraryOf, packAt, packOf } from '../../engine/testing/load';
import { sampleCard, sampleEffect } from '../../engine/testing/samples';
import { scripts } from '../../package.json';
import { packageFolder } from '../storage/folders';
import { cardwright } from '../testing/cli';
import { scratch } from '../testing/disk';
import { createProgram } from './program';

const ROOT = packageFolder();
const inFolder = (folder: string) =>
  readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' }).map((path) => `${folder}/${path}`);

const pages = [...readdirSync(ROOT), ...inFolder('docs')]
  .filter((path) => path === 'README.md' || /^docs.*\.md$/.test(path))
  .map((path) => {
    const text = readFileSync(join(ROOT, path), 'utf8').replaceAll('\r\n', '\n');
    const fence = /^( *)```(\w*) ?(.*)\n([\s\S]*?)^\1```/gm;
    const blocks = [...text.matchAll(fence)].map(([, , language, file, body]) => ({ language, file, body }));
    return { path, blocks, prose: text.replace(fence, '') };
  });

const COMMAND = /^(?:\$ )?(?:[A-Z_]+=\S+ )*(?:npx |node dist\/main\/cli\.cjs ?)?((?:cardwright|npm)\b.*)/;
const wordsOf = (line: string) =>
  (line.replace(/ (#|>|\|) .*/, '').match(/"[^"]*"|\S+/g) ?? []).map((word) => word.replaceAll('"', ''));

/** Each command in a page's shell blocks. In a `console` block, what follows it is what it prints. */
function commandsIn({ blocks }: (typeof pages)[number]) {
  return blocks.flatMap(({ language, body }) => {
    const entries =
      language === 'console' ? body.split(/^\$ /m) : /^(sh|bash|shell)$/.test(language) ? body.split('\n') : [];
    return entries.flatMap((entry) => {
      const [first, ...printed] = entry.trimEnd().split('\n');
      const line = COMMAND.exec(first.trim())?.[1];
      return line ? [{ words: wordsOf(line), printed }] : [];
    });
  });
}

/** A command that is only mentioned, or that would open a window, must at least name things that exist. */
function expectKnown([program, name, ...rest]: string[]): void {
  if (program === 'npm') {
    if (name === 'run') expect(Object.keys(scripts)).toContain(rest[0]);
    const benchmark = rest[0] === 'bench' && rest[1] === '--' && /^[a-z]/.test(rest[2]) ? rest[2] : undefined;
    if (benchmark) expect(inFolder('scripts/bench')).toContain(`scripts/bench/${benchmark}.ts`);
    return;
  }
  const isNamed = /^[a-z]/.test(name ?? '');
  const command = createProgram().commands.find((each) => each.name() === (isNamed ? name : 'play'));
  expect(command, `cardwright ${name}`).toBeDefined();
  const known = ['--help', '--version', ...(command?.options.map(({ long }) => long) ?? [])];
  for (const flag of [name, ...rest].join(' ').match(/--[a-z-]+/g) ?? []) expect(known).toContain(flag);
}

async function run(folder: string, args: string[], printed: string[]): Promise<void> {
  if (args[0] === 'simulate') {
    // Its threads need the built bundle. One game shows that the call is right.
    const cli = join(ROOT, 'dist/main/cli.cjs');
    execFileSync(process.execPath, [cli, ...args, '--count', '1', '--threads', '1', '--bot', 'random'], {
      cwd: folder,
      stdio: 'pipe',
    });
    return;
  }
  const { status, out, err } = await cardwright(folder, ...args);
  expect({ status, err }, `cardwright ${args.join(' ')}\n${out}`).toEqual({ status: 0, err: '' });
  if (printed.length > 0) expect(out.trimEnd()).toBe(printed.join('\n'));
}

const opensWindow = ([name]: string[]): boolean => name === undefined || /^(play|--scenario|--editor)/.test(name);

const required = ['content', 'examples/lamplighter'].map(packAt);
const errorsIn = (files: Record<string, string | object>) =>
  libraryOf(...required, packOf('page', files))
    .problems.filter(({ severity }) => severity === 'error')
    .map(({ label, message }) => `${label}: ${message}`);

/** A component on its own is valid if at least one kind of definition accepts it. */
function errorsInComponents(Components: unknown[], files: Record<string, string>): string[] {
  const move = { Name: 'Example', Components };
  const holders = [
    sampleCard('EXAMPLE', { Components }),
    sampleEffect('EXAMPLE', { Components }),
    { Kind: 'Item', ID: 'EXAMPLE', Name: 'Example', Slot: 'Trinket', Components },
    { Kind: 'Enemy', ID: 'EXAMPLE', Name: 'Example', Health: 9, Moves: [move] },
    { Kind: 'Event', ID: 'EXAMPLE', Name: 'Example', Text: '', Options: [move] },
  ];
  const errorsWith = (holder: object) => errorsIn({ ...files, 'holder.json': holder });
  return holders.some((holder) => errorsWith(holder).length === 0) ? [] : errorsWith(holders[0]);
}

describe.each(pages)('$path', (page) => {
  test('its commands work', async () => {
    const folder = scratch();
    vi.stubEnv('CARDWRIGHT_HOME', join(folder, 'home'));
    cpSync(join(ROOT, 'examples'), join(folder, 'examples'), { recursive: true });
    for (const { words, printed } of commandsIn(page)) {
      const [program, ...args] = words;
      if (program === 'npm' || opensWindow(args)) expectKnown(words);
      else await run(folder, args, printed);
    }
    for (const [, mention] of page.prose.matchAll(/`(?:npx )?((?:cardwright|npm) [^`]+)`/g))
      expectKnown(wordsOf(mention));
  });

  // The reference is generated from examples that have tests of their own.
  if (!page.path.startsWith('docs/reference')) {
    test('its JSON loads', () => {
      const files: Record<string, string> = {};
      for (const [index, { language, file, body }] of page.blocks.entries()) {
        if (!language.startsWith('json')) continue;
        const { value, problems } = parseJson(body);
        expect(problems, body).toEqual([]);
        const items = [value].flat().filter(isObject);
        if (items.every((item) => fieldIn(item, 'Type'))) expect(errorsInComponents(items, files), body).toEqual([]);
        else {
          // A later example of the same ID is the next step of the same card.
          files[file || `${items[0].ID ?? index}.json`] = body;
        }
      }
      expect(errorsIn(files)).toEqual([]);
    });
  }

  test('its links lead somewhere', () => {
    const targets = [...page.prose.replace(/`[^`]*`/g, '').matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(
      ([, target]) => target,
    );
    expect(targets.filter((target) => !existsSync(join(ROOT, dirname(page.path), target)))).toEqual([]);
  });
});

test('the modding page states every limit', () => {
  const table = pages.find(({ path }) => path === 'docs/files.md')?.prose.split('## Limits')[1] ?? '';
  const stated = table.match(/[\d,]+( MB)?(?= \|$)/gm) ?? [];
  const limits = Object.entries(LIMITS).map(([name, limit]) =>
    name.endsWith('Bytes') ? inMegabytes(limit) : inFigures(limit),
  );
  for (const limit of limits)
    expect(stated.filter((each) => each === limit).length, limit).toBeGreaterThanOrEqual(
      limits.filter((each) => each === limit).length,
    );
});
