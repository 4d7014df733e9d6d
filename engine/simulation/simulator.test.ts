import { describe, expect, test, vi } from 'vitest';
import { BOT_NAMES } from '../bots';
import type { Rulebook } from '../rulebook';
import { card, corridor, enemy, hero, rules, world } from '../run/testing/world';
import { playReplay } from '../session/replay';
import { bookWith } from '../testing/load';
import { makeReport } from './report';
import type { Job } from './series';
import { Simulator } from './simulator';
import { pooledDifference, rateInterval } from './statistics';
import { addTally, newTally } from './tally';

// No content can make the engine throw, so a fault is planted in it.
vi.mock('../match/actions/resources', async (original) => ({
  ...(await original<object>()),
  changeGold() {
    throw new Error('The mint is broken.');
  },
}));

const scenario = (Deck: string[], ID = 'RAT') => ({ Kind: 'Scenario', ID: 'S', Given: { Deck, Enemies: [{ ID }] } });
const MATCHES: Job = { scenario: 'S', bot: 'leftmost', seed: 1 };
const RUNS: Job = { classId: 'HERO', level: 0, bot: 'leftmost', seed: 1 };
const reportOn = (book: Rulebook, job: Job, count: number) => makeReport(book, new Simulator(book, job).play(0, count));

test('a match that always goes the same way is counted exactly', () => {
  // Three hits, the turn's end, a bite for 7, and a fourth hit.
  expect(reportOn(world(scenario(Array(5).fill('HIT'))), MATCHES, 10)).toMatchObject({
    count: 10,
    winRate: 1,
    meanTurns: 2,
    meanActions: 5,
    meanHealthLost: 7,
    healthLostDeviation: 0,
    cards: [{ id: 'HIT', played: 40 }],
  });
});

test("the benchmark's opening fight comes out as its rules say", () => {
  const book = bookWith(['content', 'scripts/bench/engine/pack']);
  const report = reportOn(book, { ...MATCHES, scenario: 'BENCH_OPENING' }, 30_000);
  expect(report.winRate).toBe(1);
  expect(report.meanTurns).toBeCloseTo(4.99, 1);
  expect(Math.abs(report.meanActions - 17.08)).toBeLessThan(0.1);
  expect(Math.abs(report.meanHealthLost - 11.67)).toBeLessThan(0.15);
});

test('runs are reported by encounter, ending and card', () => {
  const report = reportOn(world(enemy('KING', 999, 43)), RUNS, 20);
  expect(report).toMatchObject({
    winRate: 0,
    meanRooms: 2,
    meanHealthLost: 50,
    endings: [{ act: 1, id: 'THRONE', defeats: 20 }],
  });
  expect(report.encounters).toMatchObject([
    { id: 'THRONE', fights: 20, meanHealthLost: 43, shareOfDefeats: 1 },
    { id: 'RATS', fights: 20, meanHealthLost: 7, meanTurns: 2, shareOfDefeats: 0 },
  ]);
  const sum = (field: 'offered' | 'taken') => report.cards.reduce((total, row) => total + row[field], 0);
  expect([sum('offered'), sum('taken')]).toEqual([60, 20]);
});

test('a card that alone wins the run shows it', () => {
  const book = world(enemy('KING', 999, 10), card('WIN', [{ Type: 'Damage', Amount: 999 }], { Cost: 0 }));
  expect(reportOn(book, RUNS, 100).cards.find(({ id }) => id === 'WIN')?.winRateChange).toBe(1);
});

test('a favoured card is taken more often', () => {
  const book = world(card('PRIZE_14', [{ Type: 'Damage', Amount: 14 }], { Tags: ['Pet'] }));
  const takeRate = (favour?: string): number =>
    reportOn(book, { ...RUNS, bot: 'greedy', favour }, 60).cards.find(({ id }) => id === 'PRIZE_14')?.takeRate ?? 0;
  expect(takeRate('pet')).toBeGreaterThan(takeRate() + 0.2);
});

test('a forgiving run goes on until the hero is strong enough', () => {
  const book = world(enemy('KING', 70, 30), rules({ Forgiveness: [{ Type: 'GainMaxHealth', Amount: 20 }] }));
  expect(reportOn(book, RUNS, 5)).toMatchObject({ winRate: 0 });
  expect(reportOn(book, { ...RUNS, forgiving: true }, 5)).toMatchObject({ winRate: 1, endings: [] });
});

test.each(BOT_NAMES)('%s gives the same result however the games are shared out', (bot) => {
  const guard = card('GUARD', [{ Type: 'Defense', Amount: 6 }], { Targets: 'Self' });
  const definitions = [
    guard,
    corridor(['Fight', 'Shop', 'Rest', 'Fight']),
    hero({ Deck: [...Array(5).fill('HIT'), ...Array(4).fill('GUARD')] }),
  ];
  const job = { ...RUNS, bot };
  const shared = newTally();
  for (const first of [4, 0, 8]) addTally(shared, new Simulator(world(...definitions), job).play(first, 4));
  const book = world(...definitions);
  expect(makeReport(book, shared)).toEqual(reportOn(book, job, 12));
  expect(reportOn(book, { ...job, seed: 2 }, 12)).not.toEqual(reportOn(book, job, 12));
});

describe('a game that goes wrong', () => {
  const idle = card('IDLE', [{ Type: 'DrawCard', Amount: 1 }], { Targets: 'NoTarget', Cost: 0 });

  test('is stopped when nobody can win', () => {
    const book = world(card('WAIT', [{ Type: 'Inert' }]), enemy('LAMB', 5, 0), scenario(['WAIT'], 'LAMB'));
    const { totals, failedGames } = new Simulator(book, MATCHES).play(0, 5);
    expect(totals).toMatchObject({ games: 5, wins: 0, stalemates: 5 });
    expect(failedGames[0]?.message).toBe('Nobody had won after 200 turns.');
    expect(playReplay(book, JSON.parse(failedGames[0]?.evidence?.text ?? '')).state.turn).toBe(201);
  });

  test('is stopped when a turn never ends', () => {
    const { failedGames } = new Simulator(world(idle, scenario(['IDLE', 'IDLE'])), MATCHES).play(0, 1);
    expect(failedGames).toMatchObject([{ type: 'stalemate', message: 'Turn 1 had not ended after 1000 plays.' }]);
  });

  test.each(['leftmost', 'greedy'] as const)(
    'leaves a replay that shows an error that %s met, and the rest go on',
    (bot) => {
      const book = world(card('MINT', [{ Type: 'GainGold', Amount: 1 }]), scenario(['MINT']));
      const { totals, failedGames } = new Simulator(book, { ...MATCHES, bot }).play(0, 5);
      expect(totals).toMatchObject({ games: 5, errors: 5 });
      expect(failedGames[0]).toMatchObject({ type: 'error', game: 0, message: 'The mint is broken.' });
      expect(() => playReplay(book, JSON.parse(failedGames[0]?.evidence?.text ?? ''))).toThrow('The mint is broken.');
    },
  );
});

test('intervals are those of the textbook', () => {
  expect(rateInterval(50, 100).map((bound) => bound.toFixed(3))).toEqual(['0.404', '0.596']);
  expect(rateInterval(0, 100).map((bound) => bound.toFixed(3))).toEqual(['0.000', '0.037']);
});

test('a card that is only taken late gets no credit for the runs having got that far', () => {
  const early = { with: 10, winsWith: 2, without: 90, winsWithout: 18 };
  const late = { with: 90, winsWith: 72, without: 10, winsWithout: 8 };
  expect(pooledDifference([early, late])?.difference).toBeCloseTo(0);
});
