import { describe, expect, test } from 'vitest';
import type { Rulebook } from '../../rulebook';
import { readSave, writeSave } from '../../saves/save';
import { makeReplay, playReplay } from '../../session/replay';
import { matchRecord } from '../rooms/match-record';
import { Player } from '../testing/player';
import { card, corridor, enemy, hero, item, rules, world } from '../testing/world';

const saveOf = ({ session }: Player): string => writeSave(session, [], 0);

function resume(book: Rulebook, text: string): Player {
  const reading = readSave(book, text);
  if (reading.status !== 'ok') throw new Error(reading.message);
  return new Player(reading.session);
}

function without(book: Rulebook, player: Player): [Player, string] {
  const reading = readSave(book, saveOf(player));
  if (reading.status !== 'missing' || !reading.without) throw new Error(`The save is ${reading.status}.`);
  return [new Player(reading.without()), reading.cost.join(' ')];
}

/** The save as the first release wrote it. */
function withoutNames(text: string): string {
  return JSON.stringify(JSON.parse(text), (key, value) =>
    key === 'landmarks' || (key === 'picked' && Array.isArray(value[0])) ? undefined : value,
  );
}

const hit = (Amount: number) => [{ Type: 'Damage', Amount }];
const ids = (copies: readonly { id: string }[]) => copies.map(({ id }) => id);
const EXTRA = card('EXTRA', hit(1));

describe('an offer that has gone', () => {
  const shopping = [corridor(['Shop']), rules({ Shop: { Cards: 7 } })];
  const shelf = (player: Player) => player.scene('Shop').wares.map((entry) => entry.type === 'Card' && entry.card.id);

  test('leaves the shelf, and is back on it if its mod returns before the next move', () => {
    const player = Player.start(world(EXTRA, ...shopping)).travel();
    const before = shelf(player);
    const rest = before.filter((id) => id !== 'EXTRA');
    expect(rest).toHaveLength(6);
    expect(shelf(resume(world(...shopping), saveOf(player)))).toEqual(rest);
    player.session.reload(world(...shopping));
    expect(shelf(player)).toEqual(rest);
    player.session.reload(world(EXTRA, ...shopping));
    expect(shelf(player)).toEqual(before);
  });

  test('leaves a reward, and what was taken stays taken', () => {
    const generous = rules({ Rewards: { Fight: { Cards: 7, ConsumableChance: 0 } } });
    const player = Player.start(world(EXTRA, generous)).travel().fight();
    const offered = ids(player.scene('Rewards').rewards[0].cards);
    const option = offered.findLastIndex((id) => id !== 'EXTRA');
    player.send({ type: 'Take', reward: 0, option });
    const [{ cards, taken }] = resume(world(generous), saveOf(player)).scene('Rewards').rewards;
    expect(ids(cards)).toEqual(offered.filter((id) => id !== 'EXTRA'));
    expect(cards[taken].id).toBe(offered[option]);
  });
});

