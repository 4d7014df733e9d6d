import { describe, expect, test } from 'vitest';
import { plainText } from '../../spans';
import { Player } from '../testing/player';
import { card, corridor, hero, item, world } from '../testing/world';

const blade = (ID: string, more?: object) => item(ID, 'Weapon', [{ Type: 'Damage', Amount: 3 }], more);
const hurt = (Amount: number) => [{ Type: 'LoseHealth', Amount, AppliesTo: 'Self' }];

describe('rewards', () => {
  test("never hold curses, restricted cards or another class's", () => {
    const strays = [{ Classification: 'Curse' }, { Group: 'Restricted' }, { ClassRestrictions: ['OTHER'] }];
    const book = world(
      corridor(['Shop']),
      hero({ ID: 'OTHER' }),
      ...strays.map((more, index) => card(`STRAY_${index}`, [{ Type: 'Damage', Amount: 1 }], more)),
    );
    for (const seed of 'ABCDE') {
      const ids = Player.start(book, { seed })
        .travel()
        .scene('Shop')
        .wares.map((entry) => entry.type === 'Card' && entry.card.id);
      expect(ids.sort()).toEqual([11, 12, 13, 14, 15, 16].map((amount) => `PRIZE_${amount}`));
    }
  });

  test('show a weapon beside the one it would replace', () => {
    const player = Player.start(
      world(corridor(['Treasure']), blade('OLD'), blade('NEW'), hero({ Items: ['OLD'] })),
    ).travel();
    expect(player.scene('Rewards').rewards).toMatchObject([
      { items: [{ item: { id: 'NEW' }, replaces: [{ id: 'OLD', index: 0 }] }] },
    ]);
    expect(player.refusal({ type: 'Take', reward: 0, option: 0 })).toBe('Choose what it replaces.');
    expect(player.send({ type: 'Take', reward: 0, option: 0, replace: 0 }).hero.items).toMatchObject([{ id: 'NEW' }]);
  });
});

describe('a shop', () => {
  test('sells each card or item once, for as long as the gold lasts', () => {
    const player = Player.start(world(corridor(['Shop'])))
      .travel()
      .send({ type: 'Buy', ware: 0 }, { type: 'Buy', ware: 1 });
    expect(player.hero.gold).toBe(20);
    expect(player.hero.deck).toHaveLength(7);
    expect(player.refusal({ type: 'Buy', ware: 0 })).toBe('It is sold.');
    expect(player.refusal({ type: 'Buy', ware: 2 })).toBe('You need 20 more gold.');
  });

  test('removes one card, and the next shop asks more', () => {
    const player = Player.start(world(corridor(['Shop', 'Shop'])))
      .travel()
      .send({ type: 'Remove', card: 0 });
    expect(player.refusal({ type: 'Remove', card: 0 })).toMatch(/only one/);
    player.leave().travel().send({ type: 'Remove', card: 0 });
    expect(player.hero.gold).toBe(100 - 30 - 50);
    expect(player.hero.deck).toHaveLength(3);
  });
});

test('a rest heals once, up to the maximum', () => {
  const player = Player.start(world(corridor(['Fight', 'Rest'])))
    .clearRoom()
    .travel()
    .send({ type: 'Pick', option: 0 });
  expect(player.scene('Rest').changes?.health).toBe(7);
  expect(player.refusal({ type: 'Pick', option: 0 })).toMatch(/already rested/);
});

describe('an event', () => {
  const meet = (Options: object[], more: object = {}, seed = 'TEST') =>
    Player.start(
      world(corridor(['Event']), { Kind: 'Event', ID: 'WELL', Name: 'The Well', Text: 'Deep.', Options, ...more }),
      { seed },
    ).travel();
  const pick = (option: number) => ({ type: 'Pick', option }) as const;

  test('runs an option, shows the result and goes on to the next page', () => {
    const Pages = [{ Name: 'Bottom', Text: 'Wet.', Options: [{ Name: 'Leave' }] }];
    const player = meet([{ Name: 'Jump', Components: hurt(6), Result: 'Ouch.', Next: 'Bottom' }], { Pages });
    expect(player.refusal({ type: 'Continue' })).toBe('Pick an option first.');
    expect(player.send(pick(0)).scene('Event')).toMatchObject({ paragraphs: ['Ouch.'], changes: { health: -6 } });
    expect(player.leave().scene('Event').paragraphs).toEqual(['Wet.']);
    player.send(pick(0)).scene('Map');
  });

  test('is no trap when its options are closed or lead in a circle', () => {
    const closed = meet([{ Name: 'Fly', Condition: 'Health Self > 99' }]);
    expect(closed.refusal(pick(0))).toMatch(/^Only if .*99/);
    closed.leave().scene('Map');
    const circle = meet([{ Name: 'Again', Next: 'Start' }]);
    circle
      .send(...Array.from({ length: 12 }, () => pick(0)))
      .leave()
      .scene('Map');
  });

  test('shows the odds of a gamble, and keeps to them', () => {
    const options = [
      {
        Name: 'Gamble',
        Outcomes: [
          { Weight: 3, Components: hurt(1) },
          { Weight: 1, Components: hurt(2) },
        ],
      },
    ];
    const { session } = meet(options);
    expect(plainText(new Player(session).scene('Event').options[0]?.text ?? [])).toMatch(/^75%: .*1.* 25%: .*2/);
    const healths = Array.from(
      { length: 400 },
      (_, seed) =>
        Player.start(session.book, { seed: `${seed}` })
          .travel()
          .send(pick(0)).hero.health,
    );
    expect(healths.filter((health) => health === 49).length / 400).toBeCloseTo(0.75, 1);
  });

  test('can kill, once its result has been read', () => {
    const player = meet([{ Name: 'Drink', Components: hurt(99), Result: 'Bitter.' }]).send(pick(0));
    expect(player.scene('Event').paragraphs).toEqual(['Bitter.']);
    expect(player.leave().scene('Ending').summary).toMatchObject({ outcome: 'Defeat', endedBy: 'The Well' });
  });

  test('can start a fight, which pays as usual', () => {
    const player = meet([{ Name: 'Shout', Components: [{ Type: 'StartFight', EncounterID: 'RATS' }] }]).send(pick(0));
    expect(player.fight().scene('Rewards').gold).toBe(10);
  });

  test('gives way to a fight where there is none', () => {
    expect(
      Player.start(world(corridor(['Event'])))
        .travel()
        .scene('Match').name,
    ).toBe('RAT');
  });
});
