import type { Cause, Ran } from '../events';
import type { Match } from '../match';
import type { Trigger } from '../triggers';
import type { Fighter, Holder } from './combatant';
import type { EffectRules, HolderRules, Listener } from './compiled';

/** Something that has happened, or is about to, as triggers see it. */
export interface Occasion {
  readonly trigger: Trigger;
  readonly who: Fighter;
  /** The other party, or `who` again where there is none. */
  readonly other: Fighter;
  amount: number;
  /** The card it is about, or -1. */
  card: number;
  /** For a hit, its type and source bits: see `stats.ts`. */
  sort: number;
  absorbed: number;
  effect: EffectRules | null;
  /** The card was aimed at every opponent. */
  spread: boolean;
  /** Holders born after this don't hear it. */
  clock: number;
  cancelled: boolean;
}

/** One run through a holder's components, and all that they can see. */
export interface Play {
  readonly match: Match;
  readonly rules: HolderRules;
  readonly owner: Fighter;
  /** The trait, item or effect that holds the components; `null` for a card. */
  readonly holder: Holder | null;
  /** The card that holds them, or that is using the weapon which does; or -1. */
  readonly card: number;
  target: Fighter;
  /** `Target` is each living opponent in turn. */
  spread: boolean;
  /** The card in question: the trigger's, or the one that a selector is looking at. */
  that: number;
  isAttack: boolean;
  energySpent: number;
  /** The size of the hand when the player played the card, or -1. */
  handSeen: number;
  occasion: Occasion | null;
  /** What the previous step gave, and whether it killed. */
  result: number;
  killed: boolean;
  /** The trace's record of the running step. */
  ran: Ran | null;
  /** The triggered component that it is for, and the play that set it off. */
  listener: Listener | null;
  outer: Play | null;
  depth: number;
}

export const newPlay = (
  match: Match,
  rules: HolderRules,
  owner: Fighter,
  holder: Holder | null,
  card: number,
  target: Fighter,
): Play => ({
  match,
  rules,
  owner,
  holder,
  card,
  target,
  spread: false,
  that: card,
  isAttack: false,
  energySpent: 0,
  handSeen: -1,
  occasion: null,
  result: 0,
  killed: false,
  ran: null,
  listener: null,
  outer: null,
  depth: 0,
});

export const causeOf = ({ rules, owner }: Play): Cause => ({ kind: rules.kind, id: rules.id, owner: owner.body.index });

export function noteBranch(play: Play, branch: string): void {
  if (play.ran !== null) play.ran.branch = branch;
}

export function noteModified(play: Play, amount: number): void {
  if (play.ran !== null) play.ran.modified = [...(play.ran.modified ?? []), amount];
}
