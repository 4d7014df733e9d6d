import { addReadings, noReadings, type Readings } from '../../engine/simulation/lab/experiment';
import { labReport } from '../../engine/simulation/lab/report';
import { setUp } from '../../engine/simulation/lab/setup';
import type { LabReport, LabRequest } from '../../engine/simulation/lab/types';

/** One thread's rounds: `first`, and every `step`th after it. */
export interface WorkerTask {
  request: LabRequest;
  first: number;
  step: number;
}

const DEFAULT_SECONDS = 4.5;
const MAX_THREADS = 6;
/** On a slow machine, the lab runs past its time limit until it has this many pairs of fights. */
const MIN_SAMPLES = 30;

/**
 * Measures a card or item on other threads. When cancelled, it resolves with what it has.
 * It rejects, with a sentence for the author, if there is nothing to measure.
 */
export async function runLab(
  request: LabRequest,
  onProgress: (report: LabReport) => void,
  signal: AbortSignal,
): Promise<LabReport> {
  const setup = setUp(request);
  const readings = noReadings();
  const started = performance.now();
  const progress = (): number => {
    const time = (performance.now() - started) / 1000 / (request.seconds ?? DEFAULT_SECONDS);
    const failing = readings.flags.some(({ type }) => type === 'error');
    return Math.min(1, time, failing ? 1 : (readings.own.get('subject')?.count ?? 0) / MIN_SAMPLES);
  };
  if (signal.aborted) return labReport(setup, readings, 0);

  // One core is left to the windows.
  const threads = Math.max(1, Math.min(MAX_THREADS, navigator.hardwareConcurrency - 1));
  const workers = Array.from({ length: threads }, () => new Worker(new URL('lab-worker.js', document.baseURI)));
  try {
    await new Promise<void>((resolve, reject) => {
      signal.addEventListener('abort', () => resolve(), { once: true });
      for (const [first, worker] of workers.entries()) {
        worker.onerror = (event) => {
          event.preventDefault();
          reject(new Error(`The lab stopped: ${event.message ?? 'its thread could not start.'}`));
        };
        worker.onmessage = ({ data }: MessageEvent<Readings>) => {
          addReadings(readings, data);
          if (progress() === 1) resolve();
          else onProgress(labReport(setup, readings, progress()));
        };
        worker.postMessage({ request, first, step: threads } satisfies WorkerTask);
      }
    });
  } finally {
    for (const worker of workers) worker.terminate();
  }
  return labReport(setup, readings, progress());
}
