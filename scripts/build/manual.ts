import { readdirSync, readFileSync } from 'node:fs';
import type { Plugin } from 'esbuild';
import { inProject } from '../project';

/** These are for people who work on Cardwright itself. */
const LEFT_OUT = ['architecture.md', 'contributing.md', 'packaging.md', 'performance.md', 'text.md', 'credits.md'];

const pagesIn = (folder: string): string[] =>
  readdirSync(inProject(`docs/${folder}`))
    .filter((name) => name.endsWith('.md'))
    .map((name) => folder + name)
    .filter((page) => !LEFT_OUT.includes(page))
    .sort();

/** Supplies the module `manual`, which holds the pages that the editor's Help shows. */
export const manualPlugin: Plugin = {
  name: 'manual',
  setup(build) {
    build.onResolve({ filter: /^manual$/ }, ({ path }) => ({ path, namespace: 'manual' }));
    build.onLoad({ filter: /^/, namespace: 'manual' }, () => {
      const pages = ['cookbook/', 'reference/', ''].flatMap(pagesIn);
      const texts = Object.fromEntries(pages.map((page) => [page, readFileSync(inProject(`docs/${page}`), 'utf8')]));
      return { contents: `export default ${JSON.stringify(texts)};` };
    });
  },
};
