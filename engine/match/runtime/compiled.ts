/** What definitions are compiled into. All of it is shared between matches and never changes. */

import type { CardDefinition, Targets } from '../../kinds/card';
import type { EffectDefinition } from '../../kinds/effect';
import type { EnemyDefinition, MoveDefinition } from '../../kinds/enemy';
import type { ItemDefinition } from '../../kinds/item';
import type { OrbDefinition, ResourceDefinition, RowDefinition } from '../../kinds/own/resources';
import type { RestOption } from '../../kinds/run-rules';
import type { ComponentData, HolderKind, JsonPath } from '../../schema/shapes';
import type { AmountKind } from '../events';
import type { StandingRules } from '../lasting/standing';
import type { Lasting } from '../state/lasting';
import type { PileName } from '../state/pile-names';
import type { CardEdit, Period } from '../state/state';
import type { Activation } from './activation';
import type { Combatant } from './combatant';
import type { TargetGroup } from './target-groups';

/**
 * The same string, as the one copy that V8 keeps of each property name. Comparing that with a literal is a single
 * test, while a string from JSON is compared letter by letter. Use it for names that the rules compare at each step.
 */
export const interned = <Text extends string>(text: Text): Text => Object.keys({ [text]: 0 })[0] as Text;

export type Calculation = (activation: Activation) => number;
export type Test = (activation: Activation) => boolean;

/** Runs once for each combatant in `AppliesTo`, with `Amount` worked out. It returns what `Result` will read. */
export type Action = (activation: Activation, who: Combatant, amount: number) => number;

export type IntentKind =
  'Attack' | 'Defend' | 'Buff' | 'Debuff' | 'Heal' | 'Summon' | 'Curse' | 'Rewrite' | 'Flee' | 'Other';

export interface Step {
  readonly type: string;
  readonly path: JsonPath;
  readonly action: Action;
  readonly appliesTo: TargetGroup;
  /** `Amount` is `constant` where there is no `amount` to work out. */
  readonly constant: number;
  readonly amount: Calculation | null;
  /** It applies to `Target`, or its own expression mentions it. */
  readonly usesTarget: boolean;
  /** It runs when the holder is used, not when a trigger fires. */
  readonly isUsed: boolean;
  readonly isModified: boolean;
  readonly amountIs: AmountKind | undefined;
  readonly intent: IntentKind | undefined;
}

export type Relation = 'Self' | 'Opponents' | 'Allies' | 'OtherCards';

export interface Listener {
  readonly steps: readonly [Step];
  /** The name of the mark that counts how often it has fired. */
  readonly key: string;
  readonly of: Relation;
  readonly pile: PileName | undefined;
  readonly when: Test | null;
  readonly whenUsesTarget: boolean;
  readonly every: number;
  readonly limit: number;
  readonly per: Period;
  readonly spendsStack: boolean;
}

export interface ComputedModifier {
  readonly condition: Test;
  readonly add: Calculation;
  readonly multiply: Calculation;
  readonly atMost: Calculation;
  readonly set?: Calculation;
}

export interface Modifier {
  readonly stat: number;
  /** The types and sources of damage that it changes: see `stats.ts`. */
  readonly damageFlags: number;
  /** Whose numbers it changes. */
  readonly of: Relation;
  /** It adds `add` and `addPerStack` for each stack, and multiplies by `multiply`. */
  readonly add: number;
  readonly addPerStack: number;
  readonly multiply: number;
  /** Used in place of those numbers when the modifier has a condition or another expression. */
  readonly computed: ComputedModifier | null;
}

/** A reason why a card can't be played, which holds when the test passes. */
export interface Ban {
  readonly test: Test;
  /** It is about the card that holds it, not about the others. */
  readonly own: boolean;
}

export interface ResourceCost {
  readonly resource: ResourceDefinition;
  readonly amount: number;
}

export interface ButtonRules {
  readonly name: string;
  readonly art: string | undefined;
  readonly path: JsonPath;
  /** The name of the mark that counts its presses. */
  readonly key: string;
  readonly cost: number;
  readonly resourceCosts: readonly ResourceCost[];
  readonly limit: number;
  readonly per: Period;
  readonly targets: Targets;
  readonly condition: Test | null;
  readonly steps: readonly Step[];
  /** As they are written, for its tooltip. */
  readonly conditionSource: string | undefined;
  readonly components: readonly ComponentData[];
}

