import type { ComponentChildren, JSX } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import { Button } from './button';
import { classes } from './classes';
import { currentMenu } from './menu';
import { hideTips } from './tips';

interface DialogProps {
  title: string;
  /** Without it, the dialog can be left only through its own buttons. */
  onClose?: () => void;
  closeLabel?: string;
  /** A choice that the game asks for. Choices can repeat forever, so the menu must be able to open over it. */
  isChoice?: boolean;
  class?: string;
  actions?: ComponentChildren;
  children?: ComponentChildren;
}

const FIRST_FOCUS = ['[autofocus]', '.dialog-body :is(button, input, select):enabled', '.dialog-actions :enabled'];

/** From the lowest to the one on top. */
const openDialogs: (HTMLDialogElement | null)[] = [];

/** A choice can be asked anew while the menu is open, and must not cover it. */
function raiseOthers(focused: Element | null): void {
  for (const other of openDialogs) {
    other?.close();
    other?.showModal();
  }
  if (openDialogs.length > 0 && focused instanceof HTMLElement) focused.focus();
}

/** Modal while it is mounted. Focus goes back to where it was afterwards. */
export function Dialog({
  title,
  onClose,
  closeLabel = 'Close',
  isChoice,
  class: extra,
  actions,
  children,
}: DialogProps): JSX.Element {
  const ref = useRef<HTMLDialogElement>(null);
  const close = useRef(onClose);
  close.current = onClose;
  const titleId = useId();
  useLayoutEffect(() => {
    const dialog = ref.current;
    const focused = document.activeElement;
    hideTips();
    dialog?.showModal();
    FIRST_FOCUS.map((selector) => dialog?.querySelector<HTMLElement>(selector))
      .find(Boolean)
      ?.focus();
    // On the document, because the focus leaves the dialog when the button that has it is removed.
    const onKey = (event: KeyboardEvent): void => {
      if (event.defaultPrevented || openDialogs.at(-1) !== dialog) return;
      const menu = isChoice && !event.repeat ? currentMenu() : undefined;
      if (event.key === 'Escape') (close.current ?? menu?.open)?.();
      else if (event.key === 'F1' && menu) menu.openHelp();
      else return;
      event.preventDefault();
    };
    if (isChoice) raiseOthers(focused);
    openDialogs.splice(isChoice ? 0 : openDialogs.length, 0, dialog);
    document.addEventListener('keydown', onKey);
    return () => {
      openDialogs.splice(openDialogs.indexOf(dialog), 1);
      document.removeEventListener('keydown', onKey);
      dialog?.close();
      hideTips();
    };
  }, []);

  return (
    <dialog ref={ref} class={classes('dialog panel', extra)} aria-labelledby={titleId}>
      <div class="dialog-head">
        <h2 class="heading" id={titleId}>
          {title}
        </h2>
        {onClose && (
          <Button kind="quiet" shortcut="Esc" onClick={onClose}>
            {closeLabel}
          </Button>
        )}
        {isChoice && (
          <Button
            kind="quiet"
            icon="theater-curtains"
            shortcut={onClose ? undefined : 'Esc'}
            onClick={() => currentMenu()?.open()}
          >
            Menu
          </Button>
        )}
      </div>
      <div class="dialog-body">{children}</div>
      {actions && <div class="dialog-actions">{actions}</div>}
    </dialog>
  );
}
