import type { ComponentChildren, JSX } from 'preact';
import { playSound } from '../../sound';
import { Icon, type NativeButtonProps } from '../../ui';
import './parts.css';

interface Props extends NativeButtonProps {
  art: string;
  flip?: boolean;
  name: string;
  /** Shown on the floor, under the name. */
  children?: ComponentChildren;
}

/** A button drawn as a puppet with a name plate. */
export function Cutout({ art, flip, name, children, ...button }: Props): JSX.Element {
  return (
    <button type="button" class="cutout" onPointerEnter={() => playSound('hover')} {...button}>
      <span class="cutout-figure">
        <Icon art={art} flip={flip} lit />
      </span>
      <span class="cutout-plate">{name}</span>
      {children && <span class="cutout-note">{children}</span>}
    </button>
  );
}
