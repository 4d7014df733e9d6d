/** Replaces Vitest's runner, which takes too long to start for each mutant. `expect` is the real one. */
export { expect } from 'vitest';

type Body = (...row: unknown[]) => unknown;

let collected: [name: string, body: Body][] = [];

function withEach(declare: (name: string, body: Body) => void) {
  const each = (rows: readonly unknown[]) => (name: string, body: Body) => {
    for (const row of rows) declare(name, () => (Array.isArray(row) ? body(...row) : body(row)));
  };
  return Object.assign(declare, { each });
}

/** Options such as a timeout may stand on either side of the body, and are not needed here. */
export const test = withEach((name: string, ...rest: unknown[]) =>
  collected.push([name, rest.find((each) => typeof each === 'function') as Body]),
);
export const describe = withEach((_, body) => body());

/** Runs what `declare` declares, up to the first failure, and returns that. */
export async function runSuite(declare: () => void): Promise<string | null> {
  let current = 'setting up';
  collected = [];
  try {
    declare();
    for (const [name, body] of collected) {
      current = name;
      await body();
    }
    return null;
  } catch (error) {
    return `${current}: ${error}`;
  }
}
