import { describe, expect, test } from 'vitest';
import { Player } from '../../run/testing/player';
import { hero, SMALL_WORLD, world } from '../../run/testing/world';
import { plainText } from '../../spans';
import { bookWith, problemsOf } from '../../testing/load';
import { runSummary } from '../run';
import { goalViews } from './goals';
import { modifierViews } from './modifiers';
import { recordsBroken, recordsOf } from './records';
import { scoreOf } from './score';

const book = world();
const blank = runSummary(book, Player.start(book).state);
const past = (outcome, { seconds = 600, ...more } = {}) => {
  const summary = { ...blank, outcome, ...more };
  return { summary, seconds, score: scoreOf(book, summary) };
};
const won = (more = {}) => past('Victory', more);
const lost = (more = {}) => past('Defeat', more);
const modifiers = (...scores) => scores.map((score) => ({ id: 'M', name: 'M', score }));
/** Takes the runs in the order in which they were played. */
const history = (...runs) => runs.reverse();

describe('the score', () => {
  const far = { rooms: 10, elitesWon: 2, bossesWon: 1, pastes: 3, health: 15 };

  test('adds up points, and then percentages', () => {
    expect(lost(far).score.total).toBe(50 + 60 + 75 + 30);
    expect(won(far).score.total).toBe(215 + 250 + 15);
    expect(won({ ...far, level: 2, modifiers: modifiers(25, -5) }).score.total).toBe(480 * 1.5);
    expect(won({ ...far, modifiers: modifiers(-80, -80) }).score.total).toBe(48);
  });

  test('does not grow by dying in forgiving mode', () => {
    const once = won({ rooms: 10, health: 10, forgiving: true });
    expect(once.score.total).toBe(155);
    expect(won({ rooms: 30, health: 10, forgiving: true, retries: 2 }).score.total).toBe(155);
  });
});

describe('records', () => {
  test('are kept for each class, and leave out what was tampered with', () => {
    const runs = history(
      won({ level: 1, levelName: 'One', seconds: 900 }),
      won({ seconds: 700 }),
      won({ classId: 'OTHER', seconds: 5 }),
      past('Abandoned'),
      won({ level: 6, tampered: true }),
      won(),
    );
    expect(recordsOf(runs, 'hero')).toEqual({
      runs: 4,
      wins: 3,
      bestScore: 345,
      hardestWin: { level: 1, name: 'One' },
      fastestWin: 600,
      streak: 1,
      bestStreak: 2,
    });
    expect(recordsOf(runs)).toMatchObject({ runs: 5, fastestWin: 5, bestStreak: 3 });
  });

  test('of streaks pass over forgiving and custom runs', () => {
    const runs = history(won(), lost({ modifiers: modifiers(50) }), won({ forgiving: true, level: 5 }), won());
    expect(recordsOf(runs)).toMatchObject({ wins: 3, streak: 2, hardestWin: { level: 0 } });
  });

  test('that the newest run broke are named', () => {
    expect(recordsBroken([lost({ rooms: 3 })])).toEqual([]);
    expect(recordsBroken(history(lost(), won()))).toEqual(['Best score', 'First win']);
    expect(recordsBroken(history(won(), won({ level: 1, seconds: 1 })))).toEqual([
      'Best score',
      'Hardest win',
      'Fastest win',
      'Longest streak',
    ]);
    expect(recordsBroken(history(won(), lost(), won()))).toEqual([]);
  });
});

describe('a goal', () => {
  const goal = (more) => ({ Kind: 'Goal', ID: 'GOAL', Name: 'Goal', ...more });
  const daily = { date: '2031-01-01', modded: false };

  test.each([
    [{}, 'Win a run.', [lost(), won({ tampered: true })], won()],
    [
      { Win: false, AtLeast: { Bosses: 2 } },
      'Finish a run with at least 2 bosses beaten, won or lost.',
      [lost({ bossesWon: 1 }), past('Abandoned', { bossesWon: 2 })],
      lost({ bossesWon: 2 }),
    ],
    [
      { Class: 'OTHER', AtLeast: { Level: 1 }, AtMost: { Health: 5 } },
      'Win a run as Other with a difficulty of at least 1 and at most 5 health left.',
      [won({ level: 1, health: 5 }), won({ classId: 'OTHER', level: 1, health: 6 })],
      won({ classId: 'OTHER', level: 1, health: 5 }),
    ],
    [{ Daily: true, Times: 2 }, 'Win 2 daily runs.', [won(), won({ daily })], won({ daily })],
    [{ Counting: 'Classes', Times: 2 }, 'Win a run as each of 2 classes.', [won(), won()], won({ classId: 'OTHER' })],
    [{ Counting: 'InARow', Times: 2 }, 'Win 2 runs in a row.', [won(), lost(), won()], won()],
  ])('%j says "%s", and stays reached', (fields, text, before, last) => {
    const viewAfter = (...runs) =>
      goalViews(world(hero({ ID: 'OTHER', Name: 'Other' }), goal(fields)), history(...runs))[0];
    expect(plainText(viewAfter()?.text ?? [])).toBe(text);
    const reached = [viewAfter(...before), viewAfter(...before, last), viewAfter(...before, last, lost())];
    expect(reached.map((view) => view?.reached)).toEqual([false, true, true]);
  });

  test('locks the modifiers that name it', () => {
    const locked = world(goal({}), { Kind: 'RunModifier', ID: 'PRIZE', Name: 'Prize', OpenedBy: 'GOAL' });
    expect(goalViews(locked, [])[0]?.opens).toEqual([{ id: 'PRIZE', name: 'Prize', sort: 'modifier' }]);
    expect([[], ['GOAL']].map((goals) => modifierViews(locked, goals)[0]?.lockedBy?.name)).toEqual(['Goal', undefined]);
  });

  test('that nobody can reach is an error', () => {
    const messages = (fields) => problemsOf(...SMALL_WORLD, goal(fields)).map(({ message }) => message);
    expect(messages({ AtLeast: { Elites: 3 }, AtMost: { Elites: 2 } })).toContain(
      'No run can have at least 3 and at most 2.',
    );
    expect(messages({ Class: 'HERO', Counting: 'Classes', Times: 2 })).toContain(
      'This goal counts one class only, but needs 2 different ones.',
    );
  });

  test('of the base game always opens something', () => {
    const goals = goalViews(bookWith(['content']), []);
    expect(goals.length).toBeGreaterThan(0);
    expect(goals.filter(({ opens }) => opens.length === 0)).toEqual([]);
  });
});
