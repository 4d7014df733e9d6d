import type { RestOption } from '../../kinds/run-rules';
import { heroStat } from '../../match/between-matches';
import type { Hero } from '../../match/state/state';
import type { Rulebook } from '../../rulebook';
import { changesBetween } from '../changes';
import { fireOnHero, heal, performOnHero, pushRequests } from '../gains';
import { replaceScene, type SceneOf } from '../scenes';
import type { Run } from '../state';
import { baseRestHealing } from './options';
import { type OfferedRestOption, restOptionRefusal, restOptionsOf } from './rest-options';

/** The healing that the option shows, with every modifier. */
export function restHealing(book: Rulebook, hero: Hero, option: RestOption): number {
  const base = baseRestHealing(book, hero, option);
  return base === 0 ? 0 : heroStat(book, hero, 'HealingReceived', base);
}

export const restRefusal = (book: Rulebook, hero: Hero, scene: SceneOf<'Rest'>, option: number): string | null =>
  scene.changes ? 'You have already rested.' : restOptionRefusal(book, hero, restOptionsOf(book, hero)[option]?.option);

export function pickRestOption(run: Run, index: number): void {
  const { book, state } = run;
  const { option, id, path } = restOptionsOf(book, state.hero)[index] as OfferedRestOption;
  const before = state.hero;
  const requests = [
    ...heal(run, baseRestHealing(book, before, option)),
    ...performOnHero(run, { id, path: [...path, 'Components'], components: option.Components }),
    ...fireOnHero(run, 'Rest'),
  ];
  replaceScene(state, { type: 'Rest', changes: changesBetween(before, state.hero) });
  pushRequests(run, requests);
}
