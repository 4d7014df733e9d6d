import type { AmountKind, Cause, StepTrace } from '../events';
import type { Match } from '../match';
import type { Trigger } from '../triggers';
import type { Combatant, Holder } from './combatant';
import type { EffectRules, HolderRules, Listener } from './compiled';

/** Something that has happened, or is about to, as triggers see it. */
export interface TriggerEvent {
  readonly trigger: Trigger;
  readonly who: Combatant;
  /** The other combatant involved, such as the attacker. It is `who` where there is none. */
  readonly other: Combatant;
  amount: number;
  /** The card it is about, or -1. */
  card: number;
  /** For a hit, its type and source: see `stats.ts`. */
  damageFlags: number;
  absorbed: number;
  effect: EffectRules | null;
  /** The resource or orb that it is about. */
  aboutId?: string;
  /** The card was aimed at every opponent. */
  targetsAll: boolean;
  /** Holders created after this time do not react to it. */
  clock: number;
  cancelled: boolean;
}

/** One run through a holder's components, and all that they can see. */
export interface Activation {
  readonly match: Match;
  readonly rules: HolderRules;
  readonly owner: Combatant;
  /** The trait, item or effect that holds the components; `null` for a card. */
  readonly holder: Holder | null;
  /** The card that holds them, or that is using the weapon which does; or -1. */
  readonly card: number;
  target: Combatant;
  /** `Target` is each living opponent in turn. */
  targetsAll: boolean;
  /** The card that card words test: the trigger's, or the one that a selector is looking at. */
  subjectCard: number;
  isAttack: boolean;
  energySpent: number;
  /** The size of the hand when the card was played, or -1. */
  handSizeAtPlay: number;
  event: TriggerEvent | null;
  /** What the previous step gave, and whether it killed. */
  result: number;
  killed: boolean;
  /** The trace's record of the running step. */
  trace: StepTrace | null;
  /** The listener that it runs for, and the activation that set it off. */
  listener: Listener | null;
  outer: Activation | null;
  depth: number;
}

export const newActivation = (
  match: Match,
  rules: HolderRules,
  owner: Combatant,
  holder: Holder | null,
  card: number,
  target: Combatant,
): Activation => ({
  match,
  rules,
  owner,
  holder,
  card,
  target,
  targetsAll: false,
  subjectCard: card,
  isAttack: false,
  energySpent: 0,
  handSizeAtPlay: -1,
  event: null,
  result: 0,
  killed: false,
  trace: null,
  listener: null,
  outer: null,
  depth: 0,
});

export const causeOf = ({ rules, owner }: Activation): Cause => ({
  kind: rules.kind,
  id: rules.id,
  owner: owner.state.index,
});

export function traceBranch(activation: Activation, branch: string): void {
  if (activation.trace !== null) activation.trace.branch = branch;
}

/** A step may do several things, such as take health and then heal. Only what its own amount stands for is recorded. */
export function traceModified({ trace }: Activation, kind: AmountKind, amount: number): void {
  if (trace?.amountIs === kind) trace.modified = [...(trace.modified ?? []), amount];
}
