import type { EncounterDefinition } from '../../kinds/encounter';
import type { Tier } from '../../kinds/run-fields';
import type { EnemySetup } from '../../match/state/state';
import type { Rulebook } from '../../rulebook';
import { idKey } from '../../schema/ids';
import { ownOrBorrowed } from '../acts';
import { perBook } from '../per-book';
import { runChangesOf } from '../rules';
import type { RunState } from '../state';

/** The tiers to try for a room, in order, until one has encounters. */
const FALLBACK_TIERS: Record<Tier, readonly (readonly Tier[])[]> = {
  Easy: [['Easy', 'Normal']],
  Normal: [['Easy', 'Normal']],
  Elite: [['Elite'], ['Easy', 'Normal']],
  Boss: [['Boss'], ['Elite'], ['Easy', 'Normal']],
};

/** The encounters for a room of this tier. Empty only if no fallback tier has any. */
export const encounterPool = perBook((book, actId: string, tier: Tier): readonly EncounterDefinition[] => {
  const onMaps = book.all('Encounter').filter(({ Group, Weight }) => Group === 'Standard' && Weight > 0);
  for (const tiers of FALLBACK_TIERS[tier]) {
    const pool = ownOrBorrowed(
      book,
      actId,
      onMaps.filter(({ Tier }) => tiers.includes(Tier)),
    );
    const exact = pool.filter(({ Tier }) => Tier === tier);
    if (pool.length > 0) return exact.length > 0 ? exact : pool;
  }
  return [];
});

export const enemyIdsOf = ({ Enemies }: EncounterDefinition): string[] =>
  Enemies.map((enemy) => (typeof enemy === 'string' ? enemy : enemy.ID));

export function encounterName(book: Rulebook, id: string): string {
  const encounter = book.find('Encounter', id);
  if (!encounter) return id;
  const names = enemyIdsOf(encounter).map((enemy) => book.find('Enemy', enemy)?.Name ?? enemy);
  const counted = [...new Set(names)].map((name) => {
    const count = names.filter((other) => other === name).length;
    return count > 1 ? `${name} ×${count}` : name;
  });
  return encounter.Name ?? counted.join(', ');
}

/** An encounter's enemies, with the changes of the run's difficulty. */
export function enemiesOf(book: Rulebook, state: RunState, id: string, tier: Tier): EnemySetup[] {
  const harder = runChangesOf(book, state).flatMap(({ Enemies }) =>
    Enemies.filter(({ Tiers }) => Tiers.includes(tier)),
  );
  return book.get('Encounter', id).Enemies.map((enemy) => {
    const changes = typeof enemy === 'string' ? harder : [enemy, ...harder];
    const effects = new Map<string, number>();
    for (const [effect, stacks] of changes.flatMap(({ Effects }) => Object.entries(Effects))) {
      effects.set(idKey(effect), (effects.get(idKey(effect)) ?? 0) + stacks);
    }
    return {
      id: typeof enemy === 'string' ? enemy : enemy.ID,
      healthScale: changes.reduce((scale, { HealthScale }) => scale * HealthScale, 1),
      effects: Object.fromEntries(effects),
    };
  });
}