export interface OrbRules {
  readonly definition: OrbDefinition;
  readonly holder: HolderRules;
  readonly row: RowDefinition;
}

export type SpecialRule =
  'VisibleDrawOrder' | 'HiddenIntents' | 'RewardsOfAnyClass' | 'ShopsOfAnyClass' | 'ShopsRestock';

/** An option that a holder adds to rests, with where it is written, or the name of one that it forbids. */
export type RestChange = { readonly adds: RestOption; readonly path: JsonPath } | { readonly forbids: string };

export interface HolderRules {
  readonly kind: HolderKind;
  readonly id: string;
  /** What runs when the holder is used. */
  readonly used: Step[];
  /** Every step, nested and triggered ones too. */
  readonly steps: Step[];
  /** By trigger index. */
  readonly listeners: (Listener[] | undefined)[];
  readonly modifiers: Modifier[];
  readonly bans: Ban[];
  readonly specialRules: { readonly rule: SpecialRule; readonly test: Test }[];
  readonly restChanges: RestChange[];
  readonly buttons: ButtonRules[];
  /** Masks of the triggers it listens to, those among them that happen to others, and the stats it changes. */
  triggers: number;
  watches: number;
  stats: number;
  /** The stats that it changes for others. */
  auras: number;
  keywords: number;
  /** What running it adds to the depth of a chain. */
  levels: number;
  /** Using it needs a `Target`; using it can damage an opponent. */
  needsTarget: boolean;
  attacks: boolean;
  standing?: StandingRules;
  /** The IDs of the keywords from mods that a card has. */
  namedKeywords?: readonly string[];
  /** On the rules of a silenced holder: those that it has otherwise. */
  readonly unsilenced?: HolderRules;
}

export const X_COST = -1;

/** A top-level component of one copy of a card, with its `Upgrade`. */
export interface CardLine {
  /** What an edit calls it. */
  readonly key: string;
  readonly component: ComponentData;
  readonly addedBy?: CardEdit;
  readonly struckBy?: CardEdit;
}

/** An edit that does nothing, and why. */
export interface IdleEdit {
  readonly edit: CardEdit;
  readonly reason: string;
}

export interface CardRules {
  /** For a copy with edits, a branch or several upgrades, it is written for that copy. */
  readonly definition: CardDefinition;
  readonly holder: HolderRules;
  readonly name: string;
  readonly upgraded: boolean;
  readonly resourceCosts: readonly ResourceCost[];
  /** How many upgrades it has, and how many it can have on its branch. */
  readonly level: number;
  readonly levels: number;
  /** Only for a copy with a definition of its own. `lines` is in the order of that definition's `Components`. */
  readonly own: { readonly lines: readonly CardLine[]; readonly idle: readonly IdleEdit[] } | undefined;
  readonly cost: number;
  readonly targets: Targets;
}

export interface ItemRules {
  readonly definition: ItemDefinition;
  readonly holder: HolderRules;
  readonly targets: Targets;
  readonly isWeapon: boolean;
}

/** The moments at which effects decay, as bits, so that a combatant with nothing to decay is quickly passed over. */
export const DECAY_BITS = { None: 0, TurnStart: 1, TurnEnd: 2, RoundEnd: 4 } as const;

export interface EffectRules {
  readonly definition: EffectDefinition;
  readonly id: string;
  readonly isDebuff: boolean;
  readonly maxStacks: number;
  /** One of `DECAY_BITS`. */
  readonly decay: number;
  /** Compiled on first use, because effects can name one another in a ring. */
  holder: HolderRules | null;
  /** What is in force while its stacks are below 0. */
  belowZero: HolderRules | null;
  /** The key of its `ExclusiveGroup`. */
  readonly group: string | null;
  /** Set for an effect that was written in place. Its copies never merge. */
  readonly lasting: Lasting | null;
}

export interface MoveRules {
  readonly definition: MoveDefinition;
  readonly path: JsonPath;
  readonly holder: HolderRules;
  /** Its name, in a form that is quick to compare. */
  readonly nameKey: string;
  readonly condition: Test | null;
  readonly weight: number | Calculation;
  readonly maxInARow: number;
  /** The `nameKey` of each move that it never follows. */
  readonly notAfter: readonly string[];
  readonly cooldown: number;
}

export interface EnemyRules {
  readonly definition: EnemyDefinition;
  /** Its opening, then the rest. */
  readonly moves: readonly MoveRules[];
  readonly openingLength: number;
  readonly isRandom: boolean;
}
