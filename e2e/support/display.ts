import { spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';

let started: Promise<string> | undefined;

async function startXvfb(): Promise<string> {
  // Xvfb picks a free display and writes its number to the descriptor once it is ready.
  const screen = `${process.env.CARDWRIGHT_SCREEN || '1920x1200'}x24`;
  const xvfb = spawn('Xvfb', ['-displayfd', '3', '-screen', '0', screen, '-nolisten', 'tcp', '-noreset'], {
    stdio: ['ignore', 'ignore', 'ignore', 'pipe'],
  });
  process.once('exit', () => xvfb.kill());
  await once(xvfb, 'spawn');
  const number = (await text(xvfb.stdio[3] as Readable)).trim();
  if (!number) throw new Error('Xvfb did not start.');
  xvfb.unref();
  return `:${number}`;
}

/** On Linux, the variables that put a window on a virtual display, which lasts as long as this process. */
export async function displayVariables(): Promise<Record<string, string>> {
  if (process.platform !== 'linux' || process.env.CARDWRIGHT_HEADED) return {};
  started ??= startXvfb();
  return { DISPLAY: await started, WAYLAND_DISPLAY: '', XDG_SESSION_TYPE: 'x11' };
}
