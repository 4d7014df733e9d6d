import { isPackImage } from '../../art';
import { artUrl } from '../../bridge/icons';
import type { Point } from '../../stage';
import { hidden, motion, viewport } from '../../ui';

export type PopTone = 'harm' | 'heal' | 'physical' | 'magical' | 'buff' | 'debuff' | 'gold' | 'note';

const MOST_POPS = 24;
const ROWS = 4;

/** Floats a number or a few words up from a point. Texts that appear close together are stacked. */
export function pop(at: Point, text: string, tone: PopTone, art?: string): void {
  const layer = document.querySelector('.match .pops');
  if (!layer || hidden.peek()) return;
  const place = String(Math.round(at.x));
  const row = layer.querySelectorAll(`[data-place="${place}"]`).length % ROWS;
  const label = Object.assign(document.createElement('div'), { className: `pop ${tone}`, textContent: text });
  if (art && !isPackImage(art)) {
    const icon = Object.assign(document.createElement('span'), { className: 'icon' });
    icon.style.setProperty('--art', `url("${artUrl(art)}")`);
    label.prepend(icon);
  }
  label.dataset.place = place;
  label.style.left = `${at.x}px`;
  label.style.top = `${at.y + (row * 2.4 - 2.4) * viewport.peek().rem}px`;
  layer.append(label);
  if (layer.childElementCount > MOST_POPS) layer.firstElementChild?.remove();
  const opacity = [1, 1, 1, 1, 1, 0];
  const travel = { scale: [1.7, 1, 1, 1, 1, 1, 1, 0.95], translate: ['-50% -50%', '-50% calc(-50% - 2.5rem)'] };
  label.animate({ opacity, ...(motion.peek() > 0 && travel) }, 1150).onfinish = () => label.remove();
}

/** Lights up an icon or a counter for a moment. */
export function flash(element: Element | null): void {
  const glow = ['brightness(2.2) drop-shadow(0 0 0.5rem #ffe9a8)', 'none'];
  element?.animate(
    { filter: glow, ...(motion.peek() > 0 && { scale: [1.45, 1] }) },
    { duration: 520, easing: 'ease-out' },
  );
}

/** Shakes an element to show that an action was refused. */
export function shake(element: Element | null): void {
  if (motion.peek() > 0) element?.animate({ translate: ['0', '-0.4rem', '0.4rem', '-0.25rem', '0'] }, 260);
}

/** Shows a banner across the top of the stage. With a subtitle it stays longer. */
export function showBanner(text: string, subtitle = ''): void {
  const ribbon = document.querySelector('.match .banner');
  if (!ribbon) return;
  ribbon.textContent = text;
  ribbon.setAttribute('data-aside', subtitle);
  for (const earlier of ribbon.getAnimations()) earlier.cancel();
  ribbon.animate({ opacity: [0, 1, 1, 1, 1, 1, 0] }, 1100 + subtitle.length * 55);
}