describe('options', () => {
  const STUDY = { Name: 'Study', Components: [{ Type: 'UpgradeCards' }], Result: 'Learnt.' };
  const JUMP = { Name: 'Jump', Components: [{ Type: 'LoseHealth', Amount: 20, AppliesTo: 'Self' }], Result: 'Ow.' };
  const fork = (...Options: object[]) =>
    world(corridor(['Event']), { Kind: 'Event', ID: 'FORK', Name: 'Fork', Text: 'Doors.', Options });
  const studying = () => Player.start(fork(STUDY)).travel().send({ type: 'Pick', option: 0 });

  test('that wait for a choice are found by name', () => {
    const player = resume(fork(JUMP, STUDY), saveOf(studying())).send({ type: 'Choose', picks: [0] });
    expect(player.hero.health).toBe(50);
    expect(player.scene('Event').paragraphs).toEqual(['Learnt.']);
  });

  test.each([
    ['the option has gone', fork(JUMP), saveOf(studying())],
    ['the save has no names', fork(JUMP, STUDY), withoutNames(saveOf(studying()))],
  ])('are picked again if %s', (_, book, text) => {
    const player = resume(book, text);
    expect([player.session.choice, player.hero.health]).toEqual([null, 50]);
    expect(player.scene('Event').options[0].name).toBe('Jump');
  });

  test('keep their result, also when a reload waited for the choice', () => {
    const player = studying();
    player.session.reload(fork(JUMP, STUDY));
    expect(player.send({ type: 'Choose', picks: [0] }).scene('Event').paragraphs).toEqual(['Learnt.']);
  });

  test('that can be picked once stay picked', () => {
    const PEEK = { Name: 'Peek', Once: true, Next: 'Start' };
    const player = Player.start(fork(PEEK, STUDY)).travel().send({ type: 'Pick', option: 0 });
    const { options } = resume(fork(JUMP, PEEK, STUDY), saveOf(player)).scene('Event');
    expect(options.map(({ name }) => name)).toEqual(['Jump', 'Study']);
  });

  test('of a rest are found by name', () => {
    const { Result: _, ...study } = STUDY;
    const resting = (...RestOptions: object[]) => world(corridor(['Rest']), rules({ RestOptions }));
    const player = Player.start(resting(study)).travel().send({ type: 'Pick', option: 0 });
    const resumed = resume(resting({ Name: 'Sleep', Healing: 0.3 }, study), saveOf(player));
    expect(resumed.session.choice?.purpose).toBe('upgrade');
  });

  test('of a card that were already answered are found by what they do', () => {
    const [GUARD, PAY] = [{ Type: 'Defense', Amount: 5 }, JUMP.Components[0]].map((each) => ({ Components: [each] }));
    const modal = (...Options: object[]) =>
      world(
        card(
          'HIT',
          [
            { Type: 'ChooseOne', Options },
            { Type: 'Discard', Amount: 1 },
          ],
          { Targets: 'NoTarget' },
        ),
      );
    const player = Player.start(modal(GUARD, PAY)).travel().send({ type: 'Begin' });
    player.send({ type: 'Play', card: 0 }, { type: 'Choose', picks: [0] });
    const resumed = resume(modal(PAY, GUARD), saveOf(player));
    expect(resumed.match.combatants[0]).toMatchObject({ health: 50, physicalDefense: 5 });
    expect(resume(modal(PAY, PAY), saveOf(player)).session.choice?.purpose).toBe('mode');
  });
});

describe('an intent', () => {
  const move = (Name: string, amount: number) => ({ Name, Components: hit(amount) });
  const [TAP, SLAP, CRUSH] = [move('Tap', 1), move('Slap', 2), move('Crush', 20)];
  const rat = (Moves: object[], Opening: object[] = []) => world({ ...enemy('RAT', 40, 0), Moves, Opening });
  const facing = () =>
    Player.start(rat([TAP, SLAP]))
      .travel()
      .send({ type: 'Begin' });
  const blows = (player: Player) =>
    [1, 2, 3].map(
      () => player.match.combatants[0].health - player.send({ type: 'EndTurn' }).match.combatants[0].health,
    );

  test.each([
    ['a move is put before it', rat([CRUSH, TAP, SLAP]), [1, 2, 20]],
    ['an opening is added', rat([TAP, SLAP], [CRUSH]), [1, 2, 1]],
    ['it is reworded', rat([move('Pat', 1), SLAP]), [1, 2, 1]],
    ['it has gone', rat([SLAP]), [0, 2, 2]],
  ])('is followed when %s, by a save and by a reload', (_, book, expected) => {
    expect(blows(resume(book, saveOf(facing())))).toEqual(expected);
    const live = facing();
    live.session.reload(book);
    expect(blows(live)).toEqual(expected);
  });
});

describe('a renamed ID', () => {
  const burn = (ID: string, more = {}) => ({
    Kind: 'Effect',
    Classification: 'Debuff',
    ID,
    Name: 'Burn',
    Components: [{ Type: 'LoseHealth', Trigger: 'TurnEnd', Amount: 'Stacks', AppliesTo: 'Self' }],
    ...more,
  });
  const singe = (ID: string, EffectID: string, more = {}) =>
    card(ID, [{ Type: 'ApplyEffect', EffectID, Amount: 2 }], { Name: 'Singe', ...more });
  const first = world(burn('BURN'), singe('SINGE', 'BURN'), hero({ Deck: ['SINGE', 'SINGE'] }));
  const second = world(
    burn('FIRE', { FormerIDs: ['BURN'] }),
    singe('SCORCH', 'FIRE', { FormerIDs: ['SINGE'] }),
    hero({ Deck: ['SCORCH', 'SCORCH'] }),
  );
  const singed = () => Player.start(first).travel().send({ type: 'Begin' }, { type: 'Play', card: 0 });

  test('is followed by a save, and back again to the older version', () => {
    const player = resume(second, saveOf(singed())).send({ type: 'Play', card: 1 });
    expect(player.match.combatants[1].effects).toMatchObject([{ id: 'FIRE', stacks: 4 }]);
    const back = resume(first, saveOf(player));
    expect(ids(back.hero.deck)).toEqual(['SINGE', 'SINGE']);
    expect(back.match.combatants[1].effects).toMatchObject([{ id: 'BURN', stacks: 4 }]);
  });

  test('is followed by a replay, and is no change of content', () => {
    const { start, commands } = matchRecord(first, singed().send({ type: 'EndTurn' }).state);
    const played = playReplay(second, makeReplay(first, start, commands));
    expect(played).toMatchObject({ sameResult: true, changed: [] });
    expect(played.state.combatants[1].health).toBe(38);
  });
});

