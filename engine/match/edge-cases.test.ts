import { describe, expect, test } from 'vitest';
import { cast, copies, eventsOf, gold, outcomes, part, posts, table } from '../testing/audited-table';
import {
  apply,
  card,
  damage,
  defense,
  draw,
  effect,
  enemy,
  energy,
  item,
  MIGHT,
  modifier,
  repeat,
  when,
} from '../testing/table';
import { canPlay, refusal, takeFirst } from './commands';
import { Match } from './match';
import { hideFuture } from './state/copy';

const self = { AppliesTo: 'Self' };
const all = { AppliesTo: 'AllOpponents' };
const ring = (...components) => item('RING', components);
const Hero = { Items: ['RING'] };
const die = (more = {}) => part('LoseHealth', { Amount: 500, ...self, ...more });

describe('a cut chain', () => {
  const endless = (more = {}) => ({ ...repeat(1e6, energy(0)), ...more });

  test.each(['Draw', 'TurnStart', 'TurnEnd', 'BeforeSweep'])('at %s leaves the rest of the round whole', (Trigger) => {
    const game = table(
      { Hero, Hand: ['JAB'], DrawPile: copies(6, 'JAB'), Enemies: [{ ID: 'BRUTE' }] },
      ring(endless({ Trigger, Limit: 1 })),
    ).endTurn();
    expect([
      eventsOf(game, 'ChainCut').length,
      game.hero.Health,
      game.now.Hand.length,
      game.play('JAB').healths,
    ]).toEqual([1, 70, 5, [94]]);
  });

  test('names its holders from the outside in, and fires nothing more', () => {
    const game = cast(
      [defense(1)],
      { Hero },
      ring(endless({ Trigger: 'DefenseGained' }), gold(1, { Trigger: 'CardPlay' })),
    );
    expect([eventsOf(game, 'ChainCut'), game.fired]).toMatchObject([
      [{ holders: ['SPELL', 'RING'] }],
      ['DefenseGained RING'],
    ]);
  });

  test.each([
    [3, 101],
    [4, 51],
  ])('counts a holder that nests %i deep so that %i of them run', (levels, runs) => {
    let inner = part('PlayCards', { Select: 'Top', From: 'DrawPile' });
    for (let level = 0; level < levels; level++) inner = part('Sequence', { Components: [inner] });
    expect(cast([gold(1), inner], { DrawPile: copies(110, 'SPELL') }).hero.Gold).toBe(runs);
  });

  test.each([
    [part('PickCards', { Select: 'All', From: 'DrawPile' })],
    [part('PickCards', { Select: 'Top', From: 'DrawPile', Where: 'CardIs Attack' })],
    [defense(1)],
  ])('comes sooner when each round works on a huge pile: %j', (work) => {
    const ear = card('EAR', [gold(0, { Trigger: 'DefenseGained' })]);
    const game = cast([repeat(1000, work, gold(1))], { DrawPile: copies(200, 'EAR') }, ear);
    expect(eventsOf(game, 'ChainCut')).toHaveLength(1);
    expect(game.hero.Gold).toBeGreaterThan(20);
  });

  test('is not needed to stop at 200 combatants', () => {
    const cycle = repeat(250, part('Summon', { EnemyID: 'POST' }), part('Flee', { AppliesTo: 'Summons' }));
    expect(cast([cycle]).now.Enemies).toHaveLength(199);
  });
});

describe("the hero's death", () => {
  test.each(['TurnEnd', 'BeforeSweep', 'BeforeDefenseClears', 'Shuffle', 'BeforeDraw', 'Draw', 'TurnStart'])(
    'at %s ends the match there',
    (Trigger) => {
      const given = { Hero: { ...Hero, Defense: { Physical: 1 } }, Hand: ['JAB'] };
      const game = table(
        given,
        ring(die({ Trigger }), gold(1, { Trigger }), gold(1, { Trigger: 'HealthLost' })),
      ).endTurn();
      expect([game.now.Outcome, game.fired, eventsOf(game, 'MatchEnded').length]).toEqual([
        'Defeat',
        [`${Trigger} RING`],
        1,
      ]);
      if (/Shuffle|BeforeDraw/.test(Trigger)) expect(game.now.Hand).toEqual([]);
    },
  );

  test('spares it the moves that are left', () => {
    const game = table({ Hero: { Health: 10 }, Enemies: copies(2, { ID: 'BRUTE' }) }).endTurn();
    expect(eventsOf(game, 'TurnStarted')).toHaveLength(1);
  });

  test('stops the hit that it was about to land', () => {
    const spiky = enemy('SPIKY', [], { Components: [damage(500, { Trigger: 'BeforeHit' })] });
    expect(cast([damage(5)], { Enemies: [{ ID: 'SPIKY' }] }, spiky).now).toMatchObject({
      Outcome: 'Defeat',
      Enemies: [{ Health: 100 }],
    });
  });

  test('is put off by Cancel, with 1 health', () => {
    const game = cast([die(), gold('Result')], { Hero }, ring(part('Cancel', { Trigger: 'BeforeDeath' })));
    expect(game.now).toMatchObject({ Outcome: 'Ongoing', Hero: { Health: 1, Gold: 80 } });
  });
});

