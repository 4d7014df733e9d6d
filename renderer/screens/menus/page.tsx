import type { ComponentChildren, JSX } from 'preact';
import { Icon } from '../../ui';

/** A sheet of parchment that the keyboard can scroll. */
export function Leaf({ label, children }: { label: string; children: ComponentChildren }): JSX.Element {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls.
    <article class="leaf parchment scrolls" aria-label={label} tabIndex={0}>
      {children}
    </article>
  );
}

export function EmptyStage({
  art,
  title,
  children,
}: {
  art: string;
  title: string;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <div class="empty-stage">
      <Icon art={art} />
      <h3 class="shadow-title">{title}</h3>
      <p>{children}</p>
    </div>
  );
}

/** Props for one entry of a list in which the arrow keys pick, and which Tab passes in one step. */
export const listEntry = (current: boolean, pick: () => void) =>
  ({
    'aria-current': current,
    'data-roving': true,
    tabIndex: current ? 0 : -1,
    onFocusIn: pick,
    onClick: pick,
  }) as const;
