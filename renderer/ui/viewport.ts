import { effect, signal } from '@preact/signals';
import { motion, preferences } from './preferences';

/** The smallest size that a screen must fit in, in rem. */
const LEAST = { width: 80, height: 45 };

/** `width`, `height` and `rem` are in CSS pixels. `density` is device pixels per CSS pixel. */
export interface Viewport {
  width: number;
  height: number;
  rem: number;
  density: number;
}

const measure = (): Viewport => ({
  width: innerWidth,
  height: innerHeight,
  rem: Math.max(6, Math.min(innerWidth / LEAST.width, innerHeight / LEAST.height)),
  density: devicePixelRatio,
});

export const viewport = signal(measure());

function remeasure(): void {
  viewport.value = measure();
}

/** A window dragged to another screen can change density without changing size. */
function watchDensity(): void {
  const onChange = (): void => {
    remeasure();
    watchDensity();
  };
  matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', onChange, { once: true });
}

addEventListener('resize', remeasure);
watchDensity();

/** Ties the rem to the window's size, and the theme's variables to the preferences. */
export function scaleWithWindow(): void {
  const { style, classList } = document.documentElement;
  classList.add('scaled');
  effect(() => {
    style.fontSize = `${viewport.value.rem}px`;
    style.setProperty('--text-scale', String(preferences.textSize.value));
    style.setProperty('--motion', String(motion.value));
    classList.toggle('reduced-motion', preferences.reducedMotion.value);
  });
}
