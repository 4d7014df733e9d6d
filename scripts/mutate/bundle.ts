/**
 * Builds the engine, the sample of mutants and the tests into one script. The mutants exist only in that script, never
 * in a source file. Each test file becomes a function, so that it can start afresh for every mutant.
 */
import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { inProject, ROOT } from '../project';
import { type Mutant, withSwitches } from './mutants';
import { engineFiles } from './scope';
import { parseSource } from './syntax';

/** The quick tests of rules. Property tests are left out because they differ from run to run, and bots because they are slow. */
const TEST_FILES = /^engine\/(match|vocabulary|rulebook|run|saves|scenario|session|view)\/.*\.test\.ts$/;
const SCENARIO_PACKS = [['content'], ['content', 'examples/mechanics']];

/** Mocks and hooks need Vitest's own runner. */
function isRunnable(path: string): boolean {
  const { body } = parseSource(path, readFileSync(inProject(path), 'utf8')).program;
  const lacking = body
    .flatMap((node) => (node.type === 'ImportDeclaration' && node.source.value === 'vitest' ? node.specifiers : []))
    .find(({ local }) => !['describe', 'expect', 'test'].includes(local.name));
  if (lacking) console.log(`${path} is left out, because it uses Vitest's "${lacking.local.name}".`);
  return !lacking;
}

function asFunction(path: string, text: string): string {
  const { body } = parseSource(path, text).program;
  const split = body.findLast(({ type }) => type === 'ImportDeclaration')?.end ?? 0;
  return `${text.slice(0, split)}\nexport default () => {${text.slice(split)}};`;
}

function entryFor(tests: readonly string[]): string {
  return `
    import { Rulebook } from './engine/rulebook';
    import { runScenario } from './engine/scenario/run';
    import { libraryOf, packAt } from './engine/testing/load';
    import { expect, test } from 'vitest';
    ${tests.map((path, index) => `import file${index} from './${path}';`).join('\n')}

    function scenariosOf(packs) {
      let definitions, earlier;
      return () => {
        definitions ??= [...libraryOf(...packs.map(packAt)).definitions];
        // A mod changes the pools that the base game's scenarios draw from, so each pack runs only its own.
        earlier ??= new Rulebook(libraryOf(...packs.slice(0, -1).map(packAt)).definitions);
        const book = new Rulebook(definitions);
        for (const scenario of book.all('Scenario'))
          if (scenario.Then && !earlier.any(scenario.ID))
            test(scenario.ID, () => expect(runScenario(book, scenario).failures).toEqual([]));
      };
    }

    export const suites = {
      ${tests.map((path, index) => `'${path}': file${index},`).join('\n')}
      ${SCENARIO_PACKS.map((packs) => `'${packs.at(-1)}': scenariosOf(${JSON.stringify(packs)}),`).join('\n')}
    };
    export { runSuite } from 'vitest';`;
}

export async function bundle(sample: readonly Mutant[], outfile: string): Promise<void> {
  const tests = engineFiles().filter(
    (path) => TEST_FILES.test(path) && !path.endsWith('properties.test.ts') && isRunnable(path),
  );
  const plugin: Plugin = {
    name: 'mutants',
    setup(builder) {
      builder.onResolve({ filter: /^vitest$/ }, ({ importer }) => {
        const standIn = inProject('scripts/mutate/test-api.ts');
        return importer === standIn ? { path: import.meta.resolve('vitest'), external: true } : { path: standIn };
      });
      builder.onLoad({ filter: /\.ts$/ }, (file) => {
        const path = relative(ROOT, file.path).replaceAll('\\', '/');
        const text = readFileSync(file.path, 'utf8');
        return {
          loader: 'ts',
          contents: tests.includes(path) ? asFunction(path, text) : withSwitches(path, text, sample),
        };
      });
    },
  };
  await build({
    stdin: { contents: entryFor(tests), resolveDir: ROOT },
    outfile,
    bundle: true,
    platform: 'node',
    format: 'esm',
    mainFields: ['module', 'main'],
    define: { 'import.meta.dirname': JSON.stringify(ROOT) },
    banner: { js: `const require = (await import('node:module')).createRequire(import.meta.url);` },
    plugins: [plugin],
  });
}
