import type { CDPSession } from '@playwright/test';

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  /** Microseconds: the start, the length on the clock, and the length on the processor. */
  ts: number;
  dur?: number;
  tdur?: number;
}

const FRAME = 'FireAnimationFrame';
const SCRIPT = new Set([FRAME, 'EventDispatch', 'TimerFire', 'FunctionCall', 'RunMicrotasks']);

async function trace(session: CDPSession, act: () => Promise<void>): Promise<TraceEvent[]> {
  const events: TraceEvent[] = [];
  session.on('Tracing.dataCollected', ({ value }) => events.push(...(value as unknown as TraceEvent[])));
  await session.send('Tracing.start', { traceConfig: { includedCategories: ['devtools.timeline', 'v8.execute'] } });
  await act();
  const complete = new Promise((resolve) => session.once('Tracing.tracingComplete', resolve));
  await session.send('Tracing.end');
  await complete;
  return events.sort((a, b) => a.ts - b.ts || (b.dur ?? 0) - (a.dur ?? 0));
}

/**
 * The processor time, in milliseconds, of all the script that ran for each frame while `act` did: input handlers,
 * timers, promises and drawing, with any layout that they forced.
 */
export async function scriptPerFrame(session: CDPSession, act: () => Promise<void>): Promise<number[]> {
  const events = await trace(session, act);
  const page = events.find(({ name }) => name === FRAME);
  const frames: number[] = [];
  let [spent, busyUntil, frameEnded] = [0, 0, 0];
  for (const { name, pid, tid, ts, dur = 0, tdur = dur } of events) {
    const nested = ts < busyUntil;
    if (pid !== page?.pid || tid !== page.tid || !SCRIPT.has(name) || nested) continue;
    busyUntil = ts + dur;
    spent += tdur / 1000;
    if (name !== FRAME) continue;
    // Callbacks of the same frame run with almost no gap between them.
    frames.push(spent + (ts - frameEnded < 1000 ? (frames.pop() ?? 0) : 0));
    [spent, frameEnded] = [0, busyUntil];
  }
  return frames;
}
