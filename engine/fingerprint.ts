import { seedStream } from './random';

const sortedKeys = (_: string, value: unknown): unknown =>
  typeof value === 'object' && value !== null && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

/** A short hash of any JSON, whatever the order of its keys. */
export const fingerprint = (value: unknown): string =>
  (seedStream(JSON.stringify(value, sortedKeys) ?? '', 'fingerprint') >>> 0).toString(16);
