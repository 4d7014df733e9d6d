import type { Mixer } from './mixer';

/** One synthesised sound. Times are in seconds and pitches in hertz. */
export interface Voice {
  /** For `noise`, the pitch is the middle of the band that is let through. */
  wave: 'sine' | 'triangle' | 'square' | 'sawtooth' | 'noise';
  pitch: number;
  /** The pitch it slides to. */
  to?: number;
  length: number;
  level: number;
  delay?: number;
  attack?: number;
}

const SILENCE = 0.0001;

export const hertz = (midiNote: number): number => 440 * 2 ** ((midiNote - 69) / 12);

export function sound({ context, noise }: Mixer, output: AudioNode, voice: Voice, at = context.currentTime): void {
  const { wave, pitch, to = pitch, length, level, delay = 0, attack = 0.005 } = voice;
  const [start, end] = [at + delay, at + delay + length];
  const source =
    wave === 'noise'
      ? new AudioBufferSourceNode(context, { buffer: noise, loop: true })
      : new OscillatorNode(context, { type: wave });
  const filter = new BiquadFilterNode(context, {
    type: wave === 'noise' ? 'bandpass' : 'lowpass',
    frequency: Math.min(pitch * 5, 12_000),
  });
  const { frequency } = source instanceof OscillatorNode ? source : filter;
  frequency.setValueAtTime(pitch, start).exponentialRampToValueAtTime(to, end);
  const envelope = new GainNode(context, { gain: 0 });
  envelope.gain
    .setValueAtTime(0, start)
    .linearRampToValueAtTime(level, start + attack)
    .exponentialRampToValueAtTime(SILENCE, end);
  source.connect(filter).connect(envelope).connect(output);
  source.onended = () => envelope.disconnect();
  source.start(start);
  source.stop(end);
}

/** A music-box note: a pure tone with a short, bright overtone. */
export const chime = (note: number, delay: number, length: number, level: number): Voice[] => [
  { wave: 'sine', pitch: hertz(note), delay, length, level },
  { wave: 'sine', pitch: hertz(note) * 4, delay, length: length / 4, level: level / 5 },
];
