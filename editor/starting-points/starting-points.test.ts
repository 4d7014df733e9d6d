import { describe, expect, it } from 'vitest';
import { bots } from '../../engine/bots';
import { evaluatorOfClass } from '../../engine/bots/card-evaluator';
import { Rulebook } from '../../engine/rulebook';
import { newRun, runGame } from '../../engine/run/game';
import { playMatch } from '../../engine/simulation/play';
import { libraryOf, packAt, packOf } from '../../engine/testing/load';
import { idFromName } from '../language/names';
import { startingPoints } from '.';

const drafts = startingPoints.flatMap((start) => {
  const id = idFromName(`My ${start.label}`, '');
  return start.make({ id, name: start.label, idFor: (part) => `${id}_${part}` });
});
const written = drafts.map(({ kind, value }) => ({ Kind: kind, ...value }));
const library = libraryOf(packAt('content'), packOf('mine', { 'all.json': written }));
const book = new Rulebook(library.definitions);

describe('starting points', () => {
  it('load with no error and no warning', () => {
    expect(library.problems.map(({ id, message }) => `${id}: ${message}`)).toEqual([]);
  });

  it('turn up in real runs of the new class, which wins fights', () => {
    const unseen = new Set(drafts.map(({ value }) => value.ID));
    let fights = 0;
    for (let game = 0; game < 80 && unseen.size > 0; game++) {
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
  }, 60_000);
});
