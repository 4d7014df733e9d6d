import { describe, expect, test } from 'vitest';
import { Player } from '../testing/player';
import { card, corridor, hero, item, rules, world } from '../testing/world';

const SEEDS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789'];
const across = (book, look) => SEEDS.flatMap((seed) => look(Player.start(book, { seed }).travel()));
const distinct = (values) => [...new Set(values)].sort();
const only = (rarity) => ({ Normal: 0, Rare: 0, Epic: 0, Legendary: 0, [rarity]: 1 });
const prize = (ID, more) => card(ID, [{ Type: 'Damage', Amount: 1, Upgrade: { Amount: 2 } }], more);
const offers = (player) =>
  player
    .scene('Rewards')
    .rewards.map((reward) => reward.cards?.map(({ id }) => id) ?? reward.items.map(({ item }) => item.id));
const held = (player) => player.hero.items.map(({ id }) => id);
const gives = (Amount, Trigger) => ({ Type: 'GainGold', Amount, Trigger });

describe("a shop's", () => {
  const shop = (Shop, ...more) =>
    world(
      corridor(['Shop']),
      rules({ Shop: { PriceSpread: 0, SaleDiscount: 0, CardPrices: { Normal: 40 }, RemovalPrice: 30, ...Shop } }),
      ...more,
    );
  const wares = (player) => player.scene('Shop').wares;
  const stock = [
    item('RING', 'Trinket', [gives(7, 'Equip')], { Rarity: 'Rare' }),
    item('TEA', 'Consumable', [gives(1)]),
  ];
  const prices = { ItemPrices: { Rare: 90 }, ConsumablePrices: { Normal: 10 } };

  test('sale takes its share off one card, which can be any', () => {
    const book = shop({ Cards: 3, SaleDiscount: 0.25, ...prices }, ...stock);
    const shelves = across(book, (player) =>
      wares(player)
        .map(({ price, onSale }) => (onSale ? `(${price})` : price))
        .join(' '),
    );
    expect(distinct(shelves)).toEqual(['(30) 40 40 90 10', '40 (30) 40 90 10', '40 40 (30) 90 10']);
    expect(distinct(across(shop({}), (player) => wares(player).map(({ onSale }) => onSale)))).toEqual([false]);
  });

  test('prices stray as far as the spread, either way', () => {
    const seen = across(shop({ PriceSpread: 0.05 }), (player) => wares(player).map(({ price }) => price));
    expect(distinct(seen)).toEqual([38, 39, 40, 41, 42]);
  });

  test('items are equipped, and the last coin can be spent', () => {
    const player = Player.start(shop({ Cards: 0, ...prices }, ...stock)).travel();
    player.send({ type: 'Buy', ware: 1 }, { type: 'Buy', ware: 0 });
    expect([held(player), player.hero.gold]).toEqual([['TEA', 'RING'], 7]);
    expect(player.state.stats).toMatchObject({ goldSpent: 100, goldEarned: 7 });
    expect(player.refusal({ type: 'Buy', ware: 2 })).toMatch(/not for sale/);
  });

  test('removal takes the card that is named, but never the last, nor on credit', () => {
    const at = (more) => Player.start(shop({}, hero(more))).travel();
    const remove = (card) => ({ type: 'Remove', card });
    const Deck = ['HIT', 'PRIZE_11'];
    expect(at({ Deck }).send(remove(1)).hero.deck).toMatchObject([{ id: 'HIT' }]);
    expect(at({ Deck: ['HIT'] }).refusal(remove(0))).toMatch(/at least one/);
    expect(at({ Deck }).refusal(remove(2))).toMatch(/no such card/);
    expect(at({ Gold: 29 }).refusal(remove(0))).toMatch(/1 more gold/);
    expect(at({}).leave().refusal(remove(0))).toMatch(/Only a shop/);
  });
});

