import { expect, test } from 'vitest';
import { drafterFor } from '../../../engine/drafting';
import { book, errorsOf, subjectOf } from '../testing/subjects';
import { allLists } from './places';
import { offerFor } from './typed-lines';

const DRAW = { Type: 'DrawCard', Amount: 1 };
const calm = subjectOf('Card', { Targets: 'NoTarget', Components: [DRAW] });

const offer = (subject, typed, list = 0) => offerFor(drafterFor(book), subject, allLists(subject)[list], typed);

/** Types a line and presses Enter. */
function entered(subject, typed, list = 0) {
  const { suggestions, isSure } = offer(subject, typed, list);
  expect(isSure).toBe(true);
  const after = subject.after(suggestions[0].plan.changes);
  expect(errorsOf(after)).toEqual([]);
  return { text: suggestions[0].text, ...after.written };
}

test('a line that needs a target aims the card, and one that needs none does not', () => {
  expect(entered(calm, 'deal 8 damage')).toMatchObject({ text: 'Deal 8 damage.', Targets: 'SingleOpponent' });
  expect(entered(calm, 'gain 5 block')).toMatchObject({ text: 'Gain 5 Defense.', Targets: 'NoTarget' });
});

test('a line for all enemies leaves the aim of the other lines alone', () => {
  expect(entered(subjectOf('Card'), 'deal 8 to all enemies')).toMatchObject({
    text: 'Deal 8 damage to all enemies.',
    Targets: 'SingleOpponent',
  });
});

test('a line inside another aims the card too', () => {
  const subject = subjectOf('Card', {
    Targets: 'NoTarget',
    Components: [{ Type: 'Repeat', Amount: 2, Components: [] }],
  });
  expect(entered(subject, 'deal 3 damage', 1)).toMatchObject({ text: 'Deal 3 damage.', Targets: 'SingleOpponent' });
});

test('a line is read for its holder', () => {
  expect(entered(subjectOf('Enemy'), 'deal 4 damage').text).toBe('Deals 4 damage.');
  expect(entered(subjectOf('Item'), 'at the end of your turn gain 2 block').Components[1]).toEqual({
    Type: 'Defense',
    Amount: 2,
    Trigger: 'TurnEnd',
  });
});

test('a word that is not understood is named, and Enter takes nothing', () => {
  expect(offer(calm, 'deal 8 damage to the zeppelin')).toMatchObject({ isSure: false, unread: ['zeppelin'] });
});

test('a line for one enemy is not taken for granted on a card that hits them all', () => {
  const { isSure, suggestions, note } = offer(subjectOf('Card', { Targets: 'AllOpponents' }), 'deal 3 damage');
  expect([isSure, suggestions[0].text]).toEqual([false, 'Deal 3 damage to all enemies.']);
  expect(note).toContain('aimed in another way');
});

test('a trigger that is typed on a card makes a power', () => {
  expect(entered(calm, 'at the start of each turn gain 3 block').text).toBe(
    'From now on, at the start of your turn, gain 3 Defense.',
  );
});

test('a component is found by its name', () => {
  expect(entered(calm, 'choose one').Components[1].Type).toBe('ChooseOne');
  expect(entered(calm, 'if').Components[1]).toMatchObject({ Type: 'Conditional', Conditional: [] });
});

test('a line that is understood but can not stand in the list says why', () => {
  const subject = subjectOf('Card', { Components: [{ Type: 'Repeat', Amount: 2, Components: [] }] });
  expect(offer(subject, 'innate', 1)).toMatchObject({
    isSure: false,
    note: expect.stringContaining('always in force'),
  });
});

test.each([
  ['Card', 'gain 5 block'],
  ['Item', 'at the start of each turn gain 3 block'],
  ['Effect', 'at the end of your turn lose 2 health'],
])('the example in the box of a %s is understood', (kind, typed) => {
  expect(entered(subjectOf(kind), typed).Components).toHaveLength(2);
});

test('a sentence gets an answer after each of its words', () => {
  for (const line of ['at the start of each turn gain 3 block', 'if the target is weak draw two'])
    for (const { index: end } of line.matchAll(/ |$/g)) {
      const { suggestions, unread } = offer(calm, line.slice(0, end));
      expect(suggestions.length + unread.length, line.slice(0, end)).toBeGreaterThan(0);
    }
});
