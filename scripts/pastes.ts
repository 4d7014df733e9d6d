/**
 * Searches all pairs of a line and a card in the base game for the strongest pastes, and for endless turns. Every pair
 * gets a few quick turns, the best of those get whole fights, and the best of those get whole runs.
 */

import { plainText } from '../engine/spans';
import { bookFrom, packAt } from '../engine/testing/load';
import { cardView } from '../engine/view';
import { cuttingText } from '../engine/view/run/desk';
import { type Pair, pairsOf } from './pastes/pairs';
import { endlessWith, fightTester, screener, winRate } from './pastes/trials';
import { inProject } from './project';

const FOUGHT = 50;
const RUN = 2;
const RUNS = 60;

const book = bookFrom(packAt(inProject('content')));

function describe({ cutting, copy, printed }: Pair): string {
  const { cost, text } = cardView(book, copy);
  const line = plainText(cuttingText(book, cutting));
  return `${cutting.from.name}: “${line}” | ${cardView(book, printed).name} | ${cost}: ${plainText(text)}`;
}

/** The best pairs, with no line or card more than twice, so that one idea does not fill the list. */
function best(pairs: readonly Pair[], score: (pair: Pair) => number, count: number): { pair: Pair; score: number }[] {
  const seen = new Map<unknown, number>();
  const isFresh = (key: unknown): boolean => (seen.set(key, (seen.get(key) ?? 0) + 1).get(key) ?? 0) <= 2;
  return pairs
    .map((pair) => ({ pair, score: score(pair) }))
    .sort((a, b) => b.score - a.score)
    .filter(({ pair }) => isFresh(pair.cutting) && isFresh(pair.printed))
    .slice(0, count);
}

let endless = 0;
for (const { ID } of book.all('Class')) {
  const { pairs, refused } = pairsOf(book, ID);
  console.log(`\n${ID}: ${pairs.length} pastes, and ${refused} that are refused`);
  const findLoop = endlessWith(book, ID);
  const screen = screener(book, ID);
  const screened = best(
    pairs,
    (pair) => {
      const loop = findLoop(pair);
      if (loop) console.log(`Endless (${++endless}), ${loop}: ${describe(pair)}`);
      return screen(pair);
    },
    FOUGHT,
  );
  const fought = best(
    screened.map(({ pair }) => pair),
    fightTester(book, ID),
    6,
  );
  console.log(`With no paste, ${winRate(book, ID, RUNS)}% of ${RUNS} runs are won.`);
  for (const [rank, { pair, score }] of fought.entries()) {
    const wins = rank < RUN ? ` | ${winRate(book, ID, RUNS, pair.copy)}%` : '';
    console.log(`| ${describe(pair)} | ${score.toFixed(1)}${wins} |`);
  }
}
console.log(`\n${endless} endless turns from common cards.`);
process.exitCode = endless > 0 ? 1 : 0;
