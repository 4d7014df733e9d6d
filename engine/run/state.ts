import type { Room, Tier } from '../kinds/run-fields';
import type { PlaceFields } from '../kinds/scenario-fields';
import type { MatchCommand } from '../match/commands';
import type { Io } from '../match/events';
import type { CardCopy, DeskTerms, Hero, MatchState, RunRequest } from '../match/state/state';
import type { Place } from '../paste/places';
import type { Rulebook } from '../rulebook';
import type { Answer } from '../session';

export interface RunOptions {
  classId: string;
  /** Any text. Letter case and surrounding spaces make no difference. */
  seed: string;
  /** 0 is the normal game. */
  level: number;
  forgiving: boolean;
  /** The IDs of its `RunModifier`s. */
  modifiers?: readonly string[];
  /** `modded`: mods may have made it differ from other players' run of that date. */
  daily?: { date: string; modded: boolean };
  /** With this, the repertoire can turn up, and so can the events that these goals open. */
  legacy?: { goals: readonly string[] };
}

export interface MapNode {
  /** From 0. The boss stands alone in the last row. */
  readonly row: number;
  readonly lane: number;
  readonly room: Room;
  /** Indexes of the nodes it leads to. */
  readonly next: readonly number[];
  /** Picked when the map is made, so that the map can show its types of damage. */
  readonly encounter?: string;
}

export interface ActMap {
  readonly lanes: number;
  /** Sorted by row, then lane. */
  readonly nodes: readonly MapNode[];
}

/** A few things of which one can be taken. `taken` is its index. */
export type Reward =
  | { readonly type: 'Cards'; readonly cards: readonly CardCopy[]; readonly taken?: number }
  | { readonly type: 'Items'; readonly items: readonly string[]; readonly taken?: number };

/** A card or item for sale. Its price is not stored, so that it follows the rules and the hero's items. */
export type ShopEntry = ({ readonly card: CardCopy } | { readonly item: string }) & {
  /** The price roll, in [0, 1): 0 is the lowest price in the spread. Saves fix this key's name. */
  readonly haggle: number;
  readonly onSale: boolean;
  readonly sold: boolean;
};

/** What an option changed on the hero, to show afterwards. */
export interface HeroChanges {
  readonly health: number;
  readonly maxHealth: number;
  readonly gold: number;
  readonly cardsGained: readonly CardCopy[];
  readonly cardsLost: readonly CardCopy[];
  readonly cardsUpgraded: readonly CardCopy[];
  /** Those whose lines, tags or counters have changed. */
  readonly cardsChanged?: readonly CardCopy[];
  readonly itemsGained: readonly string[];
  readonly itemsLost: readonly string[];
}

export interface EventScene {
  readonly type: 'Event';
  readonly id: string;
  readonly page: string;
  /** `page/index` of each option picked so far. */
  readonly picked: readonly string[];
  /** Set between picking an option and going on. `outcome` is -1 where the option is no gamble. */
  readonly result?: {
    readonly option: number;
    readonly outcome: number;
    readonly changes: HeroChanges;
    readonly requests: readonly RunRequest[];
  };
}

export type RewardSource = 'Fight' | 'Elite' | 'Boss' | 'Treasure' | 'Gift';

/** Scenes are replaced, never changed in place, so that copies of a state can share them. */
export type Scene =
  | { readonly type: 'Story'; readonly id: string }
  | { readonly type: 'Match'; readonly encounter: string; readonly tier: Tier; readonly seed: number }
  | {
      readonly type: 'Rewards';
      readonly source: RewardSource;
      readonly gold: number;
      readonly rewards: readonly Reward[];
      readonly desk?: DeskTerms;
      readonly pasted?: boolean;
    }
  | {
      readonly type: 'Shop';
      readonly wares: readonly ShopEntry[];
      readonly removed: boolean;
      readonly pasted?: boolean;
    }
  | { readonly type: 'Desk'; readonly desk: DeskTerms; readonly pasted?: boolean }
  | { readonly type: 'Rest'; readonly changes?: HeroChanges }
  | EventScene;

/** Something that the run does without the player, once the scenes above it are done. */
export type QueuedAction =
  { readonly type: 'Fight'; readonly encounter: string } | { readonly type: 'ActOpening' | 'ActEnd' | 'NextAct' };

