import { describe, expect, test } from 'vitest';
import { newCard, newHeld } from '../../match/state/state';
import { readSave, writeSave } from '../../saves/save';
import { Player } from '../testing/player';
import { card, corridor, enemy, hero, item, world } from '../testing/world';
import { canDoWithout, costOfDoingWithout, doWithout } from './do-without';
import { withoutGoneOffers } from './offers';
import { renameRun } from './renames';

const ids = (copies) => copies.map(({ id }) => id);
const cards = (...names) => names.map((id) => newCard(id));
const EXTRA = card('EXTRA', [{ Type: 'Damage', Amount: 1 }]);
const shield = [{ Type: 'Defense', Trigger: 'TurnStart', Amount: 1 }];
const CHARM = item('CHARM', 'Trinket', shield);
const RING = item('RING', 'Trinket', shield);
const weapon = (ID) => item(ID, 'Weapon', [{ Type: 'Damage', Amount: 3 }]);
const changes = (cardIds, itemIds) => ({
  health: -1,
  maxHealth: 0,
  gold: 0,
  cardsGained: cards(...cardIds),
  cardsLost: cards(...cardIds),
  cardsUpgraded: cards(...cardIds),
  itemsGained: itemIds,
  itemsLost: itemIds,
});

describe('what a scene offers or reports', () => {
  const book = world(CHARM, RING);
  const rewardsLeft = (reward) =>
    withoutGoneOffers(book, { type: 'Rewards', source: 'Fight', gold: 0, rewards: [reward] }).rewards;

  test.each([
    [['GONE', 'CHARM', 'RING'], undefined, [{ items: ['CHARM', 'RING'] }]],
    [['GONE'], undefined, []],
    [['GONE', 'CHARM', 'RING'], 2, [{ items: ['CHARM', 'RING'], taken: 1 }]],
    [['CHARM', 'GONE', 'RING'], 0, [{ items: ['CHARM', 'RING'], taken: 0 }]],
    [['CHARM', 'GONE', 'RING'], 1, []],
  ])('the items %j, with number %s taken', (items, taken, left) => {
    expect(rewardsLeft({ type: 'Items', items, taken })).toEqual(left.map((each) => ({ type: 'Items', ...each })));
  });

  test('a shop loses the cards and the items that have gone', () => {
    const wares = [{ item: 'GONE' }, { card: newCard('HIT') }, { item: 'RING' }, { card: newCard('GONE') }];
    expect(withoutGoneOffers(book, { type: 'Shop', wares, removed: false }).wares).toEqual([wares[1], wares[2]]);
  });

  test('the result of a rest or an event names only what is left', () => {
    const [before, after] = [changes(['GONE', 'HIT'], ['RING', 'GONE']), changes(['HIT'], ['RING'])];
    expect(withoutGoneOffers(book, { type: 'Rest', changes: before })).toEqual({ type: 'Rest', changes: after });
    const event = { type: 'Event', id: 'E', page: 'Start', picked: [], result: { option: 0, changes: before } };
    expect(withoutGoneOffers(book, event).result).toEqual({ option: 0, changes: after });
  });
});

