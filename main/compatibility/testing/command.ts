import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { packageFolder } from '../../storage/folders';
import { sample } from './samples';

/** Runs the built command line in `folder`, as a script would. `@` stands for the folder of samples. */
export function run(folder: string, line: string, base = sample('world')) {
  const args = line.split(' ').map((word) => (word.startsWith('@') ? sample(word.slice(1)) : word));
  const env = { ...process.env, CARDWRIGHT_BASE_PACK: base, CARDWRIGHT_HOME: join(folder, 'home') };
  const cli = join(packageFolder(), 'dist/main/cli.cjs');
  return spawnSync(process.execPath, [cli, ...args], { cwd: folder, env, encoding: 'utf8' });
}
