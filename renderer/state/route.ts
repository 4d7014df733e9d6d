import { signal } from '@preact/signals';
import type { EditorTarget } from '../../engine/messages/app';
import { bridge } from '../bridge/bridge';
import { reportFailure } from './notices';

/** Whether the content and the saves have been read. */
export const ready = signal(false);

/** The screen shown while no run or playtest is open. */
export const startScreen = signal<'title' | 'classes' | 'missing-content'>('title');

export type PageName = 'compendium' | 'history' | 'mods' | 'settings' | 'credits';

/** The open menu page, if any. */
export const page = signal<PageName | null>(null);

export function openPage(name: PageName): void {
  page.value = name;
}

export function openEditor(target?: EditorTarget): void {
  bridge.call('openEditor', target).catch(reportFailure);
}

export function quit(): void {
  void bridge.call('quit');
}
