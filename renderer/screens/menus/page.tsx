import type { ComponentChildren, JSX } from 'preact';
import { Icon } from '../../ui';

/** A panel of text that the keyboard can scroll. */
export function DetailPanel({ label, children }: { label: string; children: ComponentChildren }): JSX.Element {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls.
    <article class="detail-panel parchment scrolls" aria-label={label} tabIndex={0}>
      {children}
    </article>
  );
}

export function EmptyState({
  art,
  title,
  children,
}: {
  art: string;
  title: string;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <div class="empty-state">
      <Icon art={art} />
      <h3 class="shadow-title">{title}</h3>
      <p>{children}</p>
    </div>
  );
}

/** Props for a list entry. The arrow keys select entries, and the whole list is one Tab stop. */
export const listEntry = (current: boolean, pick: () => void) =>
  ({
    'aria-current': current,
    'data-roving': true,
    tabIndex: current ? 0 : -1,
    onFocusIn: pick,
    onClick: pick,
  }) as const;
