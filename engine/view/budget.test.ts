import { expect, test } from 'vitest';
import { plainText } from '../spans';
import { card, damage, defense, enemy, MIGHT, repeat, table } from '../testing/table';
import { matchView, previewPlay } from '.';
import { Budget, Overdrawn } from './budget';

const endless = (...components) => repeat(1000, repeat(1000, repeat(1000, ...components)));
const viewOf = ({ book, session }) => matchView(book, session.state);
const previewOf = ({ book, session }) => previewPlay(book, session.state, session.state.hand[0], 1);
const Hero = { Effects: { [MIGHT]: 2 } };

test('a budget counts the steps of every chain, and stops the one that overdraws it', () => {
  const budget = new Budget(10);
  const meter = budget.meter();
  for (const stepsLeft of [19_999, 19_995, 19_998]) meter(stepsLeft);
  expect(budget.left).toBe(3);
  expect(() => meter(19_994)).toThrow(Overdrawn);
});

test('a card that is too long to preview keeps its printed numbers and is marked, and its neighbour is not', () => {
  const game = table({ Hero, Hand: ['HEAVY', 'JAB'] }, card('HEAVY', [damage(3), endless(defense(1))]));
  const [heavy, jab] = viewOf(game).hand;
  expect(heavy).toMatchObject({ unfinished: true, refusal: null });
  expect(plainText(heavy.text)).toContain('Deal 3 damage.');
  expect(jab.unfinished).toBeUndefined();
  expect(plainText(jab.text)).toBe('Deal 8 damage.');
  expect(previewOf(game)).toMatchObject({ unfinished: true, uncertain: true, health: [80, 100] });
});

test('the card that is pointed at gets more steps', () => {
  const game = table({ Hero, Hand: ['LONG'] }, card('LONG', [damage(3), repeat(1000, defense(1))]));
  expect(viewOf(game).hand[0].unfinished).toBe(true);
  expect(previewOf(game).health).toEqual([80, 95]);
  expect(previewOf(game).card.unfinished).toBeUndefined();
});

test('in a turn that is too long, intents before the cut are certain, and the rest promise nothing', () => {
  const game = table(
    { Enemies: [{ ID: 'QUICK' }, { ID: 'SLOW' }, { ID: 'SLOW' }, { ID: 'QUICK' }] },
    enemy('QUICK', [damage(4)]),
    enemy('SLOW', [endless(defense(1))]),
  );
  const { combatants, forecast } = viewOf(game);
  expect(combatants[1].intent).toMatchObject({ certainty: 'certain', hits: [{ amount: 4, times: 1 }] });
  expect(combatants[4].intent).toMatchObject({ certainty: 'guess', kinds: ['Attack'], hits: [] });
  expect(plainText(combatants[4].intent.text)).toContain('too long to preview');
  expect(forecast).toMatchObject({ unfinished: true, lethal: false });
});
