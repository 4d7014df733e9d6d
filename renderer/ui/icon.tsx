import type { JSX } from 'preact';
import { isPackImage, noteUndrawable, UNREADABLE, undrawable } from '../art';
import { artUrl } from '../bridge/icons';
import { classes } from './classes';

interface IconProps {
  art: string;
  flip?: boolean;
  class?: string;
}

/** One em square, in the colour of the text around it. Screen readers skip it. */
export function Icon({ art, flip, class: extra }: IconProps): JSX.Element {
  const names = classes('icon', flip && 'flipped', extra);
  if (isPackImage(art)) {
    if (undrawable.value.has(art)) return <Icon art={UNREADABLE} flip={flip} class={extra} />;
    return <img class={names} src={artUrl(art)} alt="" draggable={false} onError={() => noteUndrawable(art)} />;
  }
  return <span class={names} style={{ '--art': `url("${encodeURI(artUrl(art))}")` }} aria-hidden="true" />;
}
