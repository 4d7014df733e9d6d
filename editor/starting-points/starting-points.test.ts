import { describe, expect, it } from 'vitest';
import { bots } from '../../engine/bots';
import { evaluatorOfClass } from '../../engine/bots/card-evaluator';
import { Rulebook } from '../../engine/rulebook';
import { newRun, runGame } from '../../engine/run/game';
import { runScenario } from '../../engine/scenario/run';
import { playMatch } from '../../engine/simulation/play';
import { libraryOf, packAt, packOf } from '../../engine/testing/load';
import { idFromName } from '../language/names';
import { startingPoints } from '.';

const drafts = startingPoints.flatMap((start) => {
  const id = idFromName(`My ${start.label}`, '');
  return start.make({ id, name: start.label, firstAct: 'ACT_1', idFor: (part) => `${id}_${part}` });
});
const written = drafts.map(({ kind, value }) => ({ Kind: kind, ...value }));
// At 19 of 36 health the enemy is in its first phase. A strike takes it to 13, and the if/else card deals 12.
const scenario = {
  Kind: 'Scenario',
  ID: 'ALL_AT_ONCE',
  Given: {
    Hero: { Items: ['MY_COUNTING_ITEM'] },
    Hand: ['MY_POWER', 'MY_CLASS_STRIKE', 'MY_IF_ELSE', 'MY_CURSE'],
    Enemies: [{ ID: 'MY_ENEMY_WITH_PHASES', Health: 19, MaxHealth: 36 }],
  },
  When: [
    { Play: 'MY_POWER', Then: { Enemies: [{ Intent: 'Swipe' }] } },
    { Play: 'MY_CLASS_STRIKE', Then: { Enemies: [{ Health: 13, Intent: 'Frenzy' }] } },
    { Play: 'MY_IF_ELSE', Then: { Enemies: [{ Health: 1 }] } },
    { EndTurn: true },
  ],
  // The curse takes 2, and the item's 2 Defense leave 7 of Frenzy's 9.
  Then: { Hero: { Health: 71, Defense: { Physical: 2 } }, Enemies: [{ Intent: 'Frenzy' }] },
};
const library = libraryOf(packAt('content'), packOf('mine', { 'all.json': written, 'test.json': scenario }));
const book = new Rulebook(library.definitions);

describe('starting points', () => {
  it('load with no error and no warning', () => {
    expect(library.problems.map(({ id, message }) => `${id}: ${message}`)).toEqual([]);
  });

  it('do what they say', () => {
    expect(runScenario(book, book.get('Scenario', scenario.ID)).failures).toEqual([]);
  });

  it('turn up in real runs of the new class, which wins fights', () => {
    const unseen = new Set(drafts.map(({ value }) => value.ID));
    let fights = 0;
    for (let game = 0; game < 200 && unseen.size > 0; game++) {
      const state = newRun(book, { classId: 'MY_CLASS', seed: `SEED${game}`, level: 0, forgiving: false });
      const bot = bots.greedy(evaluatorOfClass(book, 'MY_CLASS'), game);
      runGame.apply(book, state, { type: 'Start' }, bot);
      while (state.outcome === 'Ongoing') {
        const inSight = JSON.stringify([state.hero, state.stack, state.match]);
        for (const id of unseen) if (inSight.includes(`"${id}"`)) unseen.delete(id);
        if (state.match) {
          playMatch(book, state.match, bot);
          if (state.match.outcome === 'Ongoing') break;
          if (game === 0 && state.match.outcome === 'Victory') fights++;
        }
        const step = bot.step(state);
        // The bot would never take a curse.
        const bargain = step.type === 'Pick' && JSON.stringify(state.stack).includes('MY_CURSE_BARGAIN');
        runGame.apply(book, state, bargain ? { type: 'Pick', option: 0 } : step, bot);
      }
    }
    expect([...unseen]).toEqual([]);
    expect(fights).toBeGreaterThan(1);
  }, 180_000);
});
