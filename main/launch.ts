import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { findElectron, sandboxFlags } from './runtime/electron';
import { ensureSystemPackages } from './runtime/system-packages';
import { messageOf } from './storage/errors';
import { packageFolder } from './storage/folders';

const NO_DISPLAY = `There is no display to open the game on: neither DISPLAY nor WAYLAND_DISPLAY is set.
Start it from a desktop session, or under xvfb-run. The other cardwright commands need no display.`;

async function runElectron(args: readonly string[]): Promise<number> {
  if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) throw new Error(NO_DISPLAY);
  const { executable } = findElectron();
  ensureSystemPackages(executable, { xvfb: false });

  // Terminals inside editors built on Electron set this, and it would turn ours into a plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const app = packageFolder();
  const child = spawn(executable, [...sandboxFlags(), app, ...args], { stdio: 'inherit', env });
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => child.kill(signal));
  const [status] = await once(child, 'exit');
  return status ?? 1;
}

/** Starts the game from Node, and returns its exit status once it has quit. */
export async function launchGame(args: readonly string[]): Promise<number> {
  try {
    return await runElectron(args);
  } catch (error) {
    console.error(messageOf(error));
    return 1;
  }
}
