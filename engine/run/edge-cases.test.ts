import { expect, test } from 'vitest';
import { readSave, writeSave } from '../saves/save';
import { bookOf } from '../testing/load';
import { levelName } from './rules';
import { Player } from './testing/player';
import { card, corridor, hero, item, rules, SMALL_WORLD, world } from './testing/world';

const without = (Kind) => bookOf(...SMALL_WORLD.filter((each) => each.Kind !== Kind));
const boost = (Stat, more) => ({ Type: 'Modifier', Stat, ...more });

test('a room with nothing to fight is won as it stands', () => {
  const player = Player.start(without('Encounter')).travel();
  expect([player.scene('Rewards').gold, player.leave().travel().state.outcome]).toEqual([10, 'Victory']);
});

test('an encounter that has left the content is replaced, and one that has not keeps its room', () => {
  const mice = (more = {}) => ({ Kind: 'Encounter', ID: 'MICE', Name: 'Mice', Enemies: ['RAT'], ...more });
  const met = (...edits) => {
    const player = Player.start(world(corridor(['Rest', 'Fight'])))
      .travel()
      .leave();
    player.session.reload(world(corridor(['Rest', 'Fight']), ...edits));
    return player.travel().scene('Match').name;
  };
  expect([met(mice({ Weight: 1000 })), met(mice(), mice({ ID: 'RATS', Name: 'Rats', Weight: 0 }))]).toEqual([
    'RAT',
    'Mice',
  ]);
});

test("a class's modifiers reach the run, and a reward holds ten cards at most, or none if it had none", () => {
  const Components = [boost('GoldGained', { Multiply: 1.5 }), boost('CardRewardSize', { Add: 20 })];
  const more = [...'ABCDEF'].map((id) => card(id, []));
  const player = Player.start(world(corridor(['Fight', 'Treasure']), hero({ Components }), ...more));
  expect(player.travel().fight().scene('Rewards')).toMatchObject({ gold: 15, rewards: [{ cards: { length: 10 } }] });
  expect(player.leave().travel().scene('Rewards').rewards).toEqual([]);
});

test('only the item that is picked up hears Equip', () => {
  const purse = (ID, Amount) => item(ID, 'Trinket', [{ Type: 'GainGold', Trigger: 'Equip', Amount }]);
  const player = Player.start(world(purse('SMALL', 1), purse('LARGE', 10), hero({ Items: ['SMALL'] })));
  expect([player.hero.gold, player.send({ type: 'Tamper', id: 'LARGE' }).hero.gold]).toEqual([101, 111]);
});

test('a death between matches is a defeat, and 1 health is none', () => {
  const outcome = (Amount) => {
    const thorn = item('THORN', 'Trinket', [{ Type: 'LoseHealth', Trigger: 'ShopEntered', Amount, AppliesTo: 'Self' }]);
    return Player.start(world(corridor(['Shop']), thorn, hero({ Items: ['THORN'] }))).travel().state.outcome;
  };
  expect([outcome(50), outcome(49)]).toEqual(['Defeat', 'Ongoing']);
});

test('a fight that a reward asks for comes after the rewards', () => {
  const Reward = [{ Type: 'StartFight', EncounterID: 'THRONE' }];
  const player = Player.start(world({ Kind: 'Encounter', ID: 'RATS', Enemies: ['RAT'], Reward }))
    .travel()
    .fight();
  expect([player.scene('Rewards').gold, player.leave().scene('Match').name]).toEqual([10, 'KING']);
});

test('forgiveness returns what the hero had on stepping onto the map, and no more', () => {
  const gift = {
    Kind: 'Event',
    ID: 'GIFT',
    Name: 'Gift',
    Text: 'Here.',
    Appears: 'ActStart',
    Options: [{ Name: 'Take', Components: [{ Type: 'GainGold', Amount: 5 }] }],
  };
  const book = world(corridor(['Treasure']), gift, hero({ Health: 5 }), rules({ Rewards: { Treasure: { Gold: 20 } } }));
  const player = Player.start(book, { forgiving: true }).send({ type: 'Pick', option: 0 }).leave();
  expect(player.travel().leave().travel().fight().state).toMatchObject({
    hero: { gold: 105 },
    path: [],
    map: null,
    stats: { retries: 1 },
  });
});

test("a story with no weight is never told, not even a class's own", () => {
  const story = (ID, more = {}) => ({ Kind: 'Story', ID, Moment: 'Prologue', Lines: [ID], ...more });
  const book = world(story('MUTE', { Weight: 0, ClassRestrictions: ['HERO'] }), story('TOLD'));
  expect(Player.start(book).scene('Story').lines).toMatchObject([{ text: 'TOLD' }]);
});

test('a level has its own name, or a plain one', () => {
  const book = world({ Kind: 'Difficulty', ID: 'HARD', Name: 'Hard', Level: 1 });
  expect([0, 1, 2].map((level) => levelName(book, level))).toEqual(['Normal', 'Hard', 'Level 2']);
});

test.each([
  ['with a byte order mark', (text) => `\uFEFF${text}`, 'ok'],
  ['with negative gold', (text) => text.replace('"gold":100', '"gold":-1'), 'damaged'],
  ['one card past its piles', (text) => text.replace('"hand":[', '"hand":[5,'), 'damaged'],
  ['one room past its map', (text) => text.replace('"path":[', '"path":[2,'), 'damaged'],
  ['with a match but no room for it', (text) => text.replace(/"stack":\[.*?\]/, '"stack":[]'), 'damaged'],
])('a save %s', (_, change, status) => {
  const { session } = Player.start(world()).travel();
  expect(readSave(session.book, change(writeSave(session, [], 0))).status).toBe(status);
});
