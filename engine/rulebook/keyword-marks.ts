import type { Rules } from '../match/rules';
import type { CardRules } from '../match/runtime/compiled';
import type { Mark } from '../match/state/state';
import type { ComponentData } from '../schema/shapes';
import { namedKeyword } from '../vocabulary/components/passive/named-keyword';
import { compileHolder } from './compile';

const changed = new WeakMap<CardRules, Map<string, CardRules>>();

/** A copy that has been given a mod's keywords, or has lost some, is compiled as if they were printed so. */
export function withKeywordMarks(rules: Rules, card: CardRules, marks: readonly Mark[]): CardRules {
  const has = new Map<string | undefined, boolean>();
  for (const { kind, name, value } of marks)
    if (kind === 'namedKeyword') has.set(rules.book.find('Keyword', name)?.ID, value !== 0);
  has.delete(undefined);
  if (has.size === 0) return card;
  const versions = changed.get(card) ?? new Map<string, CardRules>();
  const key = JSON.stringify([...has]);
  const version = versions.get(key) ?? recompiled(rules, card, has);
  changed.set(card, versions.set(key, version));
  return version;
}

function recompiled(rules: Rules, card: CardRules, has: ReadonlyMap<string | undefined, boolean>): CardRules {
  const { definition, holder, upgraded } = card;
  const isLost = ({ Type, KeywordID }: ComponentData): boolean =>
    Type === namedKeyword.type && has.get(rules.book.find('Keyword', String(KeywordID))?.ID) === false;
  const gained = [...has].filter(([id = '', isGiven]) => isGiven && !holder.namedKeywords?.includes(id));
  // A lost keyword keeps its place, so that the paths of the other components stay the same.
  const Components = [
    ...definition.Components.map((each) => (isLost(each) ? { ...each, Upgrade: upgraded ? 'Remove' : 'Add' } : each)),
    ...gained.map(([KeywordID]) => ({ Type: namedKeyword.type, KeywordID })),
  ];
  return {
    ...card,
    definition: { ...definition, Components },
    holder: compileHolder(rules, 'Card', definition.ID, Components, ['Components'], upgraded),
  };
}
