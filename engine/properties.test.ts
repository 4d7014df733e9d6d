import fc from 'fast-check';
import { expect, test } from 'vitest';
import { type MatchCommand, takeFirst } from './match/commands';
import { PILES } from './match/state/pile-names';
import { newCard } from './match/state/state';
import { scenarioState } from './scenario/start';
import { Session } from './session';
import { matchGame } from './session/match-game';
import { makeReplay, playReplay } from './session/replay';
import { plainText } from './spans';
import { bookOf } from './testing/load';
import { randomPack } from './testing/random-content';
import { cardView, describeId, logLines, matchView, previewPlay } from './view';

const numRuns = Number(process.env.PROPERTY_RUNS ?? 40);
const viaJson = (value) => JSON.parse(JSON.stringify(value));

/** Some are refused, which must be harmless too. */
function commandFrom({ state, choice }, roll: number): MatchCommand {
  if (choice) {
    const count = choice.min + (roll % (choice.max - choice.min + 1));
    return {
      type: 'Choose',
      picks: Array.from({ length: count }, (_, index) => (roll + index) % choice.options.length),
    };
  }
  const target = 1 + ((roll >> 4) % (state.combatants.length - 1));
  if (state.turn === 0) return { type: 'Begin' };
  if (roll % 16 === 0) return { type: 'Use', item: 2, target };
  if (roll % 16 === 15) return { type: 'Press', button: 0, target };
  return roll % 16 < 4 || state.hand.length === 0
    ? { type: 'EndTurn' }
    : { type: 'Play', card: state.hand[(roll >> 8) % state.hand.length], target };
}

/** Plays random packs at random. `step` gets each command to send and check. */
function forRandomPlay(seed, step, finish = (_session, _book) => {}) {
  const rolls = fc.array(fc.noBias(fc.nat()), { minLength: 24, maxLength: 24 });
  const property = fc.property(randomPack, fc.noShrink(rolls), (pack, rolls) => {
    const book = bookOf(...pack);
    const session = new Session(matchGame, book, scenarioState(book, book.get('Scenario', 'MATCH')));
    for (const roll of rolls) if (session.state.outcome === 'Ongoing') step(session, commandFrom(session, roll), book);
    finish(session, book);
  });
  fc.assert(property, { seed, numRuns });
}

test('no card is lost or duplicated, and no number leaves its range', () => {
  const removed = new WeakMap();
  forRandomPlay(1, (session, command, book) => {
    const { events } = session.send(command);
    const { state } = session;
    const gone = [
      ...(removed.get(session) ?? []),
      ...events.filter((event) => event.type === 'CardMoved' && event.to === null).map(({ card }) => card),
    ];
    removed.set(session, gone);
    expect([...gone, ...PILES.flatMap((pile) => state[pile])].sort((a, b) => a - b)).toEqual(
      state.cards.map((_, card) => card),
    );
    expect(state.hand.length).toBeLessThanOrEqual(10);
    if (!session.choice) expect(state.inPlay).toEqual([]);
    const numbers = state.combatants.flatMap((combatantState) => [
      combatantState.health,
      combatantState.maxHealth - combatantState.health,
      combatantState.physicalDefense,
      combatantState.magicalDefense,
      ...combatantState.effects.map(({ stacks }) => stacks - 1),
    ]);
    expect([state.energy, state.gold, ...numbers].filter((number) => !Number.isInteger(number) || number < 0)).toEqual(
      [],
    );
    expect(logLines(book, state, events).join(' ')).not.toMatch(/undefined|NaN/);
  });
});

test('saving and loading after any command changes nothing, and a replay gives the same match', () => {
  let savesInChoices = 0;
  forRandomPlay(
    2,
    (session, command, book) => {
      const loaded = Session.restore(matchGame, book, viaJson(session.save()));
      savesInChoices += Number(session.choice !== null);
      expect(viaJson([loaded.state, loaded.choice])).toEqual(viaJson([session.state, session.choice]));
      expect(viaJson([loaded.send(command), loaded.state])).toEqual(viaJson([session.send(command), session.state]));
    },
    ({ record, state }, book) =>
      expect(viaJson(playReplay(book, viaJson(makeReplay(book, record.start, record.commands))).state)).toEqual(
        viaJson(state),
      ),
  );
  expect(savesInChoices).toBeGreaterThan(10);
});

test('a simulation, which builds no events, plays the same match as the screen', () => {
  forRandomPlay(5, (session, command, book) => {
    const quiet = session.choice ? undefined : matchGame.copy(session.state);
    if (session.send(command).refusal !== null || session.choice || !quiet) return;
    matchGame.apply(book, quiet, command, takeFirst);
    expect(quiet).toEqual(session.state);
  });
});

test('a preview equals the outcome where no chance is involved, and changes nothing', () => {
  let compared = 0;
  forRandomPlay(3, (session, command, book) => {
    const { state } = session;
    const before = JSON.stringify(state);
    const preview = command.type === 'Play' ? previewPlay(book, state, command.card, command.target) : undefined;
    const forecast = command.type === 'EndTurn' ? matchView(book, state).forecast : undefined;
    const { refusal } = session.send(command);
    expect(JSON.stringify(state)).toBe(before);
    const health = session.state.combatants
      .slice(0, state.combatants.length)
      .map((combatantState) => combatantState.health);
    if (preview) expect(preview.card.refusal).toBe(refusal);
    if ((preview ?? forecast)?.uncertain !== false || forecast?.hidden || session.choice) return;
    compared++;
    if (preview) expect(health).toEqual(preview.health);
    else expect(Math.max(0, state.combatants[0].health - health[0])).toBe(forecast.healthLost);
  });
  expect(compared).toBeGreaterThan(100);
});

test('every valid definition has text, free of IDs and expression syntax', () => {
  const property = fc.property(randomPack, (pack) => {
    const book = bookOf(...pack);
    for (const { ID, Kind } of pack.filter(({ Kind }) => Kind !== 'Scenario')) {
      const texts = [
        describeId(book, ID).text,
        ...(Kind === 'Card' ? [plainText(cardView(book, newCard(ID, true)).text)] : []),
      ];
      for (const text of texts) {
        expect(text).toMatch(/^\S.*\.$/);
        expect(text).not.toMatch(
          /undefined|NaN|Infinity|\[object|_|[<>=*/]|[a-z][A-Z]| {2}| [,.]|[,;:][,.]|\n|\b(gain|apply|deal|lose) \1\b/,
        );
      }
    }
  });
  fc.assert(property, { seed: 4, numRuns });
});
