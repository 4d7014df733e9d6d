import { spawnSync } from 'node:child_process';
import { EventEmitter } from 'node:events';
import { expect, test, vi } from 'vitest';
import { pretendPlatform } from '../../main/testing/platform';
import { killGroup } from './process';

vi.mock('node:child_process');
vi.mock('@playwright/test', () => ({}));

test('on Windows the whole tree is ended, and not only the shell at its root', async () => {
  pretendPlatform('win32');
  const kill = vi.spyOn(process, 'kill').mockReturnValue(true);
  const child = Object.assign(new EventEmitter(), { pid: 4242, exitCode: null, signalCode: null });
  vi.mocked(spawnSync).mockImplementation(() => child.emit('exit'));
  await killGroup(child);
  expect(spawnSync).toHaveBeenCalledWith('taskkill', ['/pid', '4242', '/t', '/f']);
  expect(kill).not.toHaveBeenCalled();
  kill.mockRestore();
});
