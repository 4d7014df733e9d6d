import { rm } from 'node:fs/promises';
import { type BuildOptions, build, type Metafile } from 'esbuild';
import { inProject, ROOT } from '../project';
import { manualPlugin } from './manual';

/** The oldest Electron that the app runs on is 25. */
const NODE: BuildOptions = {
  platform: 'node',
  target: 'node18',
  format: 'cjs',
  outdir: 'dist/main',
  outExtension: { '.js': '.cjs' },
  external: ['electron'],
  // Inlines constants across files, which the rules engine gains from. Names stay, for stack traces.
  minifySyntax: true,
  // Some packages' CommonJS builds hide their imports from a bundler.
  mainFields: ['module', 'main'],
  define: { 'import.meta.dirname': '__dirname', 'import.meta.filename': '__filename' },
};

const BROWSER: BuildOptions = {
  target: 'chrome114',
  minify: true,
  jsx: 'automatic',
  jsxImportSource: 'preact',
  loader: { '.html': 'copy', '.woff2': 'file', '.woff': 'file', '.ttf': 'file', '.svg': 'file', '.png': 'file' },
  plugins: [manualPlugin],
  assetNames: 'assets/[name]-[hash]',
};

async function bundle(entries: Record<string, string>, options: BuildOptions): Promise<Metafile> {
  const entryPoints = Object.entries(entries).map(([source, out]) => ({ in: source, out }));
  const { metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints,
    bundle: true,
    sourcemap: 'linked',
    sourcesContent: false,
    logLevel: 'warning',
    ...options,
    metafile: true,
  });
  return metafile;
}

async function bundleWindow(folder: string, splitting = false): Promise<Metafile> {
  await rm(inProject('dist', folder), { recursive: true, force: true });
  const entries = { [`${folder}/index.tsx`]: 'index', [`${folder}/index.html`]: 'index' };
  return bundle(entries, { ...BROWSER, format: 'esm', splitting, outdir: `dist/${folder}` });
}

/** Fails the build if the title's bundle imports Pixi or Monaco, which would slow the start. */
function checkTitleBundle(metafile: Metafile): Metafile {
  const loaded = new Set(['dist/renderer/index.js']);
  for (const path of loaded) {
    const { imports = [], inputs = {} } = metafile.outputs[path] ?? {};
    for (const each of imports) if (each.kind === 'import-statement') loaded.add(each.path);
    const heavy = Object.keys(inputs).find((input) => /node_modules\/(pixi\.js|monaco-editor)\//.test(input));
    if (heavy) throw new Error(`The title would wait for ${heavy}. Reach it through renderer/shell/lazy-bundle.ts.`);
  }
  return metafile;
}

export const bundles = {
  main: async () => [await bundle({ 'main/index.ts': 'index', 'main/preload.ts': 'preload' }, NODE)],
  cli: async () => [
    await bundle(
      {
        'main/cli/index.ts': 'cli',
        'main/cli/simulate/worker.ts': 'simulate-worker',
        'main/runtime/download-watcher.ts': 'download-watcher',
      },
      NODE,
    ),
  ],
  game: async () => [checkTitleBundle(await bundleWindow('renderer', true))],
  editor: async () => [
    await bundleWindow('editor'),
    await bundle(
      { 'editor/worker.ts': 'worker', 'editor/lab/worker.ts': 'lab-worker' },
      { ...BROWSER, format: 'iife', outdir: 'dist/editor' },
    ),
  ],
} satisfies Record<string, () => Promise<Metafile[]>>;
