import { expect, test } from 'vitest';
import { vocabularyOf } from '../../engine/rulebook/own/vocabulary';
import { bookOf } from '../../engine/testing/load';
import { at, contextFor } from '../testing/context';
import { complete } from './complete';
import { meaningAt } from './meanings';

const book = bookOf(
  {
    Kind: 'Component',
    ID: 'Smite',
    Name: 'Smite',
    Description: '[a](http://b)',
    Parameters: {
      Amount: { Type: 'Number' },
      How: { Type: 'Choice', Choices: ['Physical', 'Magical'], Default: 'Magical' },
    },
    Components: [{ Type: 'Damage', Amount: '$Amount', DamageType: '$How' }],
  },
  { Kind: 'Expression', ID: 'Hurt', Name: 'Hurt', Parameters: { Who: { Type: 'Who' } }, Value: 'Health $Who < 9' },
);
const context = { ...contextFor(), vocabulary: vocabularyOf(book) };
const own = (body) =>
  `{ "Kind": "Component", "Parameters": { "N": { "Type": "Number" }, "Who": { "Type": "Who" } }, "Components": [${body}] }`;
const card = (body) => `{ "Components": [${body}] }`;

function offered(marked) {
  const { file, offset } = at(marked);
  return complete(file, offset, context).map(({ label }) => label);
}

test.each([
  [card('{ "Type": "Heal", "OtherTriggers": ["|"] }'), 'Smite'],
  [card('{ "Type": "|" }'), 'Smite'],
  [card('{ "Type": "smite", | }'), 'How'],
  [card('{ "Type": "Smite", "Upgrade": { "How": "|" } }'), 'Physical'],
  [card('{ "Type": "Heal", "Trigger": "|" }'), 'Smite'],
  [card('{ "Type": "Conditional", "Condition": "not |" }'), 'Hurt'],
  [card('{ "Type": "Conditional", "Condition": "Hurt |" }'), 'Target'],
  [own('{ "Type": "Heal", "Amount": "2 * |" }'), '$N'],
  [own('{ "Type": "Heal", "Amount": "Health |" }'), '$Who'],
  [own('{ "Type": "Heal", "AppliesTo": "|" }'), '$Who'],
])('%s offers %s', (marked, label) => expect(offered(marked)).toContain(label));

test('a parameter is offered only where it fits', () => {
  expect(offered(own('{ "Type": "Heal", "AppliesTo": "|" }'))).not.toContain('$N');
  expect(offered(own('{ "Type": "Heal", "Amount": "2 * |" }'))).not.toContain('$Who');
});

test("a use links to its definition, and its author's words stay plain text", () => {
  const { file, offset } = at(card('{ "Type": "Smi|te" }'));
  const meaning = meaningAt(file, offset, context);
  expect(meaning.role).toBe('id');
  expect(meaning.help()).toEqual({
    title: 'Smite (Amount, How)',
    plain: '[a](http://b)',
    example: '{ "Type": "Smite", "Amount": 2 }',
  });
});
