import { describe, expect, test } from 'vitest';
import { mapView } from '../view/run';
import { mapOf } from './map/map';
import { matchRecord } from './rooms/match-record';
import { seedFrom } from './seed';
import { Player } from './testing/player';
import { card, corridor, enemy, hero, item, rules, world } from './testing/world';

const SEEDS = [...'ABCDEFGHIJKLMNOPQRST'];
const distinct = (values) => [...new Set(values)].sort();
const encounter = (ID, Tier, more = {}) => ({ Kind: 'Encounter', ID, Tier, Enemies: ['RAT'], ...more });
const act = (layout) => ({ Kind: 'Act', ID: 'ACT_1', Name: 'Act', Position: 1, Map: { FixedRows: [], ...layout } });
const nodesOf = (book, options = {}) => mapOf(book, Player.start(book, options).state).nodes;
const maps = (book, options = {}) => SEEDS.map((seed) => nodesOf(book, { seed, ...options }));
const level = (Level, more) => ({ Kind: 'Difficulty', ID: `LEVEL_${Level}`, Name: `Level ${Level}`, Level, ...more });

describe('a map', () => {
  const line = (Rows, more) => act({ Rows, Lanes: 1, Paths: 1, ...more });
  const letters = (nodes) => nodes.map(({ room }) => room[0]).join('');

  test('fixes rows from either end, and none beyond them', () => {
    const FixedRows = [
      [2, 'Shop'],
      [-2, 'Rest'],
      [6, 'Treasure'],
    ].map(([Row, Room]) => ({ Row, Room }));
    expect(letters(nodesOf(world(line(5, { FixedRows, Rooms: [{ Room: 'Fight' }] }))))).toBe('FSFRFB');
  });

  test('deals each sort its share, from its first row, and as the level scales it', () => {
    const Rooms = [
      { Room: 'Fight', Weight: 6 },
      { Room: 'Shop', Weight: 2, FromRow: 3, Repeats: false },
    ];
    const book = world(line(12, { Rooms }), level(1, { Rooms: [{ Room: 'Shop', WeightScale: 0.6 }] }));
    const shops = (options) => distinct(maps(book, options).map((nodes) => letters(nodes).split('S').length - 1));
    expect([shops({}), shops({ level: 1 })]).toEqual([[3], [2]]);
    expect(Math.min(...maps(book).map((nodes) => letters(nodes).indexOf('S')))).toBe(2);
    expect(maps(book).map(letters).join()).not.toMatch(/SS/);
  });

  test('keeps to its lanes, steps one lane at most, and has the boss in the middle', () => {
    const drawn = maps(world(act({ Rows: 4, Lanes: 5, Paths: 6 })));
    const steps = drawn.flatMap((nodes) =>
      nodes.filter(({ row }) => row < 3).flatMap(({ lane, next }) => next.map((to) => nodes[to].lane - lane)),
    );
    expect([distinct(steps), distinct(drawn.flat().map(({ lane }) => lane))]).toEqual([
      [-1, 0, 1],
      [0, 1, 2, 3, 4],
    ]);
    for (const nodes of drawn) {
      expect([nodes.at(-1).lane, nodes.filter(({ row }) => row === 0).length]).toEqual([2, 3]);
      expect(nodes.map(({ next }) => next)).toEqual(nodes.map(({ next }) => [...new Set(next)].sort((a, b) => a - b)));
    }
    expect(distinct(maps(world(act({ Rows: 4, Lanes: 5, Paths: 1 }))).map((nodes) => nodes.length))).toEqual([5]);
  });

  test('puts different rooms at a fork where it can', () => {
    const Rooms = ['Shop', 'Rest', 'Event', 'Treasure'].map((Room) => ({ Room }));
    const forks = maps(world(act({ Rooms }))).flatMap((nodes) =>
      nodes.filter(({ next }) => next.length === 2).map(({ next }) => next.map((to) => nodes[to].room)),
    );
    // Chance alone would make twins of a quarter of them.
    expect(forks.filter(([a, b]) => a === b).length / forks.length).toBeLessThan(0.125);
  });

  test('casts by tier, and lets a lower tier stand in', () => {
    const rooms = line(3, { EasyRows: 1, FixedRows: [{ Row: 3, Room: 'Elite' }], Rooms: [{ Room: 'Fight' }] });
    const assigned = (...more) =>
      distinct(maps(world(rooms, ...more)).map((nodes) => nodes.map((node) => node.encounter).join(' ')));
    const strays = [encounter('NEVER', 'Elite', { Weight: 0 }), encounter('SECRET', 'Elite', { Group: 'Restricted' })];
    expect(assigned(...strays)).toEqual(['RATS RATS RATS THRONE']);
    expect(assigned(encounter('MICE', 'Easy'), encounter('THRONE', 'Elite'))).toEqual(['MICE RATS THRONE THRONE']);
  });

  test('seldom casts an encounter twice running, or side by side', () => {
    const fights = { Rooms: [{ Room: 'Fight' }], EasyRows: 0 };
    const repeats = (layout, ...ids) => {
      const book = world(layout, ...ids.map((ID) => encounter(ID, 'Normal')));
      const pairs = maps(book).flatMap((nodes) =>
        nodes.slice(1, -1).map((node, index) => node.encounter === nodes[index].encounter),
      );
      return pairs.filter(Boolean).length / pairs.length;
    };
    // Chance alone would give a third.
    expect(repeats(line(12, fights), 'MICE', 'BATS')).toBeLessThan(0.1);
    expect(repeats(act({ ...fights, Rows: 1, Lanes: 3 }), 'MICE', 'BATS')).toBeLessThan(0.15);
  });

  test.each([
    [30, 1],
    [1, 30],
  ])('warns of each type of damage, however small its share: %i and %i', (physical, magical) => {
    const bolts = {
      Type: 'Repeat',
      Amount: 2,
      Components: [{ Type: 'Damage', Amount: magical, DamageType: 'Magical' }],
    };
    const mage = {
      ...enemy('MAGE', 9, 0),
      Moves: [
        { Name: 'Zap', Components: [bolts] },
        { Name: 'Wait', Components: [] },
      ],
    };
    const book = world(enemy('RAT', 9, physical), mage, encounter('RATS', 'Normal', { Enemies: ['RAT', 'MAGE'] }));
    expect(mapView(book, Player.start(book).state).nodes[0].damageTypes).toEqual(['Physical', 'Magical']);
  });
});

