// Shows what is said on stage, and what is written on cards that are out of sight.

import type { CardView } from '../../../engine/view/types';
import { artUrl } from '../../bridge/icons';
import { paintCard } from '../../cards';
import { hidden, motion, viewport } from '../../ui';
import { centreStage, puppetButton } from '../common/elements';

const CARD_REM = 11;
const MOST_CARDS = 3;
const REWRITE_MS = 2200;

const layerOf = (): Element | null => (hidden.peek() ? null : document.querySelector('.match .pops'));
const element = (className: string): HTMLElement => Object.assign(document.createElement('div'), { className });

/** A bubble beside the speaker, on the side of the stage's middle. It stays long enough to read, at any pace. */
export function showSpeech(who: number, text: string): void {
  const [layer, box] = [layerOf(), puppetButton(who)?.getBoundingClientRect()];
  if (!layer || !box) return;
  layer.querySelector(`.speech-bubble[data-speaker="${who}"]`)?.remove();
  const isOnRight = box.left + box.width / 2 > viewport.peek().width / 2;
  const bubble = element(`speech-bubble ${isOnRight ? 'from-right' : 'from-left'}`);
  bubble.textContent = text;
  bubble.dataset.speaker = String(who);
  bubble.style.left = `${isOnRight ? box.left : box.right}px`;
  bubble.style.top = `${box.top + box.height * 0.2}px`;
  layer.append(bubble);
  const fade = { opacity: [0, 1, 1, 0], offset: [0, 0.05, 0.9, 1] };
  bubble.animate(fade, 2200 + text.length * 45).onfinish = () => bubble.remove();
}

/** Holds a card up while a pen crosses it and leaves the new text behind. */
export function showRewrite(before: CardView, after: CardView): void {
  const layer = layerOf();
  if (!layer) return;
  const taken = [...layer.querySelectorAll<HTMLElement>('.held-up')].map(({ dataset }) => Number(dataset.place));
  const place = [...Array(MOST_CARDS).keys()].find((each) => !taken.includes(each));
  if (place === undefined) return;
  const { rem, density } = viewport.peek();
  const [old, fresh] = [before, after].map((card) => {
    const canvas = document.createElement('canvas');
    paintCard(canvas, card, CARD_REM * rem * density);
    return canvas;
  }) as [HTMLCanvasElement, HTMLCanvasElement];
  const [stand, pen, { x, y }] = [element('held-up'), element('icon pen'), centreStage()];
  pen.style.setProperty('--art', `url("${artUrl('quill')}")`);
  stand.dataset.place = String(place);
  Object.assign(stand.style, {
    left: `${x - place * (CARD_REM + 0.5) * rem}px`,
    top: `${y}px`,
    width: `${CARD_REM}rem`,
  });
  stand.append(old, fresh);
  layer.append(stand);
  stand.animate({ opacity: [0, 1, 1, 0], offset: [0, 0.06, 0.88, 1] }, REWRITE_MS).onfinish = () => stand.remove();
  if (motion.peek() === 0) return;
  const stroke = { delay: 350, duration: 550, easing: 'ease-in-out', fill: 'both' } as const;
  stand.append(pen);
  fresh.animate({ clipPath: ['inset(0 100% 0 0)', 'inset(0)'] }, stroke);
  pen.animate({ left: ['0%', '100%'], rotate: ['0deg', '-8deg', '6deg', '-8deg', '0deg'] }, stroke);
}
