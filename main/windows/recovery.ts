import { type BrowserWindow, dialog } from 'electron';
import type { Log } from '../storage/log';

/** A window that keeps crashing is not brought back again without asking. */
const MAX_CRASHES = 3;
const CRASH_MEMORY_MS = 60_000;

async function ask(window: BrowserWindow, message: string, buttons: string[], signal?: AbortSignal): Promise<number> {
  const detail = 'The run is saved after every move. The log, under Help, may say what went wrong.';
  return (await dialog.showMessageBox(window, { type: 'warning', message, detail, buttons, signal, noLink: true }))
    .response;
}

/** Reloads a window's page when its process crashes. If the page hangs, it asks whether to reload. */
export function recoverFromCrashes(window: BrowserWindow, log: Log, reload: () => void): void {
  const { webContents } = window;
  let crashes: number[] = [];

  webContents.on('render-process-gone', async (_event, { reason, exitCode }) => {
    if (reason === 'clean-exit') return;
    log.write('error', `The window "${window.getTitle()}" crashed: ${reason}, exit code ${exitCode}.`);
    crashes = [...crashes.filter((time) => Date.now() - time < CRASH_MEMORY_MS), Date.now()];
    const giveUp =
      crashes.length > MAX_CRASHES && (await ask(window, 'This window keeps crashing.', ['Close', 'Try again'])) === 0;
    // Navigating from inside this event takes the whole app down.
    setImmediate(() => {
      if (window.isDestroyed()) return;
      if (giveUp) window.destroy();
      else reload();
    });
  });

  let question: AbortController | undefined;
  window.on('responsive', () => question?.abort());
  window.on('unresponsive', async () => {
    if (question) return;
    question = new AbortController();
    log.write('warning', `The window "${window.getTitle()}" is not responding.`);
    const answer = await ask(window, 'This window is not responding.', ['Wait', 'Reload it'], question.signal);
    question = undefined;
    if (answer === 1 && !window.isDestroyed()) webContents.forcefullyCrashRenderer();
  });
}
