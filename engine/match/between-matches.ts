/** Components between matches. They run by the same rules, in a match that has no enemies. */

import type { ComponentData, JsonPath } from '../schema/shapes';
import { itemAt } from './actions/items';
import { takeFirst } from './commands';
import type { Io } from './events';
import { Match } from './match';
import type { Book } from './rules';
import { newActivation } from './runtime/activation';
import { dispatchToHolder, fire, newTriggerEvent } from './runtime/dispatch';
import { modifiedStat } from './runtime/modifiers';
import { runHolder } from './runtime/steps';
import { heroAfter, heroAlone } from './setup';
import { isUpgraded } from './state/marks';
import type { CardCopy, Hero, RunRequest } from './state/state';
import { STAT_BITS } from './stats';
import { triggers } from './triggers';

export type RunTrigger = 'Equip' | 'Rest' | 'ShopEntered' | 'ActStart';
export type RunStat = 'ShopPrice' | 'RestHealing' | 'CardRewardSize' | 'GoldGained' | 'ConsumableSlots';

/** A list of components, and where it is written. */
export interface Source {
  id: string;
  path: JsonPath;
  components: readonly ComponentData[];
}

export interface HeroChanges {
  hero: Hero;
  requests: readonly RunRequest[];
}

const changesOf = ({ state }: Match): HeroChanges => ({ hero: heroAfter(state), requests: state.requests });

export function runOption(book: Book, hero: Hero, source: Source, seed: number, io: Io): HeroChanges {
  const match = new Match(book, heroAlone(hero, seed), io);
  const rules = match.rules.option(source.id, source.path, source.components);
  runHolder(newActivation(match, rules, match.hero, null, -1, match.hero), rules.used);
  return changesOf(match);
}

/** With `itemIndex`, the trigger fires on that item only. */
export function fireBetweenMatches(
  book: Book,
  hero: Hero,
  name: RunTrigger,
  seed: number,
  io: Io,
  itemIndex?: number,
): HeroChanges {
  const match = new Match(book, heroAlone(hero, seed), io);
  const item = itemIndex === undefined ? undefined : itemAt(match, itemIndex);
  if (item) dispatchToHolder(match, match.hero, item, newTriggerEvent(match, triggers[name], match.hero), 'Self');
  else if (itemIndex === undefined) fire(match, triggers[name], match.hero);
  return changesOf(match);
}

export function conditionHolds(book: Book, hero: Hero, condition: string): boolean {
  const match = new Match(book, heroAlone(hero, 0), takeFirst);
  const { rules } = match;
  return rules.condition(condition)(
    newActivation(match, rules.option('', [], NO_COMPONENTS), match.hero, null, -1, match.hero),
  );
}

const NO_COMPONENTS: readonly ComponentData[] = [];

export function heroStat(book: Book, hero: Hero, stat: RunStat, base: number): number {
  const rules = book.rules;
  const bit = STAT_BITS[stat];
  if (
    !hero.items.some(({ id }) => rules.item(id).holder.stats & bit) &&
    !hero.traits.some(({ id }) => rules.trait(id).stats & bit)
  )
    return base;
  const match = new Match(book, heroAlone(hero, 0), takeFirst);
  return modifiedStat(match, match.hero, bit, base);
}

export const canUpgrade = (book: Book, copy: CardCopy): boolean => !isUpgraded(copy) && book.rules.hasUpgrade(copy.id);
