import { describe, expect, test } from 'vitest';
import { readSave, writeSave } from '../saves/save';
import { Player } from './testing/player';
import { card, corridor, enemy, hero, item, world } from './testing/world';

// What lasts for the run, across matches and across a save.

function reloaded({ session }: Player): Player {
  const reading = readSave(session.book, writeSave(session, [], 0));
  if (reading.status !== 'ok') throw new Error(reading.message);
  return new Player(reading.session);
}

const threeFights = corridor(['Fight', 'Fight', 'Fight']);
const wearing = (Components: object[], ...more: object[]) =>
  Player.start(
    world(
      threeFights,
      item('CHARM', 'Trinket', Components, { Group: 'Restricted' }),
      hero({ Items: ['CHARM'] }),
      ...more,
    ),
  );
const play = (index: number) => ({ type: 'Play', card: index }) as const;
const BEGIN = { type: 'Begin' } as const;

describe('a card that gains from a kill', () => {
  const holding = (reward: object) => {
    const reap = card('REAP', [
      { Type: 'Damage', Amount: 10 },
      { Type: 'Conditional', Condition: 'Killed', Conditional: [reward] },
    ]);
    return Player.start(world(threeFights, reap, enemy('RAT', 20, 0), hero({ Deck: ['REAP', 'REAP'] })));
  };

  test('raises maximum health for the run, and only by the blow that kills', () => {
    const player = reloaded(holding({ Type: 'GainMaxHealth', Amount: 3 }).clearRoom());
    expect(player.hero.maxHealth).toBe(53);
    expect(player.clearRoom().travel().match.combatants[0]).toMatchObject({ health: 56, maxHealth: 56 });
  });

  test('improves that copy for the run, and not its twin', () => {
    const player = holding({ Type: 'AddBonus', Stat: 'DamageDealt', Add: 4, For: 'Run' });
    player.travel().send(BEGIN, play(0), play(1)).leave().leave().travel().send(BEGIN);
    expect(reloaded(player).send(play(0)).match.combatants[1]?.health).toBe(10);
    expect(reloaded(player).send(play(1)).match.combatants[1]?.health).toBe(6);
  });
});

test('"every tenth card" keeps count from match to match', () => {
  const Deck = Array(8).fill('HIT');
  const counting = [{ Type: 'DrawCard', Amount: 1, Trigger: 'CardPlay', Every: 10, Per: 'Run' }];
  // Each rat takes four cards.
  const player = reloaded(
    wearing(counting, hero({ Deck, Items: ['CHARM'] }))
      .clearRoom()
      .clearRoom(),
  )
    .travel()
    .send(BEGIN);
  const handAfterPlay = () => player.send(play(player.match.hand[0] ?? -1)).match.hand.length;
  expect([handAfterPlay(), handAfterPlay(), handAfterPlay()]).toEqual([4, 4, 3]);
});

test('"every third Attack in a turn" starts again each turn', () => {
  const counting = [{ Type: 'Defense', Amount: 4, Trigger: 'CardPlay', When: 'CardIs Attack', Every: 3, Per: 'Turn' }];
  const player = wearing(counting, enemy('RAT', 500, 0))
    .travel()
    .send(BEGIN, play(0), play(1), { type: 'EndTurn' });
  const defenseAfter = (index: number) => player.send(play(index)).match.combatants[0]?.physicalDefense;
  expect([0, 1, 2].map(defenseAfter)).toEqual([0, 0, 4]);
});

test('"once a run, heal to half instead of dying" saves the hero in one match and not in the next', () => {
  const saving = [{ Type: 'Heal', Amount: 'MaxHealth Self / 2', Trigger: 'BeforeDeath', Limit: 1, Per: 'Run' }];
  const player = reloaded(wearing(saving, enemy('RAT', 40, 99)).clearRoom());
  expect(player.hero.health).toBe(25);
  expect(player.travel().fight().state.outcome).toBe('Defeat');
});

describe('an item that changes the run', () => {
  const modifier = (Stat: string, change: object) => ({ Type: 'Modifier', Stat, ...change });

  test('gives energy each turn at the price of healing at rests', () => {
    const bargain = [modifier('EnergyPerTurn', { Add: 1 }), modifier('RestHealing', { Multiply: 0 })];
    const player = wearing(bargain, corridor(['Fight', 'Rest']))
      .travel()
      .send(BEGIN, { type: 'EndTurn' });
    expect(player.match.energy).toBe(4);
    expect(player.fight().leave().travel().refusal({ type: 'Pick', option: 0 })).toBe("You can't heal.");
  });

  test('lowers prices by a fifth', () => {
    const player = wearing([modifier('ShopPrice', { Multiply: 0.8 })], corridor(['Shop'])).travel();
    expect(player.scene('Shop').removal.price).toBe(24);
    expect(player.send({ type: 'Buy', ware: 0 }).hero.gold).toBe(100 - 32);
  });

  test('adds a card to rewards', () => {
    const [offer] = wearing([modifier('CardRewardSize', { Add: 1 })])
      .travel()
      .fight()
      .scene('Rewards').rewards;
    expect(offer?.type === 'Cards' && offer.cards).toHaveLength(4);
  });

  test('hears of acts, shops and rests', () => {
    const paying = Object.entries({ ActStart: 1, ShopEntered: 10, Rest: 100 }).map(([Trigger, Amount]) => ({
      Type: 'GainGold',
      Trigger,
      Amount,
    }));
    const player = wearing(paying, corridor(['Shop', 'Rest']))
      .travel()
      .leave()
      .travel()
      .send({ type: 'Pick', option: 0 });
    expect(player.hero.gold).toBe(211);
  });
});
