import { signal } from '@preact/signals';
import type { EditorTarget } from '../../engine/messages/app';
import { bridge } from '../bridge/bridge';
import { reportFailure } from './notices';

/** Whether the content and the saves have been read. */
export const ready = signal(false);

/** What is on the stage while nothing is being played. */
export const lobby = signal<'title' | 'classes' | 'interval'>('title');

export type PageName = 'compendium' | 'history' | 'mods' | 'settings' | 'credits';

/** The page of the programme that is open in front of the stage. */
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
