import { signal } from '@preact/signals';
import type { Notice } from '../../engine/messages/app';
import { logError } from '../../renderer/bridge/bridge';

const SHOWN_MS = { info: 4000, warning: 10_000, error: 15_000 };
const MAX_NOTICES = 3;

export const notices = signal<readonly Notice[]>([]);

export function dismiss(notice: Notice): void {
  notices.value = notices.peek().filter((each) => each !== notice);
}

export function notify(notice: Notice): void {
  notices.value = [...notices.peek().filter(({ text }) => text !== notice.text), notice].slice(-MAX_NOTICES);
  setTimeout(dismiss, SHOWN_MS[notice.severity], notice);
}

export const notifyInfo = (text: string): void => notify({ severity: 'info', text });

/** Tells the author why an action is not possible now, and what to do. It is not a bug, so it is not logged. */
export class Refusal extends Error {}

/** Runs what the author asked for. If it fails, they are told why. */
export async function attempt(action: () => unknown): Promise<void> {
  try {
    await action();
  } catch (error) {
    if (!(error instanceof Refusal)) logError(error);
    const text = error instanceof Error ? error.message : String(error);
    notify({ severity: error instanceof Refusal ? 'warning' : 'error', text });
  }
}
