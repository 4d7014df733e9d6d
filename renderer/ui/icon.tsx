import type { JSX } from 'preact';
import { isPackImage, isPuppet, noteUndrawable, UNREADABLE, undrawable } from '../art';
import { artUrl } from '../bridge/icons';
import { classes } from './classes';

interface IconProps {
  art: string;
  flip?: boolean;
  /** Shows a puppet in its own colours, which need a lit background. */
  lit?: boolean;
  class?: string;
}

/** One em square, in the colour of the text around it. Screen readers skip it. */
export function Icon({ art, flip, lit, class: extra }: IconProps): JSX.Element {
  const names = classes('icon', isPuppet(art) && 'whole-figure', flip && 'flipped', extra);
  if (isPackImage(art) && (lit || !isPuppet(art))) {
    if (undrawable.value.has(art)) return <Icon art={UNREADABLE} flip={flip} class={extra} />;
    return <img class={names} src={artUrl(art)} alt="" draggable={false} onError={() => noteUndrawable(art)} />;
  }
  return <span class={names} style={{ '--art': `url("${encodeURI(artUrl(art))}")` }} aria-hidden="true" />;
}
