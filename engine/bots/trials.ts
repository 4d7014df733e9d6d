import type { Tier } from '../kinds/run-fields';
import { canUpgrade } from '../match/between-matches';
import { newMatch } from '../match/setup';
import type { EnemySetup, Hero, MatchState } from '../match/state/state';
import { seedStream } from '../random';
import type { Rulebook } from '../rulebook';
import { actsAhead } from '../run/acts';
import { Dice } from '../run/dice';
import { replaceableItems, withItem } from '../run/equipment';
import { newRun } from '../run/game';
import { cardPool, EQUIPMENT, rollCards, rollItems } from '../run/loot';
import { encounterPool, enemiesOf } from '../run/map/encounters';
import { runRulesOf } from '../run/rules';
import type { RunState } from '../run/state';
import { leftmostPicks } from './leftmost';

/** A fight such as a run might hold, to try things out in. */
export interface Trial {
  hero: Hero;
  enemies: EnemySetup[];
  seed: number;
}

export const trialMatch = (book: Rulebook, { hero, enemies, seed }: Trial): MatchState =>
  newMatch(book, hero, enemies, seed);

const TIER_CYCLE: readonly Tier[] = ['Normal', 'Elite', 'Normal', 'Boss', 'Normal'];
/** What a hero typically gathers in one act. */
const GATHERED = { cards: 7, items: 3.5, upgradedShare: 0.17 };

/** Gives the hero what they might have found by now, `progress` being counted in acts. */
function outfit(book: Rulebook, state: RunState, progress: number, dice: Dice): void {
  const run = { book, state, io: { choose: leftmostPicks } };
  const { CardOdds, ItemOdds } = runRulesOf(book).Rewards.Elite;
  const deck = [
    ...state.hero.deck,
    ...rollCards(run, dice, Math.round(progress * GATHERED.cards), CardOdds, cardPool(book, state.hero.classId)),
  ].map((copy) =>
    dice.chance(progress * GATHERED.upgradedShare) && canUpgrade(book, copy) ? { ...copy, upgraded: true } : copy,
  );
  state.hero = { ...state.hero, deck, health: Math.ceil(state.hero.maxHealth * (0.35 + 0.65 * dice.fraction())) };
  for (const id of rollItems(run, dice, Math.round(progress * GATHERED.items), ItemOdds, EQUIPMENT)) {
    state.hero = withItem(state.hero, id, replaceableItems(book, state.hero, id)?.[0]).hero;
  }
}

/** The run's hero against an encounter of the run's act. Nothing, if the content has no encounters. */
export function trialInRun(book: Rulebook, state: RunState, index: number): Trial | undefined {
  const dice = new Dice(seedStream(index, 'trial fight'));
  const tier = TIER_CYCLE[index % TIER_CYCLE.length] as Tier;
  const encounter = dice.weighted(encounterPool(book, state.acts.at(-1) ?? '', tier), ({ Weight }) => Weight);
  return encounter && { hero: state.hero, enemies: enemiesOf(book, state, encounter.ID, tier), seed: dice.seed() };
}

/** One of an endless series of heroes of a class, from all stages of a run, each with a fight of that stage. */
export function trialOfClass(book: Rulebook, classId: string, index: number): Trial | undefined {
  const dice = new Dice(seedStream(index, 'trial hero'));
  const state = newRun(book, { classId, seed: '', level: 0, forgiving: false });
  const acts = actsAhead(book, state);
  const positions = [...new Set(acts.map(({ Position }) => Position))];
  const actsDone = index % Math.max(1, positions.length);
  state.acts = [dice.pick(acts.filter(({ Position }) => Position === positions[actsDone]))?.ID ?? ''];
  outfit(book, state, actsDone + 0.3 + 0.7 * dice.fraction(), dice);
  return trialInRun(book, state, index);
}
