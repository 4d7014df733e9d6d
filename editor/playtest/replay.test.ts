import { describe, expect, it } from 'vitest';
import { scenarioState } from '../../engine/scenario/start';
import { Session } from '../../engine/session';
import { matchGame } from '../../engine/session/match-game';
import { bookOf } from '../../engine/testing/load';
import { differences } from './facts';
import { replayTurn, turnsOf } from './replay';

const bookWith = (changes) =>
  bookOf(
    {
      ID: 'JAB',
      Name: 'Jab',
      Cost: 1,
      Targets: 'SingleOpponent',
      Components: [{ Type: 'Damage', Amount: 5 }],
      ...changes,
    },
    {
      Kind: 'Enemy',
      ID: 'POST',
      Name: 'Post',
      Health: 50,
      Moves: [{ Name: 'Lean', Components: [{ Type: 'Damage', Amount: 1 }] }],
    },
    { Kind: 'Scenario', ID: 'S', Given: { Hand: ['JAB', 'JAB'], Enemies: [{ ID: 'POST' }] } },
  );

/** Two jabs and the end of turn 1, then one jab in turn 2. */
function played() {
  const book = bookWith({});
  const session = new Session(matchGame, book, scenarioState(book, book.get('Scenario', 'S')));
  const steps = [{ events: [], state: session.state, choosing: false }];
  for (const type of ['Play', 'Play', 'EndTurn', 'Play']) {
    const command = type === 'Play' ? { type, card: session.state.hand[0] } : { type };
    steps.push({ command, events: session.send(command).events, state: session.state, choosing: false });
  }
  return steps;
}

describe('replaying a turn', () => {
  const harder = bookWith({ Components: [{ Type: 'Damage', Amount: 8 }] });
  const changes = (book, { was, now }) =>
    differences(book, was.state, now.state).map((fact) => [fact.of, fact.label, fact.was, fact.value]);

  it('counts the end of a turn as part of that turn', () => expect(turnsOf(played())).toEqual([1, 1, 1, 1, 2]));

  it('plays only the turn that holds the step under the new rules', () => {
    expect(changes(harder, replayTurn(harder, played(), 4))).toEqual([['Post', 'Health', '35 / 50', '32 / 50']]);
    expect(changes(harder, replayTurn(harder, played(), 1))).toEqual([['Post', 'Health', '40 / 50', '34 / 50']]);
  });

  it('says which move is no longer allowed, and goes on', () => {
    const { refused, now } = replayTurn(bookWith({ Cost: 2 }), played(), 1);
    expect(refused).toEqual([{ step: 2, reason: expect.stringContaining('Energy') }]);
    expect(now.state.turn).toBe(2);
  });
});
