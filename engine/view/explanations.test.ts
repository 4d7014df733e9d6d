import { expect, test } from 'vitest';
import { newCard } from '../match/state/state';
import { plainText } from '../spans';
import { card, damage, defense, draw, enemy, table } from '../testing/table';
import { cardsNamedIn, cardView, matchView } from '.';
import { offeredCard } from './run/hero';

const foeOf = ({ book, session }) => matchView(book, session.state).combatants[1];
const wordsWith = ({ text }, mark) => text.flat().flatMap((span) => (span[mark] ? span.text : []));

test('a passive has its own name and icon, and a move that it names is explained', () => {
  const more = {
    Art: 'rat',
    Moves: ['Nip', 'Rage', 'Sulk'].map((Name, n) => ({ Name, Components: [damage(10 * (n + 1))] })),
    Components: [{ Type: 'ChangeMove', Trigger: 'HealthLost', Move: 'Rage' }],
  };
  const given = { Enemies: [{ ID: 'FOE' }] };
  const foe = foeOf(table(given, enemy('FOE', [], { ...more, Passive: { Name: 'Temper', Art: 'fist' } })));
  expect(foe.passives).toMatchObject([{ name: 'Temper', art: 'fist', hasOwnName: true }]);
  expect(foe.namedMoves.map(({ name, text }) => `${name}: ${plainText(text)}`)).toEqual([
    expect.stringMatching(/^Rage: .*20 damage/),
  ]);
  expect(foeOf(table(given, enemy('FOE', [], more))).passives).toMatchObject([{ art: 'rat', hasOwnName: false }]);
});

test('both types of Defense are one symbol, which keeps its words', () => {
  const { book } = table({}, card('WALL', [defense(4, { DamageType: 'Both' })]));
  const wall = cardView(book, newCard('WALL'));
  expect(wordsWith(wall, 'symbol')).toEqual(['Physical and Magical']);
  expect(plainText(wall.text)).toBe('Gain 4 Physical and Magical Defense.');
});

test('an upgrade marks its new words and cost, and strikes the line that it loses', () => {
  const lines = [
    damage(6, { Upgrade: { Amount: 9 } }),
    defense(6),
    draw(1, { Upgrade: 'Add' }),
    { Type: 'Exhaust', Upgrade: 'Remove' },
  ];
  const { book } = table({}, card('GROW', lines, { Cost: 2, Upgrade: { Cost: 1 } }));
  const { upgrade } = offeredCard(book, newCard('GROW'));
  expect(plainText(upgrade.text)).toBe(plainText(cardView(book, newCard('GROW', true)).text));
  expect(wordsWith(upgrade, 'isNew').join('')).toBe('9Draw 1 card');
  expect(plainText(upgrade.struck)).toBe('Exhaust.');
  expect(upgrade.costChange).toBe('better');
});

test('a text gives each card that it names once, upgraded if it says so', () => {
  const add = (more) => ({ Type: 'AddCard', CardID: 'SHIV', Amount: 2, ...more });
  const { book } = table(
    {},
    card('SHIV', [damage(3, { Upgrade: { Amount: 5 } })]),
    card('KIT', [add(), damage(1), add({ Upgraded: true }), add({ Pile: 'DrawPile' })]),
  );
  const named = cardsNamedIn(book, cardView(book, newCard('KIT')).text);
  expect(named.map(({ text }) => plainText(text))).toEqual(['Deal 3 damage.', 'Deal 5 damage.']);
});
