import { diskDocument } from './disk';
import { DEFAULT_SETTINGS, type Settings, settingsFormat } from './formats';
import { stored } from './stored';

const store = stored(diskDocument('settings', 'settings file'), settingsFormat, DEFAULT_SETTINGS);

export const settings = store.value;
export const loadSettings = store.load;

export function changeSettings(changes: Partial<Settings>): void {
  void store.set({ ...settings.peek(), ...changes });
}
