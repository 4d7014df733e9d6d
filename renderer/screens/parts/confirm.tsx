import type { ComponentChildren, JSX } from 'preact';
import { Button, Dialog } from '../../ui';

interface Props {
  title: string;
  /** The label of the confirm button. */
  verb: string;
  onConfirm(): void;
  onCancel(): void;
  children: ComponentChildren;
}

/** Asks before an action that cannot be undone. The safe answer has the focus. */
export function Confirm({ title, verb, onConfirm, onCancel, children }: Props): JSX.Element {
  const actions = (
    <>
      <Button autofocus onClick={onCancel}>
        Cancel
      </Button>
      <Button kind="primary" onClick={onConfirm}>
        {verb}
      </Button>
    </>
  );
  return (
    <Dialog title={title} class="confirm" onClose={onCancel} actions={actions}>
      {children}
    </Dialog>
  );
}
