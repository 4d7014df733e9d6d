import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import manifest from '../../package.json' with { type: 'json' };
import { prepareElectron } from '../../scripts/commands';
import { ROOT } from '../../scripts/project';
import { Author } from '../editor/author';
import { expectTestCardToDeal, withEditor, withTestCards } from '../platform/test-card';
import { expect, test } from '../support';
import { DEBUGGING } from '../support/process';
import { run, scratchFolder } from './shell';

const INSTALL = ['install', '--no-audit', '--no-fund', '--prefer-offline'];

/** Each returns the folder of the command and the folder of the package. */
const INSTALLS = {
  'npm pack': (folder: string) => {
    run('npm', ['pack', '--pack-destination', folder]);
    run('npm', [...INSTALL, '--global', '--prefix', folder, `./cardwright-${manifest.version}.tgz`], { cwd: folder });
    return [join(folder, 'bin'), join(folder, 'lib/node_modules/cardwright')];
  },
  'a git URL': (folder: string) => {
    writeFileSync(join(folder, 'package.json'), '{}');
    run('npm', [...INSTALL, `git+${pathToFileURL(ROOT)}`], { cwd: folder });
    return [join(folder, 'node_modules/.bin'), join(folder, 'node_modules/cardwright')];
  },
};

/** `cardwright` passes no flags on to Chromium, so it is pointed at an Electron that adds the one that is needed. */
function debuggableElectron(folder: string): string {
  const script = `#!/bin/sh\nexec "${prepareElectron().executable}" ${DEBUGGING} "$@"\n`;
  mkdirSync(join(folder, 'runtime'));
  writeFileSync(join(folder, 'runtime/electron'), script, { mode: 0o755 });
  return join(folder, 'runtime');
}

for (const [source, install] of Object.entries(INSTALLS)) {
  test(`installed from ${source}, cardwright runs its commands and starts the game`, async ({ launch }) => {
    const folder = scratchFolder();
    const [bin, installed] = install(folder);
    const cardwright = (...args: string[]) => run(join(bin, 'cardwright'), args, { cwd: folder });
    expect(existsSync(createRequire(join(installed, 'package.json')).resolve('electron/install.js'))).toBe(true);

    expect(cardwright('--version')).toBe(manifest.version);
    for (const name of ['play', 'check', 'describe', 'test', 'simulate']) expect(cardwright('--help')).toContain(name);
    expect(JSON.parse(cardwright('check', '--json')).problems).toEqual([]);
    expect(cardwright('describe', 'INCREASE_PHYSICAL_DEALT')).toContain('Might');
    expect(cardwright('test', join(installed, 'examples/mechanics'))).toMatch(/[1-9]\d* passed, 0 failed$/);
    const runs = ['--class', 'Rogue', '--bot', 'random', '--count', '4', '--threads', '2', '--json'];
    expect(JSON.parse(cardwright('simulate', ...runs)).count).toBe(4);

    const env = { ELECTRON_OVERRIDE_DIST_PATH: debuggableElectron(folder), CARDWRIGHT_BASE_PACK: '' };
    const command = () => ({ words: [join(bin, 'cardwright')], env });
    const app = await launch({ ...withEditor(withTestCards()), command });
    await expectTestCardToDeal(app.game, 6);
    const author = await Author.at(app);
    await author.open('Might');
    await expect(author.page.getByRole('note')).toContainText('read-only');
  });
}
