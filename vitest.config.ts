import { defaultExclude, defineConfig } from 'vitest/config';

const ENGINE = 'engine/**/*.test.ts';
/** These replace parts of the engine, which other tests must not see. */
const WITH_MOCKS = ['engine/simulation/simulator.test.ts', 'engine/vocabulary/components/new-component.test.ts'];

export default defineConfig({
  oxc: { jsx: { runtime: 'automatic', importSource: 'preact' } },
  test: {
    // A guard against hangs, not a measure of speed.
    testTimeout: 120_000,
    hookTimeout: 60_000,
    // The default leaves one core idle, which on two cores is half the machine.
    maxWorkers: '100%',
    projects: [
      // The engine keeps no state between tests, so its files share a worker and load it only once.
      {
        extends: true,
        test: { name: 'engine', include: [ENGINE], exclude: [...defaultExclude, ...WITH_MOCKS], isolate: false },
      },
      {
        extends: true,
        test: { name: 'isolated', include: ['{main,renderer,editor,scripts,e2e}/**/*.test.{ts,tsx}', ...WITH_MOCKS] },
      },
    ],
  },
});
