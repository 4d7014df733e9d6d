import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createProgram } from '../cli/program';
import { scratch } from '../testing/disk';
import { run } from './testing/command';
import { keysIn } from './testing/outlines';
import { sampleJson } from './testing/samples';

const { flags, calls } = sampleJson('commands.json');

test.each(Object.keys(flags))('%s takes its released flags', (name) => {
  const command = createProgram().commands.find((each) => [each.name(), ...each.aliases()].includes(name));
  const today = command.options.flatMap(({ long, argChoices = [] }) => [
    long,
    ...argChoices.map((choice) => `${long} ${choice}`),
  ]);
  expect(today).toEqual(expect.arrayContaining(flags[name]));
});

test.each(calls.map((call) => [call.line, call]))('cardwright %s', (line, { status, keys, columns, files = [] }) => {
  const folder = scratch();
  const outcome = run(folder, line);
  expect(outcome.status, outcome.stderr).toBe(status);
  // A key that may be null is listed without a type.
  const printed = keys ? keysIn(JSON.parse(outcome.stdout)) : [];
  expect((keys ?? []).filter((key) => !printed.some((each) => each.startsWith(key)))).toEqual([]);
  if (columns) expect(outcome.stdout.slice(0, columns.length)).toBe(columns);
  expect(files.filter((file) => !existsSync(join(folder, file)))).toEqual([]);
});
