import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: 'e2e',
  globalSetup: './e2e/support/setup.ts',
  // Software WebGL takes all the cores there are, and windows on one display compete for the focus.
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 15_000 },
  use: { actionTimeout: 30_000, navigationTimeout: 30_000 },
  forbidOnly: true,
  reporter: 'list',
  projects: [
    { name: 'app', testMatch: '*.spec.ts', testIgnore: 'packages/**' },
    { name: 'packages', testMatch: 'packages/*.spec.ts', timeout: 600_000 },
  ],
});
