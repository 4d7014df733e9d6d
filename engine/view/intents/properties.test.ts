import fc from 'fast-check';
import { expect, test } from 'vitest';
import { endTurn, execute, playCard, playRefusal } from '../../match/commands';
import { Match } from '../../match/match';
import { newHero, newMatch } from '../../match/setup';
import { copyState, hideFuture } from '../../match/state/copy';
import { newCard, newHeld } from '../../match/state/state';
import { advance, fractionAt } from '../../random';
import { enemyIdsOf } from '../../run/map/encounters';
import { scenarioState } from '../../scenario/start';
import { bookOf, bookWith } from '../../testing/load';
import { randomPack } from '../../testing/random-content';
import { matchView } from '..';

const numRuns = Number(process.env.PROPERTY_RUNS ?? 40);
const TYPES = ['Physical', 'Magical'];
const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);

function diceOf(stream) {
  const below = (count) => {
    stream = advance(stream);
    return Math.floor(fractionAt(stream) * count);
  };
  const pick = (options) => options[below(options.length)];
  const choose = ({ min, max, options }) => {
    const left = options.map((_, index) => index);
    return Array.from({ length: min + below(max - min + 1) }, () => left.splice(below(left.length), 1)[0]);
  };
  return { below, pick, choose };
}

/** Holds one intent against the events of a real turn. The hero's death cuts a turn short. */
function checkIntent(intent, who, round, { combatants, outcome }) {
  const heroDied = outcome === 'Defeat';
  const isEnemy = (index) => index > 0 && !combatants[index].isAlly;
  // An intent holds up to the end of its own turn. Allies have theirs first.
  const place = (index) => (index === 0 ? 2000 : isEnemy(index) ? 1000 + index : index);
  const end = round.findIndex((event) => event.type === 'TurnStarted' && place(event.who) > place(who));
  const events = end < 0 ? round : round.slice(0, end);
  const made = events.find((event) => event.type === 'MoveMade' && event.who === who);
  if (!intent || intent.stopped) return expect(made).toBeUndefined();
  if (made) expect(` or ${intent.name} or `).toContain(` or ${made.name} or `);
  const blows = events
    .slice(made ? events.indexOf(made) : events.length)
    .filter(({ type, cause }) => type === 'Hit' && cause.kind === 'Move' && cause.owner === who)
    .filter((event) => isEnemy(event.who) !== isEnemy(who))
    .map(({ amount, damageType }) => ({ amount, damageType }));
  if (intent.certainty === 'certain') {
    const promised = intent.hits.flatMap(({ times, ...blow }) => Array(times).fill(blow));
    expect(blows).toEqual(heroDied ? promised.slice(0, blows.length) : promised);
    if (!heroDied) expect(made?.name).toBe(intent.name);
  }
  for (const type of TYPES) {
    const [hits, real] = [intent.hits, blows].map((list) => list.filter(({ damageType }) => damageType === type));
    const total = sum(real.map(({ amount }) => amount));
    for (const { amount } of real)
      expect(hits.some((hit) => amount <= hit.amount && amount >= (hit.leastAmount ?? hit.amount))).toBe(true);
    expect(real.length).toBeLessThanOrEqual(sum(hits.map(({ times }) => times)));
    expect(total).toBeLessThanOrEqual(sum(hits.map(({ amount, times }) => amount * times)));
    if (heroDied) continue;
    const least = hits.map((hit) => (hit.leastAmount ?? hit.amount) * (hit.leastTimes ?? hit.times));
    expect(total).toBeGreaterThanOrEqual(sum(least));
  }
}

/** Plays at random. Before each turn ends, its intents are held against several real ends of it. */
function play(book, state, dice, counts) {
  const match = new Match(book, state, dice);
  if (state.turn === 0) execute(match, { type: 'Begin' });
  for (let step = 0; step < 16 && state.outcome === 'Ongoing'; step++) {
    const card = dice.pick(state.hand.filter((each) => playRefusal(match, each, 1) === null));
    if (card !== undefined && dice.below(4) > 0) {
      playCard(match, card, 1);
      continue;
    }
    const before = JSON.stringify(state);
    const intentsOf = (each) => matchView(book, each).combatants.map(({ intent }) => intent);
    const intents = intentsOf(state);
    expect(JSON.stringify(state)).toBe(before);
    for (const intent of intents) if (intent) counts[intent.certainty]++;
    for (let tries = 0; tries < 4; tries++) {
      const [copy, events] = [copyState(state), []];
      if (tries > 0) hideFuture(copy, 1000 + dice.below(1e6));
      if (tries === 1) expect(intentsOf(copy)).toEqual(intents);
      endTurn(new Match(book, copy, { ...dice, events }));
      for (const [who, intent] of intents.entries())
        if (intent?.certainty !== 'guess' && (intent || !intents.some((each) => each?.certainty === 'guess')))
          checkIntent(intent, who, events, copy);
    }
    endTurn(match);
  }
}

test('on random content, a certain intent is the move made, a range holds, and neither gives away the future', () => {
  const counts = { certain: 0, range: 0, guess: 0 };
  const gamble = (Components) => ({ Type: 'PickAtRandom', Options: [{ Components }, { Components: [] }] });
  const rolled = [
    { Type: 'Roll', Max: 4 },
    { Type: 'Damage', Amount: 'Result' },
  ];
  const property = fc.property(randomPack, fc.noShrink(fc.nat()), (pack, seed) => {
    const dice = diceOf(seed);
    // Chance is rare in random moves, so some of them get more.
    const withChance = (move) => ({
      ...move,
      Components: [...move.Components, ...dice.pick([[], rolled, [gamble(rolled)]])],
    });
    const book = bookOf(...pack.map((each) => (each.Moves ? { ...each, Moves: each.Moves.map(withChance) } : each)));
    play(book, scenarioState(book, book.get('Scenario', 'MATCH')), dice, counts);
  });
  fc.assert(property, { seed: 11, numRuns });
  expect(Math.min(counts.certain, counts.range)).toBeGreaterThan(30);
});

test('so it is in every encounter of the base pack, where most intents are certain', () => {
  const counts = { certain: 0, range: 0, guess: 0 };
  const book = bookWith(['content']);
  const trinkets = book.all('Item').filter(({ Slot }) => Slot === 'Trinket');
  const dice = diceOf(12);
  for (let round = 0; round < numRuns / 40; round++) {
    for (const encounter of book.all('Encounter')) {
      const hero = newHero(book, dice.pick(book.all('Class')).ID);
      const deck = [...hero.deck, ...Array.from({ length: 10 }, () => newCard(dice.pick(book.all('Card')).ID))];
      const items = [...hero.items, newHeld(dice.pick(trinkets).ID)];
      const enemies = enemyIdsOf(encounter).map((id) => ({ id, healthScale: 0.5 }));
      play(book, newMatch(book, { ...hero, deck, items }, enemies, dice.below(1e6)), dice, counts);
    }
  }
  expect(counts.certain).toBeGreaterThan(100);
  expect(counts.guess).toBeLessThan(counts.certain / 5);
});
