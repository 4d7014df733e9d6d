/**
 * Rows of slots. The hero's orbs are one list, oldest first, and each orb's definition names its row. An orb is a
 * holder like an item, so its triggers and modifiers need nothing special. Setting it off runs its other components.
 */
import type { Definitions } from '../../kinds/definitions';
import { type OrbDefinition, type RowDefinition, USUAL_ROW } from '../../kinds/own/resources';
import type { Match } from '../match';
import { newActivation } from '../runtime/activation';
import { type Holder, newHolder } from '../runtime/combatant';
import type { OrbRules } from '../runtime/compiled';
import { dispatchToHolder, fireAbout, newTriggerEvent } from '../runtime/dispatch';
import { dropHolder, insertHolder } from '../runtime/holders';
import { runHolder, takeStep } from '../runtime/steps';
import { type MatchState, newHeld } from '../state/state';
import { type Trigger, triggers } from '../triggers';
import { withStock } from './resource-pools';

export const rowNamed = (book: Definitions, id: string | undefined): RowDefinition =>
  (id === undefined ? undefined : book.find('SlotRow', id)) ?? USUAL_ROW;

export const rowOfOrb = (book: Definitions, orb: OrbDefinition | undefined): RowDefinition =>
  rowNamed(book, orb?.RowID);

/** Oldest first. */
export const orbsIn = ({ hero, rules }: Match, row: RowDefinition): Holder[] =>
  hero.holders.filter((holder) => holder.rules.kind === 'Orb' && rules.orb(holder.rules.id).row === row);

/** The state holds only the slots gained or lost, so that an edit to the row shows at once. */
export function slotsIn({ slots }: MatchState, { ID, Slots, MaxSlots }: RowDefinition): number {
  return Math.max(0, Math.min(MaxSlots, Slots + (slots.find(({ id }) => id === ID)?.amount ?? 0)));
}

export function setSlots(state: MatchState, row: RowDefinition, slots: number): void {
  state.slots = withStock(state.slots, row.ID, slots - row.Slots);
}

function removeOrb(match: Match, row: RowDefinition, orb: Holder): void {
  const { hero } = match;
  if (match.events !== null) match.emit({ type: 'OrbRemoved', row: row.ID, place: orbsIn(match, row).indexOf(orb) });
  hero.state.orbs = hero.state.orbs.filter((copy) => copy !== orb.copy);
  dropHolder(match, hero, orb);
}

/** The orb leaves before it acts, so that what it sets off in turn finds its slot free. */
export function setOff(match: Match, row: RowDefinition, orb: Holder, times: number, stays: boolean): void {
  const { hero } = match;
  const { rules } = orb;
  if (!stays) removeOrb(match, row, orb);
  for (let time = 0; time < times && takeStep(match); time++) {
    if (match.events !== null) match.emit({ type: 'OrbSetOff', id: rules.id, row: row.ID });
    runHolder(newActivation(match, rules, hero, orb, -1, hero), rules.used);
    fireAbout(match, triggers.OrbSetOff, rules.id);
  }
}

/** Only this orb hears the trigger. It stays in its slot. */
export function triggerOrb(match: Match, orb: Holder, trigger: Trigger, times: number): void {
  const { hero } = match;
  for (let time = 0; time < times && !orb.removed && takeStep(match); time++)
    dispatchToHolder(match, hero, orb, newTriggerEvent(match, trigger, hero), 'Self');
}

/** Returns whether it was added: a row with no slots takes nothing. */
export function addOrb(match: Match, { holder: rules, row }: OrbRules): boolean {
  const { hero, state } = match;
  for (;;) {
    if (!takeStep(match) || slotsIn(state, row) === 0) return false;
    const held = orbsIn(match, row);
    if (held.length < slotsIn(state, row)) break;
    setOff(match, row, held[0] as Holder, 1, false);
  }
  const holder = newHolder(rules, newHeld(rules.id), ++match.clock);
  hero.state.orbs = [...hero.state.orbs, holder.copy];
  insertHolder(match, hero, holder, (other) => other.item !== null || other.effect !== null);
  if (match.events !== null) match.emit({ type: 'OrbAdded', id: rules.id, row: row.ID });
  fireAbout(match, triggers.OrbAdded, rules.id);
  return true;
}

/** The newest orbs go with their slots, and are not set off. Returns the size of the change. */
export function changeSlots(match: Match, row: RowDefinition, change: number): number {
  const before = slotsIn(match.state, row);
  const slots = Math.max(0, Math.min(row.MaxSlots, before + change));
  if (slots === before) return 0;
  for (const orb of orbsIn(match, row).slice(slots).reverse()) removeOrb(match, row, orb);
  setSlots(match.state, row, slots);
  if (match.events !== null) match.emit({ type: 'SlotsChanged', row: row.ID, amount: slots - before, slots });
  return Math.abs(slots - before);
}
