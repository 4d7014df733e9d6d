import { describe, expect, test } from 'vitest';
import { Player } from '../testing/player';
import { card, corridor, hero, item, world } from '../testing/world';

const event = (ID, more = {}) => ({ Kind: 'Event', ID, Name: ID, Text: 'So.', Options: [{ Name: 'Leave' }], ...more });
const pick = (option = 0) => ({ type: 'Pick', option });
const meet = (Options, ...more) =>
  Player.start(world(corridor(['Event']), event('WELL', { Options }), ...more)).travel();
const doing = (Components, ...more) => meet([{ Name: 'Do', Components }], ...more).send(pick());
const gold = (Amount, more = {}) => ({ Type: 'GainGold', Amount, ...more });
const ids = (things) => things.map(({ id }) => id);

describe('which event is met', () => {
  const met = (rooms, seed, ...definitions) => {
    const player = Player.start(world(corridor(Array(rooms).fill('Event')), ...definitions), { seed });
    return Array.from({ length: rooms }, () => {
      const { id } = player.travel().scene('Event');
      player.send(pick());
      return id;
    });
  };

  test('each comes once while others are left, and then they come again', () => {
    for (const seed of 'ABCD')
      expect(met(4, seed, event('A'), event('B'), event('C')).slice(0, 3).sort()).toEqual([...'ABC']);
  });

  test.each([
    { Weight: 0 },
    { Condition: 'Gold > 100' },
    { ClassRestrictions: ['OTHER'] },
    { Act: 'ACT_2' },
    { Act: ['ACT_2'] },
  ])('never one with %j', (more) => {
    const own = event('OWN', { Act: ['ACT_1', 'ACT_2'], ClassRestrictions: ['HERO'] });
    expect(met(2, 'A', own, event('STRAY', more), hero({ ID: 'OTHER' }), corridor([], 2))).toEqual(['OWN', 'OWN']);
  });

  test('one that opens an act opens only its own', () => {
    const opening = (Act) => Player.start(world(corridor([], 2), event('GATE', { Appears: 'ActStart', Act })));
    expect([opening('ACT_1').scene('Event').id, opening('ACT_2').state.stack]).toEqual(['GATE', []]);
  });
});

