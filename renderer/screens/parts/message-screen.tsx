import type { ComponentChildren, JSX } from 'preact';
import { useScene } from '../../stage/scene';
import { Icon } from '../../ui';
import { useInitialFocus } from './initial-focus';
import './parts.css';

/** A message in front of the closed curtain, for when the game cannot continue. */
export function MessageScreen({
  title,
  art,
  children,
}: {
  title: string;
  art: string;
  children: ComponentChildren;
}): JSX.Element {
  useScene({ curtains: 'closed', dim: 0.3 });
  return (
    <section class="message-screen parchment" ref={useInitialFocus(title)}>
      <Icon art={art} class="message-art" />
      <h1 class="page-title">{title}</h1>
      {children}
    </section>
  );
}
