import type { Classification, Targets } from '../kinds/card';
import type { Rarity } from '../kinds/define';
import type { Slot } from '../kinds/item';
import type { Frame } from '../kinds/own/card-type';
import type { IntentKind } from '../match/runtime/compiled';
import type { CombatantState, DamageType, Outcome } from '../match/state/state';
import type { RulesText, Span } from '../spans';
import type { ButtonView, CostView, ResourceView, RowView } from './resource-types';

/** What the screens show. `art` is an icon name, or a URL path that starts with `/`, and is never missing. */
interface Described {
  id: string;
  name: string;
  art: string;
  text: RulesText;
  flavour?: string;
}

export interface CardView extends Described {
  /** `null` for a card that can't be played at any cost. */
  cost: number | 'X' | null;
  costChange?: Span['change'];
  /** Absent if it costs only Energy. */
  resourceCosts?: CostView[];
  targets: Targets;
  rarity: Rarity;
  classification: Classification;
  /** Its `CardType`, which decides its frame and leads its label. */
  type?: { id: string; name: string; colour: string; frame: Frame };
  upgraded: boolean;
  /** In the hand: its preview ran out of steps, so its numbers are the printed ones. */
  unfinished?: boolean;
  /** The lines that have been struck out of this copy. They are not in `text`. */
  struck?: RulesText;
  /** The class it belongs to; absent for a neutral card. */
  heroClass?: { name: string; colour: string; art: string };
}

export interface HandCardView extends CardView {
  /** Its index in `MatchState.cards`, which stays the same for the whole match. */
  card: number;
  /** Why it can't be played now, or `null`. */
  refusal: string | null;
}

export interface ItemView extends Described {
  slot: Slot;
  rarity: Rarity;
  targets: Targets;
  /** A count worth showing on the icon, such as progress towards "every third". */
  badge?: number;
  /** Its limited triggers are used up. */
  spent: boolean;
}

export interface EffectView extends Described {
  classification: 'Buff' | 'Debuff';
  stacks: number;
  /** For an effect that was written in place: the turns and the uses that it has left, if it counts them. */
  lasting?: { turns?: number; times?: number };
  /** It does nothing for now. */
  isSilenced?: boolean;
}

export type { IntentKind };

/** A run of hits on opponents, before Defense. Where chance decides, `amount` and `times` are the most they can be. */
export interface IntentHit {
  amount: number;
  times: number;
  damageType: DamageType;
  leastAmount?: number;
  leastTimes?: number;
}

/** The move that an enemy or an ally will make if the turn ends now. */
export interface IntentView {
  /** "A or B", if chance picks the move. */
  name: string;
  /** All that it can do, and those of them that it may not do. */
  kinds: IntentKind[];
  doubtfulKinds: IntentKind[];
  hits: IntentHit[];
  /**
   * `certain`: this is what happens. `range`: chance decides, within what is shown. `guess`: it hangs on the draw
   * order, or on more rolls or choices than can be tried, so what happens may lie outside what is shown.
   */
  certainty: 'certain' | 'range' | 'guess';
  /** Why it will surely not be made. The move of an enemy that is `gone` by then, or that `waits`, is shown all the same. */
  stopped?: 'prevented' | 'gone' | 'waits';
  text: RulesText;
}

/** An enemy outside a match. `text` is its always-active rules. */
export interface EnemyView extends Described {
  isAlly: boolean;
  flipArt: boolean;
  rank: 'Minion' | 'Normal' | 'Elite' | 'Boss';
  health: readonly [min: number, max: number];
  moves: (IntentView & { opening: boolean; note?: string })[];
}

/** The always-active rules that one definition gives a combatant. */
export interface PassiveView extends Described {
  /** Its name is not just that of the combatant. */
  hasOwnName: boolean;
}

/** `text` is that of all its `passives`. */
export interface CombatantView extends Described {
  index: number;
  side: 'hero' | 'ally' | 'enemy';
  flipArt: boolean;
  /** Which of its `Phases` it is in, from 1, and that phase's colour. The name and art are the phase's too. */
  phase?: number;
  tint?: string;
  rank: 'Hero' | EnemyView['rank'];
  presence: CombatantState['presence'];
  health: number;
  maxHealth: number;
  defense: Record<DamageType, number>;
  passives: PassiveView[];
  /** The moves that its passives, effects and intent name. */
  namedMoves: Tooltip[];
  effects: EffectView[];
  counters: { name: string; value: number }[];
  /** How far each of its own rules with `Every` has counted. */
  countdowns: { count: number; every: number }[];
  intent: IntentView | null;
}

export interface MatchView {
  turn: number;
  outcome: Outcome;
  energy: number;
  energyPerTurn: number;
  resources: ResourceView[];
  rows: RowView[];
  buttons: ButtonView[];
  gold: number;
  /** The hero, then enemies and allies in the order in which they came; dead ones keep their place. */
  combatants: CombatantView[];
  /** In the order of the hero's `items`. */
  items: ItemView[];
  hand: HandCardView[];
  pileSizes: { drawPile: number; discardPile: number; exhaustPile: number };
  forecast: Forecast;
  /** The player may see the draw pile in order. */
  showsDrawOrder: boolean;
}

/** What would happen to the hero if the turn ended now, in the worst of the futures that were tried. */
export interface Forecast {
  /** Damage aimed at the hero. */
  incoming: number;
  healthLost: number;
  /** In the best of them, if they differ. */
  leastIncoming?: number;
  leastLost?: number;
  lethal: boolean;
  /** Intents are hidden, so the numbers say nothing. */
  hidden?: true;
  /** The turn is too long to preview, so the numbers say nothing. */
  unfinished?: true;
  /** Chance, a draw or a choice has a part in the turn, so a future that was not tried could differ. */
  uncertain: boolean;
}

/** A dry run of one card against one target. */
export interface PlayPreview {
  card: HandCardView;
  /** Each combatant's health afterwards, by index. */
  health: number[];
  /** Chance, a draw or a choice could make the real play differ. */
  uncertain: boolean;
  /** The play is too long to preview, so `health` is as it is now. */
  unfinished?: true;
}

export interface Tooltip {
  /** A word of the rules with no components behind it, which a player soon knows by heart. */
  isBasic?: boolean;
  id: string;
  name: string;
  text: RulesText;
}
