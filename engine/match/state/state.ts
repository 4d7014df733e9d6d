/**
 * The state of a match: plain data that holds IDs and survives JSON. Piles hold indexes into `cards`.
 * To add a field, declare it below with `addedField`. The type checker then asks for its line in `copy.ts`.
 */

import * as v from 'valibot';
import { type Targets, targetsShape } from '../../kinds/card';
import { RARITIES, type Rarity } from '../../kinds/define';
import type { Slot } from '../../kinds/item';
import { FIGHTS, type Fight } from '../../kinds/run-fields';
import type { ComponentData } from '../../schema/shapes';
import { addedField, count, counts, field, initialOf, of, type StateOf, schemaOf, whole } from './fields';
import { type Lasting, lastingSchema } from './lasting';
import { newTallies } from './tallies';

export type Period = 'Turn' | 'Match' | 'Run';
export type DamageType = 'Physical' | 'Magical';
export type Outcome = 'Ongoing' | 'Victory' | 'Defeat';
export type Pile = 'hand' | 'drawPile' | 'discardPile' | 'exhaustPile' | 'inPlay';

/** A value that one copy of a card, item or effect, or one combatant, keeps until its period ends. */
export interface Mark {
  readonly kind:
    | 'counter'
    | 'fired'
    | 'bonus'
    | 'override'
    | 'keyword'
    | 'upgraded'
    | 'applier'
    | 'lent'
    | 'namedKeyword';
  readonly name: string;
  readonly per: Period;
  readonly value: number;
}

/** One change to what a copy of a card says. All its parts apply together, or none does. */
export interface CardEdit {
  /** Tells it from the copy's other edits. */
  readonly serial: number;
  readonly per: Period;
  /** What made it, or where its lines came from. The name is kept for when the definition is gone. */
  readonly from?: { readonly id: string; readonly name: string };
  /** The keys of the lines that it strikes out: see `rulebook/copies/lines.ts`. */
  readonly strike?: readonly string[];
  /** Components in their loaded form, with their `Upgrade`, and the key of the line that they go before. */
  readonly add?: readonly ComponentData[];
  readonly before?: string;
  readonly name?: string;
  /** `cost` replaces the cost. `extraCost` adds to it, so an upgrade that lowers the cost still does. */
  readonly cost?: number | 'X';
  readonly extraCost?: number;
  readonly targets?: Targets;
  readonly tags?: readonly string[];
  readonly lostTags?: readonly string[];
  /** The player made it at a desk, which let the card take this much more ink for free. */
  readonly pasted?: { readonly freeInk: number };
}

/** Never changed in place, so that copies of a state can share their cards. */
export interface CardCopy {
  readonly id: string;
  readonly upgraded: boolean;
  readonly marks: readonly Mark[];
  /** How many upgrades it keeps for the run, if more than one. */
  readonly level?: number;
  /** The name of the one of `OtherUpgrades` that it took. */
  readonly branch?: string;
  readonly edits?: readonly CardEdit[];
  /** The card that it turns back into, and when. */
  readonly was?: { readonly per: 'Turn' | 'Match'; readonly copy: CardCopy };
}

/** One item, effect or trait. Only effects have stacks. */
export interface HeldCopy {
  readonly id: string;
  stacks: number;
  marks: readonly Mark[];
  /** The rules of an effect that was written in place. Its `id` is then that of the definition that made it. */
  readonly lasting?: Lasting;
}

