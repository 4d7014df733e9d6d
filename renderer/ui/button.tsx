import type { ButtonHTMLAttributes, JSX } from 'preact';
import { classes } from './classes';
import { Icon } from './icon';
import { shownKey } from './input/bindings';
import { Shortcut } from './input/shortcut';

export type NativeButtonProps = Omit<ButtonHTMLAttributes<HTMLButtonElement>, 'class' | 'icon' | 'selected'> & {
  class?: string;
};

interface ButtonProps extends NativeButtonProps {
  kind?: 'primary' | 'plain' | 'quiet';
  icon?: string;
  /** The default key of its shortcut. Listening for it is up to the screen. */
  shortcut?: string;
  /** Where there is little room, the key shows only when the pointer rests on the button. */
  keyInTitle?: boolean;
}

export function Button(props: ButtonProps): JSX.Element {
  const { kind = 'plain', icon, shortcut, keyInTitle, class: extra, children, ...rest } = props;
  const key = shortcut && shownKey(shortcut);
  return (
    <button
      type="button"
      class={classes('button', kind, extra)}
      aria-keyshortcuts={key}
      title={keyInTitle ? key : undefined}
      {...rest}
    >
      {icon && <Icon art={icon} />}
      {children}
      {shortcut && <Shortcut of={shortcut} padOnly={keyInTitle} />}
    </button>
  );
}
