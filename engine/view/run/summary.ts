import type { Tier } from '../../kinds/run-fields';
import { lookOf } from '../../match/state/card-copies';
import { newCard } from '../../match/state/state';
import type { Rulebook } from '../../rulebook';
import { currentAct } from '../../run/acts';
import { encounterName } from '../../run/map/encounters';
import { chosenEnding } from '../../run/rooms/endings';
import { levelName } from '../../run/rules';
import type { RunState } from '../../run/state';
import { sameId } from '../../schema/ids';
import { type Rename, renameAll } from '../../session/carry-over';
import { cardView } from '../index';
import { countCopies, DEFAULT_HERO_ART, heroNow } from './hero';
import { routeView } from './route';
import type { RunSummary, RunTerms } from './types';

const sum = (numbers: readonly number[]): number => numbers.reduce((total, number) => total + number, 0);

export function runTerms(book: Rulebook, { options: { daily, legacy, modifiers: ids }, hero }: RunState): RunTerms {
  // The hero may have gone on without one whose mod was removed.
  const modifiers = ids
    ?.filter((id) => hero.traits.some((trait) => sameId(trait.id, id)))
    .map((id) => {
      const { Name = id, Score = 0 } = book.find('RunModifier', id) ?? {};
      return { id, name: Name, score: Score };
    });
  return { ...(modifiers && { modifiers }), ...(daily && { daily }), ...(legacy && { legacy }) };
}

export function runSummary(book: Rulebook, state: RunState): RunSummary {
  const { options, stats, endedBy } = state;
  const hero = heroNow(state);
  const heroClass = book.find('Class', hero.classId);
  const wins = (tier: Tier): number => stats.fights.filter((fight) => fight.won && fight.tier === tier).length;
  const [favourite] = [...stats.plays].sort((a, b) => b[1] - a[1]);
  const ending = chosenEnding(book, state);
  const fell = state.outcome === 'Defeat' && endedBy !== null;
  return {
    outcome: state.outcome,
    seed: options.seed,
    classId: hero.classId,
    className: heroClass?.Name ?? hero.classId,
    classArt: heroClass?.Art ?? DEFAULT_HERO_ART,
    level: options.level,
    levelName: levelName(book, options.level),
    forgiving: options.forgiving,
    tampered: state.tampered,
    ...runTerms(book, state),
    actNumber: Math.max(1, state.acts.length),
    actName: currentAct(book, state).Name,
    ...(fell && { endedBy: book.find('Event', endedBy)?.Name ?? encounterName(book, endedBy) }),
    ...(ending && { ending: { id: ending.ID, name: ending.Name ?? ending.ID } }),
    health: hero.health,
    maxHealth: hero.maxHealth,
    rooms: stats.rooms,
    fightsWon: stats.fights.filter(({ won }) => won).length,
    elitesWon: wins('Elite'),
    bossesWon: wins('Boss'),
    turns: sum(stats.fights.map(({ turns }) => turns)),
    cardsPlayed: sum(stats.plays.map(([, times]) => times)),
    healthLost: sum(stats.fights.map(({ healthLost }) => Math.max(0, healthLost))),
    goldEarned: stats.goldEarned,
    goldSpent: stats.goldSpent,
    retries: stats.retries,
    ...(stats.pastes !== undefined && { pastes: stats.pastes }),
    ...(stats.route && { route: routeView(book, stats.route) }),
    ...(favourite && {
      mostPlayed: {
        id: favourite[0],
        name: book.find('Card', favourite[0])?.Name ?? favourite[0],
        times: favourite[1],
      },
    }),
    deck: countCopies(hero.deck).map(({ copy, copies }) => ({
      id: copy.id,
      name: book.find('Card', copy.id) ? cardView(book, copy).name : copy.id,
      upgraded: copy.upgraded,
      copies,
      ...(lookOf(copy) !== lookOf(newCard(copy.id, copy.upgraded)) && { copy }),
    })),
    items: hero.items.map(({ id }) => ({ id, name: book.find('Item', id)?.Name ?? id })),
  };
}

export const renameSummary = (summary: RunSummary, rename: Rename): RunSummary => ({
  ...summary,
  classId: rename('Class', summary.classId),
  deck: renameAll('Card', summary.deck, rename),
  ...(summary.modifiers && { modifiers: renameAll('RunModifier', summary.modifiers, rename) }),
  items: renameAll('Item', summary.items, rename),
  mostPlayed: summary.mostPlayed && { ...summary.mostPlayed, id: rename('Card', summary.mostPlayed.id) },
});