/** How much there is of a resource, or how many slots a row has gained. */
export interface Stock {
  readonly id: string;
  readonly amount: number;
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

export const NO_MARKS: readonly Mark[] = [];

const marks = v.array(v.object({ kind: v.string(), name: v.string(), per: v.string(), value: v.number() }));
const held = v.array(v.object({ id: v.string(), stacks: whole, marks, lasting: v.optional(lastingSchema) }));
const stocks = v.array(v.object({ id: v.string(), amount: whole }));
const names = v.optional(v.array(v.string()));

/** The components are checked when the card is compiled, where a faulty line costs the card only that line. */
const editSchema = v.object({
  serial: count,
  per: v.picklist(['Turn', 'Match', 'Run']),
  from: v.optional(v.object({ id: v.string(), name: v.string() })),
  strike: names,
  add: v.optional(v.array(v.looseObject({ Type: v.string() }))),
  before: v.optional(v.string()),
  name: v.optional(v.string()),
  cost: v.optional(v.union([count, v.literal('X')])),
  extraCost: v.optional(whole),
  targets: v.optional(v.picklist(targetsShape.type === 'enum' ? targetsShape.values : [])),
  tags: names,
  lostTags: names,
  pasted: v.optional(v.object({ freeInk: count })),
} satisfies Record<keyof CardEdit, v.GenericSchema>);

export const cardSchema = v.object({
  id: v.string(),
  upgraded: v.boolean(),
  marks,
  level: v.optional(count),
  branch: v.optional(v.string()),
  edits: v.optional(v.array(editSchema)),
  was: v.optional(v.object({ per: v.picklist(['Turn', 'Match']), copy: v.lazy((): v.GenericSchema => cardSchema) })),
} satisfies Record<keyof CardCopy, v.GenericSchema>) as unknown as v.GenericSchema<CardCopy>;

export const cardsSchema = v.array(cardSchema);

export const heroSchema = v.object({
  classId: v.string(),
  health: count,
  maxHealth: count,
  gold: count,
  deck: cardsSchema,
  items: held,
  traits: held,
  marks,
} satisfies Record<keyof Hero, v.GenericSchema>);

const combatantFields = {
  /** Its place in `MatchState.combatants`: 0 for the hero. */
  index: field(count, 0),
  /** An enemy's ID, or the hero's class ID. */
  id: field(v.string(), ''),
  presence: field<'alive' | 'dead' | 'fled'>(v.picklist(['alive', 'dead', 'fled']), 'alive'),
  health: field(count, 0),
  maxHealth: field(count, 0),
  physicalDefense: field(count, 0),
  magicalDefense: field(count, 0),
  /** For an enemy, its own definition. */
  traits: field<HeldCopy[]>(held, []),
  items: field<HeldCopy[]>(held, []),
  effects: field<HeldCopy[]>(held, []),
  /** The hero's, oldest first. */
  orbs: addedField<readonly HeldCopy[]>(held, []),
  marks: field(marks, NO_MARKS),
  /** How often some things have happened to it: see `tallies.ts`. */
  tallies: field(v.array(v.number()), newTallies()),
  /** The intended move, as an index into `Opening` followed by `Moves`; -1 for none. */
  move: field(whole, -1),
  lastMove: field(whole, -1),
  timesInARow: field(whole, 0),
  /** How far through its opening and then its cycle it is. */
  movesPicked: field(whole, 0),
  /** The combatant that summoned it, or -1. */
  summoner: field(whole, -1),
  /** It fights on the hero's side, and is not the hero. */
  isAlly: addedField(v.boolean(), false),
};

export type CombatantState = StateOf<typeof combatantFields>;

export const INITIAL_COMBATANT = initialOf(combatantFields);

/** What is special about one desk for cutting and pasting. */
export interface DeskTerms {
  readonly freeInk: number;
  /** The cards or enemies whose lines it offers, in place of the deck's. */
  readonly from?: readonly string[];
  /** The card that a line comes from is not destroyed. */
  readonly keeps?: boolean;
}

export const deskSchema = v.object({ freeInk: count, from: names, keeps: v.optional(v.boolean()) });

/** Something that content asked for and only the run can give. */
export type RunRequest =
  | { type: 'Item'; id?: string; slot?: Slot; rarity?: Rarity }
  | { type: 'CardReward'; rarity?: Rarity }
  | { type: 'Desk'; desk: DeskTerms }
  | { type: 'Fight'; encounter: string };

const rarity = v.optional(v.picklist(RARITIES));

export const requestsSchema = v.array(
  v.variant('type', [
    of('Item', { id: v.optional(v.string()), rarity }),
    of('CardReward', { rarity }),
    of('Desk', { desk: deskSchema }),
    of('Fight', { encounter: v.string() }),
  ]),
);

const matchFields = {
  turn: field(count, 0),
  energy: field(count, 0),
  gold: field(count, 0),
  /** Only those that the match has changed. */
  resources: addedField<readonly Stock[]>(stocks, []),
  slots: addedField<readonly Stock[]>(stocks, []),
  outcome: field<Outcome>(v.picklist(['Ongoing', 'Victory', 'Defeat']), 'Ongoing'),
  combatants: field<CombatantState[]>(v.pipe(v.array(schemaOf(combatantFields)), v.minLength(2)), []),
  cards: field<CardCopy[]>(cardsSchema, []),
  /** The cards that belong to the run's deck, whatever pile they are in. */
  deck: field<readonly number[]>(counts, []),
  hand: field<number[]>(counts, []),
  /** The top card is the last. */
  drawPile: field<number[]>(counts, []),
  discardPile: field<number[]>(counts, []),
  exhaustPile: field<number[]>(counts, []),
  inPlay: field<number[]>(counts, []),
  /** Every card played so far, and how many of them were played before this turn. */
  played: field<number[]>(counts, []),
  playedBeforeTurn: field(count, 0),
  /** One random stream each for shuffles, enemies and everything else. */
  shuffleStream: field(whole, 0),
  enemyStream: field(whole, 0),
  chanceStream: field(whole, 0),
  /** Grows whenever something hidden is shown. Undo does not go back past a change in it. */
  reveals: field(count, 0),
  requests: field<readonly RunRequest[]>(requestsSchema, []),
  /** What sort of fight it is. Between matches it is set only while the rewards of a fight are worked out. */
  fight: addedField<Fight | null>(v.nullable(v.picklist(FIGHTS)), null),
  /** Whether the editor has put anything into this match. */
  tampered: field(v.boolean(), false),
};

export type MatchState = StateOf<typeof matchFields>;

export const INITIAL_MATCH = initialOf(matchFields);

export const matchSchema = schemaOf(matchFields);

/** An enemy to start a match against. */
export interface EnemySetup {
  id: string;
  /** Scales its rolled health. */
  healthScale?: number;
  /** Stacks it starts with, by effect ID. */
  effects?: Readonly<Record<string, number>>;
}

export const newCard = (id: string, upgraded = false): CardCopy => ({ id, upgraded, marks: NO_MARKS });

export const newHeld = (id: string, stacks = 0): HeldCopy => ({ id, stacks, marks: NO_MARKS });
