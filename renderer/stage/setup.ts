import { computed, effect, untracked } from '@preact/signals';
import { Easing } from '@tweenjs/tween.js';
import type { Scenery } from '../../engine/kinds/act';
import { artImage } from '../art';
import { viewport } from '../ui/viewport';
import { animate, redraw } from './frames';
import { set } from './pixi';
import { floor, HOUSE_SCENERY, scene } from './scene';
import type { Screen } from './scenery';

const sceneryJson = computed(() => JSON.stringify(scene.value.scenery ?? HOUSE_SCENERY));
const screen = computed((): Screen => {
  const { width, height, rem } = viewport.value;
  return {
    width: Math.max(1, width),
    height: Math.max(1, height),
    rem,
    horizon: Math.max(1, height - floor.value * rem),
  };
});

/** Follows a number with a movement. A newer movement takes over from one still under way. */
function glide(target: () => number, from: () => number, milliseconds: number, move: (to: number) => void): () => void {
  const goal = computed(target);
  return effect(() => {
    const [start, end] = [from(), goal.value];
    const step = (share: number): unknown => goal.peek() === end && move(start + (end - start) * share);
    if (start !== end) untracked(() => animate(milliseconds, step, { ease: Easing.Cubic.InOut }));
  });
}

/** Keeps the set as the screens ask for it. Returns the way to stop. */
export function dressStage(): () => void {
  const stops = [
    effect(() => {
      const scenery: Scenery = JSON.parse(sceneryJson.value);
      const arrived = [...scenery.Far, ...scenery.Near, ...scenery.Sky].map(artImage);
      // Painting is slow, so it waits for the last shape rather than running for each.
      if (arrived.every(Boolean)) set.paintScenery(screen.value, viewport.value.density, scenery);
      redraw();
    }),
    effect(() => {
      set.paintCurtains(screen.value, viewport.value.density);
      redraw();
    }),
    glide(
      () => 1 - (scene.value.dim ?? 0),
      () => set.behind.alpha,
      400,
      (alpha) => Object.assign(set.behind, { alpha }),
    ),
    glide(
      () => Number(scene.value.curtains === 'closed'),
      () => set.closure,
      900,
      (closure) => Object.assign(set, { closure }),
    ),
  ];
  return () => {
    for (const stop of stops) stop();
  };
}
