import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageFolder } from '../storage/folders';

/** The proxy settings for the installer. It uses a proxy only when told to, and does not read npm's setting. */
function proxyVariables(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const http = env.http_proxy || env.HTTP_PROXY || env.npm_config_proxy;
  const https = env.https_proxy || env.HTTPS_PROXY || env.npm_config_https_proxy || http;
  if (!https) return {};
  const direct = env.no_proxy || env.NO_PROXY || env.npm_config_noproxy;
  return { ELECTRON_GET_USE_PROXY: '1', http_proxy: http, https_proxy: https, no_proxy: direct };
}

/** The line that names the error. Node may print warnings, and the line of source that threw, before it. */
function errorIn(printed: string): string {
  const lines = printed.trim().split(/\r?\n/);
  return lines.find((line) => /^\w*Error\b/.test(line))?.replace(/^\w*Error: /, '') ?? lines.join(' ');
}

/** Runs the `electron` package's installer, which does nothing if the binary is already there. */
export function runInstaller(installer: string): void {
  const watcher = join(packageFolder(), 'dist', 'main', 'download-watcher.cjs');
  const { status, signal, stderr, error } = spawnSync(process.execPath, ['--require', watcher, installer], {
    encoding: 'utf8',
    env: { ...process.env, ...proxyVariables(process.env), ELECTRON_GET_NO_PROGRESS: '1' },
    stdio: ['ignore', 2, 'pipe'],
  });
  if (error) throw error;
  if (status === 0) return;
  if (stderr.includes('ERR_REQUIRE_ESM')) {
    const { engines } = JSON.parse(readFileSync(join(packageFolder(), 'package.json'), 'utf8'));
    throw new Error(`Node ${process.versions.node} cannot run its installer; Cardwright needs Node ${engines.node}`);
  }
  throw new Error(errorIn(stderr) || `its installer ended with ${signal ?? `status ${status}`}`);
}
