import { type ReadonlySignal, signal } from '@preact/signals';
import type { Notice } from '../../engine/messages/app';

export interface PostedNotice extends Notice {
  /** A notice replaces the one before it on the same topic. */
  topic: string;
  action?: { label: string; run(): void };
}

const GOOD_NEWS_MS = 7000;
const posted = signal<readonly PostedNotice[]>([]);

export const notices: ReadonlySignal<readonly PostedNotice[]> = posted;

export function withdraw(topic: string): void {
  posted.value = posted.peek().filter((notice) => notice.topic !== topic);
}

/** Good news goes by itself. Warnings and errors stay until they are dismissed or put right. */
export function notify(notice: Omit<PostedNotice, 'topic'> & { topic?: string }): void {
  const entry = { ...notice, topic: notice.topic ?? notice.text };
  posted.value = [...posted.peek().filter(({ topic }) => topic !== entry.topic), entry];
  if (entry.severity !== 'info') return;
  setTimeout(() => {
    if (posted.peek().includes(entry)) withdraw(entry.topic);
  }, GOOD_NEWS_MS);
}

/** For a call on main that may be refused: the reason becomes a notice. */
export function reportFailure(error: unknown): void {
  notify({ severity: 'error', text: error instanceof Error ? error.message : String(error) });
}
