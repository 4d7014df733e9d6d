import type { Match } from '../match';
import type { Combatant } from '../state/state';
import { type Fighter, type Holder, newFighter, newHolder } from './combatant';
import type { HolderRules } from './compiled';

export function setHolders(match: Match, fighter: Fighter, holders: readonly Holder[]): void {
  let triggers = 0;
  let stats = 0;
  for (let i = 0; i < holders.length; i++) {
    const { rules } = holders[i] as Holder;
    triggers |= rules.triggers;
    stats |= rules.stats;
    match.watched |= rules.watches;
    match.auras |= rules.auras;
  }
  fighter.holders = holders;
  fighter.triggers = triggers;
  fighter.stats = stats;
  match.stats |= stats;
}

/** Puts a holder in its place in trigger order: before the first that `comesAfter` accepts, or last. */
export function insertHolder(
  match: Match,
  fighter: Fighter,
  holder: Holder,
  comesAfter: (other: Holder) => boolean,
): void {
  const holders = fighter.holders.slice();
  const place = holders.findIndex(comesAfter);
  holders.splice(place < 0 ? holders.length : place, 0, holder);
  setHolders(match, fighter, holders);
}

/** Takes a holder off its fighter, and an effect or item out of the state too. */
export function dropHolder(match: Match, fighter: Fighter, holder: Holder): void {
  holder.gone = true;
  const { body } = fighter;
  if (holder.effect) body.effects = without(body.effects, holder.copy);
  if (holder.item) body.items = without(body.items, holder.copy);
  setHolders(match, fighter, without(fighter.holders, holder));
}

function without<Item>(items: readonly Item[], unwanted: Item): Item[] {
  const kept: Item[] = [];
  for (let i = 0; i < items.length; i++) if (items[i] !== unwanted) kept.push(items[i] as Item);
  return kept;
}

/** Whether it does anything without being used. */
export const isPassive = (rules: HolderRules): boolean => (rules.triggers | rules.stats) !== 0;

export function linkFighter(match: Match, body: Combatant): Fighter {
  const { rules, clock } = match;
  const fighter = newFighter(body, body.index === 0 ? null : rules.enemy(body.id));
  const holders = body.traits.map((copy) => newHolder(rules.trait(copy.id), copy, clock));
  const move = fighter.enemy?.moves[body.move]?.holder;
  if (move && isPassive(move) && body.traits[0]) holders.push(newHolder(move, body.traits[0], clock));
  for (const copy of body.items) {
    const item = rules.item(copy.id);
    holders.push(newHolder(item.holder, copy, clock, null, item));
  }
  for (const copy of body.effects) {
    const effect = rules.effect(copy.id);
    holders.push(newHolder(rules.holderOf(effect), copy, clock, effect));
  }
  setHolders(match, fighter, holders);
  return fighter;
}

/** The same fighter over a copy of its combatant, with no look-ups. */
export function forkFighter(original: Fighter, body: Combatant): Fighter {
  const fighter = newFighter(body, original.enemy);
  const holders = original.holders.slice();
  let traits = 0;
  let items = 0;
  let effects = 0;
  for (let i = 0; i < holders.length; i++) {
    const { rules, effect, item } = holders[i] as Holder;
    const copy = effect
      ? body.effects[effects++]
      : item
        ? body.items[items++]
        : body.traits[rules.kind === 'Move' ? 0 : traits++];
    holders[i] = newHolder(rules, copy as Holder['copy'], 0, effect, item);
  }
  fighter.holders = holders;
  fighter.triggers = original.triggers;
  fighter.stats = original.stats;
  return fighter;
}
