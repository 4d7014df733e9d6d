/**
 * Nothing can be taken back after a reveal. Each step that can still be taken back is played again in a twin of the
 * run, in which all that is hidden is different. If the player would see any difference, the step revealed something.
 */
import { expect, test } from 'vitest';
import { RandomBot } from '../bots/random';
import { takeFirst } from '../match/commands';
import { Match } from '../match/match';
import { isOn, limitToSight } from '../match/special-rules';
import { seedStreams } from '../match/state/copy';
import { Rulebook } from '../rulebook';
import { Session } from '../session';
import { bookOf, libraryOf, packAt } from '../testing/load';
import { randomRunPack } from '../testing/random-content';
import { Dice } from './dice';
import { newRun, runGame } from './game';
import { mapOf } from './map/map';

const RUNS = Number(process.env.PROPERTY_RUNS ?? 24);
const COMMANDS = 250;

function twinOf(book, state, dice) {
  const twin = { ...runGame.copy(state), options: { ...state.options, seed: `TWIN ${dice.seed()}` } };
  if (state.acts.length > 0) twin.map = mapOf(book, state);
  if (twin.match) {
    seedStreams(twin.match, dice.seed());
    twin.match.drawPile = dice.shuffled(twin.match.drawPile);
    limitToSight(new Match(book, twin.match, takeFirst), state.match.drawPile);
  }
  return twin;
}

function seen({ book, state, choice }) {
  const { shuffleStream, enemyStream, chanceStream, drawPile, ...match } = state.match ?? {};
  const showsOrder = state.match && isOn(new Match(book, state.match, takeFirst), 'VisibleDrawOrder');
  const { hero, stack, path, outcome } = state;
  return JSON.stringify({
    choice,
    hero,
    stack,
    path,
    outcome,
    map: mapOf(book, state),
    match,
    drawPile: showsOrder ? drawPile : drawPile?.toSorted(),
  });
}

/** From the map it often jumps, so that a short walk meets many rooms and items. */
function nextCommand({ book, state, choice }, bot, dice) {
  if (choice) return { type: 'Choose', picks: bot.choose(choice) };
  if (state.acts.length === 0) return { type: 'Start' };
  if (state.match?.outcome === 'Ongoing')
    return state.match.turn === 0 ? { type: 'Begin' } : bot.move(new Match(book, state.match, takeFirst));
  if (state.stack.length > 0 || dice.chance(0.2)) return bot.step(state);
  return dice.pick([
    { type: 'Enter', event: dice.pick(book.all('Event')).ID },
    { type: 'Enter', event: dice.pick(book.all('Event')).ID },
    { type: 'Enter', place: dice.pick(['Rest', 'Shop', 'Treasure', 'EliteReward']) },
  ]);
}

/** Counts the steps that could be taken back, in matches and between them. */
function walk(book, seed, counts) {
  const dice = new Dice(seed);
  const bot = new RandomBot(book, seed);
  const options = { classId: dice.pick(book.all('Class')).ID, seed: `${seed}`, level: 0, forgiving: true };
  const session = new Session(runGame, book, newRun(book, options));
  let before = session.state;
  let commands = [];
  for (let count = 0; count < COMMANDS && session.state.outcome === 'Ongoing'; count++) {
    if (!session.choice) [before, commands] = [session.state, []];
    const command = nextCommand(session, bot, dice);
    commands.push(command);
    expect(session.send(command).refusal).toBeNull();
    if (!session.canUndo) continue;
    counts[before.match ? 'inMatches' : 'between']++;
    const twin = new Session(runGame, book, twinOf(book, before, dice));
    for (const each of commands) twin.send(each);
    expect(seen(twin), `seed ${seed}: ${JSON.stringify(commands)}`).toBe(seen(session));
  }
}

function holdsFor(bookFor) {
  const counts = { inMatches: 0, between: 0 };
  for (let seed = 1; seed <= RUNS; seed++) walk(bookFor(seed), seed, counts);
  expect(Math.min(counts.inMatches, counts.between)).toBeGreaterThan(RUNS / 4);
}

test('a step that can be taken back has shown nothing hidden, in the base game', { timeout: RUNS * 2000 }, () => {
  const { definitions } = libraryOf(packAt('content'));
  const book = new Rulebook(definitions.map((each) => (each.Kind === 'Enemy' ? { ...each, Health: 12 } : each)));
  holdsFor(() => book);
});

test('the same holds in random content', { timeout: RUNS * 2000 }, () => {
  holdsFor((seed) => bookOf(...randomRunPack(seed)));
});
