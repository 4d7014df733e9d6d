import type { Bridge } from '../../engine/messages';

/** Calls to the main process, and its events. Both windows use it. */
export const bridge: Bridge = (globalThis as unknown as { cardwright: Bridge }).cardwright;

export function logError(error: unknown): void {
  const text = error instanceof Error ? (error.stack ?? error.message) : String(error);
  // A failure to log must not become another error to log.
  bridge.call('log', { level: 'error', text }).catch(() => {});
}

/** Sends whatever the window does not catch to the log file. */
export function logUncaughtErrors(): void {
  window.addEventListener('error', (event) => logError(event.error ?? event.message));
  window.addEventListener('unhandledrejection', (event) => logError(event.reason));
}