describe('acts', () => {
  test('at one position are alternatives, by weight', () => {
    const other = (ID, Position, Weight) => ({ ...corridor(['Fight']), ID, Position, Weight });
    const book = world(other('ACT_1', 0, 1), other('TWIN', 0, 1), other('NEVER', 0, 0), other('LATER', 2, 9));
    expect(distinct(SEEDS.map((seed) => Player.start(book, { seed }).state.acts.join()))).toEqual(['ACT_1', 'TWIN']);
    expect(
      Player.start(world(corridor([]), other('NEVER', 2, 0)))
        .travel()
        .fight().state.outcome,
    ).toBe('Victory');
  });

  test.each([
    [[2, 4, 5], 4, 'OF_4'],
    [[1, 4], 3, 'OF_4'],
    [[2, 4], 3, 'OF_2'],
  ])('with encounters at %j, the act at %i has %s', (owners, Position, expected) => {
    const others = owners.filter((owner) => owner !== Position).map((owner) => ({ ...corridor([], owner), Weight: 0 }));
    const book = world(
      { ...corridor([]), Weight: 0 },
      ...others,
      corridor([], Position),
      encounter('THRONE', 'Normal'),
      ...owners.map((owner) => encounter(`OF_${owner}`, 'Boss', { Act: `ACT_${owner}` })),
    );
    expect(nodesOf(book)).toMatchObject([{ encounter: expected }]);
  });

  test('tell the stories of their moments', () => {
    const story = (Moment, more = {}) => ({
      Kind: 'Story',
      ID: `${Moment}${more.Act ?? ''}`,
      Moment,
      Lines: [`${Moment} ${more.Act ?? ''}`.trim()],
      ...more,
    });
    const book = world(
      corridor([]),
      corridor([], 2),
      story('Prologue'),
      story('ActEnd'),
      story('ActStart', { Act: 'ACT_1' }),
      story('ActStart', { Act: 'ACT_2' }),
    );
    const player = Player.start(book);
    const told = (count) =>
      Array.from({ length: count }, () => {
        const [{ text }] = player.scene('Story').lines;
        player.leave();
        return text;
      });
    expect(told(2)).toEqual(['Prologue', 'ActStart ACT_1']);
    player.clearRoom();
    expect(told(2)).toEqual(['ActEnd', 'ActStart ACT_2']);
  });
});

