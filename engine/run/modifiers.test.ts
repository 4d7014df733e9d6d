import { describe, expect, test } from 'vitest';
import { Rulebook } from '../rulebook';
import { readSave, writeSave } from '../saves/save';
import { bookWith, libraryOf, packOf } from '../testing/load';
import { runSummary } from '../view/run';
import { dailyRun } from './daily';
import { areExclusive } from './rules';
import { Player } from './testing/player';
import { card, corridor, hero, SMALL_WORLD, world } from './testing/world';

const modifier = (ID, more = {}) => ({ Kind: 'RunModifier', ID, Name: ID, ...more });
const TOUGH = modifier('TOUGH', {
  Score: 30,
  Enemies: [{ HealthScale: 1.5 }],
  Start: [{ Type: 'GainGold', Amount: 11 }],
  Components: [{ Type: 'Modifier', Stat: 'EnergyPerTurn', Add: 2 }],
});

describe('a modifier', () => {
  test('changes only the runs that picked it', () => {
    const opening = (modifiers) => {
      const player = Player.start(world(TOUGH), { modifiers }).travel().send({ type: 'Begin' });
      return [player.hero.gold, player.match.combatants[1]?.health, player.match.energy];
    };
    expect(opening([])).toEqual([100, 40, 3]);
    expect(opening(['tough', 'TOUGH'])).toEqual([111, 60, 5]);
  });

  test('survives a save, follows a new ID, and can be done without', () => {
    const save = writeSave(Player.start(world(TOUGH), { modifiers: ['TOUGH'] }).session, [], 0);
    const book = world({ ...TOUGH, ID: 'HARD', Name: 'Hard', FormerIDs: ['TOUGH'] });
    const renamed = readSave(book, save);
    if (renamed.status !== 'ok') throw new Error(renamed.message);
    expect(runSummary(book, renamed.session.state).modifiers).toEqual([{ id: 'HARD', name: 'Hard', score: 30 }]);

    const gone = readSave(world(), save);
    if (gone.status !== 'missing' || !gone.without) throw new Error('The modifier was not missed.');
    expect(gone.missing).toMatchObject([{ kind: 'RunModifier', id: 'TOUGH' }]);
    const player = new Player(gone.without()).travel();
    expect(player.match.combatants[1]?.health).toBe(40);
    expect(runSummary(world(), player.state).modifiers).toEqual([]);
  });
});

describe('the daily run', () => {
  const days = Array.from({ length: 60 }, (_, day) => new Date(Date.UTC(2031, 0, day + 1)).toISOString().slice(0, 10));
  const base = packOf(
    'base',
    {
      'all.json': [
        ...SMALL_WORLD,
        hero({ ID: 'OTHER' }),
        TOUGH,
        modifier('TOUGHER', { Score: 50, Excludes: ['SOFT'] }),
        modifier('NEVER', { Score: 90, Daily: false }),
        modifier('SOFT', { Score: -10 }),
        modifier('SOFTER', { Score: -20 }),
      ],
    },
    { base: true },
  );
  const runsWith = (...definitions) => {
    const library = libraryOf(
      base,
      ...(definitions.length > 0 ? [packOf('mod', { 'mod-content.json': definitions })] : []),
    );
    expect(library.problems.filter(({ severity }) => severity === 'error')).toEqual([]);
    return days.map((day) => dailyRun(new Rulebook(library.definitions), library.packs, day));
  };

  test('changes with the date, and has only modifiers that go together', () => {
    const runs = runsWith();
    expect(runs[0]).toMatchObject({ seed: 'DAILY-2031-01-01', level: 0, daily: { date: '2031-01-01', modded: false } });
    expect(runs[0]?.legacy).toBeUndefined();
    expect(new Set(runs.map((run) => run?.classId))).toEqual(new Set(['HERO', 'OTHER']));
    expect(new Set(runs.map((run) => run?.modifiers?.join()))).toEqual(
      new Set(['SOFT,TOUGH', 'SOFTER,TOUGH', 'SOFTER,TOUGHER']),
    );
  });

  test('is the same with a repertoire, and with modifiers from a mod', () => {
    expect(runsWith(card('MINE', [{ Type: 'Damage', Amount: 9 }], { Group: 'Repertoire' }), modifier('EXTRA'))).toEqual(
      runsWith(),
    );
  });

  test.each([
    ['a class', hero({ ID: 'ADDED' })],
    ['a card', card('ADDED', [{ Type: 'Damage', Amount: 9 }])],
    ['a patch', { Kind: 'Patch', Target: 'RAT', Merge: { Health: 1 } }],
  ])('keeps its class and modifiers with a mod that has %s, and says that it is modded', (_, definition) => {
    expect(runsWith(definition)).toEqual(runsWith().map((run) => ({ ...run, daily: { ...run?.daily, modded: true } })));
  });
});

test('the route holds each room, what was met there, and the health on entering', () => {
  const book = world(corridor(['Fight', 'Rest']));
  const player = Player.start(book).clearRoom().travel().leave().travel();
  // The rat has 40 health, so it outlasts one turn of three Hits and bites once for 7.
  expect(runSummary(book, player.state).route).toEqual([
    {
      actName: 'Act 1',
      stops: [
        { floor: 1, room: 'Fight', name: 'RAT', health: 50 },
        { floor: 2, room: 'Rest', health: 43 },
        { floor: 3, room: 'Boss', name: 'KING', health: 43 },
      ],
    },
  ]);
});

test('the base game has at least 12 modifiers that need no goal, and some cannot be picked together', () => {
  const book = bookWith(['content']);
  expect(book.all('RunModifier').filter(({ OpenedBy }) => !OpenedBy).length).toBeGreaterThanOrEqual(12);
  const [reading, audition] = [
    book.get('RunModifier', 'MOD_COLD_READING'),
    book.get('RunModifier', 'MOD_OPEN_AUDITION'),
  ];
  expect([areExclusive(book, reading, audition), areExclusive(book, audition, reading)]).toEqual([true, true]);
});
