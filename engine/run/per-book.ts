import type { Rulebook } from '../rulebook';

/** Caches a function's results for each rulebook. A reload makes a new rulebook, and so an empty cache. */
export function perBook<Keys extends (string | number)[], Value>(
  work: (book: Rulebook, ...keys: Keys) => Value,
): (book: Rulebook, ...keys: Keys) => Value {
  const caches = new WeakMap<Rulebook, Map<string | number, Value>>();
  return (book, ...keys) => {
    let cache = caches.get(book);
    if (!cache) {
      cache = new Map();
      caches.set(book, cache);
    }
    const key = keys.length === 1 ? (keys[0] as string | number) : keys.join('\n');
    if (!cache.has(key)) cache.set(key, work(book, ...keys));
    return cache.get(key) as Value;
  };
}
