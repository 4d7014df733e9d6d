/**
 * On Windows a file cannot be replaced, renamed or removed while another program has it open, and antivirus and the
 * indexer open every new file for a moment. So a call that is refused is tried again, for about a second in all.
 */
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf } from './errors';

const HELD = new Set(['EPERM', 'EBUSY', 'EACCES']);
const PAUSES_MS = [10, 20, 40, 80, 150, 200, 250, 250];

const isHeld = (error: unknown): boolean => HELD.has(codeOf(error) ?? '');

export function retrySync<Result>(call: () => Result): Result {
  for (const pause of PAUSES_MS) {
    try {
      return call();
    } catch (error) {
      if (!isHeld(error)) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  return call();
}

export async function retry<Result>(call: () => Promise<Result>): Promise<Result> {
  for (const pause of PAUSES_MS) {
    try {
      return await call();
    } catch (error) {
      if (!isHeld(error)) throw error;
      await sleep(pause);
    }
  }
  return call();
}
