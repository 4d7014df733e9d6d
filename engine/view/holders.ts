/** Views of what is held but not played: items and effects. */

import type { Book } from '../match/rules';
import type { Combatant } from '../match/runtime/combatant';
import { markValue } from '../match/state/marks';
import type { HeldCopy, Mark } from '../match/state/state';
import { effectText, itemText } from '../rulebook/describe/holders';
import type { Side } from '../text/context';
import { isHiddenCounter } from '../text/flags';
import { term } from '../text/names';
import { artOf } from './art';
import type { CombatantView, EffectView, ItemView } from './types';

export const countersIn = (book: Book, marks: readonly Mark[], keeper?: unknown): { name: string; value: number }[] =>
  [...new Set(marks.filter(({ kind }) => kind === 'counter').map(({ name }) => name))]
    .filter((name) => !isHiddenCounter(keeper, name))
    .map((name) => ({ name: term({ book }, name).text, value: markValue(marks, 'counter', name) }))
    .filter(({ value }) => value !== 0);

export function countdownsOf({ isHero, holders }: Combatant): CombatantView['countdowns'] {
  const own = isHero ? [] : holders.filter(({ rules }) => rules.kind === 'Enemy');
  return own.flatMap(({ rules, copy }) =>
    rules.listeners
      .flatMap((each) => each ?? [])
      .flatMap(({ every, limit, key }) => {
        const count = markValue(copy.marks, 'fired', key);
        return every > 1 && (limit === 0 || count < limit * every) ? [{ count: count % every, every }] : [];
      }),
  );
}

export function itemView(book: Book, { id, marks }: HeldCopy): ItemView {
  const rules = book.rules.item(id);
  const { definition, holder, targets } = rules;
  const listeners = holder.listeners
    .flatMap((each) => each ?? [])
    .map((listener) => ({ ...listener, count: markValue(marks, 'fired', listener.key) }));
  const counting = listeners.find(({ every }) => every > 1);
  return {
    id: definition.ID,
    name: definition.Name,
    art: artOf(definition),
    flavour: definition.NarrativeDescription,
    text: itemText(book, rules),
    slot: definition.Slot,
    rarity: definition.Rarity,
    targets,
    badge: counting ? counting.count % counting.every : countersIn(book, marks, definition)[0]?.value,
    spent:
      listeners.length > 0 &&
      holder.stats === 0 &&
      holder.bans.length === 0 &&
      holder.specialRules.length + holder.restChanges.length === 0 &&
      holder.used.length === 0 &&
      listeners.every(({ limit, every, count }) => limit > 0 && count >= limit * every),
  };
}

/** With `stacks`, its numbers are those for that many. `side` is its bearer's. */
export function effectView(book: Book, id: string, stacks?: number, side?: Side): EffectView {
  const definition = book.get('Effect', id);
  return {
    id: definition.ID,
    name: definition.Name,
    art: artOf(definition),
    flavour: definition.NarrativeDescription,
    text: effectText(book, definition, side, stacks),
    classification: (definition.Classification === 'Buff') === (stacks ?? 0) >= 0 ? 'Buff' : 'Debuff',
    stacks: stacks ?? 0,
  };
}
