/**
 * Tries mutants in one worker thread. A first pass with no mutant shows which suites reach which, and only those suites
 * are run, the quickest first. The worker is kept between mutants, because loading is most of the cost.
 */
import { once } from 'node:events';
import { pathToFileURL } from 'node:url';
import { Worker } from 'node:worker_threads';

const NO_MUTANT = -1;
const LOAD_MILLISECONDS = 120_000;

interface Reply {
  failure: string | null;
  reached: number[];
  suites?: string[];
  /** The worker hung or crashed, and is gone. */
  lost?: 'timeout' | 'crash';
}

interface Suite {
  name: string;
  reached: ReadonlySet<number>;
  milliseconds: number;
}

export type Verdict = 'killed' | 'timeout' | 'survived' | 'unreached';

export class Runner {
  private worker: Worker | undefined;
  private suites: Suite[] = [];
  private reachedOnLoad: ReadonlySet<number> = new Set();

  constructor(private readonly bundle: string) {}

  /** Throws if a test fails with no mutant in force. */
  async survey(): Promise<void> {
    const { failure, suites = [], reached } = await this.start(NO_MUTANT);
    if (failure) throw new Error(`The tests do not load. ${failure}`);
    this.reachedOnLoad = new Set(reached);
    for (const name of suites) {
      const began = performance.now();
      const reply = await this.run(name, NO_MUTANT, LOAD_MILLISECONDS);
      if (reply.failure) throw new Error(`${name} fails with no mutant. ${reply.failure}`);
      this.suites.push({ name, reached: new Set(reply.reached), milliseconds: performance.now() - began });
    }
    this.suites.sort((a, b) => a.milliseconds - b.milliseconds);
  }

  async judge(mutant: number): Promise<Verdict> {
    // A mutant in a module's constants works only in a worker that loads with it.
    if (!this.reachedOnLoad.has(mutant)) {
      const suites = this.suites.filter(({ reached }) => reached.has(mutant));
      if (suites.length === 0) return 'unreached';
      const reused = this.worker !== undefined;
      if (!reused) await this.start(NO_MUTANT);
      const { verdict, by } = await this.firstFailure(suites, mutant);
      // An earlier mutant may have spoiled something shared. Then the suite fails without this one too.
      if (!reused || !by || !this.worker || !(await this.run(by.name, NO_MUTANT, LOAD_MILLISECONDS)).failure)
        return verdict;
      await this.stop();
      return this.judge(mutant);
    }
    const { failure } = await this.start(mutant);
    const verdict = failure ? 'killed' : (await this.firstFailure(this.suites, mutant)).verdict;
    await this.stop();
    return verdict;
  }

  async stop(): Promise<void> {
    await this.worker?.terminate();
    this.worker = undefined;
  }

  private async firstFailure(suites: readonly Suite[], mutant: number): Promise<{ verdict: Verdict; by?: Suite }> {
    for (const suite of suites) {
      const { failure, lost } = await this.run(suite.name, mutant, 8000 + 4 * suite.milliseconds);
      if (failure) return { verdict: lost === 'timeout' ? 'timeout' : 'killed', by: suite };
    }
    return { verdict: 'survived' };
  }

  private async start(mutant: number): Promise<Reply> {
    await this.stop();
    this.worker = new Worker(new URL('./worker.mjs', import.meta.url), {
      workerData: { bundle: pathToFileURL(this.bundle).href, mutant },
      execArgv: [],
      resourceLimits: { maxOldGenerationSizeMb: 1024 },
    });
    return this.reply(LOAD_MILLISECONDS);
  }

  private run(suite: string, mutant: number, milliseconds: number): Promise<Reply> {
    this.worker?.postMessage({ suite, mutant });
    return this.reply(milliseconds);
  }

  private async reply(milliseconds: number): Promise<Reply> {
    const signal = AbortSignal.timeout(Math.ceil(milliseconds));
    try {
      const [reply] = await once(this.worker as Worker, 'message', { signal });
      return reply;
    } catch (error) {
      await this.stop();
      return { failure: String(error), reached: [], lost: signal.aborted ? 'timeout' : 'crash' };
    }
  }
}
