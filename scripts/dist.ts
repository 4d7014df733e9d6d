/**
 * Packages the app for this system: `npm run dist -- [--release] [TARGET…]`.
 * On any Electron but the official one the result is a test build, and `--release` refuses.
 */
import { spawnSync } from 'node:child_process';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { build, type Configuration, Platform } from 'electron-builder';
import { major } from 'semver';
import { type Electron, findElectron, versionOf } from '../main/runtime/electron';
import { messageOf } from '../main/storage/errors';
import { fail } from './commands';
import { ROOT } from './project';

const FIRST_WITH_FILE_PROTOCOL_FUSE = 29;

const printed = (command: string): string =>
  spawnSync(command, { cwd: ROOT, shell: true, encoding: 'utf8' }).stdout.trim();

function testBuild(electron: Electron): Configuration {
  const electronVersion = versionOf(electron);
  return {
    electronVersion,
    electronDist: electron.folder,
    directories: { output: 'release/test-build' },
    artifactName: `\${name}-\${version}-electron-${electronVersion}-\${os}-\${arch}.\${ext}`,
    extraMetadata: { version: `${process.env.npm_package_version}-test-build` },
    // The development runtime's own starter must not ship.
    afterExtract: async ({ appOutDir }) => {
      for (const starter of ['app', 'default_app.asar']) {
        await rm(join(appOutDir, 'resources', starter), { recursive: true, force: true });
      }
    },
  };
}

/** A deb must name a home page. electron-builder finds one only in a checkout from GitHub. */
const release = (): Configuration =>
  printed('git remote get-url origin').includes('github.com') ? {} : { extraMetadata: { homepage: 'about:blank' } };

async function packageApp(): Promise<void> {
  const { values, positionals } = parseArgs({ options: { release: { type: 'boolean' } }, allowPositionals: true });
  const electron = findElectron();
  const isRelease = electron.source === 'official';
  if (!isRelease) {
    if (values.release) fail(`A release is built only on the official Electron, not on the one in ${electron.folder}.`);
    console.error('This is not the official Electron, so this is a test build. Do not give it to players.');
    // electron-builder would download 7-Zip from the same host that Electron could not be downloaded from.
    const sevenZip = process.platform === 'linux' ? printed('command -v 7za') : '';
    if (sevenZip) process.env.ELECTRON_BUILDER_7ZIP_PATH ??= sevenZip;
  }
  const testTargets = process.env.ELECTRON_BUILDER_7ZIP_PATH ? ['tar.gz'] : ['dir'];
  const targets = positionals.length > 0 ? positionals : isRelease ? null : testTargets;
  await build({
    projectDir: ROOT,
    targets: Platform.current().createTarget(targets),
    config: {
      ...(isRelease ? release() : testBuild(electron)),
      electronFuses:
        major(versionOf(electron)) >= FIRST_WITH_FILE_PROTOCOL_FUSE ? { grantFileProtocolExtraPrivileges: false } : {},
    },
    publish: 'never',
  });
}

await packageApp().catch((error: unknown) => fail(messageOf(error)));