describe('an option', () => {
  test('shows a result if it has prose or changes something, and otherwise goes straight on', () => {
    const shown = (more) => meet([{ Name: 'Do', ...more }]).send(pick()).state.stack.length;
    const gift = { Components: [{ Type: 'AddCard', CardID: 'HIT' }] };
    expect([{ Result: 'Well.' }, { Components: [gold(1)] }, gift, {}].map(shown)).toEqual([1, 1, 1, 0]);
  });

  test('with Once is gone after it is picked', () => {
    const player = meet([
      { Name: 'Sip', Once: true, Next: 'Start' },
      { Name: 'Look', Next: 'Start' },
    ]).send(pick(1), pick(0));
    expect(player.scene('Event').options).toMatchObject([{ name: 'Look', option: 1 }]);
    expect(player.refusal(pick(0))).toMatch(/no such option/);
    expect(player.send(...Array(9).fill(pick(1))).scene('Event').canLeave).toBe(false);
  });

  test("runs its own components, then its outcome's, whose prose and gifts follow", () => {
    const Outcomes = [{ Components: [gold('Gold'), { Type: 'OfferCards' }], Result: 'Twice.' }];
    const player = meet([{ Name: 'Bet', Components: [gold(5)], Result: 'Once.', Outcomes }]).send(pick());
    expect(player.scene('Event')).toMatchObject({ paragraphs: ['Twice.'], changes: { gold: 110 }, options: [] });
    expect(player.leave().scene('Rewards')).toMatchObject({
      source: 'Gift',
      gold: 0,
      rewards: [{ cards: { length: 3 } }],
    });
  });

  test('that kills has no outcome, and one that leaves 1 health has', () => {
    const bet = (Amount) =>
      meet([
        {
          Name: 'Bet',
          Components: [{ Type: 'LoseHealth', Amount, AppliesTo: 'Self' }],
          Outcomes: [{ Result: 'Lucky.' }],
          Result: 'Oh.',
        },
      ]).send(pick());
    expect(
      [bet(50), bet(49)].map((player) => [player.scene('Event').paragraphs, player.leave().state.outcome]),
    ).toEqual([
      [['Oh.'], 'Defeat'],
      [['Lucky.'], 'Ongoing'],
    ]);
  });

  test('can be backed out of at a choice, until its outcome is known', () => {
    const Components = [{ Type: 'RemoveCards' }];
    const canUndo = (more) => meet([{ Name: 'Do', ...more }]).send(pick()).session.canUndo;
    expect([canUndo({ Components }), canUndo({ Outcomes: [{ Components }, { Components }] })]).toEqual([true, false]);
  });

  test('lists all that it changed', () => {
    const player = doing(
      [
        { Type: 'RemoveCards', Select: 'All', Where: 'CardNamed PRIZE_11' },
        { Type: 'UpgradeCards', Select: 'Top' },
        { Type: 'AddCard', CardID: 'PRIZE_12' },
        { Type: 'GainMaxHealth', Amount: 4 },
        { Type: 'LoseGold', Amount: 30 },
        { Type: 'GainItem', ItemID: 'RING' },
      ],
      hero({ Deck: ['HIT', 'HIT', 'PRIZE_11'], Items: ['CHARM'] }),
      item('RING', 'Trinket', []),
      item('CHARM', 'Trinket', [{ Type: 'Expire', Trigger: 'Heal' }]),
    );
    const { cardsGained, cardsLost, cardsUpgraded, itemsGained, itemsLost, ...numbers } = player.scene('Event').changes;
    expect([cardsGained, cardsLost, cardsUpgraded, itemsGained, itemsLost].map(ids)).toEqual([
      ['PRIZE_12'],
      ['PRIZE_11'],
      ['HIT'],
      ['RING'],
      ['CHARM'],
    ]);
    expect(numbers).toMatchObject({ health: 4, maxHealth: 4, gold: -30 });
    expect(player.hero.deck.filter(({ upgraded }) => upgraded)).toHaveLength(1);
  });

  test('equips an item that fits, and offers one that does not', () => {
    const things = [
      item('OLD', 'Weapon', [gold(1)]),
      item('NEW', 'Weapon', [gold(1)]),
      item('COAT', 'Armor', [gold(7, { Trigger: 'Equip' })]),
      hero({ Items: ['OLD'] }),
    ];
    const player = doing(
      ['Weapon', 'Armor', 'Trinket'].map((Slot) => ({ Type: 'GainItem', Slot })),
      ...things,
    );
    expect([ids(player.hero.items), player.hero.gold]).toEqual([['OLD', 'COAT'], 107]);
    expect(player.leave().scene('Rewards').rewards).toMatchObject([{ items: [{ item: { id: 'NEW' } }] }]);
  });

  test('stages offers and fights in the order asked', () => {
    const [offer, fight] = [{ Type: 'OfferCards' }, (EncounterID) => ({ Type: 'StartFight', EncounterID })];
    const player = doing([offer, offer, fight('RATS'), fight('THRONE'), offer]);
    expect(player.scene('Rewards').rewards).toHaveLength(2);
    expect(player.leave().scene('Match').name).toBe('RAT');
    expect(player.fight().leave().scene('Match').name).toBe('KING');
    expect(player.fight().leave().scene('Rewards')).toMatchObject({ source: 'Gift', rewards: { length: 1 } });
    player.leave().scene('Map');
    expect(
      doing([fight('RATS'), offer])
        .fight()
        .leave()
        .scene('Rewards').source,
    ).toBe('Gift');
  });

  test('can leave a counter on the hero, which matches read for the rest of the run', () => {
    const count = (For, Add) => ({ Type: 'ChangeCounter', Name: 'Luck', Add, For, AppliesTo: 'Self' });
    const lucky = card('HIT', [gold('CounterOf Self Luck'), { Type: 'Damage', Amount: 99 }]);
    expect(
      doing([count('Run', 3), count('Match', 20)], lucky)
        .travel()
        .fight().hero.gold,
    ).toBe(103);
  });
});

describe('the editor puts into a run', () => {
  const book = world(
    hero({ Items: ['OLD'] }),
    ...['OLD', 'NEW'].map((ID) => item(ID, 'Weapon', [gold(1)])),
    event('WELL'),
    { Kind: 'Story', ID: 'TALE', Moment: 'Defeat', Lines: ['Alas.'] },
  );
  const put = (id, more = {}) => Player.start(book).send({ type: 'Tamper', id, ...more });

  test('cards, items, encounters, events and stories, and marks the run', () => {
    expect(put('HIT', { upgraded: true }).hero.deck[5]).toMatchObject({ id: 'HIT', upgraded: true });
    expect(ids(put('NEW').hero.items)).toEqual(['NEW']);
    expect([put('THRONE').scene('Match').tier, put('WELL').scene('Event').id]).toEqual(['Boss', 'WELL']);
    expect(put('TALE').scene('Story').lines).toMatchObject([{ text: 'Alas.' }]);
    expect([put('HIT').state.tampered, Player.start(book).travel().state.tampered]).toEqual([true, false]);
  });

  test('an enemy only during a match', () => {
    expect(() => put('RAT')).toThrow(/Between matches/);
    expect(() => put('NONE')).toThrow(/nothing with the ID/);
    expect(put('RATS').send({ type: 'Begin' }, { type: 'Tamper', id: 'RAT' }).match.combatants).toHaveLength(3);
  });
});
