import { signal } from '@preact/signals';

/**
 * Whether the window is hidden, so that animation and sound can stop. The main process sets it, because an unthrottled
 * page gets no visibility events.
 */
export const hidden = signal(false);
