import { signal } from '@preact/signals';
import { isTest, type ScenarioDefinition } from '../../engine/kinds/scenario';
import type { Origin } from '../../engine/loading/types';
import { runScenario } from '../../engine/scenario/run';
import { panel } from '../state/layout';
import { origins, packs, sameFile } from '../state/library';
import { activeFile, draftBook, openFiles } from '../state/tabs';

export interface TestResult extends Omit<ReturnType<typeof runScenario>, 'events'> {
  origin: Origin;
  scenario?: ScenarioDefinition;
}

export const testRun = signal<{ pack: string; results: TestResult[]; running: boolean } | undefined>(undefined);

/** A long test run pauses this often, so that the window can draw and take input. */
const SLICE_MS = 12;

export const activePack = (): string => activeFile.value?.ref.pack ?? packs.value.at(-1)?.location ?? '';

function resultOf(origin: Origin): TestResult | undefined {
  const book = draftBook.value;
  const scenario = origin.status === 'broken' ? undefined : book.find('Scenario', origin.id);
  const failure = { path: [], message: 'It has an error, or needs something that has one. See Problems.' };
  if (!scenario) return { origin, passed: false, failures: [failure], warnings: [], actual: {} };
  return isTest(scenario) ? { origin, scenario, ...runScenario(book, scenario) } : undefined;
}

/** Where the definitions are, with those of an open file taken from its text as it is now. */
function draftOrigins(): Origin[] {
  const drafts = openFiles.value.flatMap((file) => file.draft.value?.entries ?? []);
  const typed = drafts.map(({ origin, definition }): Origin => (definition ? origin : { ...origin, status: 'broken' }));
  return [...typed, ...origins.value.filter((origin) => !typed.some((each) => sameFile(each, origin)))];
}

let runs = 0;

/** Runs a pack's scenarios, with all unsaved edits. */
export async function runTests(pack = activePack()): Promise<void> {
  const mine = ++runs;
  panel.value = 'Tests';
  await Promise.all(openFiles.value.map((file) => file.checked()));
  const results: TestResult[] = [];
  let sliceEnd = performance.now() + SLICE_MS;
  for (const origin of draftOrigins()) {
    if (origin.pack !== pack || origin.kind !== 'Scenario' || origin.status === 'replaced') continue;
    const result = resultOf(origin);
    if (result) results.push(result);
    if (performance.now() < sliceEnd) continue;
    // When the tests run again after an edit, the old results stay until all the new ones are ready.
    const last = testRun.value;
    if (last?.pack !== pack || last.running) testRun.value = { pack, results: [...results], running: true };
    await new Promise((resume) => setTimeout(resume));
    if (mine !== runs) return;
    sliceEnd = performance.now() + SLICE_MS;
  }
  testRun.value = { pack, results, running: false };
}
