import { describe, expect, test } from 'vitest';
import { execute } from '../match/commands';
import { Match } from '../match/match';
import { copyState, hideFuture } from '../match/state/copy';
import { newCard } from '../match/state/state';
import { Player } from '../run/testing/player';
import { card, corridor, enemy, hero, item, rules, world } from '../run/testing/world';
import { scenarioState } from '../scenario/start';
import { playMatch } from '../simulation/play';
import { bots } from '.';
import { CardEvaluator, evaluatorOfClass } from './card-evaluator';

const onSelf = { Targets: 'Self', Classification: 'Effect', Group: 'Restricted' };
const extras = [
  card('GUARD', [{ Type: 'Defense', Amount: 10 }], onSelf),
  card('WARD', [{ Type: 'Defense', Amount: 10, DamageType: 'Magical' }], onSelf),
  card('PEEK', [{ Type: 'DrawCard', Amount: 1 }], onSelf),
  card('BLUNDER', [{ Type: 'LoseHealth', Amount: 5 }], { ...onSelf, Cost: 0 }),
  card('GROW', [{ Type: 'ApplyEffect', EffectID: 'VIGOUR', Amount: 5 }], onSelf),
  card('EITHER', [{ Type: 'Discard', Amount: 1 }], { ...onSelf, Cost: 0 }),
  {
    Kind: 'Effect',
    ID: 'VIGOUR',
    Name: 'Vigour',
    Classification: 'Buff',
    Components: [{ Type: 'Modifier', Stat: 'DamageDealt', Add: 'Stacks' }],
  },
  enemy('GIANT', 300, 10),
];

const MENDER = {
  ...enemy('MENDER', 100, 0),
  Moves: [
    {
      Name: 'Bite',
      Components: [
        { Type: 'Damage', Amount: 10 },
        { Type: 'Heal', Amount: 10 },
      ],
    },
  ],
};

function position(Given: object, ...more: object[]) {
  const book = world(...extras, ...more, { Kind: 'Scenario', ID: 'S', Given: { Enemies: [{ ID: 'RAT' }], ...Given } });
  const startAt = (seed: number) => scenarioState(book, book.get('Scenario', 'S'), seed);
  return { book, state: startAt(1), evaluator: new CardEvaluator(book, () => undefined, startAt) };
}

