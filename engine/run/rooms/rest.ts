import type { RestOption } from '../../kinds/run-rules';
import { heroStat } from '../../match/between-matches';
import type { Hero } from '../../match/state/state';
import type { Rulebook } from '../../rulebook';
import { changesBetween } from '../changes';
import { fireOnHero, heal, performOnHero, pushRequests } from '../gains';
import { runRulesOf } from '../rules';
import { replaceScene, type SceneOf } from '../scenes';
import type { Run } from '../state';
import { baseRestHealing, optionRefusal } from './options';

/** The healing that the option shows, with every modifier. */
export function restHealing(book: Rulebook, hero: Hero, option: RestOption): number {
  const base = baseRestHealing(book, hero, option);
  return base === 0 ? 0 : heroStat(book, hero, 'HealingReceived', base);
}

export const restRefusal = (book: Rulebook, hero: Hero, scene: SceneOf<'Rest'>, option: number): string | null =>
  scene.changes ? 'You have already rested.' : optionRefusal(book, hero, runRulesOf(book).RestOptions[option]);

export function pickRestOption(run: Run, index: number): void {
  const { book, state } = run;
  const rules = runRulesOf(book);
  const option = rules.RestOptions[index] as RestOption;
  const before = state.hero;
  const requests = [
    ...heal(run, baseRestHealing(book, before, option)),
    ...performOnHero(run, { id: rules.ID, path: ['RestOptions', index, 'Components'], components: option.Components }),
    ...fireOnHero(run, 'Rest'),
  ];
  replaceScene(state, { type: 'Rest', changes: changesBetween(before, state.hero) });
  pushRequests(run, requests);
}
