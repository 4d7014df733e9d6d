// Installs the locked dependencies if any is missing. It is JavaScript because it runs before there is a compiler.
import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));

/** @param {string} path */
const readJson = (path) => JSON.parse(readFileSync(root + path, 'utf8'));

// Electron's installer and the test tools call `require` on ES modules. Only the Node versions in `engines` support
// that.
if (!Reflect.get(process.features, 'require_module')) {
  console.error(
    `Cardwright needs Node ${readJson('package.json').engines.node}, and this is ${process.versions.node}.`,
  );
  console.error('Install the current LTS version from https://nodejs.org and try again.');
  process.exit(1);
}

/** @type {Record<string, { version: string, optional?: boolean }>} */
const locked = readJson('package-lock.json').packages;
const isComplete = Object.entries(locked).every(
  ([path, { version, optional }]) =>
    path === '' ||
    optional ||
    (existsSync(`${root}${path}/package.json`) && readJson(`${path}/package.json`).version === version),
);

if (!isComplete && lstatSync(`${root}node_modules`, { throwIfNoEntry: false })?.isSymbolicLink()) {
  console.error('node_modules differs from package-lock.json, but it is a link to another folder and is left alone.');
} else if (!isComplete) {
  console.error('Installing dependencies…');
  // The flags undo what an outer `npm install --global` or `--omit=dev` leaves in the environment.
  const command = 'npm ci --include=dev --global=false --location=project --ignore-scripts --no-audit --no-fund';
  process.exit(spawnSync(command, { cwd: root, shell: true, stdio: ['ignore', 2, 2] }).status ?? 1);
}
