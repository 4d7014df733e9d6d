import { effect, signal } from '@preact/signals';
import { bridge } from '../bridge/bridge';
import { hidden, knownTerms, preferences } from '../ui';
import { bindings } from '../ui/input/bindings';
import { changeSettings, settings } from './settings';

/** Applies the settings to the window, now and whenever they change. */
export function applySettings(): void {
  const query = matchMedia('(prefers-reduced-motion: reduce)');
  const systemReducesMotion = signal(query.matches);
  query.addEventListener('change', ({ matches }) => {
    systemReducesMotion.value = matches;
  });

  effect(() => {
    const { masterVolume, musicVolume, effectsVolume, animationSpeed, reducedMotion, textScale } = settings.value;
    preferences.masterVolume.value = masterVolume;
    preferences.musicVolume.value = musicVolume;
    preferences.effectsVolume.value = effectsVolume;
    preferences.animation.value = animationSpeed;
    preferences.textSize.value = textScale;
    bindings.value = settings.value.keys ?? {};
    preferences.reducedMotion.value = reducedMotion === 'system' ? systemReducesMotion.value : reducedMotion === 'on';
  });

  effect(() => {
    knownTerms.value = settings.value.knownTerms ?? [];
  });
  effect(() => {
    const known = knownTerms.value;
    if (known.length > (settings.peek().knownTerms?.length ?? 0)) changeSettings({ knownTerms: [...known] });
  });

  if (settings.peek().fullScreen) setFullScreen(true);
  bridge.on('fullScreenChanged', ({ on }) => changeSettings({ fullScreen: on }));
  bridge.on('visibilityChanged', (state) => {
    hidden.value = state.hidden;
  });
}

export function setFullScreen(on: boolean): void {
  changeSettings({ fullScreen: on });
  void bridge.call('setFullScreen', { on });
}
