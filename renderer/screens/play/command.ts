import type { RunCommand } from '../../../engine/run/game';
import type { Answer } from '../../../engine/session';
import { shownRun } from '../../session/run';
import { playSound, type SoundName } from '../../sound';
import { notify, withdraw } from '../../state/notices';

export function refuse(reason: string): void {
  playSound('refuse');
  notify({ topic: 'refusal', severity: 'info', text: reason });
}

/** Sends a command to the run, and returns whether it was accepted. If not, the player is told why. */
export function command(what: RunCommand | Answer, sound?: SoundName): boolean {
  const refusal = shownRun.peek()?.send(what).refusal;
  withdraw('refusal');
  if (refusal) refuse(refusal);
  else if (sound) playSound(sound);
  return refusal === null;
}

export function goOn(): void {
  command({ type: 'Continue' }, 'page');
}
