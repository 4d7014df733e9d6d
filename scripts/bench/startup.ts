/**
 * Start-up time and memory of the game, beside an Electron app that only opens an empty Pixi window of the same size.
 * They take turns, each on a user-data folder that one uncounted start has already used.
 */
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { setTimeout as pause } from 'node:timers/promises';
import { build } from 'esbuild';
import { displayVariables } from '../../e2e/support/display';
import { writeFiles } from '../../e2e/support/files';
import { killGroup, startInGroup } from '../../e2e/support/process';
import { sandboxFlags } from '../../main/runtime/electron';
import { fail, prepareElectron } from '../commands';
import { inProject, ROOT } from '../project';
import { median } from './common/median';

const ROUNDS = Number(process.env.ROUNDS ?? 9);
const GOAL = 1.5;
/** Memory is read this long after the first screen. */
const SETTLE_MS = 2000;

const UNITS = { title: 'ms', scenery: 'ms', memory: 'MB' } as const;
type Measure = keyof typeof UNITS;

if (process.platform !== 'linux') fail('This benchmark reads memory from /proc, so it runs only on Linux.');
const scratch = mkdtempSync(join(tmpdir(), 'cardwright-bench-'));
process.once('exit', () => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }));

async function buildBaseline(): Promise<void> {
  const common = { absWorkingDir: inProject('scripts/bench/startup'), outdir: scratch, bundle: true, minify: true };
  await build({ ...common, entryPoints: ['main.ts', 'probe.ts'], platform: 'node', external: ['electron'] });
  await build({ ...common, entryPoints: ['page.ts'], format: 'esm', target: 'chrome114' });
  writeFiles(scratch, {
    'package.json': { name: 'empty', version: '1.0.0', main: 'main.js' },
    'index.html': '<!doctype html><body style="margin: 0"><script type="module" src="page.js"></script>',
  });
}

/** The proportional set size of a process group, which counts shared pages once. */
function megabytesIn(group: number): number {
  let kilobytes = 0;
  for (const pid of readdirSync('/proc').filter(Number)) {
    try {
      if (Number(readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1]?.split(' ')[2]) !== group) continue;
      kilobytes += Number(/^Pss: +(\d+)/m.exec(readFileSync(`/proc/${pid}/smaps_rollup`, 'utf8'))?.[1] ?? 0);
    } catch {
      // The process has ended, or belongs to another user.
    }
  }
  return kilobytes / 1024;
}

async function start(app: string, awaited: string[]): Promise<Record<Measure, number>> {
  const env = {
    ...process.env,
    ...(await displayVariables()),
    CARDWRIGHT_HOME: join(scratch, 'home'),
    AWAITED: JSON.stringify(awaited),
  };
  const words = [prepareElectron().executable, ...sandboxFlags(), '-r', join(scratch, 'probe.js'), app];
  const began = Date.now();
  const child = startInGroup(words, { env });
  try {
    const lines = createInterface(child.stdout as Readable);
    const [shown] = await once(lines, 'line', { signal: AbortSignal.timeout(60_000) });
    await pause(SETTLE_MS);
    const [title = 0, scenery = title] = (JSON.parse(shown) as number[]).map((time) => time - began);
    const result = { title, scenery, memory: megabytesIn(child.pid ?? 0) };
    // A proper exit lets Chromium write its caches, as it does for a player.
    child.kill();
    await once(child, 'exit');
    return result;
  } finally {
    await killGroup(child);
  }
}

await buildBaseline();
const rounds = [];
for (let round = 0; round <= ROUNDS; round++) {
  rounds.push({
    empty: await start(scratch, ['canvas']),
    game: await start(ROOT, ['[aria-label="Main menu"]', 'canvas.drawn']),
  });
}
const counted = rounds.slice(1);

console.log(`Medians of ${ROUNDS} starts. The goal for the title is at most ${GOAL} times the empty window's time.`);
for (const [measure, unit] of Object.entries(UNITS) as [Measure, string][]) {
  const empty = median(counted.map((round) => round.empty[measure]));
  const game = median(counted.map((round) => round.game[measure]));
  const figures = `empty window ${empty.toFixed(0)} ${unit}, Cardwright ${game.toFixed(0)} ${unit}`;
  console.log(`${measure.padEnd(7)} ${figures}, × ${(game / empty).toFixed(2)}`);
}
console.log(`The first start, with empty caches: ${rounds[0]?.empty.title} ms and ${rounds[0]?.game.title} ms`);
