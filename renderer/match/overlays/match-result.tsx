import type { ComponentChildren, JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import type { Outcome } from '../../../engine/match/state/state';
import { playSound } from '../../sound';
import { arrowFocus, Icon, useAutoFocus } from '../../ui';
import { playVictoryAnimation } from './victory-animation';

const ENDINGS = {
  Victory: { art: 'laurel-crown', sound: 'victory', line: 'The scene is yours' },
  Defeat: { art: 'drama-masks', sound: 'defeat', line: 'The curtain falls' },
} as const;

interface MatchResultProps {
  outcome: Exclude<Outcome, 'Ongoing'>;
  turn: number;
  children?: ComponentChildren;
}

export function MatchResult({ outcome, turn, children }: MatchResultProps): JSX.Element {
  const { art, sound, line } = ENDINGS[outcome];
  const actions = useAutoFocus<HTMLDivElement>();
  useEffect(() => {
    playSound(sound);
    return outcome === 'Victory' ? playVictoryAnimation() : undefined;
  }, [outcome]);
  return (
    <section class={`match-result panel ${sound}`} aria-label={outcome} onKeyDown={arrowFocus}>
      <Icon art={art} />
      <h2 class="heading">{outcome}</h2>
      <p class="flavour">
        {line} on turn {turn}.
      </p>
      <div class="dialog-actions" ref={actions}>
        {children}
      </div>
    </section>
  );
}
