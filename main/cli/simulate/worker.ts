/** A simulation thread. It plays each batch of games that it is sent, and returns their tally. */
import { parentPort, workerData } from 'node:worker_threads';
import { Rulebook } from '../../../engine/rulebook';
import { Simulator } from '../../../engine/simulation/simulator';
import type { Batch, WorkerData } from './pool';

const { definitions, job } = workerData as WorkerData;
const simulator = new Simulator(new Rulebook(definitions), job);

parentPort?.on('message', ({ first, count }: Batch) => parentPort?.postMessage(simulator.play(first, count)));
parentPort?.postMessage('ready');
