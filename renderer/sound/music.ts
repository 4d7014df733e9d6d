// Music is generated while it plays. A timer takes the next bar from `score.ts` shortly before it is due, and
// schedules its notes on the audio clock.

import type { Music } from '../../engine/kinds/act';
import { preferences } from '../ui/preferences';
import { audibleMixer } from './mixer';
import { BEATS_IN_BAR, barOf, type Note } from './score';
import { chime, hertz, sound, type Voice } from './synth';

/** Seconds. Each bar is scheduled this long before it plays. */
const LEAD = 0.8;

const INSTRUMENTS: Record<Note['part'], (note: number, beat: number) => Voice[]> = {
  bass: (note, beat) => [
    { wave: 'triangle', pitch: hertz(note), length: beat * 4, level: 0.4, attack: 0.03 },
    { wave: 'sawtooth', pitch: hertz(note + 19), length: beat * 6, level: 0.035, attack: beat * 1.5 },
  ],
  chord: (note, beat) => [{ wave: 'triangle', pitch: hertz(note), length: beat * 1.4, level: 0.11, attack: 0.015 }],
  tune: (note, beat) => chime(note + 12, 0, beat * 3.5, 0.24),
};

let playing: { name: string; stop(): void } | undefined;

function start(music: Music): () => void {
  const beat = 60 / music.Tempo;
  let [bar, due] = [0, 0];
  let fader: GainNode | undefined;
  const timer = setInterval(() => {
    const mixer = audibleMixer(preferences.musicVolume.peek());
    if (!mixer || due > mixer.context.currentTime + LEAD) return;
    fader ??= new GainNode(mixer.context);
    fader.connect(mixer.music);
    due = Math.max(due, mixer.context.currentTime + 0.05);
    for (const note of barOf(music, bar++)) {
      for (const voice of INSTRUMENTS[note.part](note.note, beat)) sound(mixer, fader, voice, due + note.beat * beat);
    }
    due += BEATS_IN_BAR * beat;
  }, LEAD * 500);
  return () => {
    clearInterval(timer);
    fader?.gain.setTargetAtTime(0, fader.context.currentTime, 0.4);
    setTimeout(() => fader?.disconnect(), 3000);
  };
}

/** Fades out what was playing, unless it is the same. */
export function playMusic(music: Music | null): void {
  const name = JSON.stringify(music);
  if (playing?.name === name) return;
  playing?.stop();
  playing = music ? { name, stop: start(music) } : undefined;
}
