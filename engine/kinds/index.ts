import { act } from './act';
import { card } from './card';
import type { DefinitionOf, KindSpec } from './define';
import { difficulty } from './difficulty';
import { effect } from './effect';
import { encounter } from './encounter';
import { enemy } from './enemy';
import { event } from './event';
import { heroClass } from './hero-class';
import { item } from './item';
import { keyword } from './keyword';
import { aliases } from './own/aliases';
import { cardType } from './own/card-type';
import { orb, resource, slotRow } from './own/resources';
import { ownComponent, ownExpression } from './own/words';
import { pasteRules } from './pasting/paste-rules';
import { goal } from './progress/goal';
import { runModifier } from './progress/run-modifier';
import { runRules } from './run-rules';
import { scenario } from './scenario';
import { story } from './story';

const specs = [
  card,
  item,
  effect,
  enemy,
  heroClass,
  keyword,
  cardType,
  resource,
  slotRow,
  orb,
  scenario,
  encounter,
  event,
  act,
  difficulty,
  runModifier,
  goal,
  runRules,
  pasteRules,
  story,
  ownComponent,
  ownExpression,
  aliases,
] as const;

export type Definition = DefinitionOf<(typeof specs)[number]>;
export type Kind = Definition['Kind'];
export type DefinitionOfKind<K extends Kind> = Extract<Definition, { Kind: K }>;

export const kinds: ReadonlyMap<string, KindSpec> = new Map(
  specs.map((spec) => [spec.kind, spec as unknown as KindSpec]),
);
