import { expect, test, vi } from 'vitest';
import { plainText } from '../../spans';
import { card, item, modifier, table } from '../../testing/table';
import { describeId, previewPlay } from '../../view';

// The example of the architecture page, added to the list as its author would add it.
vi.mock('./list', async (importOriginal) => {
  const { heal, loseHealth } = await import('../../match/actions/health');
  const { action } = await import('../../text/clause');
  const { mass } = await import('../../text/phrase');
  const { to } = await import('../../text/who');
  const { amount, appliesTo, defineAction } = await import('./define');
  const siphon = (type, size, from) =>
    defineAction({
      type,
      group: 'Combat',
      summary: 'Takes health from another and gives it to the owner.',
      fields: { [size]: amount('The health to take.'), [from]: appliesTo('Target') },
      example: { [size]: 4 },
      run: () => (activation, who, amount) =>
        heal(activation, activation.owner, loseHealth(activation.match, activation.owner, who, amount)),
      describe: (_, text) =>
        action(text.context.owner, 'drain', text.amount(size, mass('health')), { to: to(text.who(from), 'from') }),
    });
  return {
    ...(await importOriginal<object>()),
    siphon: siphon('Siphon', 'Amount', 'AppliesTo'),
    sap: siphon('Sap', 'Size', 'Victims'),
  };
});

const balm = item('BALM', [modifier('HealingReceived', { Multiply: 2 })]);
const given = { Hero: { Health: 30, Items: ['BALM'] }, Hand: ['A'] };
const shownText = ({ book, session: { state } }) => plainText(previewPlay(book, state, state.hand[0], 1).card.text);

test('a component that heals on the side shows its own amount, not the modified healing', () => {
  const game = table(given, balm, card('A', [{ Type: 'Siphon', Amount: 4 }]));
  expect(shownText(game)).toBe('Drain 4 health.');
  expect([game.play('A').healths, game.hero.Health]).toEqual([[96], 38]);
});

test('a component whose amount is healing shows it modified', () => {
  expect(shownText(table(given, balm, card('A', [{ Type: 'Heal', Amount: 4 }])))).toBe('Heal 8 health.');
});

test("a field's role decides what the engine does with it, not its name", () => {
  const sap = card('A', [{ Type: 'Sap', Size: '1 + 2', Victims: 'AllOpponents' }]);
  const game = table({ Hand: ['A'], Enemies: [{ ID: 'POST' }, { ID: 'POST' }] }, sap);
  expect(describeId(game.book, 'A').text).toBe('Drain 3 health from all enemies.');
  expect(game.play('A').healths).toEqual([97, 97]);
});