describe('an effect that runs out', () => {
  const fuse = (last, more = {}, ...others) => effect('FUSE', [{ ...last, Trigger: 'RunsOut' }, ...others], more);

  test.each([
    ['TurnEnd', 'hero', 80, 1],
    ['TurnStart', 'enemy', 80, 1],
    ['TurnEnd', 'enemy', 70, 1],
    ['RoundEnd', 'enemy', 70, 1],
    ['RoundEnd', 'hero', 70, 1],
    ['TurnStart', 'hero', 70, 2],
  ])('at %s on the %s can end the match there', (Decay, bearer, health, turn) => {
    const lit = { Effects: { FUSE: 1 } };
    const given =
      bearer === 'hero' ? { Hero: lit, Enemies: [{ ID: 'BRUTE' }] } : { Enemies: [{ ID: 'BRUTE', ...lit }] };
    const game = table(given, fuse(die(bearer === 'hero' ? all : self), { Decay })).endTurn();
    expect([game.now.Outcome, game.hero.Health, game.session.state.turn, eventsOf(game, 'MatchEnded').length]).toEqual([
      'Victory',
      health,
      turn,
      1,
    ]);
  });

  test('and kills its bearer before its move leaves the others their turn', () => {
    const Enemies = [{ ID: 'BRUTE', Effects: { FUSE: 1 } }, { ID: 'BRUTE' }];
    const game = table({ Enemies }, fuse(die(), { Decay: 'TurnStart' })).endTurn();
    expect([game.hero.Health, game.session.state.turn, eventsOf(game, 'MoveMade').length]).toEqual([70, 2, 1]);
  });

  test.each([
    [part('RemoveEffects'), 1],
    [defense(1), 0],
    [repeat(3, defense(1)), 1],
    [part('Heal', { Amount: 1 }), 1],
  ])('has its last word once: %j', (deed, times) => {
    const ways = [
      energy(0, { Trigger: 'DefenseGained', SpendsStack: true }),
      part('Expire', { Trigger: 'Heal', SpendsStack: true }),
    ];
    expect(cast([deed], { Hero: { Health: 9, Effects: { FUSE: 2 } } }, fuse(gold(1), {}, ...ways)).hero.Gold).toBe(
      times,
    );
  });

  test('does not decay on the dead, who have no turn', () => {
    const dead = { ID: 'POST', Health: 0, Defense: { Physical: 2 }, Effects: { FUSE: 1 } };
    const game = table({ Enemies: [dead, ...posts(9)] }, fuse(gold(1), { Decay: 'RoundEnd' })).endTurn();
    expect([game.now.Enemies[0], eventsOf(game, 'TurnStarted')]).toMatchObject([dead, [{ who: 2 }, { who: 0 }]]);
  });
});

describe('what a card brings does not hear that card played, but hears the next', () => {
  const watch = gold(1, { Trigger: 'CardPlay', Of: 'Opponents' });
  const definitions = [
    effect('GLOW', [watch]),
    enemy('SPY', [], { Components: [watch] }),
    enemy('FOE', [], {
      Moves: [
        { Name: 'Idle', Components: [] },
        { Name: 'Watch', Components: [watch] },
      ],
    }),
  ];
  test.each([
    apply('GLOW', 1),
    part('Summon', { EnemyID: 'SPY' }),
    part('ChangeMove', { Move: 'Watch', AppliesTo: 'Target' }),
  ])('%j', (deed) => {
    const game = cast([deed], { Hand: ['BLANK'], Enemies: [{ ID: 'FOE' }] }, ...definitions);
    expect([game.hero.Gold, game.play('BLANK').hero.Gold]).toEqual([0, 1]);
  });
});

