import { signal } from '@preact/signals';
import type { ComponentChildren } from 'preact';

/** The dialog that is open, if any. */
export const dialog = signal<ComponentChildren>(null);

export type Done<Answer> = (answer?: Answer) => void;

/** Shows a dialog and resolves with the answer, or with `undefined` if the dialog is closed. */
export function ask<Answer>(render: (done: Done<Answer>) => ComponentChildren): Promise<Answer | undefined> {
  return new Promise((resolve) => {
    dialog.value = render((answer) => {
      dialog.value = null;
      // While the dialog is still on the page, nothing behind it can take the focus.
      setTimeout(resolve, 0, answer);
    });
  });
}