describe('going on without', () => {
  const startWith = (Deck, Items = [], ...more) => Player.start(world(EXTRA, CHARM, hero({ Deck, Items }), ...more));

  test.each([
    [['EXTRA', 'EXTRA', 'HIT', 'HIT'], 2, ['Your deck loses 2 of its 4 cards.']],
    [['EXTRA', 'HIT', 'HIT'], 2, ['Your deck loses 1 of its 3 cards.']],
    [['EXTRA', 'EXTRA', 'HIT'], 6, ['Your deck loses 2 of its 3 cards.', expect.stringMatching(/starting deck/)]],
  ])('a card of %j adds the starting deck only when over half is lost', (deck, size, cost) => {
    const { state } = startWith(deck);
    expect(doWithout(world(), state).hero.deck).toHaveLength(size);
    expect(costOfDoingWithout(world(), state)).toEqual(cost);
  });

  test("a starting deck brings the class's items that the hero lacks and has room for", () => {
    const { state } = startWith(['EXTRA'], ['CHARM', 'CLUB'], weapon('CLUB'));
    const later = world(CHARM, RING, weapon('CLUB'), weapon('AXE'), hero({ Items: ['CHARM', 'AXE', 'RING'] }));
    expect(ids(doWithout(later, state).hero.items)).toEqual(['CHARM', 'CLUB', 'RING']);
  });

  test('a class takes the first in the list, and is impossible with none', () => {
    const { state } = Player.start(world(hero({ ID: 'GUEST' })), { classId: 'GUEST' });
    const later = world(hero({ Position: 2 }), hero({ ID: 'ZED', Position: 1 }), hero({ ID: 'ABE', Position: 3 }));
    expect(doWithout(later, state).hero.classId).toBe('ZED');
    const none = world(card('HERO', []));
    expect([canDoWithout(world()), canDoWithout(none)]).toEqual([true, false]);
    expect(costOfDoingWithout(none, state)).toEqual([]);
  });

  test('an effect, a level and a card made in the match takes each away, and the match goes on', () => {
    const { state } = Player.start(world()).travel().send({ type: 'Begin' }, { type: 'Play', card: 0 });
    const { match } = state;
    match.cards = [...match.cards, newCard('EXTRA')];
    match.played = [5, 0, 5];
    match.playedBeforeTurn = 2;
    match.combatants[1].effects = [newHeld('GONE_EFFECT', 2)];
    for (const owner of [state.hero, match.combatants[0]]) owner.traits = [...owner.traits, newHeld('GONE_LEVEL')];
    expect(costOfDoingWithout(world(), state)).toEqual([
      'The missing cards leave the run.',
      'The missing effects end.',
      'The missing levels no longer apply.',
    ]);
    const next = doWithout(world(), state);
    expect(next.match).toMatchObject({
      played: [0],
      playedBeforeTurn: 1,
      combatants: [{}, { health: 30, effects: [] }],
    });
    expect([ids(next.hero.traits), ids(next.match.combatants[0].traits)]).toEqual([['HERO'], ['HERO']]);
    // What was lost is a reveal, so it can't be undone.
    expect(next.reveals).toBe(state.reveals + 1);
  });

  test('an enemy whose encounter remains starts that encounter again', () => {
    const pack = (Enemies) => ({ Kind: 'Encounter', ID: 'PACK', Tier: 'Easy', Enemies });
    const { state } = Player.start(world(enemy('WOLF', 10, 1), pack(['WOLF'])))
      .travel()
      .send({ type: 'Begin' });
    const later = world(pack(['KING']));
    expect(costOfDoingWithout(later, state)).toEqual([expect.stringMatching(/starts again/)]);
    const next = doWithout(later, state);
    expect(ids(next.match.combatants)).toEqual(['HERO', 'KING']);
    expect(next.matchCommands).toEqual([]);
    expect(next.stack.filter(({ type }) => type === 'Match')).toHaveLength(1);
  });

  test('a beaten enemy and a card keeps the win and loses the card', () => {
    const wolves = { Kind: 'Encounter', ID: 'WOLVES', Tier: 'Easy', Enemies: ['WOLF'] };
    const player = startWith(['HIT', 'HIT', 'EXTRA'], [], enemy('WOLF', 10, 1), wolves);
    const { state } = player.travel().send({ type: 'Begin' }, { type: 'Play', card: 0 });
    expect(costOfDoingWithout(world(), state).at(-1)).toBe('The fight is over, and its result stands.');
    expect(doWithout(world(), state)).toMatchObject({ match: null, hero: { deck: cards('HIT', 'HIT') } });
  });

  test('an event still gives what its option earned', () => {
    const Options = [{ Name: 'Take', Components: [{ Type: 'OfferCards' }], Result: 'Yours.' }];
    const event = { Kind: 'Event', ID: 'GIFT', Name: 'Gift', Text: 'A box.', Options };
    const { state } = Player.start(world(corridor(['Event']), event))
      .travel()
      .send({ type: 'Pick', option: 0 });
    expect(costOfDoingWithout(world(), state)).toEqual(['You leave the event.']);
    expect(doWithout(world(), state).stack).toMatchObject([{ type: 'Rewards', rewards: [{ type: 'Cards' }] }]);
  });

  test('the last act goes on in the act before it', () => {
    const { state } = Player.start(world(corridor(['Fight'], 2)))
      .clearRoom()
      .clearRoom();
    expect(state.acts).toEqual(['ACT_1', 'ACT_2']);
    expect(costOfDoingWithout(world(), state)).toEqual(['This map becomes part of Act 1.']);
    expect(doWithout(world(), state).acts).toEqual(['ACT_1', 'ACT_1']);
  });
});

