/**
 * A holder is a trait, intended move, item or effect on a combatant, linked to its compiled rules. Every change to a
 * combatant's holders goes through `setHolders`, which keeps the masks of its triggers, stats and decay up to date.
 */

import { applySilence } from '../lasting/silence';
import { STANDING_BITS } from '../lasting/standing';
import type { Match } from '../match';
import type { CombatantState } from '../state/state';
import { type Combatant, type Holder, newCombatant, newHolder } from './combatant';
import type { HolderRules } from './compiled';
import { without } from './lists';

const { silences, changesKeywords } = STANDING_BITS;

export function setHolders(match: Match, combatant: Combatant, holders: readonly Holder[]): void {
  const had = combatant.stats;
  setMasks(match, combatant, holders);
  if (((had | combatant.stats) & (silences | changesKeywords)) === 0) return;
  if (((had | combatant.stats) & changesKeywords) !== 0) match.keywords = -1;
  applySilence(combatant, holders);
  setMasks(match, combatant, holders);
}

function setMasks(match: Match, combatant: Combatant, holders: readonly Holder[]): void {
  let triggers = 0;
  let stats = 0;
  let decays = 0;
  for (let i = 0; i < holders.length; i++) {
    const { rules, effect } = holders[i] as Holder;
    if (effect !== null) decays |= effect.decay;
    if (rules.bans.length > 0) match.hasBans = true;
    triggers |= rules.triggers;
    stats |= rules.stats;
    match.watched |= rules.watches;
    match.auras |= rules.auras;
  }
  combatant.holders = holders;
  combatant.triggers = triggers;
  combatant.stats = stats;
  combatant.decays = decays;
  match.stats |= stats;
}

/** Puts a holder in its place in trigger order: before the first that `comesAfter` accepts, or last. */
export function insertHolder(
  match: Match,
  combatant: Combatant,
  holder: Holder,
  comesAfter: (other: Holder) => boolean,
): void {
  const holders = combatant.holders.slice();
  const place = holders.findIndex(comesAfter);
  holders.splice(place < 0 ? holders.length : place, 0, holder);
  setHolders(match, combatant, holders);
}

/** Takes a holder off its combatant, and an effect or item out of the state too. */
export function dropHolder(match: Match, combatant: Combatant, holder: Holder): void {
  holder.removed = true;
  const { state } = combatant;
  if (holder.effect) state.effects = without(state.effects, holder.copy);
  if (holder.item) state.items = without(state.items, holder.copy);
  setHolders(match, combatant, without(combatant.holders, holder));
}

/** Whether it does anything without being used. */
export const isPassive = (rules: HolderRules): boolean => (rules.triggers | rules.stats) !== 0 || rules.bans.length > 0;

export function linkCombatant(match: Match, state: CombatantState): Combatant {
  const { rules, clock } = match;
  const combatant = newCombatant(state, state.index === 0 ? null : rules.enemy(state.id));
  const holders = state.traits.map((copy) => newHolder(rules.trait(copy.id), copy, clock));
  const move = combatant.enemy?.moves[state.move]?.holder;
  if (move && isPassive(move) && state.traits[0]) holders.push(newHolder(move, state.traits[0], clock));
  for (const copy of state.orbs) holders.push(newHolder(rules.orb(copy.id).holder, copy, clock));
  for (const copy of state.items) {
    const item = rules.item(copy.id);
    holders.push(newHolder(item.holder, copy, clock, null, item));
  }
  for (const copy of state.effects) {
    const effect = copy.lasting === undefined ? rules.effect(copy.id) : rules.lasting(copy.id, copy.lasting);
    holders.push(newHolder(rules.holderOf(effect, copy.stacks), copy, clock, effect));
  }
  setHolders(match, combatant, holders);
  return combatant;
}

/** The same combatant over a copy of its state, with no look-ups. */
export function forkCombatant(original: Combatant, state: CombatantState): Combatant {
  const combatant = newCombatant(state, original.enemy);
  const holders = original.holders.slice();
  let traits = 0;
  let items = 0;
  let orbs = 0;
  let effects = 0;
  for (let i = 0; i < holders.length; i++) {
    const { rules, effect, item } = holders[i] as Holder;
    const copy = effect
      ? state.effects[effects++]
      : item
        ? state.items[items++]
        : rules.kind === 'Orb'
          ? state.orbs[orbs++]
          : state.traits[rules.kind === 'Move' ? 0 : traits++];
    holders[i] = newHolder(rules, copy as Holder['copy'], 0, effect, item);
  }
  combatant.holders = holders;
  combatant.triggers = original.triggers;
  combatant.stats = original.stats;
  combatant.decays = original.decays;
  return combatant;
}
