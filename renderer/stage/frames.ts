// Frames are drawn on demand. `redraw` asks for one, and running animations ask for the next. When nothing is
// animating, a slow timer keeps the puppets swaying. A hidden window draws nothing.

import { Easing, Group, Tween } from '@tweenjs/tween.js';
import { motion } from '../ui/preferences';
import { hidden } from '../ui/visibility';

type Ease = (share: number) => number;

interface Painter {
  draw(seconds: number): void;
  /** Milliseconds between frames while nothing moves but the sway. */
  idleGap: number;
}

const tweens = new Group();
let painter: Painter | undefined;
let frame = 0;
let idleTimer = 0;

function drawFrame(): void {
  frame = 0;
  const now = performance.now();
  tweens.update(now);
  painter?.draw(motion.peek() > 0 ? now / 1000 : 0);
  if (tweens.getAll().length > 0) redraw();
  else if (painter && motion.peek() > 0) idleTimer = window.setTimeout(redraw, painter.idleGap);
}

/** Asks for one frame. A hidden window gets none until it is shown again. */
export function redraw(): void {
  clearTimeout(idleTimer);
  if (frame === 0 && !hidden.peek()) frame = requestAnimationFrame(drawFrame);
}

export function drawWith(next: Painter): void {
  painter = next;
  redraw();
}

/** Calls `step` with a share that goes from 0 to 1, then `done`. With motion off it jumps to the end. */
export function animate(
  milliseconds: number,
  step: (share: number) => void,
  { ease = Easing.Linear.None, done }: { ease?: Ease; done?: () => void } = {},
): void {
  const duration = hidden.peek() ? 0 : milliseconds * motion.peek();
  step(duration === 0 ? 1 : 0);
  if (duration === 0) done?.();
  else {
    const tween = new Tween({ share: 0 })
      .to({ share: 1 }, duration)
      .easing(ease)
      .onUpdate(({ share }) => step(share))
      .onComplete(() => {
        tweens.remove(tween);
        done?.();
      });
    tweens.add(tween.start(performance.now()));
  }
  redraw();
}

hidden.subscribe(redraw);
motion.subscribe(redraw);
