/**
 * The types of damage that an encounter can deal to the hero. They are read from its definitions, not from a dry run,
 * so that every branch counts. The search follows what enemies summon, the effects that they apply and the cards that
 * they give.
 */
import type { DamageType } from '../../match/state/state';
import { appliesToIn, fieldOf, type Node, nodesOf, withNested } from '../../rulebook/nodes';
import { enemyIdsOf } from '../../run/map/encounters';
import { perBook } from '../../run/per-book';
import { idKey } from '../../schema/ids';

/** Whether a component reaches the hero, when the hero holds it or an enemy does. */
function reachesHero(node: Node, heroHolds: boolean): boolean {
  const group = appliesToIn(node) ?? 'Self';
  if (group === 'Everyone') return true;
  return (group === 'Target' || group.includes('Opponent')) !== heroHolds;
}

export const threatOf = perBook((book, encounterId: string): readonly DamageType[] => {
  const encounter = book.find('Encounter', encounterId);
  if (!encounter) return [];
  if (encounter.DamageTypes) return encounter.DamageTypes;
  const types = new Set<unknown>();
  const seen = new Set<string>();

  function follow(id: string, heroHolds: boolean): void {
    const [key, definition] = [`${idKey(id)} ${heroHolds}`, book.any(id)];
    if (seen.has(key) || !definition || !('Components' in definition)) return;
    seen.add(key);
    const moves = definition.Kind === 'Enemy' ? [...definition.Opening, ...definition.Moves] : [];
    const components = [definition, ...moves].flatMap(({ Components }) => Components ?? []);
    for (const node of withNested(nodesOf(components, [], false))) {
      const intent = node.spec.intent?.(node.data, book.rules);
      const onHero = reachesHero(node, heroHolds);
      if (node.spec.amountIs === 'damage' && onHero) types.add(fieldOf(node, 'DamageType'));
      for (const [field, { shape }] of Object.entries(node.spec.fields)) {
        const given = shape.type === 'reference' && fieldOf(node, field);
        if (typeof given === 'string')
          follow(given, intent === 'Curse' || intent === 'Rewrite' || (intent !== 'Summon' && onHero));
      }
    }
  }

  for (const id of enemyIdsOf(encounter)) follow(id, false);
  for (const entry of encounter.Enemies)
    if (typeof entry !== 'string') for (const id of Object.keys(entry.Effects ?? {})) follow(id, false);
  return (['Physical', 'Magical'] as const).filter((type) => types.has(type));
});