/** One fight that has ended. */
export interface FightRecord {
  readonly encounter: string;
  readonly tier: Tier;
  readonly act: string;
  readonly turns: number;
  /** Net of healing. */
  readonly healthLost: number;
  readonly won: boolean;
}

/** One room that the hero entered. */
export interface RouteStop {
  readonly act: string;
  /** From 1 in each act. */
  readonly floor: number;
  readonly room: Room;
  /** The encounter or event. */
  readonly met?: string;
  /** On entering. */
  readonly health: number;
}

export interface RunStats {
  rooms: number;
  goldEarned: number;
  goldSpent: number;
  /** Returns to the act's start, in forgiving mode. */
  retries: number;
  pastes?: number;
  fights: readonly FightRecord[];
  /** In a run that the first release began, it lacks the rooms from that time. */
  route?: readonly RouteStop[];
  /** How often each card was played. */
  plays: readonly (readonly [id: string, times: number])[];
}

/** What forgiving mode goes back to. */
export interface Checkpoint {
  readonly hero: Hero;
  readonly removals: number;
  readonly potsUsed?: number;
}

export type RunOutcome = 'Ongoing' | 'Victory' | 'Defeat' | 'Abandoned';

/** Plain data: it survives JSON. */
export interface RunState {
  readonly options: RunOptions;
  outcome: RunOutcome;
  /** During a match, as the hero entered it. Replaced, never changed in place. */
  hero: Hero;
  /** The acts so far; the last is the current one. Empty until `Start` is sent. */
  acts: readonly string[];
  /** `null` until the hero enters the act's first room. Until then the map follows edits to the content. */
  map: ActMap | null;
  /** The nodes visited in this act, in order. */
  path: readonly number[];
  /** The last entry is the current scene. If it is empty, the hero is at the map. */
  stack: (Scene | QueuedAction)[];
  /** The match of the `Match` scene. */
  match: MatchState | null;
  /** What has been sent to that match, for replays. */
  matchCommands: readonly (MatchCommand | Answer)[];
  /** How often each named random stream has been opened in this room. */
  streams: Readonly<Record<string, number>>;
  eventsSeen: readonly string[];
  /** Cards removed in shops. */
  removals: number;
  /** Pots of paste. */
  potsUsed?: number;
  checkpoint: Checkpoint | null;
  stats: RunStats;
  /** Grows whenever something happens that cannot be undone. */
  reveals: number;
  /** The encounter or event in which the hero last died. */
  endedBy: string | null;
  /** The story that the player chose to end with. */
  ending?: string;
  /** Whether the editor has put anything into this run. */
  tampered: boolean;
}

/** What a scenario puts in a shop or among the rewards, in place of a roll. */
export interface Stock {
  readonly cards: readonly CardCopy[];
  readonly items: readonly string[];
}

/** Uses the scene's desk. `cut` indexes its sources and their cuttings; without it, a drawback is struck out. */
export interface PasteStep {
  type: 'Paste';
  cut?: { source: number; cutting: number };
  /** An index of the deck. */
  card: number;
  place: Place;
  name?: string;
}

/** Besides these, a run takes every `MatchCommand` while a match is on. */
export type RunStep =
  /** The first command of every run. Like any other, it may ask a choice. */
  | { type: 'Start' }
  | { type: 'Travel'; node: number }
  /** Leaves the scene: a story, a match that has ended, rewards, a shop, a rest, or an event's result. */
  | { type: 'Continue' }
  /** `replace` indexes the hero's items, and is needed where the offer lists any under `replaces`. */
  | { type: 'Take'; reward: number; option: number; replace?: number }
  | { type: 'Buy'; ware: number; replace?: number }
  /** Pays a shop to remove the card at this index of the deck. */
  | { type: 'Remove'; card: number }
  | PasteStep
  /** An option of an event or a rest. */
  | { type: 'Pick'; option: number }
  /** Throws a consumable away, outside a match. */
  | { type: 'Drop'; item: number }
  | { type: 'Abandon' }
  /** A scenario's jump to a place, an event or an encounter. */
  | { type: 'Enter'; place?: PlaceFields['Enter']; event?: string; encounter?: string; stock?: Stock };

/** What a command works on while it runs. */
export interface Run {
  readonly book: Rulebook;
  readonly state: RunState;
  readonly io: Io;
}
