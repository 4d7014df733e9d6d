import { effect } from '@preact/signals';
import { preferences } from '../ui/preferences';
import { hidden } from '../ui/visibility';

export interface Mixer {
  context: BaseAudioContext;
  effects: GainNode;
  music: GainNode;
  noise: AudioBuffer;
}

/** Adds reverb with a few filtered feedback delays. This costs far less than a convolver. */
function addReverb(context: BaseAudioContext, source: AudioNode, output: AudioNode, wet: number): void {
  const send = source.connect(new GainNode(context, { gain: wet }));
  for (const delayTime of [0.113, 0.179, 0.271]) {
    const delay = send.connect(new DelayNode(context, { delayTime }));
    const dulled = delay.connect(new BiquadFilterNode(context, { frequency: 2200, Q: -3 }));
    dulled.connect(new GainNode(context, { gain: 0.52 })).connect(delay);
    dulled.connect(output);
  }
}

function openMixer(): Mixer {
  const context = new AudioContext();
  const limiter = new DynamicsCompressorNode(context, { threshold: -10, ratio: 8 });
  const [effects, music] = [new GainNode(context), new GainNode(context)];
  limiter.connect(context.destination);
  for (const bus of [effects, music]) {
    bus.connect(limiter);
    addReverb(context, bus, limiter, bus === music ? 0.28 : 0.07);
  }
  const noise = context.createBuffer(1, context.sampleRate, context.sampleRate);
  noise.getChannelData(0).set(Float32Array.from({ length: noise.length }, () => Math.random() * 2 - 1));

  effect(() => {
    const master = preferences.masterVolume.value;
    // Squared, so that the slider matches perceived loudness.
    effects.gain.value = (master * preferences.effectsVolume.value) ** 2;
    music.gain.value = (master * preferences.musicVolume.value) ** 2;
    void (hidden.value || master === 0 ? context.suspend() : context.resume());
  });
  return { context, effects, music, noise };
}

let opened: Mixer | undefined;

/** Undefined while the game is muted or hidden, so that no sound is made or queued. */
export function audibleMixer(volume: number): Mixer | undefined {
  if (hidden.peek() || volume * preferences.masterVolume.peek() === 0) return undefined;
  opened ??= openMixer();
  return opened;
}
