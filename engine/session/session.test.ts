import { describe, expect, test } from 'vitest';
import { recordScenario } from '../scenario/record';
import { runScenario } from '../scenario/run';
import { bookWithProps, card, damage, draw, table } from '../testing/table';
import { Session } from './index';
import { matchGame } from './match-game';
import { makeReplay, playReplay } from './replay';

const toss = (amount) => card('TOSS', [damage(1), { Type: 'Discard', Amount: 1 }, damage(amount)]);
const study = card('STUDY', [draw(1)]);
const viaJson = (value) => JSON.parse(JSON.stringify(value));

describe('undo', () => {
  test('takes back plays, but not past a draw or a turn', () => {
    const game = table({ Hand: ['JAB', 'STUDY', 'JAB'], DrawPile: ['BLANK'] }, study);
    game.play('JAB').play('STUDY').play('JAB').play('BLANK');
    const { session } = game;
    expect([session.undo(), session.undo(), session.undo()]).toEqual([true, true, false]);
    expect(game.now).toMatchObject({ Hand: ['JAB', 'BLANK'], Hero: { Energy: 2 }, Enemies: [{ Health: 94 }] });
    expect(session.record.commands).toHaveLength(2);
    expect(game.endTurn().session.canUndo).toBe(false);
  });

  test('backs out of a choice, unless the choice has shown hidden cards', () => {
    const game = table(
      { Hand: ['TOSS', 'PEEK', 'JAB'], DrawPile: ['JAB', 'BLANK'] },
      toss(1),
      card('PEEK', [{ Type: 'Discard', From: 'DrawPile', LookAt: 2 }]),
    );
    expect([game.play('TOSS').session.undo(), game.healths, game.session.choice]).toEqual([true, [100], null]);
    expect(game.play('PEEK').session.undo()).toBe(false);
  });
});

describe('a pending choice', () => {
  test('reports each event once, and refuses other commands and wrong answers', () => {
    const game = table({ Hand: ['TOSS', 'JAB', 'BLANK'] }, toss(10)).play('TOSS');
    expect(game.attempt({ EndTurn: true })).toBe('A choice must be made first.');
    expect(game.attempt({ Choose: ['JAB', 'BLANK'] })).toBe('Pick 1, not 2.');
    expect(game.attempt({ Choose: [5] })).toBe('That is not one of the options.');
    expect(
      game
        .choose('JAB')
        .events.filter(({ type }) => type === 'Hit')
        .map(({ amount }) => amount),
    ).toEqual([1, 10]);
  });

  test('finishes under the rules it began with, and the reload follows', () => {
    const game = table({ Hand: ['TOSS', 'TOSS', 'BLANK'] }, toss(10)).play('TOSS');
    game.session.reload(bookWithProps(toss(50)));
    expect([game.choose('BLANK').healths, game.play('TOSS').healths]).toEqual([[89], [38]]);
  });

  test('that an edit has made impossible is asked again on loading', () => {
    const game = table(
      { Hand: ['TOSS', 'JAB', 'BLANK', 'BLANK'] },
      card('TOSS', [{ Type: 'Discard' }, { Type: 'Discard' }]),
    )
      .play('TOSS')
      .choose('JAB');
    const restored = Session.restore(
      matchGame,
      bookWithProps(card('TOSS', [{ Type: 'Discard', Amount: 2 }])),
      viaJson(game.session.save()),
    );
    expect(restored.choice).toMatchObject({ min: 2, options: { length: 3 } });
  });
});

test('a copy keeps its upgrade and bonus when its definition is edited', () => {
  const grower = (Amount) =>
    card('GROWER', [damage(1, { Upgrade: { Amount } }), { Type: 'AddBonus', Stat: 'DamageDealt', Add: 5 }]);
  const game = table({ Hand: [{ ID: 'GROWER', Upgraded: true }] }, grower(2))
    .play('GROWER')
    .endTurn();
  game.session.reload(bookWithProps(grower(20)));
  expect(game.play('GROWER').healths).toEqual([73]);
});

describe('a replay', () => {
  const played = () =>
    table({ Seed: 3, Deck: ['TOSS', 'JAB', 'BLANK', 'BLANK'], Enemies: [{ ID: 'BRUTE' }] }, toss(10))
      .play('TOSS')
      .choose('BLANK')
      .endTurn()
      .play('JAB');
  const replayOf = ({ book, session }) => viaJson(makeReplay(book, session.record.start, session.record.commands));

  test('gives the same match', () => {
    const game = played();
    expect(playReplay(game.book, replayOf(game))).toMatchObject({
      state: game.session.state,
      changed: [],
      sameResult: true,
    });
  });

  test('names what has changed, and not new art', () => {
    const replay = replayOf(played());
    expect(playReplay(bookWithProps(toss(11)), replay)).toMatchObject({ changed: ['TOSS'], sameResult: false });
    expect(playReplay(bookWithProps({ ...toss(10), Art: 'flame' }), replay)).toMatchObject({
      changed: [],
      sameResult: true,
    });
    expect(() => playReplay(bookWithProps(), replay)).toThrow('There is no card with the ID "TOSS"');
  });

  test('that is damaged or newer is refused', () => {
    const game = played();
    expect(() => playReplay(game.book, { ...replayOf(game), start: {} })).toThrow('start.turn is missing or wrong');
    expect(() => playReplay(game.book, { ...replayOf(game), replayVersion: 2 })).toThrow('newer');
    expect(() => playReplay(game.book, null)).toThrow('not a replay');
  });

  test('can be recorded as a scenario that loads and passes', () => {
    const { book, session } = played();
    const recorded = recordScenario(book, 'RECORDED', session.record.start, session.record.commands);
    expect(recorded).toMatchObject({
      When: [{ Play: 'TOSS' }, { Choose: ['BLANK'] }, { EndTurn: true }, { Play: 'JAB' }],
      Then: { Hero: { Health: 70 }, Enemies: [{ Health: 83 }] },
    });
    const again = bookWithProps(toss(10), recorded);
    expect(runScenario(again, again.get('Scenario', 'RECORDED')).failures).toEqual([]);
  });
});