describe('going on without', () => {
  test('a card and an item keeps the match as it stands', () => {
    const charm = item('CHARM', 'Trinket', [{ Type: 'Defense', Trigger: 'TurnStart', Amount: 1 }]);
    const player = Player.start(
      world(EXTRA, charm, hero({ Deck: ['EXTRA', 'HIT', 'EXTRA', 'HIT'], Items: ['CHARM'] })),
    );
    player.travel().send({ type: 'Begin' }, { type: 'Play', card: 0 }, { type: 'Play', card: 1 });
    const [next, cost] = without(world(), player);
    expect(cost).toBe('Your deck loses 2 of its 4 cards. You lose the missing items.');
    expect(next.match).toMatchObject({ hand: [1], discardPile: [0], combatants: [{ items: [] }, { health: 29 }] });
    expect(ids(next.fight().hero.deck)).toEqual(['HIT', 'HIT']);
  });

  test('a class and all its cards gives another class and its deck', () => {
    const player = Player.start(world(EXTRA, hero({ ID: 'GUEST', Deck: ['EXTRA'] })), { classId: 'GUEST' });
    const [next, cost] = without(world(), player.travel().send({ type: 'Begin' }));
    expect(cost).toMatch(/play on as Hero.*starting deck.*starts again/);
    expect(next.fight().hero).toMatchObject({ classId: 'HERO', deck: { length: 5 }, traits: [{ id: 'HERO' }] });
  });

  describe('an enemy', () => {
    const wolves = world(enemy('WOLF', 10, 1), { Kind: 'Encounter', ID: 'WOLVES', Tier: 'Easy', Enemies: ['WOLF'] });
    const facing = () => Player.start(wolves).travel().send({ type: 'Begin' });

    test('starts the fight again with another', () => {
      expect(without(world(), facing())[0].match).toMatchObject({ turn: 0, combatants: [{}, { id: 'RAT' }] });
    });

    test('that is already beaten pays the reward', () => {
      expect(without(world(), facing().send({ type: 'Play', card: 0 }))[0].scene('Rewards').gold).toBe(10);
    });
  });

  test('an event leaves it, and without an act the map is played to its end', () => {
    const event = { Kind: 'Event', ID: 'FORK', Name: 'Fork', Text: 'Doors.', Options: [{ Name: 'Go' }] };
    const [next] = without(world(), Player.start(world(corridor(['Event'], 0.5), event)).travel());
    expect(next.state.acts).toEqual(['ACT_1']);
    expect(next.travel().fight().state.outcome).toBe('Victory');
  });
});

test.each([
  ['in no act', (state) => (state.acts = [])],
  ['on a path that ends', (state) => (state.map.nodes[0].next = [])],
  ['on a path that goes round', (state) => (state.map.nodes[0].next = [0])],
  ['at the boss with nothing to follow', (state) => state.path.push(1)],
  ['between two scenes', (state) => state.stack.push({ type: 'NextAct' })],
  [
    'above a match that is not there',
    (state) => state.stack.push({ type: 'Match', encounter: 'RATS', tier: 'Easy', seed: 1 }, { type: 'Rest' }),
  ],
])('a save that is %s is damaged', (_, spoil) => {
  const save = JSON.parse(saveOf(Player.start(world()).clearRoom()));
  expect(readSave(world(), JSON.stringify(save)).status).toBe('ok');
  spoil(save.session.state);
  expect(readSave(world(), JSON.stringify(save)).status).toBe('damaged');
});
