/** A simulation thread: it plays each stretch of games that it is sent, and answers with their tally. */
import { parentPort, workerData } from 'node:worker_threads';
import { Rulebook } from '../../../engine/rulebook';
import { Simulator } from '../../../engine/simulation/simulator';
import type { Briefing, Stretch } from './pool';

const { definitions, job } = workerData as Briefing;
const simulator = new Simulator(new Rulebook(definitions), job);

parentPort?.on('message', ({ first, count }: Stretch) => parentPort?.postMessage(simulator.play(first, count)));
parentPort?.postMessage('ready');