test('a rename reaches every ID in a run, and joins the plays of cards that became one', () => {
  const { state } = Player.start(world(CHARM, hero({ Items: ['CHARM'] })), { forgiving: true }).clearRoom();
  const result = {
    option: 0,
    outcome: -1,
    changes: changes(['OLD'], ['OLD']),
    requests: [{ type: 'Item', id: 'OLD' }],
  };
  const stack = [
    { type: 'Story', id: 'OLD' },
    { type: 'Fight', encounter: 'OLD' },
    {
      type: 'Rewards',
      rewards: [
        { type: 'Cards', cards: cards('OLD') },
        { type: 'Items', items: ['OLD'] },
      ],
    },
    { type: 'Shop', wares: [{ card: newCard('OLD') }, { item: 'OLD' }] },
    { type: 'Rest', changes: result.changes },
    { type: 'Event', id: 'OLD', result },
  ];
  const stats = {
    ...state.stats,
    plays: [
      ['HIT', 2],
      ['OLD', 3],
    ],
  };
  const renamed = renameRun({ ...state, stack, stats, eventsSeen: ['OLD'], endedBy: 'OLD' }, (kind) => `new ${kind}`);
  expect(JSON.stringify(renamed)).not.toMatch(/OLD|HIT|HERO|CHARM|RATS|THRONE|ACT_1/);
  expect(renamed.stats.plays).toEqual([['NEW CARD', 5]]);
  expect(renamed.stack[2].rewards).toMatchObject([{ cards: cards('new Card') }, { items: ['new Item'] }]);
});

describe('a save', () => {
  const spoilt = (spoil, player = Player.start(world()).clearRoom()) => {
    const save = JSON.parse(writeSave(player.session, [], 0));
    spoil(save.session.state, save);
    return readSave(world(), JSON.stringify(save));
  };

  test.each([
    ['has a map but no act', (state) => Object.assign(state, { acts: [] }), /in no act/],
    [
      'has a scene but no act',
      (state) => Object.assign(state, { acts: [], map: null, path: [], stack: [{ type: 'Rest' }] }),
      /in no act/,
    ],
    ['has no first row', (state) => state.map.nodes.forEach((node) => void node.row++), /leads nowhere/],
    ['steps just off the map', (state) => state.path.push(state.map.nodes.length), /route/],
    ['has been played for less than no time', (_, save) => Object.assign(save, { seconds: -1 }), /seconds/],
  ])('that %s says so', (_, spoil, reason) => {
    expect(spoilt(spoil)).toEqual({ status: 'damaged', message: expect.stringMatching(reason) });
  });

  test('of a run that is over needs no way on', () => {
    expect(spoilt((state) => Object.assign(state, { outcome: 'Defeat', path: [0, 1] })).status).toBe('ok');
  });

  test('names six missing things, and counts the rest', () => {
    const lacking = (count) =>
      spoilt((state) => state.hero.deck.push(...Array.from({ length: count }, (_, at) => newCard(`X${at}`)))).message;
    expect(lacking(6)).toMatch(/^This run needs content that is not loaded: the card X0, .*the card X5\.$/);
    expect(lacking(8)).toMatch(/the card X5, and 2 more\.$/);
  });
});