describe.each(['greedy', 'search'] as const)('%s', (name) => {
  /** What it plays in its first turn. */
  function turn(Given: object, ...more: object[]) {
    const { book, state, evaluator } = position(Given, ...more);
    const bot = bots[name](evaluator, 1);
    const match = new Match(book, state, bot);
    while (state.turn === 1 && state.outcome === 'Ongoing') execute(match, bot.move(match));
    return { state, played: state.played.map((index) => state.cards[index]?.id) };
  }

  test('finds the order that wins', () => {
    const { state, played } = turn({
      Hand: ['BLUNDER', 'HIT', 'GUARD', 'HIT', 'GROW'],
      Enemies: [{ ID: 'RAT', Health: 30 }],
    });
    expect(played).toEqual(['GROW', 'HIT', 'HIT']);
    expect(state.outcome).toBe('Victory');
  });

  test('sets up a lasting effect in a long fight, but not one that harms it', () => {
    const forGood = (ID, rule) =>
      card(ID, [{ Type: 'Lasting', Components: [{ ...rule, Trigger: 'TurnStart' }] }], onSelf);
    const cards = [
      forGood('ENGINE', { Type: 'Damage', Amount: 8, AppliesTo: 'AllOpponents' }),
      forGood('LEAK', { Type: 'LoseHealth', Amount: 4 }),
    ];
    const given = { Hero: { Energy: 2 }, Hand: ['HIT', 'HIT', 'LEAK', 'ENGINE'], Enemies: [{ ID: 'GIANT' }] };
    expect(turn(given, ...cards).played.toSorted()).toEqual(['ENGINE', 'HIT']);
  });

  test('presses a button that wins', () => {
    const Components = [{ Type: 'Damage', Amount: 9 }];
    const horn = item('HORN', 'Trinket', [{ Type: 'Button', Name: 'Blow', Targets: 'SingleOpponent', Components }]);
    const given = { Hero: { Items: ['HORN'] }, Hand: [], Enemies: [{ ID: 'RAT', Health: 9 }] };
    expect(turn(given, horn).state.outcome).toBe('Victory');
  });

  test('builds up a resource and slots, which pay only later', () => {
    const more = [
      { Kind: 'Resource', ID: 'MANA', Name: 'Mana' },
      {
        Kind: 'Orb',
        ID: 'SPARK',
        Name: 'Spark',
        Components: [{ Type: 'Damage', Trigger: 'TurnEnd', Amount: 6, AppliesTo: 'AllOpponents' }],
      },
      card('GATHER', [{ Type: 'AddResource', ResourceID: 'MANA', Amount: 3 }], onSelf),
      card('WIDEN', [{ Type: 'AddSlots', Amount: 1 }], onSelf),
      card('BOLT', [{ Type: 'Damage', Amount: 40 }], { Cost: 0, ResourceCosts: { MANA: 3 } }),
      card('CALL', [{ Type: 'AddOrb', OrbID: 'SPARK' }], { ...onSelf, Cost: 0 }),
    ];
    const choice = (first: string, later: string) =>
      turn(
        {
          Hero: { Energy: 1, Slots: 0 },
          Hand: ['HIT', first],
          DrawPile: [later, later, later],
          Enemies: [{ ID: 'GIANT' }],
        },
        ...more,
      ).played;
    expect([choice('GATHER', 'BOLT'), choice('GATHER', 'CALL')]).toEqual([['GATHER'], ['HIT']]);
    expect([choice('WIDEN', 'CALL'), choice('WIDEN', 'BOLT')]).toEqual([['WIDEN'], ['HIT']]);
  });

  test('defends with the type that is coming', () => {
    expect(turn({ Hero: { Health: 5, Energy: 1 }, Hand: ['WARD', 'HIT', 'GUARD'] }).played).toEqual(['GUARD']);
  });

  test('attacks in a fight that has dragged on, though defending scores better', () => {
    const { book, state, evaluator } = position(
      { Hero: { Energy: 1 }, Hand: ['HIT', 'GUARD'], Enemies: [{ ID: 'MENDER' }] },
      MENDER,
    );
    const firstPlay = (turn: number) => {
      const bot = bots[name](evaluator, 1);
      return bot.move(new Match(book, { ...state, turn }, bot));
    };
    expect(firstPlay(1)).toMatchObject({ card: state.hand[1] });
    expect(firstPlay(31)).toMatchObject({ card: state.hand[0] });
  });

  test('kills the enemy that it can', () => {
    const { state } = turn({ Hand: ['HIT'], Enemies: [{ ID: 'GIANT' }, { ID: 'RAT', Health: 9 }] });
    expect(state.combatants.map(({ health }) => health)).toEqual([70, 300, 0]);
  });

  test('builds up for a long fight', () => {
    const Given = {
      Hero: { Energy: 1 },
      Hand: ['HIT', 'GROW'],
      DrawPile: Array(10).fill('HIT'),
      Enemies: [{ ID: 'GIANT' }],
    };
    expect(turn(Given).played).toEqual(['GROW']);
  });

  test('discards what pays for being discarded', () => {
    const spike = card('SPIKE', [
      { Type: 'Inert' },
      { Type: 'Damage', Trigger: 'Discard', Amount: 40, AppliesTo: 'AllOpponents' },
    ]);
    expect(turn({ Hand: ['GUARD', 'WARD', 'HIT', 'SPIKE', 'EITHER'] }, spike).state.outcome).toBe('Victory');
  });

  test('drinks a potion to save its life', () => {
    const potion = item('POTION', 'Consumable', [{ Type: 'Heal', Amount: 20 }]);
    expect(turn({ Hero: { Health: 5, Items: ['POTION'] }, Hand: ['HIT'] }, potion).state.combatants[0]?.health).toBe(
      18,
    );
  });

  test('does not peek: its move is the same whatever lies on top of the draw pile', () => {
    const win = card('WIN', [{ Type: 'Damage', Amount: 999 }], { Cost: 0 });
    const { book, state, evaluator } = position(
      { Hero: { Energy: 1 }, Hand: ['PEEK', 'HIT'], DrawPile: ['WIN', 'BLUNDER', 'BLUNDER'] },
      win,
    );
    const futures = Array.from({ length: 12 }, (_, seed) => {
      const other = copyState(state);
      hideFuture(other, seed);
      return other;
    });
    expect(new Set(futures.map(({ drawPile }) => drawPile.at(-1))).size).toBe(3);
    for (const seed of [1, 2, 3]) {
      const moves = futures.map((future) => {
        const bot = bots[name](evaluator, seed);
        return JSON.stringify(bot.move(new Match(book, future, bot)));
      });
      expect(new Set(moves).size).toBe(1);
    }
  });
});

