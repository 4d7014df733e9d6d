import type { ComponentChildren, JSX } from 'preact';
import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Button } from './button';
import { classes } from './classes';
import { arrowFocus, WAITING } from './focus';
import { currentMenu } from './menu';
import { hideTips } from './tips';

interface DialogProps {
  title: string;
  /** Without it, the dialog can be left only through its own buttons. */
  onClose?: () => void;
  closeLabel?: string;
  /** A choice that the game asks for. Choices can repeat forever, so the menu must be able to open over it. */
  isChoice?: boolean;
  /** Its first control commits to something, so the focus waits for an arrow. A choice always waits. */
  waits?: boolean;
  /** What asks for the choice, such as a card. */
  source?: string;
  class?: string;
  actions?: ComponentChildren;
  children?: ComponentChildren;
}

const FIRST_FOCUS = [
  '.dialog-body [data-waiting]',
  '[data-waiting]',
  '[autofocus]',
  '.dialog-body :is(button, input, select):enabled',
  '.dialog-actions :enabled',
];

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

function focusInside(dialog: HTMLElement | null): void {
  FIRST_FOCUS.map((selector) => dialog?.querySelector<HTMLElement>(selector))
    .find(Boolean)
    ?.focus();
}

/**
 * Modal while it is mounted. Focus goes back to where it was afterwards. A choice can be folded away for a peek: it is
 * then not modal, so that everything behind it can be pointed at.
 */
export function Dialog({
  title,
  onClose,
  closeLabel = 'Close',
  isChoice,
  waits = isChoice,
  source,
  class: extra,
  actions,
  children,
}: DialogProps): JSX.Element {
  const ref = useRef<HTMLDialogElement>(null);
  const [peeking, setPeeking] = useState(false);
  const peek = (on: boolean): void => {
    setPeeking(on);
    hideTips();
    ref.current?.close();
    if (on) ref.current?.show();
    else ref.current?.showModal();
    ref.current?.querySelector<HTMLElement>('.dialog-peek')?.focus();
  };
  const close = useRef(onClose);
  close.current = peeking ? () => peek(false) : onClose;
  const titleId = useId();
  useLayoutEffect(() => {
    const dialog = ref.current;
    const focused = document.activeElement;
    hideTips();
    dialog?.showModal();
    focusInside(dialog);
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
    <dialog
      ref={ref}
      class={classes('dialog panel', peeking ? 'peeking' : extra)}
      aria-labelledby={titleId}
      aria-description={source && `Asked by ${source}`}
      onKeyDown={waits ? arrowFocus : undefined}
    >
      <div class="dialog-head">
        <h2 class="heading" id={titleId}>
          {title}
        </h2>
        {source && <span class="dialog-source">{source}</span>}
        {isChoice && (
          <Button
            kind={peeking ? 'primary' : 'quiet'}
            class="dialog-peek"
            icon="semi-closed-eye"
            onClick={() => peek(!peeking)}
          >
            {peeking ? 'Back to the choice' : 'Peek'}
          </Button>
        )}
        {onClose && !peeking && (
          <Button kind="quiet" shortcut="Esc" onClick={onClose}>
            {closeLabel}
          </Button>
        )}
        {isChoice && !peeking && (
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
      <div class="dialog-body" {...(waits && WAITING)}>
        {children}
      </div>
      {actions && <div class="dialog-actions">{actions}</div>}
    </dialog>
  );
}
