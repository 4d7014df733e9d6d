import { expect, test } from 'vitest';
import { parseFlags } from './flags';

test("the app's flags are found among Chromium's", () => {
  expect(parseFlags(['--no-sandbox', '.', '--scenario', 'S_JAB', '--editor'])).toEqual({
    scenario: 'S_JAB',
    editor: true,
  });
  expect(parseFlags(['--scenario=S_JAB', '--lang=fr'])).toEqual({ scenario: 'S_JAB', editor: false });
  expect(parseFlags(['.'])).toEqual({ editor: false });
});

test.each([[['--scenario']], [['--scenario', '--editor']], [['--scenario=']]])('%j lacks an ID', (args) => {
  expect(() => parseFlags(args)).toThrow('--scenario needs the ID of a scenario.');
});
