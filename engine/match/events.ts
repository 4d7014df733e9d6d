import type { HolderKind, JsonPath } from '../schema/shapes';
import type { RulesText } from '../spans';
import type { Lasting } from './state/lasting';
import type { CardCopy, DamageType, Outcome, Pile } from './state/state';

/** The holder whose component made something happen. */
export interface Cause {
  kind: HolderKind;
  id: string;
  /** The combatant that holds it. */
  owner: number;
}

/** A card before and after lines were struck out of it or added to it. */
export interface Rewrite {
  before: CardCopy;
  after: CardCopy;
}

/** `who`, `source` and `target` index `MatchState.combatants`; `card` indexes `MatchState.cards`. */
export type MatchEventData =
  | { type: 'TurnStarted'; who: number; turn: number; isAlly?: true }
  | { type: 'CardPlayed'; card: number; id: string; target: number }
  | { type: 'CardMoved'; card: number; id: string; from: Pile | null; to: Pile | null; reason: MoveReason }
  | { type: 'CardChanged'; card: number; id: string; into?: string; rewrite?: Rewrite }
  | { type: 'Shuffled'; count: number }
  | { type: 'ItemUsed'; id: string; target: number }
  | { type: 'MoveMade'; who: number; name: string }
  | { type: 'Spoke'; who: number; text: string }
  | { type: 'Fired'; trigger: string; path: JsonPath }
  | {
      type: 'Hit';
      source: number;
      who: number;
      damageType: DamageType;
      attack: boolean;
      amount: number;
      absorbed: number;
      lost: number;
      health: number;
      defense: number;
    }
  | { type: 'HealthLost'; who: number; amount: number; health: number }
  | { type: 'Healed'; who: number; amount: number; health: number }
  | { type: 'MaxHealthChanged'; who: number; amount: number; health: number; maxHealth: number }
  | { type: 'DefenseChanged'; who: number; damageType: DamageType; amount: number; defense: number }
  | { type: 'EffectChanged'; who: number; id: string; amount: number; stacks: number }
  /** An effect that was written in place has begun, counted a turn or ended. `place` indexes its bearer's `effects`. */
  | { type: 'LastingChanged'; who: number; id: string; lasting: Lasting; place: number; amount: number; stacks: number }
  | { type: 'EnergyChanged'; amount: number; energy: number }
  | { type: 'ResourceChanged'; id: string; amount: number; total: number }
  | { type: 'OrbAdded'; id: string; row: string }
  | { type: 'OrbSetOff'; id: string; row: string }
  | { type: 'OrbRemoved'; row: string; place: number }
  | { type: 'SlotsChanged'; row: string; amount: number; slots: number }
  | { type: 'ButtonPressed'; name: string; target: number }
  | { type: 'GoldChanged'; amount: number; gold: number }
  | { type: 'Prevented'; who: number; trigger: string }
  | { type: 'Summoned'; who: number; id: string }
  | { type: 'Died'; who: number }
  | { type: 'Fled'; who: number }
  | { type: 'ChainCut'; holders: string[] }
  | { type: 'MatchEnded'; outcome: Outcome }
  /** Traced only: a component's trigger fired, but it did not run. */
  | { type: 'Skipped'; trigger: string; path: JsonPath; reason: string }
  | StepTrace;

/** The amounts that modifiers can change. */
export type AmountKind = 'damage' | 'defense' | 'healing';

/** Traced only: a component ran, with the `Amount` it worked out or the branch it took. */
export interface StepTrace {
  type: 'Ran';
  component: string;
  path: JsonPath;
  target: number;
  /** The card that holds it, or -1. */
  card: number;
  value?: number;
  /** What `value` is an amount of. Only modifiers of that count towards `modified`. */
  amountIs?: AmountKind;
  /** It picks cards and found none. This is its verb, such as "Upgrade". */
  noCardTo?: string;
  /** The value after modifiers, once for each combatant it reached. */
  modified?: number[];
  branch?: string;
  /** It took cards from the top of the draw pile, or looked at them. */
  looked?: true;
}

export type MoveReason = 'draw' | 'play' | 'played' | 'discard' | 'sweep' | 'exhaust' | 'add' | 'move' | 'remove';

export type MatchEvent = MatchEventData & { cause?: Cause };

/**
 * `card` is the copy's index in the match, or -1 for a card that is not in it yet.
 * `key` stands for a mode's components, so that a saved answer finds it again if a mod reorders the modes.
 */
export type ChoiceOption = { card: number; copy: CardCopy } | { key: string; text: RulesText };

export interface Choice {
  prompt: string;
  /** The ID of the card, item, effect or enemy that asks. A simulation leaves it out. */
  source?: string;
  /** What happens to the picked options, so that a bot can judge them without knowing the card. */
  purpose: 'lose' | 'gain' | 'upgrade' | 'mode';
  options: ChoiceOption[];
  min: number;
  max: number;
}

/** How a command reaches the outside while it runs. A simulation leaves `events` out and pays nothing for them. */
export interface Io {
  events?: MatchEvent[];
  /** Adds `Ran` and `Skipped` to the events, for previews and the editor's inspector. */
  trace?: boolean;
  /** Traced only: called before each step, with the steps that its chain has left. It may throw to abandon the command. */
  meter?(stepsLeft: number): void;
  /** The hero's death is reported, but the rules go on, so that a dry run shows the rest of the enemies' turn. */
  sparesHero?: boolean;
  /** Returns indexes into `choice.options`. It may throw to abandon the command. */
  choose(choice: Choice): readonly number[];
}
