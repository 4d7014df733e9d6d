/** These run Electron's real installer, in a folder of its own, against a server on this computer. */
import { spawn, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { engines } from '../../package.json';
import { packageFolder } from '../storage/folders';
import { scratch, zipOf } from '../testing/disk';

const ZIP = zipOf({ version: '45.0.0' });
const OLD_NODE = '--no-experimental-require-module';

async function serve(answer: RequestListener) {
  const server = createServer(answer).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  return { server, host: `127.0.0.1:${server.address().port}` };
}

async function download(host: string, variables = {}) {
  const folder = scratch({
    'install.js': readFileSync(join(packageFolder(), 'node_modules/electron/install.js')),
    'package.json': { version: '45.0.0' },
    'checksums.json': { 'electron-v45.0.0-linux-x64.zip': createHash('sha256').update(ZIP).digest('hex') },
  });
  const inherited = Object.entries(process.env).filter(([name]) => !/proxy|electron/i.test(name));
  const env = {
    ...Object.fromEntries(inherited),
    NODE_PATH: join(packageFolder(), 'node_modules'),
    ELECTRON_MIRROR: `http://${host}/`,
    ELECTRON_INSTALL_PLATFORM: 'linux',
    ELECTRON_INSTALL_ARCH: 'x64',
    electron_config_cache: join(folder, 'cache'),
    ...variables,
  };
  const script = `import('./download.ts').then((it) => it.runInstaller(process.argv[1])).catch((e) => console.log(e.message))`;
  const args = ['--import', 'tsx', '-e', script, join(folder, 'install.js')];
  const child = spawn(process.execPath, args, { cwd: import.meta.dirname, env });
  const [error, progress] = await Promise.all([text(child.stdout), text(child.stderr)]);
  return { error, progress, folder };
}

test('a download shows its progress, and is unpacked', async () => {
  const { host } = await serve((_, response) => response.end(ZIP));
  const { error, progress, folder } = await download(host);
  expect([error, progress]).toEqual(['', expect.stringContaining('100% of')]);
  expect(readFileSync(join(folder, 'dist/version'), 'utf8')).toBe('45.0.0');
});

test('a failure of the network is named, with the address', async () => {
  const { host } = await serve((request) => request.socket.destroy());
  const { error } = await download(host);
  expect(error).toContain(`http://${host}/v45.0.0/electron-v45.0.0-linux-x64.zip: fetch failed: other side closed`);
});

test.each(['HTTP_PROXY', 'npm_config_proxy'])('the proxy in %s is used, and its refusal is named', async (name) => {
  const mirror = await serve((_, response) => response.end(ZIP));
  const proxy = await serve((_, response) => response.end());
  const asked = [];
  proxy.server.on('connect', (request, socket) => {
    asked.push(request.url);
    socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
  });
  const { error } = await download(mirror.host, { [name]: `http://${proxy.host}` });
  expect([asked, error]).toEqual([[mirror.host], expect.stringContaining('403')]);
});

test('a Node that cannot require an ES module is told which versions can', async () => {
  const { host } = await serve((_, response) => response.end(ZIP));
  expect((await download(host, { NODE_OPTIONS: OLD_NODE })).error).toContain(`needs Node ${engines.node}`);
  const install = spawnSync(process.execPath, [OLD_NODE, join(packageFolder(), 'scripts/install.mjs')]);
  expect([install.status, String(install.stderr)]).toEqual([1, expect.stringContaining(`needs Node ${engines.node}`)]);
});
