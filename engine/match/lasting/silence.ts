/** A silenced holder keeps its place, stacks and counters, but is linked to a copy of its rules with nothing in force. */
import { type Combatant, type Holder, isDebuff } from '../runtime/combatant';
import type { HolderRules } from '../runtime/compiled';
import type { Silenced } from './standing';

const mutedCopies = new WeakMap<HolderRules, HolderRules>();

function muted(rules: HolderRules): HolderRules {
  const copy = mutedCopies.get(rules) ?? {
    ...rules,
    listeners: [],
    modifiers: [],
    bans: [],
    triggers: 0,
    watches: 0,
    stats: 0,
    auras: 0,
    standing: undefined,
    unsilenced: rules,
  };
  mutedCopies.set(rules, copy);
  return copy;
}

const ownRules = ({ rules }: Holder): HolderRules => rules.unsilenced ?? rules;

const silencesOf = (holder: Holder): readonly Silenced[] => ownRules(holder).standing?.silences ?? [];

/** An enemy's move, a level of difficulty and whatever silences are never silenced. */
function sortOf({ state }: Combatant, holder: Holder): Silenced | undefined {
  if (silencesOf(holder).length > 0) return undefined;
  if (holder.effect) return isDebuff(holder) ? 'Debuffs' : 'Buffs';
  return holder.item || (holder.rules.kind !== 'Move' && holder.copy.id === state.id) ? 'Passives' : undefined;
}

export function applySilence(who: Combatant, holders: readonly Holder[]): void {
  const silenced: readonly unknown[] = holders.flatMap(silencesOf);
  for (const holder of holders)
    holder.rules = silenced.includes(sortOf(who, holder)) ? muted(ownRules(holder)) : ownRules(holder);
}

export const isSilenced = ({ rules }: Holder): boolean => rules.unsilenced !== undefined;
