import { expect, test } from 'vitest';
import { scratch } from '../testing/disk';
import { run } from './testing/command';
import { componentsIn } from './testing/outlines';
import { contentOn, sampleJson, samplesIn } from './testing/samples';

test('every released field, component, trigger and word does what it did', () => {
  const definitions = samplesIn('vocabulary').flatMap((name) => sampleJson('vocabulary', name));
  const { stdout, stderr } = run(scratch(), 'test @vocabulary --json');
  const { passed, results } = JSON.parse(stdout);
  expect([stderr, results.filter((result) => !result.passed)]).toEqual(['', []]);
  expect(passed).toBe(definitions.filter(({ Kind }) => Kind === 'Scenario').length);
});

test("those packs load as mods of today's base pack, with nothing taken for a mistake", () => {
  const { problems } = JSON.parse(run(scratch(), 'check @world @vocabulary --json', '').stdout);
  // These scenarios list an empty Effects beside what they test. One enemy has MaxInARow in its opening. The
  // warnings about those are true.
  const isTrue = ({ severity, message }) =>
    severity === 'warning' && /^(An empty Effects|MaxInARow does nothing in Opening)/.test(message);
  expect(problems.filter((problem) => !isTrue(problem))).toEqual([]);
});

test('every released base definition is there, with its components where patches expect them', () => {
  const { definitions } = contentOn().library;
  const lost = sampleJson('base.json').flatMap(({ Kind, ID, components }) => {
    const today = definitions.find((each) => each.Kind === Kind && each.ID === ID);
    if (!today) return [`${Kind} ${ID}`];
    const there = componentsIn(today);
    return components.filter((place) => !there.includes(place)).map((place) => `${ID} ${place}`);
  });
  expect(lost).toEqual([]);
});
