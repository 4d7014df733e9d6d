import { describe, expect, test } from 'vitest';
import { factsOf, open, playToEnd, saveOf } from './testing/runs';
import { contentOn, sample, sampleJson, samplesIn, sampleText } from './testing/samples';

describe('a save on the frozen pack', () => {
  const { book } = contentOn(sample('world'));
  const expected = sampleJson('saves-expected.json');

  test.each(samplesIn('saves'))('%s opens as it was left, and goes on as it did', (name) => {
    const { opens, commands, leadsTo } = expected[name];
    const { session, seconds } = open(book, sampleText('saves', name));
    expect([factsOf(session), seconds]).toMatchObject([opens, 754]);

    // Save it again in the current format and continue from that, to show that the migration loses nothing.
    const resumed = open(book, saveOf(session)).session;
    for (const command of commands) expect(resumed.send(command).refusal).toBeNull();
    expect(factsOf(resumed)).toMatchObject(leadsTo);
    expect(['Victory', 'Defeat', 'Abandoned']).toContain(playToEnd(resumed));
  });
});

describe("a save on the release's base pack", () => {
  const { book } = contentOn();
  const expected = sampleJson('base-saves-expected.json');

  test.each(samplesIn('base-saves'))('%s opens whole, and can be played to the end', (name) => {
    const { session } = open(book, sampleText('base-saves', name));
    expect(factsOf(session)).toMatchObject(expected[name]);
    expect(['Victory', 'Defeat']).toContain(playToEnd(session));
  });
});