describe("what is no card's doing", () => {
  const sharp = card(
    'SHARP',
    [
      modifier('DamageDealt', { Add: 50, From: 'AnyDamage' }),
      modifier('DefenseGained', { Add: 50 }),
      damage(1),
      defense(1),
    ],
    { Tags: ['Blade'] },
  );

  test('takes nothing from the first card of the deck', () => {
    const both = [damage(1, all), defense(1)];
    const game = table(
      { Hero: { Items: ['RING', 'POTION'] }, Hand: ['SHARP'], Enemies: [{ ID: 'FOE' }] },
      sharp,
      enemy('FOE', both),
      item('POTION', both, { Slot: 'Consumable' }),
      ring(
        damage(1, { Trigger: 'TurnEnd', ...all }),
        ...['DamageDealt', 'EnergyPerTurn'].map((stat) => modifier(stat, { Add: 9, Condition: 'Turn > 5' })),
      ),
    );
    expect(game.use('POTION').endTurn().now).toMatchObject({
      Hero: { Health: 80 },
      Enemies: [{ Health: 98, Defense: { Physical: 1 } }],
    });
  });

  test("a weapon's hit takes the bonus of the card that uses it", () => {
    const club = item('CLUB', [damage(4)], { Slot: 'Weapon' });
    expect(
      cast([modifier('DamageDealt', { Add: 3 }), part('Weapon')], { Hero: { Items: ['CLUB'] } }, club).healths,
    ).toEqual([93]);
  });

  test("a card's own trigger takes no bonus to its attacks", () => {
    const components = [
      part('AddBonus', { Stat: 'DamageDealt', Add: 5 }),
      damage(1, { Trigger: 'TurnEnd', In: 'DiscardPile', ...all }),
    ];
    expect(cast(components).endTurn().healths).toEqual([99]);
  });

  test('EvenOdd counts the hand as it is', () => {
    const parity = ring(part('EvenOdd', { Trigger: 'TurnEnd', Even: [gold(2)], Odd: [gold(1)] }));
    expect([1, 2].map((size) => table({ Hero, Hand: copies(size, 'JAB') }, parity).endTurn().hero.Gold)).toEqual([
      1, 2,
    ]);
  });

  test("the enemies that were there from the start are nobody's Summons", () => {
    expect(cast([part('Summon', { EnemyID: 'POST' }), damage(1, { AppliesTo: 'Summons' })]).healths).toEqual([100, 99]);
  });
});

describe('a move that only modifies or forbids is in force while it is the intent', () => {
  const facing = (passive) =>
    table(
      { Hand: ['JAB'], Enemies: [{ ID: 'FOE' }] },
      enemy('FOE', [], {
        Moves: [
          { Name: 'On', Components: [passive] },
          { Name: 'Off', Components: [] },
        ],
      }),
    );

  test('a modifier', () => {
    const game = facing(modifier('DamageTaken', { Add: -2 }));
    expect([1, 2, 3].map(() => game.play('JAB').endTurn().healths[0])).toEqual([96, 90, 86]);
  });

  test('an aura', () => {
    const game = facing(modifier('DamageDealt', { Add: -2, Of: 'Opponents' }));
    expect([1, 2, 3].map(() => game.play('JAB').endTurn().healths[0])).toEqual([96, 90, 86]);
  });
});

test('each holder keeps a count of its own, also in a fork', () => {
  const third = (Amount) => [gold(Amount, { Trigger: 'TurnEnd', Every: 3 })];
  const game = table(
    { Hero: { Class: 'ME', Items: ['RING', 'RING'], Effects: { GLOW: 1, HUM: 1 } }, Hand: [] },
    { Kind: 'Class', ID: 'ME', Name: 'Me', Health: 9, Gold: 0, Deck: ['JAB'], Components: third(1) },
    item('RING', third(10)),
    effect('GLOW', third(100)),
    effect('HUM', third(1000)),
  );
  expect([1, 2, 3].map(() => game.endTurn().hero.Gold)).toEqual([0, 0, 1121]);
});

test.each([[['KEEP']], [['GHOST']], [['JAB']]])('the sweep treats %j by its keyword, or by BeforeSweep', (Hand) => {
  const definitions = [
    card('KEEP', [part('Retain')]),
    card('GHOST', [part('Ethereal')]),
    ring(part('Cancel', { Trigger: 'BeforeSweep', When: 'CardNamed JAB' })),
  ];
  const given = { Hero: Hand[0] === 'JAB' ? Hero : {}, Hand: ['BLANK', ...Hand], DrawPile: copies(5, 'BLANK') };
  const { now } = table(given, ...definitions).endTurn();
  expect([now.DiscardPile, now.ExhaustPile, now.Hand.length]).toEqual(
    Hand[0] === 'GHOST' ? [['BLANK'], Hand, 5] : [['BLANK'], [], 6],
  );
});

test.each([
  [draw(1), ['JAB']],
  [part('AddCard', { CardID: 'BLANK', Amount: 10 }), copies(10, 'BLANK')],
])('a draw stops if a Shuffle trigger takes its card or its room: %j', (deed, Hand) => {
  const game = cast([draw(1), gold('Result')], { Hero, DiscardPile: ['JAB'] }, ring({ ...deed, Trigger: 'Shuffle' }));
  expect([game.now.Hand, game.hero.Gold]).toEqual([Hand, 0]);
});

