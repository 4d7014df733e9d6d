import { preferences } from '../ui/preferences';
import { audibleMixer } from './mixer';
import { chime, hertz, sound, type Voice } from './synth';

const arpeggio = (notes: number[], gap: number, length: number, level: number): Voice[] =>
  notes.flatMap((note, index) => chime(note, index * gap, length, level));

const rustle = (pitch: number, to: number, length: number, level: number, delay = 0): Voice => ({
  wave: 'noise',
  pitch,
  to,
  length,
  level,
  delay,
  attack: length / 4,
});

const thump = (pitch: number, length: number, level: number, delay = 0): Voice => ({
  wave: 'sine',
  pitch,
  to: pitch / 3,
  length,
  level,
  delay,
});

const crack = (pitch: number, length: number, level: number): Voice => ({
  wave: 'noise',
  pitch,
  to: pitch / 4,
  length,
  level,
});

const horns = (notes: number[], delay: number, length: number): Voice[] =>
  notes.map((note) => ({ wave: 'sawtooth', pitch: hertz(note), delay, length, level: 0.1, attack: 0.05 }));

const SOUNDS = {
  click: [thump(900, 0.06, 0.25), crack(3000, 0.03, 0.2)],
  hover: [rustle(3200, 4200, 0.06, 0.12)],
  refuse: [thump(220, 0.12, 0.45), thump(170, 0.18, 0.45, 0.1)],
  draw: [rustle(1800, 5200, 0.14, 0.35)],
  play: [rustle(700, 3200, 0.22, 0.55), thump(260, 0.1, 0.2, 0.1)],
  discard: [rustle(3400, 1100, 0.16, 0.3)],
  exhaust: [rustle(500, 4200, 0.6, 0.4), thump(140, 0.4, 0.2)],
  shuffle: Array.from({ length: 8 }, (_, index) => rustle(2200 + index * 180, 3600, 0.06, 0.35, index * 0.04)),
  page: [rustle(1200, 3800, 0.25, 0.35)],
  curtain: [rustle(300, 900, 1.2, 0.5)],
  step: [thump(190, 0.1, 0.45), thump(160, 0.1, 0.4, 0.16)],
  turn: arpeggio([69, 76], 0.09, 0.9, 0.16),
  hit: [thump(170, 0.24, 0.85), crack(2600, 0.16, 0.9)],
  heavyHit: [thump(120, 0.5, 1), crack(1800, 0.35, 1), thump(70, 0.5, 0.7, 0.03)],
  spell: [
    { wave: 'triangle', pitch: 1300, to: 190, length: 0.3, level: 0.35 },
    crack(6000, 0.3, 0.5),
    thump(150, 0.2, 0.5),
  ],
  blocked: [...chime(81, 0, 0.3, 0.22), ...chime(87.4, 0, 0.2, 0.15), crack(4200, 0.07, 0.6)],
  defend: [thump(300, 0.12, 0.4), ...chime(67, 0.03, 0.45, 0.2), ...chime(74, 0.03, 0.35, 0.12)],
  wound: [thump(240, 0.3, 0.5), rustle(900, 300, 0.25, 0.3)],
  heal: arpeggio([72, 76, 79, 84], 0.07, 0.8, 0.15),
  buff: arpeggio([67, 74, 79], 0.055, 0.5, 0.17),
  debuff: arpeggio([66, 63, 57], 0.07, 0.5, 0.2),
  energy: arpeggio([83, 90], 0.05, 0.35, 0.14),
  trigger: chime(88, 0, 0.25, 0.08),
  coin: arpeggio([95, 100, 97], 0.06, 0.35, 0.12),
  upgrade: [crack(5000, 0.08, 0.5), ...arpeggio([72, 79, 84, 91], 0.08, 1, 0.16)],
  shimmer: arpeggio([84, 88, 91, 96, 100], 0.045, 0.6, 0.07),
  fall: [rustle(1400, 200, 0.5, 0.4), thump(130, 0.4, 0.7, 0.3), thump(200, 0.1, 0.3, 0.46)],
  clapping: Array.from({ length: 90 }, (_, clap) => ({
    ...crack(1400 + Math.random() * 1800, 0.07, 0.5 * Math.sin((Math.PI * (clap + 6)) / 100)),
    delay: 0.3 + (clap + Math.random() * 3) * 0.028,
  })),
  victory: [...horns([55, 62], 0, 0.3), ...horns([60, 64], 0.17, 0.3), ...horns([48, 60, 67, 72, 76], 0.36, 2.4)],
  defeat: [...horns([50, 57, 65], 0, 1.2), ...horns([49, 55, 64], 0.55, 1.2), ...horns([38, 50, 53, 62], 1.1, 3)],
} satisfies Record<string, Voice[]>;

export type SoundName = keyof typeof SOUNDS;

/** Seconds. The same sound is not played twice within this time. */
const LEAST_GAP = 0.04;
const lastPlayed = new Map<SoundName, number>();

export function playSound(name: SoundName): void {
  const mixer = audibleMixer(preferences.effectsVolume.peek());
  if (!mixer) return;
  const now = mixer.context.currentTime;
  if (now - (lastPlayed.get(name) ?? -1) < LEAST_GAP) return;
  lastPlayed.set(name, now);
  // A little variety keeps a run of hits from sounding like a machine.
  const detune = 0.98 + Math.random() * 0.04;
  for (const voice of SOUNDS[name] as Voice[]) sound(mixer, mixer.effects, { ...voice, pitch: voice.pitch * detune });
}
