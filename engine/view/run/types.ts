import type { Music, Scenery } from '../../kinds/act';
import type { Room, Tier } from '../../kinds/run-fields';
import type { CardCopy, DamageType } from '../../match/state/state';
import type { RewardSource, RunOptions, RunOutcome } from '../../run/state';
import type { RulesText } from '../../spans';
import type { CardView, ItemView } from '../types';

export interface ClassView {
  id: string;
  name: string;
  art: string;
  flipArt: boolean;
  colour: string;
  summary?: string;
  flavour?: string;
  health: number;
  gold: number;
  /** Its always-active rules. */
  text: RulesText;
  deck: { card: CardView; copies: number }[];
  items: ItemView[];
}

/** `text` is what this level adds to those below it. */
export interface LevelView {
  level: number;
  name: string;
  flavour?: string;
  text: RulesText;
}

export interface ActView {
  id: string;
  name: string;
  art: string;
  flavour?: string;
  /** From 1. */
  number: number;
  count: number;
  scenery: Scenery;
  music: Music;
}

/** `index` is its place among the hero's items. */
export type CarriedView = ItemView & { index: number };

export interface HeroView {
  classId: string;
  name: string;
  art: string;
  flipArt: boolean;
  colour: string;
  health: number;
  maxHealth: number;
  gold: number;
  deckSize: number;
  items: CarriedView[];
  consumableSlots: number;
}

/** `upgrade` is what the card would become, if it can be upgraded. The player may take one of `otherUpgrades` instead. */
export type OfferedCard = CardView & { upgrade?: CardView; otherUpgrades?: CardView[] };

/** `index` is its place in the deck. */
export type DeckCardView = OfferedCard & { index: number };

export interface OfferedItem {
  item: ItemView;
  /** Where its slots are full: what it could replace, to compare it with. Send one's `index` as `replace`. */
  replaces: CarriedView[];
}

export interface MapNodeView {
  index: number;
  row: number;
  /** May be fractional: the boss stands in the middle. */
  lane: number;
  room: Room;
  next: readonly number[];
  /** `open` can be travelled to now, `ahead` later, `missed` no longer. */
  status: 'visited' | 'current' | 'open' | 'ahead' | 'missed';
  /** For fights, elites and the boss: the damage to expect. */
  damageTypes: readonly DamageType[];
  /** Only the boss is known by name. */
  boss?: { name: string; art: string };
}

export interface MapView {
  /** The boss's row included. */
  rows: number;
  lanes: number;
  nodes: MapNodeView[];
}

export interface StoryView {
  title: string;
  art: string;
  /** A line without a speaker is narration. */
  lines: { speaker?: string; text: string }[];
}

export interface OptionView {
  /** The index to send with `Pick`. */
  option: number;
  name: string;
  art?: string;
  text: RulesText;
  /** Why it can't be picked, or `null`. */
  refusal: string | null;
}

/** Numbers are differences. */
export interface ChangesView {
  health: number;
  maxHealth: number;
  gold: number;
  cardsGained: CardView[];
  cardsLost: CardView[];
  cardsUpgraded: CardView[];
  cardsChanged: CardView[];
  itemsGained: ItemView[];
  itemsLost: ItemView[];
}

/** `taken` is the index of the option that was taken. */
export type RewardView =
  { type: 'Cards'; cards: OfferedCard[]; taken?: number } | { type: 'Items'; items: OfferedItem[]; taken?: number };

export type ShopEntryView = ({ type: 'Card'; card: OfferedCard } | ({ type: 'Item' } & OfferedItem)) & {
  /** The index to send with `Buy`, under the same key. */
  ware: number;
  price: number;
  onSale: boolean;
  sold: boolean;
  refusal: string | null;
};

/** How a run was set up, beyond its class, level and seed. */
export interface RunTerms extends Pick<RunOptions, 'daily' | 'legacy'> {
  modifiers?: { id: string; name: string; score: number }[];
}

/** One attempt at an act. `name` is that of the encounter or event, and `health` is the hero's on entering. */
export interface RouteLeg {
  actName: string;
  stops: { floor: number; room: Room; name?: string; health: number }[];
}

/** How a run went. It is plain JSON that holds names as well as IDs, so that a history outlives the mods in it. */
export interface RunSummary extends RunTerms {
  outcome: RunOutcome;
  seed: string;
  classId: string;
  className: string;
  classArt: string;
  level: number;
  levelName: string;
  forgiving: boolean;
  tampered: boolean;
  actNumber: number;
  actName: string;
  /** The fight or event that a lost run ended in. */
  endedBy?: string;
  /** The ending that the player chose for a won run. */
  ending?: { id: string; name: string };
  health: number;
  maxHealth: number;
  rooms: number;
  fightsWon: number;
  elitesWon: number;
  bossesWon: number;
  turns: number;
  cardsPlayed: number;
  healthLost: number;
  goldEarned: number;
  goldSpent: number;
  retries: number;
  pastes?: number;
  route?: RouteLeg[];
  mostPlayed?: { id: string; name: string; times: number };
  /** `copy` is there for a card that its ID and `upgraded` do not describe. */
  deck: { id: string; name: string; upgraded: boolean; copies: number; copy?: CardCopy }[];
  items: { id: string; name: string }[];
}

/** The current scene, with the commands that each takes. */
export type SceneView =
  /** Send `Start`. */
  | { type: 'Unstarted' }
  /** `Travel`. Draw it from `mapView`, which also serves for a look at the map from any other scene. */
  | { type: 'Map' }
  /** `Continue`. The finale has `endings` to `Pick`, and there `Continue` takes the first. */
  | ({ type: 'Story'; endings?: OptionView[] } & StoryView)
  /** Match commands, on `state.match`: `Begin` while its turn is 0, and `Continue` once it has an outcome. */
  | { type: 'Match'; name: string; tier: Tier; flavour?: string }
  /** `Take`, `Continue`. The hero already has the gold. */
  | { type: 'Rewards'; source: RewardSource; gold: number; rewards: RewardView[] }
  /** `Buy`, `Remove`, `Continue`. */
  | { type: 'Shop'; wares: ShopEntryView[]; restocks: boolean; removal: { price: number; refusal: string | null } }
  /** `Pick`, `Continue`. Once an option is picked there are `changes` and no options. */
  | { type: 'Rest'; options: OptionView[]; changes?: ChangesView }
  /** `Pick`; or `Continue` where `canLeave`, as after picking, when there are `changes` and no options. */
  | {
      type: 'Event';
      id: string;
      name: string;
      art: string;
      paragraphs: string[];
      options: OptionView[];
      changes?: ChangesView;
      canLeave: boolean;
    }
  /** `Paste`, `Continue`. */
  | { type: 'Desk' }
  | { type: 'Ending'; story: StoryView; summary: RunSummary };

/** The desk of the current scene. `deskView` gives what is on it, and `Paste` uses it. */
export interface DeskOfferView {
  name: string;
  art: string;
  price: number;
  /** How many pots of paste the hero has, if this desk uses one. */
  pots?: number;
  /** Its lines are an enemy's. */
  isTheft: boolean;
  refusal: string | null;
}

export interface RunView extends RunTerms {
  seed: string;
  level: number;
  levelName: string;
  forgiving: boolean;
  tampered: boolean;
  act: ActView;
  /** Rooms entered in this act. */
  floor: number;
  /** During a match, as the hero is in it. */
  hero: HeroView;
  scene: SceneView;
  desk?: DeskOfferView;
  /** Pots of paste, where the rules count them. */
  pots?: number;
}
