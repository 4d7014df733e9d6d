import AppImageTarget from 'app-builder-lib/out/targets/appimage/AppImageTarget';
import { getConfig } from 'app-builder-lib/out/util/config/config';
import { expect, test } from 'vitest';
import { ROOT } from './project';

test("electron-builder's launcher for the AppImage leaves the sandbox on", async () => {
  const config = await getConfig(ROOT, 'electron-builder.yml', null);
  const packager = { config, platformSpecificBuildOptions: config.linux, appInfo: {} };
  const target = new AppImageTarget('', packager, { computeDesktopEntry: (_, command) => command }, '');
  expect(await target.desktopEntry.value).toBe('AppRun %U');
});
