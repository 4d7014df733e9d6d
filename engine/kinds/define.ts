import type { Report } from '../schema/problems';
import {
  art,
  type Data,
  defaulted,
  type Fields,
  list,
  oneOf,
  optional,
  ownId,
  reference,
  required,
  text,
  word,
} from '../schema/shapes';

export interface KindSpec<Kind extends string = string, F extends Fields = Fields> {
  kind: Kind;
  /** A folder of this name gives its files this kind. The set is part of the format: a new kind has none. */
  folder?: string;
  summary: string;
  /** Every field but `Kind`. */
  fields: F;
  /** A definition that loads beside the base pack; the reference shows it and the editor starts from it. */
  example: Readonly<Record<string, unknown>>;
  /** Rules that the fields' shapes can't state. */
  check?(definition: Data<F>, report: Report): void;
}

export const defineKind = <const Kind extends string, F extends Fields>(spec: KindSpec<Kind, F>): KindSpec<Kind, F> =>
  spec;

export type DefinitionOf<Spec> = Spec extends KindSpec<infer Kind, infer F> ? { Kind: Kind } & Data<F> : never;

export const RARITIES = ['Normal', 'Rare', 'Epic', 'Legendary'] as const;
export type Rarity = (typeof RARITIES)[number];

export const idField = {
  ID: required(ownId(), 'What other definitions call this one. Unique across all kinds.'),
  FormerIDs: optional(list(ownId(), 0, 100), 'The IDs that it had before. Saves, patches and other mods follow them.'),
};

export const namedFields = {
  ...idField,
  Name: required(text(120), 'The name that players see.'),
  Art: optional(art(), 'A game-icons name such as `broadsword`, or the path of an image in the pack.'),
  NarrativeDescription: optional(text(), 'A line of story text. It has no effect on the rules.'),
};

export const overrideTextField = {
  EffectDescription: optional(text(), 'Replaces the generated rules text, and so does not follow later edits.'),
};

/** The fields of cards and items that decide how a hero gets them. */
export const collectibleFields = {
  Rarity: defaulted(oneOf(RARITIES), 'Normal', 'How rarely it is offered. It also sets the price in shops.'),
  Group: defaulted(oneOf(['Standard', 'Restricted']), 'Standard', '`Restricted` is never offered as a reward or sold.'),
  ClassRestrictions: defaulted(list(reference('Class')), [], 'The classes it is offered to. Empty means all.'),
  Tags: defaulted(list(word()), [], 'Labels that expressions can test with `HasTag`.'),
  ...overrideTextField,
};
