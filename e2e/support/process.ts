import { type ChildProcess, type SpawnOptions, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { type BrowserContext, chromium } from '@playwright/test';

export const DEBUGGING = '--remote-debugging-port=0';

/** Ends a process that leads its own group, and all that it started. */
export async function killGroup(child: ChildProcess): Promise<void> {
  if (!child.pid || child.exitCode !== null || child.signalCode !== null) return;
  const exited = once(child, 'exit');
  // Windows has no groups, and Playwright starts the app there through cmd.exe.
  if (process.platform === 'win32') spawnSync('taskkill', ['/pid', String(child.pid), '/t', '/f']);
  else process.kill(-child.pid, 'SIGKILL');
  await exited;
}

export const startInGroup = ([program = '', ...args]: readonly string[], options: SpawnOptions): ChildProcess =>
  spawn(program, args, { ...options, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });

/**
 * Playwright's own launcher needs Node's inspector, which a packaged build's fuses turn off. This reaches the windows
 * of an app that was given `DEBUGGING`.
 */
export async function connectTo(child: ChildProcess): Promise<BrowserContext> {
  let output = '';
  const address = await new Promise<string | undefined>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream?.on('data', (chunk) => {
        output += chunk;
        const found = /DevTools listening on (\S+)\s/.exec(output);
        if (found) resolve(found[1]);
      });
    }
    child.once('close', () => resolve(undefined)).once('error', reject);
  });
  const context = address && (await chromium.connectOverCDP(address, { noDefaults: true })).contexts()[0];
  if (!context) throw new Error(`The app did not start:\n${output}`);
  return context;
}
