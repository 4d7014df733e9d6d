import { expect, test } from 'vitest';
import { card, corridor, hero, rules, world } from '../run/testing/world';
import { makeReport } from '../simulation/report';
import { Simulator } from '../simulation/simulator';

const PASTING = {
  Kind: 'PasteRules',
  ID: 'PASTE',
  Rest: { Name: 'Snip' },
  Weights: [
    { Type: 'Damage', Ink: 1, Harms: true },
    { Type: 'LoseHealth', Ink: 1, Harms: true },
  ],
};

function meanPastes(line: object, withoutPasting = false): number {
  const Deck = [...Array(9).fill('HIT'), 'SCRAP'];
  const scrap = card('SCRAP', [line], { Group: 'Restricted', Pasting: 'NotOnto' });
  const hit = card('HIT', [{ Type: 'Damage', Amount: 10 }], { Group: 'Restricted', Pasting: 'NotFrom' });
  const book = world(PASTING, rules({ RestOptions: [] }), corridor(['Rest']), hero({ Deck }), scrap, hit);
  const job = { classId: 'HERO', level: 0, bot: 'greedy', seed: 1, withoutPasting } as const;
  return makeReport(book, new Simulator(book, job).play(0, 4)).meanPastes;
}

test("greedy moves a weak card's line to a better card, and the report counts it", () => {
  expect(meanPastes({ Type: 'Damage', Amount: 5 })).toBe(1);
});

test('it leaves a line that would spoil the card', () => {
  expect(meanPastes({ Type: 'LoseHealth', Amount: 40, AppliesTo: 'Self' })).toBe(0);
});

test('a series can be played without pasting', () => {
  expect(meanPastes({ Type: 'Damage', Amount: 5 }, true)).toBe(0);
});
