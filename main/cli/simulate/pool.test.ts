import { join } from 'node:path';
import { serialize } from 'node:v8';
import { expect, test } from 'vitest';
import { newTally } from '../../../engine/simulation/tally';
import { scratch } from '../../testing/disk';
import { playInThreads } from './pool';

/** Its first game is over at once, its second never ends, and all later ones are over at once again. */
const WORKER = `
  const { parentPort } = require('node:worker_threads');
  const { deserialize } = require('node:v8');
  parentPort.on('message', ({ first, count }) => {
    while (first === 1);
    const tally = deserialize(Buffer.from('TALLY', 'base64'));
    tally.totals.games = count;
    parentPort.postMessage(tally);
  });
  parentPort.postMessage('ready');`;

test('a stop cuts off a game that never ends, and counts only the games before it', async () => {
  const folder = scratch({ 'worker.cjs': WORKER.replace('TALLY', serialize(newTally()).toString('base64')) });
  const stop = new AbortController();
  let batches = 0;
  const { tally } = await playInThreads(
    { definitions: [], job: { scenario: 'ANY', bot: 'random', seed: '1' } },
    {
      script: join(folder, 'worker.cjs'),
      threads: 2,
      first: 0,
      count: 1_000_000,
      signal: stop.signal,
      onProgress: () => ++batches === 3 && stop.abort(),
    },
  );
  expect(tally.totals.games).toBe(1);
});
