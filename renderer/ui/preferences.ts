import { computed, signal } from '@preact/signals';

export type AnimationSpeed = 'normal' | 'fast' | 'instant';

export const preferences = {
  /** From 1 to 1.3. */
  textSize: signal(1),
  reducedMotion: signal(matchMedia('(prefers-reduced-motion: reduce)').matches),
  animation: signal<AnimationSpeed>('normal'),
  masterVolume: signal(0.8),
  musicVolume: signal(0.5),
  effectsVolume: signal(0.8),
};

const PACES: Record<AnimationSpeed, number> = { normal: 1, fast: 0.45, instant: 0 };

/** Multiplies the pause between animated events. */
export const pace = computed(() => PACES[preferences.animation.value]);

/** Multiplies the length of each animation. At 0, things jump to their new place. */
export const motion = computed(() => (preferences.reducedMotion.value ? 0 : pace.value));
