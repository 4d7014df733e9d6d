import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import type { Definition } from '../../../engine/kinds';
import type { Job } from '../../../engine/simulation/series';
import { addTally, newTally, type Tally } from '../../../engine/simulation/tally';

export interface Briefing {
  definitions: readonly Definition[];
  job: Job;
}

export interface Stretch {
  first: number;
  count: number;
}

export interface PoolOptions extends Stretch {
  /** The built worker.ts. */
  script: string;
  threads: number;
  /** Stops it, even in the middle of a game. The games that are counted are still the first of the series. */
  signal?: AbortSignal;
  onProgress?(tally: Tally, seconds: number): void;
}

/** Long enough that messages cost nothing, short enough for progress and Ctrl-C. */
const STRETCH_MS = 100;
/** How long a stretch in hand may go on after a stop. One game alone can take minutes. */
const GRACE_MS = 300;
/** Looking ahead makes many short-lived copies, which die unseen if collections are rare. */
const ROOM_FOR_GARBAGE = { maxYoungGenerationSizeMb: 96 };

/** Plays a job's games on worker threads. `seconds` starts once they have all loaded. */
export async function playInThreads(
  briefing: Briefing,
  options: PoolOptions,
): Promise<{ tally: Tally; seconds: number }> {
  const { script, threads, first, count, signal, onProgress } = options;
  const workers = Array.from(
    { length: Math.min(threads, count) },
    () => new Worker(script, { workerData: briefing, resourceLimits: ROOM_FOR_GARBAGE }),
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
    /** Finished stretches by their first game. Each waits for those before it, which a stop may yet cut off. */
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
        const stretch: Stretch = {
          first: first + handedOut,
          count: Math.min(size, Math.ceil((count - handedOut) / workers.length)),
        };
        handedOut += stretch.count;
        const sent = performance.now();
        worker.postMessage(stretch);
        const [played] = await once(worker, 'message');
        waiting.set(stretch.first, { played, count: stretch.count });
        countFinished();
        onProgress?.(tally, seconds());
        size = Math.ceil(stretch.count * Math.min(4, STRETCH_MS / (performance.now() - sent)));
      }
    };
    await Promise.race([Promise.all(workers.map(keepBusy)), stopped.then(() => sleep(GRACE_MS, 0, { ref: false }))]);
    return { tally, seconds: seconds() };
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}