describe('rewards', () => {
  const chest = (Treasure, ...more) =>
    world(corridor(['Treasure']), rules({ Rewards: { Treasure: { Gold: 0, Items: 0, ...Treasure } } }), ...more);

  test('pay any gold in their range', () => {
    expect(distinct(across(chest({ Gold: [3, 5] }), (player) => player.hero.gold))).toEqual([103, 104, 105]);
  });

  test("are those of the room's sort", () => {
    const Rewards = { Fight: { Gold: 1 }, Elite: { Gold: 2 }, Treasure: { Gold: 3 }, Boss: { Gold: 4 } };
    const player = Player.start(world(corridor(['Fight', 'Elite', 'Treasure']), corridor([], 2), rules({ Rewards })));
    const paid = [true, true, false, true].map((fights) => {
      player.travel();
      const { source, gold } = (fights ? player.fight() : player).scene('Rewards');
      player.leave();
      return `${source} ${gold}`;
    });
    expect(paid).toEqual(['Fight 1', 'Elite 2', 'Treasure 3', 'Boss 4']);
  });

  test.each([
    ['Legendary', ['Legendary', 'Epic', 'Rare']],
    ['Epic', ['Epic', 'Rare', 'Legendary']],
  ])('go from %s to the nearest rarity, the lower first', (wanted, order) => {
    const book = chest({ Cards: 3, CardOdds: only(wanted) }, ...order.map((Rarity) => prize(Rarity, { Rarity })));
    expect(offers(Player.start(book).travel())).toEqual([order]);
  });

  test("weigh neutral cards against the class's own", () => {
    const Rewards = { Treasure: { Cards: 3, Items: 0 } };
    const book = world(
      corridor(['Treasure']),
      rules({ NeutralCardWeight: 0, Rewards }),
      prize('OWN', { ClassRestrictions: ['HERO'] }),
    );
    expect(offers(Player.start(book).travel())).toEqual([['OWN']]);
  });

  test.each([0, 1])('hold upgraded cards at a chance of %i, if they have an upgrade', (UpgradedCardChance) => {
    const book = chest({ Cards: 2, CardOdds: only('Rare') }, prize('GEM', { Rarity: 'Rare' }), {
      ...corridor(['Treasure']),
      UpgradedCardChance,
    });
    const taken = (option) => Player.start(book).travel().send({ type: 'Take', reward: 0, option }).hero.deck[5];
    expect([taken(0), taken(1)]).toMatchObject([
      { id: 'GEM', upgraded: UpgradedCardChance === 1 },
      { upgraded: false },
    ]);
  });

  test('never repeat equipment, but may repeat a consumable', () => {
    const things = [
      ...['OLD', 'NEW'].map((ID) => item(ID, 'Trinket', [])),
      ...[{ Classification: 'Curse' }, { Group: 'Restricted' }].map((more, index) =>
        item(`STRAY_${index}`, 'Trinket', [], more),
      ),
      item('TEA', 'Consumable', [gives(1)]),
      item('RUM', 'Consumable', [gives(1)], { Rarity: 'Epic' }),
      hero({ Items: ['OLD', 'TEA'] }),
    ];
    const offered = (ConsumableChance) =>
      offers(Player.start(chest({ Items: 3, ItemOdds: only('Normal'), ConsumableChance }, ...things)).travel());
    expect([offered(1), offered(0)]).toEqual([[['NEW'], ['TEA']], [['NEW']]]);
  });

  test('give one of each offer', () => {
    const player = Player.start(chest({ Cards: 2, Items: 1 }, item('RING', 'Trinket', []))).travel();
    const take = (reward, option) => ({ type: 'Take', reward, option });
    expect([player.refusal(take(2, 0)), player.refusal(take(0, 2))]).toEqual(
      [/no such/, /not on offer/].map((pattern) => expect.stringMatching(pattern)),
    );
    expect(player.send(take(0, 1)).refusal(take(0, 0))).toMatch(/already/);
    expect([held(player.send(take(1, 0))), player.hero.deck[5].id]).toEqual([['RING'], offers(player)[0][1]]);
  });

  test('hold what the match and the encounter asked for', () => {
    const loot = card(
      'HIT',
      [
        { Type: 'Damage', Amount: 99 },
        { Type: 'GainItem', Rarity: 'Epic' },
        { Type: 'OfferCards', Rarity: 'Rare' },
      ],
      { Group: 'Restricted' },
    );
    const book = world(
      loot,
      prize('GEM', { Rarity: 'Rare' }),
      ...['Normal', 'Epic'].map((Rarity) => item(Rarity, 'Trinket', [], { Rarity })),
      rules({
        Rewards: {
          Fight: { Gold: 10, Cards: 1, CardOdds: only('Normal'), ItemOdds: only('Normal'), ConsumableChance: 0 },
        },
      }),
      { Kind: 'Encounter', ID: 'RATS', Enemies: ['RAT'], Reward: [gives(5)] },
    );
    const player = Player.start(book).travel().fight();
    expect([offers(player), player.hero.gold]).toEqual([[[expect.stringMatching(/^PRIZE/)], ['Epic'], ['GEM']], 115]);
  });
});

