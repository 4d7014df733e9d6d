import type { RestOption } from '../../kinds/run-rules';
import { holdersOf } from '../../match/between-matches';
import type { Hero } from '../../match/state/state';
import type { Rulebook } from '../../rulebook';
import { sameId } from '../../schema/ids';
import type { JsonPath } from '../../schema/shapes';
import { displayName } from '../../text/names';
import { runRulesOf } from '../rules';
import { optionRefusal } from './options';

/** An option, and where it is written. */
export interface OfferedRestOption {
  option: RestOption;
  id: string;
  path: JsonPath;
}

/** Those of the rules, and then those that the hero's class, levels and items add. Two copies of an item add one. */
export function restOptionsOf(book: Rulebook, hero: Hero): OfferedRestOption[] {
  const { ID, RestOptions } = runRulesOf(book);
  return [
    ...RestOptions.map((option, index) => ({ option, id: ID, path: ['RestOptions', index] })),
    ...[...new Set(holdersOf(book, hero))].flatMap(({ id, restChanges }) =>
      restChanges.flatMap((change) => ('adds' in change ? { option: change.adds, id, path: change.path } : [])),
    ),
  ];
}

/** What forbids the option with this name, as a refusal. */
export function restBan(book: Rulebook, hero: Hero, name: string): string | null {
  const forbidder = holdersOf(book, hero).find(({ restChanges }) =>
    restChanges.some((change) => 'forbids' in change && sameId(change.forbids, name)),
  );
  return forbidder ? `${displayName(book, forbidder.id)} forbids it.` : null;
}

export const restOptionRefusal = (book: Rulebook, hero: Hero, option: RestOption | undefined): string | null =>
  (option && restBan(book, hero, option.Name)) ?? optionRefusal(book, hero, option);
