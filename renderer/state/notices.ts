import { type ReadonlySignal, signal } from '@preact/signals';
import type { Notice } from '../../engine/messages/app';

export interface PostedNotice extends Notice {
  /** A notice replaces the one before it on the same topic. */
  topic: string;
  action?: { label: string; run(): void };
}

const INFO_NOTICE_MS = 7000;
const posted = signal<readonly PostedNotice[]>([]);

export const notices: ReadonlySignal<readonly PostedNotice[]> = posted;

export function withdraw(topic: string): void {
  posted.value = posted.peek().filter((notice) => notice.topic !== topic);
}

/** Info notices close by themselves. Warnings and errors stay until they are dismissed or fixed. */
export function notify(notice: Omit<PostedNotice, 'topic'> & { topic?: string }): void {
  const entry = { ...notice, topic: notice.topic ?? notice.text };
  posted.value = [...posted.peek().filter(({ topic }) => topic !== entry.topic), entry];
  if (entry.severity !== 'info') return;
  setTimeout(() => {
    if (posted.peek().includes(entry)) withdraw(entry.topic);
  }, INFO_NOTICE_MS);
}

/** Shows an error, such as a refused call to the main process, as a notice. */
export function reportFailure(error: unknown): void {
  notify({ severity: 'error', text: error instanceof Error ? error.message : String(error) });
}
