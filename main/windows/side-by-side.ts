import type { BrowserWindow, Rectangle } from 'electron';
import type { WindowName } from '../../engine/messages/define';
import type { WindowBounds } from './bounds';

/** Together they fit on a screen of 1366 by 768, also beside a task bar. */
export const LEAST_SIZES = { game: { width: 560, height: 315 }, editor: { width: 700, height: 540 } } as const;

const EDITOR_WIDTHS = { least: 726, enough: 1280 };

/** The editor on the left at full height, and the game on the right in a shape that suits the stage. */
export function halvesOf({ x, y, width, height }: Rectangle): Record<WindowName, Rectangle> {
  const wanted = Math.min(EDITOR_WIDTHS.enough, Math.max(EDITOR_WIDTHS.least, Math.round(width * 0.53)));
  const gameWidth = Math.max(LEAST_SIZES.game.width, width - wanted);
  return {
    editor: { x, y, width: Math.max(LEAST_SIZES.editor.width, width - gameWidth), height },
    game: { x: x + width - gameWidth, y, width: gameWidth, height: Math.min(height, Math.round(gameWidth * 0.66)) },
  };
}

export const placeOf = (window: BrowserWindow): WindowBounds => ({
  ...window.getNormalBounds(),
  maximized: window.isMaximized(),
});

export function moveTo(window: BrowserWindow, { maximized, ...bounds }: Rectangle & { maximized?: boolean }): void {
  if (window.isFullScreen()) {
    // Leaving full screen takes time, and puts back the old bounds at its end.
    window.once('leave-full-screen', () => setTimeout(() => window.isDestroyed() || window.setBounds(bounds)));
    window.setFullScreen(false);
    return;
  }
  if (window.isMinimized()) window.restore();
  if (window.isMaximized()) window.unmaximize();
  window.setBounds(bounds);
  if (maximized) window.maximize();
}
