import { computed, effect, untracked } from '@preact/signals';
import { Easing } from '@tweenjs/tween.js';
import type { Scenery } from '../../engine/kinds/act';
import { artImage } from '../art';
import { viewport } from '../ui/viewport';
import { animate, redraw } from './frames';
import { sceneryView } from './pixi';
import { DEFAULT_SCENERY, floor, scene } from './scene';
import type { Screen } from './scenery';

const sceneryJson = computed(() => JSON.stringify(scene.value.scenery ?? DEFAULT_SCENERY));
const screen = computed((): Screen => {
  const { width, height, rem } = viewport.value;
  return {
    width: Math.max(1, width),
    height: Math.max(1, height),
    rem,
    horizon: Math.max(1, height - floor.value * rem),
  };
});

/** Animates towards `target` whenever it changes. A new animation replaces a running one. */
function glide(target: () => number, from: () => number, milliseconds: number, move: (to: number) => void): () => void {
  const goal = computed(target);
  return effect(() => {
    const [start, end] = [from(), goal.value];
    const step = (share: number): unknown => goal.peek() === end && move(start + (end - start) * share);
    if (start !== end) untracked(() => animate(milliseconds, step, { ease: Easing.Cubic.InOut }));
  });
}

/** Keeps the scenery, light and curtains in step with the `scene` signal. Returns a cleanup function. */
export function followScene(): () => void {
  const stops = [
    effect(() => {
      const scenery: Scenery = JSON.parse(sceneryJson.value);
      const arrived = [...scenery.Far, ...scenery.Near, ...scenery.Sky].map(artImage);
      // Painting is slow, so wait until every image has loaded.
      if (arrived.every(Boolean)) sceneryView.paintScenery(screen.value, viewport.value.density, scenery);
      redraw();
    }),
    effect(() => {
      sceneryView.paintCurtains(screen.value, viewport.value.density);
      redraw();
    }),
    glide(
      () => 1 - (scene.value.dim ?? 0),
      () => sceneryView.behind.alpha,
      400,
      (alpha) => Object.assign(sceneryView.behind, { alpha }),
    ),
    glide(
      () => Number(scene.value.curtains === 'closed'),
      () => sceneryView.closure,
      900,
      (closure) => Object.assign(sceneryView, { closure }),
    ),
  ];
  return () => {
    for (const stop of stops) stop();
  };
}
