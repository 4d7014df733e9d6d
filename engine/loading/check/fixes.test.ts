import { describe, expect, it } from 'vitest';
import { libraryOf, packOf } from '../../testing/load';
import { fixed } from '../../testing/samples';

const cardText = (condition, name = 'A') =>
  `{ "ID": "A", "Name": "${name}", "Cost": 1, "Targets": "SingleOpponent", "Components": [
    { "Type": "Conditional", "Condition": "${condition}", "Conditional": [{ "Type": "Damage", "Amount": 1 }] }] }`;
const errorIn = (text) =>
  libraryOf(packOf('mod', { 'a.json': text })).problems.find((each) => each.severity === 'error');

describe('a quick fix keeps the meaning', () => {
  it.each([
    ['Health Target < 50%', 'Health Target < MaxHealth Target * 0.5'],
    [
      'Energy > 0 and Health Self >= 25% or Energy > 2',
      'Energy > 0 and Health Self >= MaxHealth Self * 0.25 or Energy > 2',
    ],
    ['Health Target < MaxHealth Self * 50%', 'Health Target < MaxHealth Self * 0.5'],
    ['Energy > 1&&Energy < 3', 'Energy > 1 and Energy < 3'],
    ['!Energy > 1', 'not Energy > 1'],
  ])('%s', (written, meant) => {
    expect(fixed(cardText(written), errorIn(cardText(written)))).toBe(cardText(meant));
    expect(errorIn(cardText(meant))).toBeUndefined();
  });

  it.each(['Energy > 50%', '5 + Health Target < 50%', '12 / 2Energy > 1'])('or is not offered: %s', (written) => {
    expect(errorIn(cardText(written)).fix).toBeUndefined();
  });

  it('leaves the line breaks of prose that has a stray back-slash', () => {
    const text = cardText('Energy > 1', 'Up\\down\\nagain');
    expect(JSON.parse(fixed(text, errorIn(text))).Name).toBe('Up\\down\nagain');
  });
});