test('leftmost plays from the left at the first living enemy', () => {
  const Enemies = [
    { ID: 'RAT', Health: 10 },
    { ID: 'RAT', Health: 10 },
  ];
  const { book, state, evaluator } = position({ Hand: ['GUARD', 'HIT', 'HIT', 'BLUNDER'], Enemies });
  expect(playMatch(book, state, bots.leftmost(evaluator, 1)).actions).toBe(3);
  expect(state).toMatchObject({ outcome: 'Victory', played: [0, 1, 2] });
});

describe('between matches, greedy', () => {
  const stepOf = ({ session: { book }, state }: Player) => bots.greedy(evaluatorOfClass(book, 'HERO'), 1).step(state);
  const event = (...Options: object[]) => ({ Kind: 'Event', ID: 'E', Name: 'E', Text: '…', Options });
  const hurt = (Amount: number) => [{ Type: 'LoseHealth', Amount, AppliesTo: 'Self' }];

  test('rates a card by what it does', () => {
    const { card: worth } = evaluatorOfClass(world(...extras), 'HERO');
    expect(worth(newCard('PRIZE_16'))).toBeGreaterThan(worth(newCard('PRIZE_11')));
    expect(worth(newCard('PRIZE_11'))).toBeGreaterThan(worth(newCard('BLUNDER')));
  });

  test('takes the strong card of an offer', () => {
    const strong = card('STRONG', [{ Type: 'Damage', Amount: 60 }]);
    const player = Player.start(world(strong, rules({ Rewards: { Fight: { Cards: 7 } } })))
      .travel()
      .fight();
    expect(player.send(stepOf(player)).hero.deck.at(-1)?.id).toBe('STRONG');
  });

  test('pays to be rid of a curse', () => {
    const curse = card('CURSE', [{ Type: 'Inert' }, { ...hurt(9)[0], Trigger: 'TurnEnd' }], {
      Classification: 'Curse',
    });
    const player = Player.start(
      world(curse, corridor(['Shop']), hero({ Gold: 30, Deck: ['HIT', 'HIT', 'CURSE', 'HIT'] })),
    ).travel();
    expect(stepOf(player)).toEqual({ type: 'Remove', card: 2 });
  });

  test('picks the option that costs least', () => {
    const options = [30, 2, 99].map((amount) => ({ Name: `${amount}`, Components: hurt(amount) }));
    expect(stepOf(Player.start(world(corridor(['Event']), event(...options))).travel())).toEqual({
      type: 'Pick',
      option: 1,
    });
  });

  test('does not know how a gamble will fall', () => {
    const gamble = {
      Name: 'Gamble',
      Outcomes: [{ Components: hurt(10) }, { Components: [{ Type: 'GainGold', Amount: 100 }] }],
    };
    const book = world(corridor(['Event']), event(gamble, { Name: 'Leave' }));
    const steps = [...'ABCDEFGHIJKL'].map((seed) => JSON.stringify(stepOf(Player.start(book, { seed }).travel())));
    expect(new Set(steps).size).toBe(1);
  });
});
