import { type ExecFileSyncOptions, execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../../scripts/project';

/** Variables that `npm run` sets. A user's own terminal does not have them. */
const OF_THE_CHECKOUT = /^(npm_(package_|lifecycle_|command|config_(local_|global_)?prefix)|INIT_CWD)/;

/** Runs a program, by default in the project root, and returns its output. */
export function run(program: string, args: string[], options: ExecFileSyncOptions = {}): string {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !OF_THE_CHECKOUT.test(name)));
  return execFileSync(program, args, { cwd: ROOT, env, stdio: 'pipe', ...options })
    .toString()
    .trim();
}

/** A folder with a space in its name, which lasts as long as this process. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'cardwright package '));
  process.once('exit', () => {
    run('chmod', ['-R', 'u+w', folder]);
    rmSync(folder, { recursive: true });
  });
  return folder;
}