describe('a level', () => {
  const glow = { Kind: 'Effect', ID: 'GLOW', Name: 'Glow', Classification: 'Buff', Components: [] };
  const book = world(
    glow,
    encounter('RATS', 'Normal', {
      Enemies: ['RAT', { ID: 'RAT', HealthScale: 0.29, Effects: { GLOW: 1 } }, { ID: 'RAT', HealthScale: 0.01 }],
    }),
    { ...corridor(['Fight']), Map: { ...corridor(['Fight']).Map, EasyRows: 0 } },
    level(2, {
      Start: [{ Type: 'GainGold', Amount: 'Gold' }],
      Enemies: [{ Tiers: ['Normal'], HealthScale: 2, Effects: { GLOW: 2 } }],
    }),
    level(1, { ID: 'MILD', Start: [{ Type: 'LoseGold', Amount: 10 }], Enemies: [{ Tiers: ['Boss'], HealthScale: 3 }] }),
  );

  test.each([
    [0, 100, ['40', '12+1', '1']],
    [1, 90, ['40', '12+1', '1']],
    [2, 180, ['80+2', '23+3', '1+2']],
  ])('%i has all that those below it have, lowest first', (level, gold, enemies) => {
    const player = Player.start(book, { level }).travel();
    const met = player.match.combatants
      .slice(1)
      .map(({ health, effects }) => [health, ...effects.map(({ stacks }) => stacks)].join('+'));
    expect([player.hero.gold, met, player.scene('Match').name]).toEqual([gold, enemies, 'RAT ×3']);
  });

  test('scales the healing between acts, which is rounded down', () => {
    const harsh = world(corridor([]), corridor([], 2), rules({ ActHealing: 0.5 }), level(1, { ActHealingScale: 0.75 }));
    // The king hits twice for 10, and three eighths of 20 is 7.5.
    expect(Player.start(harsh, { level: 1 }).clearRoom().hero.health).toBe(37);
  });
});

describe('a run', () => {
  test('keeps its statistics', () => {
    const { stats } = Player.start(world()).clearRoom().travel().fight().state;
    expect(stats).toMatchObject({ rooms: 2, goldEarned: 10, goldSpent: 0, retries: 0, plays: [['HIT', 4 + 7]] });
    expect(stats.fights).toMatchObject([
      { encounter: 'RATS', act: 'ACT_1', turns: 2, healthLost: 7, won: true },
      { encounter: 'THRONE', tier: 'Boss', turns: 3, healthLost: 20, won: true },
    ]);
  });

  test('that is abandoned in a match counts the match as lost', () => {
    const { state } = Player.start(world()).travel().send({ type: 'Begin' }, { type: 'EndTurn' }, { type: 'Abandon' });
    expect(state).toMatchObject({
      outcome: 'Abandoned',
      match: null,
      stack: [],
      hero: { health: 43 },
      stats: { fights: [{ won: false }] },
    });
  });

  test('follows the rules with the highest priority', () => {
    const paying = (ID, Priority) => rules({ ID, Priority, Rewards: { Treasure: { Gold: Priority } } });
    expect(
      Player.start(world(corridor(['Treasure']), paying('A', 1), paying('B', 5), paying('C', 2))).travel().hero.gold,
    ).toBe(105);
  });

  test('records the current match, with its choices, and no earlier one', () => {
    const book = world(card('HIT', [{ Type: 'Discard' }, { Type: 'Damage', Amount: 99 }]));
    const player = Player.start(book);
    const commands = [{ type: 'Begin' }, { type: 'Play', card: 0 }, { type: 'Choose', picks: [1] }];
    player
      .travel()
      .send(...commands)
      .leave()
      .leave();
    expect(matchRecord(book, player.state)).toBeNull();
    const start = player.travel().match;
    expect(matchRecord(book, player.send(...commands).state)).toEqual({ start, commands });
  });

  test('rolls anew in each room, and for each offer in a room', () => {
    const twice = item('MAP', 'Trinket', Array(2).fill({ Type: 'OfferCards', Trigger: 'Equip' }));
    const gifts = world(twice, hero({ Items: ['MAP'] }));
    const offered = SEEDS.slice(0, 3).flatMap((seed) =>
      Player.start(gifts, { seed })
        .scene('Rewards')
        .rewards.map(({ cards }) => cards.map(({ id }) => id).join()),
    );
    expect(distinct(offered).length).toBeGreaterThan(3);
    const player = Player.start(
      world(corridor(['Treasure', 'Treasure']), rules({ Rewards: { Treasure: { Gold: [1, 100000] } } })),
    );
    expect(player.travel().scene('Rewards').gold).not.toBe(player.leave().travel().scene('Rewards').gold);
  });

  test('in forgiving mode comes back alive, at the old price of removal, with what forgiveness offers', () => {
    const Forgiveness = [{ Type: 'OfferCards' }, { Type: 'LoseHealth', Amount: 99, AppliesTo: 'Self' }];
    const retry = { Kind: 'Story', ID: 'AGAIN', Moment: 'Retry', Lines: ['Again.'] };
    const player = Player.start(world(corridor(['Shop']), enemy('KING', 999, 99), rules({ Forgiveness }), retry), {
      forgiving: true,
    });
    player.travel().send({ type: 'Remove', card: 0 }).leave().travel().fight().scene('Story');
    expect([player.hero.health, player.leave().scene('Rewards').source]).toEqual([1, 'Gift']);
    expect(player.leave().travel().scene('Shop').removal.price).toBe(30);
  });

  test('has a seed that is easy to read out and type in', () => {
    expect([0, 33, -1].map(seedFrom)).toEqual(['2222222', '2222233', '5ZZZZZZ']);
    expect(Player.start(world(), { seed: ' abc ' }).state.options.seed).toBe('ABC');
  });
});
