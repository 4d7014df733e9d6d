/** Loads the bundle with one mutant or none in force, and then runs suites as it is asked. */
import { parentPort, workerData } from 'node:worker_threads';

let active = workerData.mutant;
const reached = new Set();

Object.assign(globalThis, {
  /** @param {number} index */
  isMutant(index) {
    reached.add(index);
    return index === active;
  },
});

/** @param {object} reply */
function send(reply) {
  parentPort?.postMessage({ ...reply, reached: [...reached] });
  reached.clear();
}

const { suites, runSuite } = await import(workerData.bundle);
send({ failure: null, suites: Object.keys(suites) });

parentPort?.on('message', async ({ suite, mutant }) => {
  active = mutant;
  send({ failure: await runSuite(suites[suite]) });
});
