/** The baseline: the smallest Electron app with a Pixi window. */
import { join } from 'node:path';
import { app, BrowserWindow, Menu } from 'electron';

app.setPath('userData', join(app.getAppPath(), 'profile'));
app.commandLine.appendSwitch('enable-unsafe-swiftshader');
Menu.setApplicationMenu(null);
void app.whenReady().then(() => new BrowserWindow({ width: 1600, height: 900 }).loadFile('index.html'));
