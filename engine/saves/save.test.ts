import { describe, expect, test } from 'vitest';
import { RandomBot } from '../bots/random';
import { takeFirst } from '../match/commands';
import { Match } from '../match/match';
import { Rulebook } from '../rulebook';
import { Player } from '../run/testing/player';
import { card, hero, world } from '../run/testing/world';
import { libraryOf, packAt, packOf } from '../testing/load';
import { readSave, SAVE_VERSION, writeSave } from './save';
import firstVersion from './save-samples/version-1.json';

function resume(book: Rulebook, text: string): Player {
  const reading = readSave(book, text);
  if (reading.status !== 'ok') throw new Error(reading.message);
  return new Player(reading.session);
}

const saveOf = ({ session }: Player) => writeSave(session, [], 0);
const toss = card(
  'TOSS',
  [
    { Type: 'DrawCard', Amount: 1 },
    { Type: 'Discard', Amount: 1 },
  ],
  { Targets: 'NoTarget', Group: 'Restricted' },
);
const tossing = world(toss, hero({ Deck: ['TOSS', 'TOSS', 'TOSS', 'TOSS', 'HIT', 'HIT', 'HIT', 'HIT'] }));

test('a run of the base game that is saved and loaded after every command goes as if it never was', () => {
  const book = new Rulebook(libraryOf(packAt('content')).definitions);
  for (const { ID: classId } of book.all('Class')) {
    const bot = new RandomBot(book, 5);
    const steady = Player.start(book, { classId, forgiving: true });
    let resumed = resume(book, saveOf(steady));
    for (let commands = 0; commands < 400 && steady.state.outcome === 'Ongoing'; commands++) {
      const { choice, state } = steady.session;
      const inMatch = state.match?.outcome === 'Ongoing';
      const move = () =>
        steady.match.turn === 0 ? ({ type: 'Begin' } as const) : bot.move(new Match(book, steady.match, takeFirst));
      const command = choice
        ? ({ type: 'Choose', picks: bot.choose(choice) } as const)
        : inMatch
          ? move()
          : bot.step(state);
      steady.send(command);
      resumed = resume(book, saveOf(resumed.send(command)));
    }
    expect(steady.state.stats.rooms).toBeGreaterThan(3);
    expect(resumed.state).toEqual(steady.state);
  }
});

test('a save in the middle of a choice asks the same choice again', () => {
  const player = Player.start(tossing).travel().send({ type: 'Begin' });
  player.send({ type: 'Play', card: player.match.hand.find((index) => index < 4) ?? -1 });
  const resumed = resume(tossing, saveOf(player));
  expect(resumed.session.choice?.options).toHaveLength(5);
  expect(resumed.session.choice).toEqual(player.session.choice);
});

test('a run can be abandoned in the middle of a choice, though nothing else can be done there', () => {
  const player = Player.start(tossing).travel().send({ type: 'Begin' });
  player.send({ type: 'Play', card: player.match.hand.find((index) => index < 4) ?? -1 });
  expect(player.session.send({ type: 'EndTurn' }).refusal).toBe('A choice must be made first.');
  player.send({ type: 'Abandon' });
  expect([player.session.choice, player.scene('Ending').summary.outcome]).toEqual([null, 'Abandoned']);
});

test('a save of version 1 resumes in its match, and can be played to the end', () => {
  const player = resume(tossing, JSON.stringify(firstVersion));
  expect(player.match).toMatchObject({ turn: 1, energy: 2, combatants: [{ health: 43 }, { id: 'KING' }] });
  player.send({ type: 'Choose', picks: [0] }, { type: 'Abandon' });
  expect(player.scene('Ending').summary).toMatchObject({ seed: 'SAMPLE', fightsWon: 1, goldEarned: 10 });
});

test('a save names a missing mod and ID, and works again with the mod', () => {
  const mod = packOf('lanterns', {
    'mod.json': { Name: 'Lantern Pack' },
    'a.json': card('WICK', [{ Type: 'Damage', Amount: 1 }], { Name: 'Wick' }),
  });
  const { packs, definitions } = libraryOf(mod);
  const modded = world(...definitions);
  const text = writeSave(Player.start(modded).send({ type: 'Tamper', id: 'WICK' }).session, packs, 75);
  expect(readSave(world(), text)).toMatchObject({
    status: 'missing',
    missing: [{ kind: 'Card', id: 'WICK', name: 'Wick', mod: 'Lantern Pack' }],
    message: expect.stringMatching(/"Lantern Pack".*Wick \(WICK\)/),
  });
  expect(readSave(modded, text)).toMatchObject({ status: 'ok', seconds: 75 });
});

test('an effect that was written in place is saved with its rules', () => {
  const later = {
    Type: 'Later',
    Trigger: 'MatchStart',
    Turns: 2,
    Components: [{ Type: 'AddEnergy', Amount: 'Now (Turn + 3)' }],
  };
  const book = world({ Kind: 'Item', ID: 'CLOCK', Name: 'Clock', Slot: 'Trinket', Components: [later] });
  const player = Player.start(book).send({ type: 'Tamper', id: 'CLOCK' }).travel();
  if (player.match.turn === 0) player.send({ type: 'Begin' });
  expect(resume(book, saveOf(player)).send({ type: 'EndTurn' }).match.energy).toBe(3 + 4);
});

describe('a save that is not sound', () => {
  const text = saveOf(Player.start(world()).travel().send({ type: 'Begin' }));
  const book = world();

  test('is refused if it is from a newer version, whatever else is in it', () => {
    expect(readSave(book, JSON.stringify({ version: SAVE_VERSION + 1 })).status).toBe('newer');
  });

  test.each([
    ['empty', '', /empty/],
    ['cut short', text.slice(0, -40), /cut short/],
    ['other JSON', '[1]', /missing or wrong/],
    ['null', 'null', /missing or wrong/],
    ['wrongly typed', text.replace('"gold":100', '"gold":"much"'), /hero\.gold/],
    ['holding a card that is not there', text.replace('"hand":[', '"hand":[99,'), /pile/],
    ['off the map', text.replace('"path":[', '"path":[99,'), /route/],
  ])('is damaged if it is %s', (_, broken, reason) => {
    expect(readSave(book, broken)).toEqual({ status: 'damaged', message: expect.stringMatching(reason) });
  });
});
