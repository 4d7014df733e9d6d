/**
 * How loading grows with the number of cards, in one file and in a file each. A load is the scan of the disk and the
 * loader's work, beside the base pack, without the watcher or a window. Each figure is the median of its runs.
 */
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { Loader } from '../../engine/loading/loader';
import { PackStore } from '../../main/packs/store';
import { baseFolder } from '../../main/storage/folders';

const SIZES = [500, 5000] as const;
const RUNS = { load: 5, edit: 15 };
/** Long enough for the store to trust the times of the files just written. */
const SETTLE_MS = 200;

const card = (index: number, amount = 6): object => ({
  ID: `BENCH_${index}`,
  Name: `Card ${index}`,
  Art: 'broadsword',
  Cost: index % 4,
  Targets: 'SingleOpponent',
  Components: [
    { Type: 'Damage', Amount: amount },
    {
      Type: 'Conditional',
      Condition: `HasEffect Target REDUCE_PHYSICAL_DEALT and Health Self > ${index % 50}`,
      Conditional: [{ Type: 'AddCard', CardID: `BENCH_${Math.floor(index / 2)}` }],
      Else: [{ Type: 'Defense', Amount: 'HandSize * 2' }],
    },
  ],
});

function median(runs: number, prepare: (run: number) => () => void): number {
  const times = Array.from({ length: runs }, (_, run) => {
    const work = prepare(run);
    const start = performance.now();
    work();
    return performance.now() - start;
  });
  return times.sort((a, b) => a - b)[runs >> 1] ?? 0;
}

async function measure(home: string, count: number, perFile: number) {
  const pack = join(home, 'mods', 'bench');
  mkdirSync(pack, { recursive: true });
  const textOf = (file: number, amount?: number): string =>
    JSON.stringify(
      Array.from({ length: perFile }, (_, at) => card(file * perFile + at, at === 0 ? amount : undefined)),
      null,
      2,
    );
  for (let file = 0; file < count / perFile; file++) writeFileSync(join(pack, `${file}.json`), textOf(file));
  await setTimeout(SETTLE_MS);

  const places = { base: baseFolder(), home };
  const load = median(RUNS.load, () => () => new Loader().load(new PackStore(places).scan()));
  const [store, loader] = [new PackStore(places), new Loader()];
  const { packs } = loader.load(store.scan());
  if (packs.at(-1)?.adds.length !== count) throw new Error('The cards did not load.');
  const edit = median(RUNS.edit, (run) => {
    writeFileSync(join(pack, '0.json'), textOf(0, 10 + run));
    return () => loader.load(store.scan());
  });
  const draft = median(RUNS.edit, (run) => {
    const text = textOf(0, 100 + run);
    return () => loader.checkDraft({ pack, file: '0.json' }, text);
  });
  return { load, edit, draft };
}

console.log('layout        cards   first load   one edit   one draft   load per card, against the smallest');
for (const layout of ['a file each', 'one file']) {
  let smallest: number | undefined;
  for (const count of SIZES) {
    const home = mkdtempSync(join(tmpdir(), 'cardwright-bench-'));
    try {
      const { load, edit, draft } = await measure(home, count, layout === 'one file' ? count : 1);
      smallest ??= load / count;
      const times = [load, edit, draft].map((time) => `${time.toFixed(0)} ms`.padStart(11)).join(' ');
      console.log(
        `${layout.padEnd(12)} ${String(count).padStart(6)}  ${times}   × ${(load / count / smallest).toFixed(2)}`,
      );
    } finally {
      rmSync(home, { recursive: true });
    }
  }
}
console.log(`Peak memory: ${(process.resourceUsage().maxRSS / 1024).toFixed(0)} MB`);
