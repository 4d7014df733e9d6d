import { onTestFinished } from 'vitest';

/** Until the test ends, the code under test believes that it runs on this system. */
export function pretendPlatform(value: NodeJS.Platform): void {
  const real = process.platform;
  Object.defineProperty(process, 'platform', { value });
  onTestFinished(() => void Object.defineProperty(process, 'platform', { value: real }));
}
