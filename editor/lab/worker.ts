/** A thread of the balance lab. It plays its share of the rounds, and posts what it finds, until it is terminated. */
import { Experiment, noReadings } from '../../engine/simulation/lab/experiment';
import { setUp } from '../../engine/simulation/lab/setup';
import type { WorkerTask } from './run-lab';

const POST_EVERY_MS = 150;

self.onmessage = ({ data: { request, first, step } }: MessageEvent<WorkerTask>) => {
  const experiment = new Experiment(setUp(request));
  for (let round = first; ; ) {
    const readings = noReadings();
    for (const until = performance.now() + POST_EVERY_MS; performance.now() < until; round += step)
      experiment.play(round, readings);
    self.postMessage(readings);
  }
};
