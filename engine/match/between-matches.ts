/** Components between matches. They run by the same rules, in a match that has no enemies. */

import type { Fight } from '../kinds/run-fields';
import type { ComponentData, JsonPath } from '../schema/shapes';
import { upgradesOf } from './actions/copies';
import { heal } from './actions/health';
import { itemAt } from './actions/items';
import { takeFirst } from './commands';
import type { Io } from './events';
import { Match } from './match';
import type { Book } from './rules';
import { type Activation, newActivation } from './runtime/activation';
import type { HolderRules, SpecialRule } from './runtime/compiled';
import { dispatchToHolder, fire, newTriggerEvent } from './runtime/dispatch';
import { modifiedStat } from './runtime/modifiers';
import { runHolder } from './runtime/steps';
import { heroAlone } from './setup';
import { isOn } from './special-rules';
import type { CardCopy, Hero } from './state/state';
import { STAT_BITS } from './stats';
import { triggers } from './triggers';

export type RunTrigger = 'Equip' | 'Rest' | 'ShopEntered' | 'ActStart' | 'CardsSkipped';
export type RunStat =
  'ShopPrice' | 'RestHealing' | 'CardRewardSize' | 'GoldGained' | 'ConsumableSlots' | 'HealingReceived';

/** A list of components, and where it is written. */
export interface Source {
  id: string;
  path: JsonPath;
  components: readonly ComponentData[];
}

const NO_COMPONENTS: readonly ComponentData[] = [];

export const matchAlone = (book: Book, hero: Hero, seed: number, io: Io): Match =>
  new Match(book, heroAlone(hero, seed), io);

const optionActivation = (match: Match, source?: Source): Activation => {
  const rules = match.rules.option(source?.id ?? '', source?.path ?? [], source?.components ?? NO_COMPONENTS);
  return newActivation(match, rules, match.hero, null, -1, match.hero);
};

export function runOn(match: Match, source: Source): void {
  const activation = optionActivation(match, source);
  runHolder(activation, activation.rules.used);
}

/** With `itemIndex`, the trigger fires on that item only. */
export function fireOn(match: Match, name: RunTrigger, itemIndex?: number): void {
  const item = itemIndex === undefined ? undefined : itemAt(match, itemIndex);
  if (item) dispatchToHolder(match, match.hero, item, newTriggerEvent(match, triggers[name], match.hero), 'Self');
  else if (itemIndex === undefined) fire(match, triggers[name], match.hero);
}

export function healOn(match: Match, amount: number): void {
  if (amount > 0) heal(optionActivation(match), match.hero, amount);
}

export function conditionHolds(book: Book, hero: Hero, condition: string): boolean {
  const match = matchAlone(book, hero, 0, takeFirst);
  return match.rules.condition(condition)(optionActivation(match));
}

/** The rules of the hero's class, levels and items. */
export const holdersOf = ({ rules }: Book, { traits, items }: Hero): HolderRules[] => [
  ...traits.map(({ id }) => rules.trait(id)),
  ...items.map(({ id }) => rules.item(id).holder),
];

function standingMatch(book: Book, hero: Hero, fight: Fight | null): Match {
  const match = matchAlone(book, hero, 0, takeFirst);
  match.state.fight = fight;
  return match;
}

/** `fight` is the one whose rewards are being worked out. */
export function heroStat(book: Book, hero: Hero, stat: RunStat, base: number, fight: Fight | null = null): number {
  const bit = STAT_BITS[stat];
  if (!holdersOf(book, hero).some(({ stats }) => stats & bit)) return base;
  const match = standingMatch(book, hero, fight);
  return modifiedStat(match, match.hero, bit, base);
}

export const hasRule = (book: Book, hero: Hero, rule: SpecialRule, fight: Fight | null = null): boolean =>
  holdersOf(book, hero).some(({ specialRules }) => specialRules.length > 0) &&
  isOn(standingMatch(book, hero, fight), rule);

export const canUpgrade = (book: Book, copy: CardCopy): boolean => upgradesOf(book, copy).length > 0;
