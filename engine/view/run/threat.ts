import type { DamageType } from '../../match/state/state';
import { enemyIdsOf } from '../../run/map/encounters';
import { perBook } from '../../run/per-book';
import { enemyView } from '../index';

/** A type is worth a warning when it makes up this much of an encounter's damage. */
const NOTABLE_SHARE = 0.25;

/** The types of damage that an encounter deals, from a dry run of its enemies' moves. */
export const threatOf = perBook((book, encounterId: string): readonly DamageType[] => {
  const encounter = book.find('Encounter', encounterId);
  if (!encounter) return [];
  if (encounter.DamageTypes) return encounter.DamageTypes;
  const perTurn = { Physical: 0, Magical: 0 };
  for (const id of enemyIdsOf(encounter)) {
    const { moves } = enemyView(book, id);
    for (const hit of moves.flatMap((move) => move.hits))
      perTurn[hit.damageType] += (hit.amount * hit.times) / moves.length;
  }
  const least = (perTurn.Physical + perTurn.Magical) * NOTABLE_SHARE;
  return (['Physical', 'Magical'] as const).filter((type) => perTurn[type] > 0 && perTurn[type] >= least);
});