describe('slots', () => {
  const carrying = (ConsumableSlots, Items) =>
    Player.start(
      world(
        corridor(['Treasure']),
        rules({ ConsumableSlots, Rewards: { Treasure: { Items: 0, ConsumableChance: 1 } } }),
        hero({ Items }),
        item('TEA', 'Consumable', [gives(1)]),
        item('RUM', 'Consumable', [gives(1)], { Group: 'Restricted' }),
        item('BELT', 'Armor', [{ Type: 'Modifier', Stat: 'ConsumableSlots', Add: 1 }]),
      ),
    ).travel();
  const take = (replace?) => ({ type: 'Take', reward: 0, option: 0, replace });

  test('take a consumable while there is room, and then only in place of another', () => {
    expect(held(carrying(1, ['BELT', 'RUM']).send(take()))).toEqual(['BELT', 'RUM', 'TEA']);
    expect(carrying(1, []).refusal(take(0))).toMatch(/There is room/);
    expect(carrying(0, []).refusal(take())).toMatch(/no slot/);
    const full = carrying(1, ['BELT', 'RUM', 'RUM']);
    expect(full.refusal(take(0))).toMatch(/its own sort/);
    expect(held(full.send(take(1)))).toEqual(['BELT', 'TEA', 'RUM']);
  });

  test('are freed by dropping a consumable, between matches', () => {
    const player = carrying(3, ['BELT', 'RUM', 'TEA']);
    expect(player.refusal({ type: 'Drop', item: 0 })).toMatch(/Only a consumable/);
    expect(held(player.send({ type: 'Drop', item: 1 }))).toEqual(['BELT', 'TEA']);
    expect(player.leave().travel().refusal({ type: 'Drop', item: 1 })).toMatch(/during a match/);
  });
});

test('a rest restores its share, to the nearest point, and runs its components', () => {
  const RestOptions = [
    { Name: 'Nap', Healing: 0.25 },
    { Name: 'Busk', Components: [gives(9)] },
  ];
  const pillow = item('PILLOW', 'Trinket', [
    { Type: 'Modifier', Stat: 'RestHealing', Add: 2 },
    { Type: 'LoseHealth', Trigger: 'Equip', Amount: 30, AppliesTo: 'Self' },
  ]);
  const book = world(corridor(['Rest']), rules({ RestOptions }), pillow, hero({ Items: ['PILLOW'] }));
  const rested = (option) => Player.start(book).travel().send({ type: 'Pick', option }).scene('Rest').changes;
  expect([rested(0), rested(1)]).toMatchObject([
    { health: 15, gold: 0 },
    { health: 0, gold: 9 },
  ]);
});
