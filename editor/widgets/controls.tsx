import type { ComponentChildren } from 'preact';
import { useErrorBoundary, useLayoutEffect } from 'preact/hooks';
import { logError } from '../../renderer/bridge/bridge';
import { Icon } from '../../renderer/ui';
import { attempt } from '../state/notices';

interface ToolButtonProps {
  onClick(): unknown;
  icon?: string;
  title?: string;
  /** For a button whose text alone would not say what it does. */
  label?: string;
  primary?: boolean;
  disabled?: boolean;
  children?: ComponentChildren;
}

/** A compact button. A click leaves the cursor in the text. If its action fails, the author is told why. */
export const ToolButton = ({ onClick, icon, title, label, primary, disabled, children }: ToolButtonProps) => (
  <button
    type="button"
    class={primary ? 'tool primary' : 'tool'}
    title={title ?? label}
    aria-label={label}
    disabled={disabled}
    onMouseDown={(event) => event.preventDefault()}
    onClick={() => attempt(onClick)}
  >
    {icon && <Icon art={icon} />}
    {children}
  </button>
);

/** A line of a list that does something when it is clicked. */
export const Row = (props: { onClick(): unknown; class?: string; current?: boolean; children: ComponentChildren }) => (
  <button
    type="button"
    class={`row ${props.class ?? ''}`}
    aria-current={props.current}
    onClick={() => attempt(props.onClick)}
  >
    {props.children}
  </button>
);

export const Empty = ({ icon, children }: { icon: string; children: ComponentChildren }) => (
  <div class="empty">
    <Icon art={icon} />
    <div>{children}</div>
  </div>
);

/** Renders the game's own documentation. Its only markup is `code` in backticks. */
export const withCode = (doc: string): ComponentChildren =>
  doc.split('`').map((part, index) => (index % 2 === 1 ? <code key={index}>{part}</code> : part));

/** Catches an error in one pane, so that the rest of the window still works. It tries again when `retryOn` changes. */
export function ErrorBoundary({ retryOn, children }: { retryOn: unknown; children: ComponentChildren }) {
  const [error, retry] = useErrorBoundary(logError);
  useLayoutEffect(() => void (error && retry()), [retryOn]);
  return error ? <Empty icon="hazard-sign">This cannot be shown. {String(error.message ?? error)}</Empty> : children;
}
