import type { Rarity } from '../../kinds/define';
import type { Slot } from '../../kinds/item';

export type Period = 'Turn' | 'Match' | 'Run';
export type DamageType = 'Physical' | 'Magical';
export type Outcome = 'Ongoing' | 'Victory' | 'Defeat';
export type Pile = 'hand' | 'drawPile' | 'discardPile' | 'exhaustPile' | 'inPlay';

/** Something that one copy of a definition remembers until its period ends. */
export interface Mark {
  readonly kind: 'counter' | 'fired' | 'bonus' | 'override' | 'keyword' | 'upgraded';
  readonly name: string;
  readonly per: Period;
  readonly value: number;
}

/** Never changed in place, so that copies of a state can share their cards. */
export interface CardCopy {
  readonly id: string;
  readonly upgraded: boolean;
  readonly marks: readonly Mark[];
}

/** One item, effect or trait. Only effects have stacks. */
export interface HeldCopy {
  readonly id: string;
  stacks: number;
  marks: readonly Mark[];
}

/** What the hero takes from one match to the next. */
export interface Hero {
  /** Empty for a bare hero. */
  classId: string;
  health: number;
  maxHealth: number;
  gold: number;
  deck: CardCopy[];
  items: HeldCopy[];
  /** Definitions whose `Components` are always active on the hero: the class first, then any difficulty. */
  traits: HeldCopy[];
  marks: readonly Mark[];
}

export interface CombatantState {
  /** Its place in `MatchState.combatants`: 0 for the hero. */
  readonly index: number;
  /** An enemy's ID, or the hero's class ID. */
  readonly id: string;
  presence: 'alive' | 'dead' | 'fled';
  health: number;
  maxHealth: number;
  physicalDefense: number;
  magicalDefense: number;
  /** For an enemy, its own definition. */
  traits: HeldCopy[];
  items: HeldCopy[];
  effects: HeldCopy[];
  marks: readonly Mark[];
  /** How often each tallied event has happened to it in the match and in this turn. */
  tallies: number[];
  /** The intended move, as an index into `Opening` followed by `Moves`; -1 for none. */
  move: number;
  lastMove: number;
  timesInARow: number;
  /** How far through its opening and then its cycle it is. */
  movesPicked: number;
  /** The combatant that summoned it, or -1. */
  summoner: number;
}

/** Something that content asked for and only the run can give. */
export type RunRequest =
  | { type: 'Item'; id?: string; slot?: Slot; rarity?: Rarity }
  | { type: 'CardReward'; rarity?: Rarity }
  | { type: 'Fight'; encounter: string };

/** Plain data: it survives JSON. Piles hold indexes into `cards`; the top of the draw pile is its end. */
export interface MatchState {
  turn: number;
  energy: number;
  gold: number;
  outcome: Outcome;
  combatants: CombatantState[];
  cards: CardCopy[];
  /** The cards that belong to the run's deck, whatever pile they are in. */
  deck: readonly number[];
  hand: number[];
  drawPile: number[];
  discardPile: number[];
  exhaustPile: number[];
  inPlay: number[];
  /** Every card played so far, and where this turn's begin. */
  played: number[];
  playedBeforeTurn: number;
  /** One random stream each for shuffles, enemies and everything else. */
  shuffleStream: number;
  enemyStream: number;
  chanceStream: number;
  /** Grows whenever something hidden is shown; undo does not reach back past a change in it. */
  reveals: number;
  requests: readonly RunRequest[];
  /** Whether the editor has put anything into this match. */
  tampered: boolean;
}

/** An enemy to start a match against. */
export interface EnemySetup {
  id: string;
  /** Scales its rolled health. */
  healthScale?: number;
  /** Stacks it starts with, by effect ID. */
  effects?: Readonly<Record<string, number>>;
}

export const NO_MARKS: readonly Mark[] = [];

export const newCard = (id: string, upgraded = false): CardCopy => ({ id, upgraded, marks: NO_MARKS });

export const newHeld = (id: string, stacks = 0): HeldCopy => ({ id, stacks, marks: NO_MARKS });