test('a turn that draws no cards does not shuffle', () => {
  expect(
    table({ Hero, Hand: ['JAB'] }, ring(modifier('CardsPerTurn', { Multiply: 0 }))).endTurn().now.DiscardPile,
  ).toEqual(['JAB']);
});

test('the first card of the deck is drawn, copied and named like any other', () => {
  const game = table(
    { Hand: ['JAB', 'BACK'] },
    card('BACK', [
      part('MoveCards', { Select: 'All', To: 'TopOfDrawPile' }),
      draw(1, { Then: [part('CopyCards', { Select: 'That' })] }),
      gold('Result'),
    ]),
  ).play('BACK');
  expect([game.now.Hand, game.hero.Gold]).toEqual([['JAB', 'JAB'], 1]);
});

test('an upgrade adds, removes and changes components at any depth, and the cost and aim', () => {
  const Components = [
    gold(1, { Upgrade: 'Remove' }),
    when('Turn > 0', [gold(10, { Upgrade: 'Add' }), damage(1, { Upgrade: { Amount: 2 } })]),
  ];
  const cut = card('CUT', Components, { Cost: 2, Upgrade: { Cost: 1, Targets: 'AllOpponents' } });
  const played = (Upgraded) => table({ Hand: [{ ID: 'CUT', Upgraded }], Enemies: posts(9, 9) }, cut).play('CUT');
  expect([false, true].map(played).map(({ hero, healths }) => [hero.Gold, hero.Energy, ...healths])).toEqual([
    [1, 1, 8, 9],
    [10, 2, 7, 7],
  ]);
});

test('a bot is told that a card can be played exactly when a player is not refused', () => {
  const definitions = [
    card('DEAR', [], { Cost: 2 }),
    card('LUMP', [part('Inert')]),
    card('WEAK', [part('PlayableIf', { Condition: 'Health Target < 5' })]),
  ];
  const { book, session } = table(
    { Hero: { Energy: 1 }, Hand: ['JAB', 'DEAR', 'LUMP', 'WEAK'], Enemies: posts(9, 4) },
    ...definitions,
  );
  const match = new Match(book, session.state, takeFirst).fork();
  const verdicts = (judge) =>
    [1, 2].map((target) => session.state.hand.map((card) => Number(judge(card, target))).join(''));
  expect(verdicts((card, target) => canPlay(match, card, target))).toEqual(['1000', '1001']);
  expect(verdicts((card, target) => refusal(match, { type: 'Play', card, target }) === null)).toEqual(['1000', '1001']);
  expect([canPlay(match, 3), refusal(match, { type: 'Begin' }), refusal(match, { type: 'Play', card: 9 })]).toEqual([
    true,
    expect.stringMatching(/begun/),
    expect.stringMatching(/not in your hand/),
  ]);
});

describe('chance', () => {
  const roll = (Min, Max) => [part('Roll', { Min, Max }), gold('Result')];

  test('a roll whose Max is below its Min gives its Min', () => {
    expect(outcomes((Seed) => cast(roll(4, 'Turn'), { Seed }).hero.Gold, 6)).toEqual([4]);
  });

  test('differs between seeds that differ only in their high bits, and from one roll or shuffle to the next', () => {
    expect(outcomes((high) => cast(roll(1, 1e6), { Seed: high * 2 ** 32 }).hero.Gold, 3)).toHaveLength(3);
    const letters = [...'ABCDE'].map((id) => card(id, []));
    const game = table({ Hand: [...'ABCDE'] }, ...letters);
    const order = () => {
      const before = game.now.Hand;
      return game
        .endTurn()
        .now.Hand.map((id) => before.indexOf(id))
        .join('');
    };
    expect(outcomes(order, 4).length).toBeGreaterThan(2);
  });

  test("a bot's guess at the draw order does not depend on the true one", () => {
    const guess = (Seed, seed) => {
      const { book, session } = table({ Seed, Deck: copies(12, 'JAB') });
      const { state } = new Match(book, session.state, takeFirst).fork();
      state.drawPile.push(...state.hand);
      hideFuture(state, seed);
      return state.drawPile;
    };
    expect(guess(1, 7)).toEqual(guess(2, 7));
    expect(guess(1, 7)).not.toEqual(guess(1, 8));
  });

  test("neither a turn's end nor an enemy's roll can be undone", () => {
    expect(table({ Hand: ['JAB'] }).endTurn().session.canUndo).toBe(false);
    expect(cast([part('Summon', { EnemyID: 'IMP' })], {}, enemy('IMP', [], { Health: [1, 9] })).session.canUndo).toBe(
      false,
    );
    expect(cast([apply(MIGHT, 1)]).session.canUndo).toBe(true);
  });
});
