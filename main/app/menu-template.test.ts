import { expect, test, vi } from 'vitest';
import { menuTemplate } from './menu-template';

const itemsOn = (platform, actions = {}) => menuTemplate(platform, true, actions).flatMap((menu) => menu.submenu);

test('a Mac has Minimize and Hide, and other systems leave Ctrl+M and Ctrl+H to the editor', () => {
  const roles = (platform) => itemsOn(platform).flatMap(({ role }) => (/^(minimize|hide)$/.test(role) ? role : []));
  expect(['darwin', 'win32', 'linux'].map(roles)).toEqual([['hide', 'minimize'], [], []]);
});

test.each(['darwin', 'win32', 'linux'])('on %s, Undo, Redo and Select All go to the window', (platform) => {
  const edit = vi.fn();
  const items = itemsOn(platform, { edit }).filter(({ label }) => ['Undo', 'Redo', 'Select All'].includes(label));
  for (const item of items) item.click();
  expect(edit.mock.calls.flat()).toEqual(['undo', 'redo', 'selectAll']);
  for (const item of items) expect([item.role, item.registerAccelerator]).toEqual([undefined, platform === 'darwin']);
});
