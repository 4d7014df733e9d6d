/**
 * Runs a simulation on worker threads. Each worker gets a batch of games, returns their tally and gets the next batch.
 * Batch sizes adapt to take about `BATCH_MS`. Tallies are added in the order of the games, so a stopped run still
 * counts the first games of the series with no gap.
 */
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import type { Definition } from '../../../engine/kinds';
import type { Job } from '../../../engine/simulation/series';
import { addTally, newTally, type Tally } from '../../../engine/simulation/tally';

export interface WorkerData {
  definitions: readonly Definition[];
  job: Job;
}

export interface Batch {
  first: number;
  count: number;
}

export interface PoolOptions extends Batch {
  /** The built worker.ts. */
  script: string;
  threads: number;
  /** Stops it, even in the middle of a game. The games that are counted are still the first of the series. */
  signal?: AbortSignal;
  onProgress?(tally: Tally, seconds: number): void;
}

/** The time for one batch: long enough to make messages cheap, and short enough for progress and Ctrl-C. */
const BATCH_MS = 100;
/** How long a running batch may continue after a stop. One game alone can take minutes. */
const GRACE_MS = 300;
/** Bots that look ahead make many short-lived copies. A large young generation makes them cheap to collect. */
const RESOURCE_LIMITS = { maxYoungGenerationSizeMb: 96 };

/** Plays a job's games on worker threads. `seconds` starts once they have all loaded. */
export async function playInThreads(
  data: WorkerData,
  options: PoolOptions,
): Promise<{ tally: Tally; seconds: number }> {
  const { script, threads, first, count, signal, onProgress } = options;
  const workers = Array.from(
    { length: Math.min(threads, count) },
    () => new Worker(script, { workerData: data, resourceLimits: RESOURCE_LIMITS }),
  );
  const stopped = new Promise<void>((resolve) => {
    if (signal?.aborted) resolve();
    signal?.addEventListener('abort', () => resolve(), { once: true });
  });
  try {
    await Promise.race([Promise.all(workers.map((worker) => once(worker, 'message'))), stopped]);
    const tally = newTally();
    const started = performance.now();
    const seconds = (): number => (performance.now() - started) / 1000;
    let handedOut = 0;
    /** Finished batches, by their first game. Each is counted only after all earlier ones, which a stop may cancel. */
    const waiting = new Map<number, { played: Tally; count: number }>();
    let uncounted = first;
    const countFinished = (): void => {
      for (let next = waiting.get(uncounted); next; next = waiting.get(uncounted)) {
        waiting.delete(uncounted);
        addTally(tally, next.played);
        uncounted += next.count;
      }
    };

    const keepBusy = async (worker: Worker): Promise<void> => {
      for (let size = 1; handedOut < count && !signal?.aborted; ) {
        const batch: Batch = {
          first: first + handedOut,
          count: Math.min(size, Math.ceil((count - handedOut) / workers.length)),
        };
        handedOut += batch.count;
        const sent = performance.now();
        worker.postMessage(batch);
        const [played] = await once(worker, 'message');
        waiting.set(batch.first, { played, count: batch.count });
        countFinished();
        onProgress?.(tally, seconds());
        size = Math.ceil(batch.count * Math.min(4, BATCH_MS / (performance.now() - sent)));
      }
    };
    await Promise.race([Promise.all(workers.map(keepBusy)), stopped.then(() => sleep(GRACE_MS, 0, { ref: false }))]);
    return { tally, seconds: seconds() };
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}
