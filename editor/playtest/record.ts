import { recordScenario } from '../../engine/scenario/record';
import { packFor } from '../actions/create';
import { addDefinition } from '../actions/save';
import { askNewDefinition } from '../dialogs/new-definition';
import { formatFile } from '../language/format';
import { savedBook } from '../state/library';
import { notifyInfo, Refusal } from '../state/notices';
import { activeFile } from '../state/tabs';
import { runTests } from './tests';
import { selectedStep, timeline } from './timeline';

/** Saves the match, up to the selected step, as a scenario. The scenario expects the result that was played. */
export async function recordScenarioFile(): Promise<void> {
  const steps = timeline.value.steps.slice(0, (selectedStep.value ?? Infinity) + 1);
  // A scenario cannot repeat a `Tamper` command, so it starts after the last one.
  let from = Math.max(
    0,
    steps.findLastIndex(({ command }) => command?.type === 'Tamper'),
  );
  while (steps[from]?.choosing) from++;
  const start = steps[from]?.state;
  const commands = steps.slice(from + 1).flatMap(({ command }) => command ?? []);
  if (!start || commands.every(({ type }) => type === 'Begin'))
    throw new Refusal('Play something in the game first. The scenario repeats what you played.');
  if (steps.at(-1)?.choosing) throw new Refusal('Answer the choice in the game first.');

  const near = activeFile.value?.ref.pack;
  const wanted = await askNewDefinition({ title: 'Record as a scenario', action: 'Record', kind: 'Scenario', near });
  if (!wanted) return;
  const { Kind: _, ...scenario } = recordScenario(savedBook.value, wanted.id, start, commands) as Record<
    string,
    unknown
  >;
  const file = await addDefinition(
    await packFor(wanted),
    'Scenario',
    wanted.id,
    formatFile({ ID: wanted.id, Name: wanted.name, ...scenario }),
  );
  notifyInfo('Recorded. Remove from "Then" whatever the test should not depend on.');
  await runTests(file.ref.pack);
}
