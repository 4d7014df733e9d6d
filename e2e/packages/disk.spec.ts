import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { prepareElectron } from '../../scripts/commands';
import { ROOT } from '../../scripts/project';
import { beginRun, click, expectHero, screen } from '../screens/player';
import { withShortRun } from '../screens/short-run';
import { type App, expect, test } from '../support';
import { DEBUGGING } from '../support/process';
import { run } from './shell';

const DISK_BYTES = 1024 * 1024;

/** Gives `saves/` a small disk of its own, in a mount namespace that only the app is in. */
function onSmallDisk({ home }: App) {
  const mount = `mkdir "$0" && mount -t tmpfs -o size=${DISK_BYTES} saves "$0" && exec "$@"`;
  const app = [prepareElectron().executable, '--no-sandbox', DEBUGGING, ROOT];
  return { words: ['unshare', '--map-root-user', '--mount', 'sh', '-c', mount, join(home, 'saves'), ...app] };
}

test('a disk that fills up or turns read-only is reported, keeps its save, and is used again', async ({ launch }) => {
  const app = await launch({ ...withShortRun, command: onSmallDisk });
  const { game } = app;
  const pid = String(app.child?.pid);
  const saves = join('/proc', pid, 'root', app.home, 'saves');
  const saved = () => readFileSync(join(saves, 'run.json'), 'utf8');
  const remount = (mode: string) => {
    const enter = ['--target', pid, '--user', '--mount', '--preserve-credentials'];
    run('nsenter', [...enter, 'mount', '--options-mode=ignore', '-o', `remount,${mode}`, join(app.home, 'saves')]);
  };
  const troubles = [
    {
      cause: 'the disk is full',
      begin: () => expect(() => writeFileSync(join(saves, 'filler'), Buffer.alloc(DISK_BYTES))).toThrow('ENOSPC'),
      end: () => rmSync(join(saves, 'filler')),
    },
    { cause: 'the disk is read-only', begin: () => remount('ro'), end: () => remount('rw') },
  ];
  await beginRun(game);
  await click(game, /^Fight, scene 1/);
  await expect.poll(saved).toContain('MOUSE');

  let health = 30;
  const endTurn = async () => {
    await click(game, 'End turn');
    health -= 7;
    await expectHero(game, `${health}/30`, 100);
  };
  for (const { cause, begin, end } of troubles) {
    const before = saved();
    begin();
    await endTurn();
    await expect(screen(game, 'Notices')).toContainText(`run.json: ${cause}. Play goes on`);
    expect(saved()).toBe(before);
    end();
    await endTurn();
    await expect(screen(game, 'Notices')).not.toContainText(cause);
    expect(saved()).not.toBe(before);
    expect(readdirSync(saves).sort()).toEqual(['run.backup.json', 'run.json']);
  }
});
