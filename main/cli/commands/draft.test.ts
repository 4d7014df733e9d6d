import { expect, test } from 'vitest';
import { cardwright } from '../../testing/cli';
import { scratch } from '../../testing/disk';

const timeout = 30_000;

test('draft leaves out a sentence that it does not understand, and fails', { timeout }, async () => {
  const { status, out, err } = await cardwright(scratch({}), 'draft', 'Deal 8. Deal 5 fire damage.', '--json');
  expect(status).toBe(1);
  expect(JSON.parse(out)).toEqual({
    card: expect.objectContaining({
      ID: 'DRAFT',
      Targets: 'SingleOpponent',
      Components: [{ Type: 'Damage', Amount: 8 }],
    }),
    text: 'Deal 8 damage.',
    unread: ['Deal 5 fire damage.'],
  });
  expect(err).toContain('Could not use: fire');
  expect(err).toContain('Did you mean: Deal 5 damage.');
});

test('what draft prints is a mod that loads', { timeout }, async () => {
  const { status, out } = await cardwright(scratch({}), 'draft', 'whenever you play an attack gain 2 block');
  expect(status).toBe(0);
  const described = await cardwright(scratch({ 'card.json': out }), 'describe', 'DRAFT', '--mod', 'card.json');
  expect(described.out).toContain('From now on, whenever you play an Attack, gain 2 Defense.');
});
