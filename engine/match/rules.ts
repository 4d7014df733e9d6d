/** What a match needs from the content. The rulebook provides it, so a match knows no component. */

import type { Definitions } from '../kinds/definitions';
import type { ComponentData, JsonPath } from '../schema/shapes';
import type { CardRules, EffectRules, EnemyRules, HolderRules, ItemRules, OrbRules, Test } from './runtime/compiled';
import type { Lasting } from './state/lasting';
import type { CardCopy } from './state/state';

/** The compiled form of each definition. */
export interface Rules {
  readonly book: Book;
  card(id: string, upgraded: boolean): CardRules;
  /** With its upgrades and edits. Copies that are alike share one. */
  cardOf(copy: CardCopy): CardRules;
  /** For each line that a copy's text shows, the keys by which an edit strikes it out. */
  shownLines(copy: CardCopy): readonly (readonly string[])[];
  hasUpgrade(id: string): boolean;
  item(id: string): ItemRules;
  orb(id: string): OrbRules;
  effect(id: string): EffectRules;
  /** An effect that was written in place, by the definition with this ID. */
  lasting(id: string, lasting: Lasting): EffectRules;
  holderOf(effect: EffectRules, stacks?: number): HolderRules;
  /** The always-active components of a class, a difficulty or an enemy. */
  trait(id: string): HolderRules;
  enemy(id: string): EnemyRules;
  /** The components of an option in an event or a rest. */
  option(id: string, path: JsonPath, components: readonly ComponentData[]): HolderRules;
  condition(source: string): Test;
}

/** The part of the `Rulebook` that a match uses. */
export interface Book extends Definitions {
  readonly rules: Rules;
}
