import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inProject } from '../project';
import { crowdedFoldersIn, cyclesIn } from './check';

const project = Object.fromEntries(
  ['engine', 'main', 'renderer', 'editor']
    .flatMap((top) =>
      readdirSync(inProject(top), { recursive: true }).map((path) => `${top}/${path}`.replaceAll('\\', '/')),
    )
    .filter((path) => /\.tsx?$/.test(path) && !/\.test\.|\.d\.ts$|\/testing\//.test(path))
    .map((path) => [path, readFileSync(inProject(path), 'utf8')]),
);

test('no two parts of the project import each other', () => {
  expect(Object.keys(project)).toContain('engine/match/match.ts');
  expect(cyclesIn(project)).toEqual([]);
});

test('no folder of the project is crowded', () => {
  expect(crowdedFoldersIn(project)).toEqual([]);
});

test('a cycle is found through a type, a re-export and a lazy import', () => {
  const sources = {
    'top/a/one.tsx': "import type { B } from '../b/deep/two'; export const A = () => <p />;",
    'top/b/deep/two.ts': "export * from '../../c';",
    'top/c.ts': "export const load = () => import('./a/one');",
    'top/d/user.ts': "import '../a/one';",
  };
  expect(cyclesIn(sources).map((line) => line.split(' ')[0])).toEqual(['top/a', 'top/b', 'top/c']);
  expect(cyclesIn({ ...sources, 'top/c.ts': '' })).toEqual([]);
});

test('a folder is crowded from its twenty-first file', () => {
  const folderOf = (length) => Object.fromEntries(Array.from({ length }, (_, index) => [`top/a/${index}.ts`, '']));
  expect(crowdedFoldersIn(folderOf(20))).toEqual([]);
  expect(crowdedFoldersIn(folderOf(21))).toHaveLength(1);
});
