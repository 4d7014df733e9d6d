import { expect, test } from 'vitest';
import { isWritten } from '../../paste/written';
import { readSave, writeSave } from '../../saves/save';
import { plainText } from '../../spans';
import { deckView, runView } from '../../view/run';
import type { PasteStep } from '../state';
import { Player } from '../testing/player';
import { card, corridor, enemy, hero, item, world } from '../testing/world';

const RULES = {
  Kind: 'PasteRules',
  ID: 'PASTE',
  Pots: { AtStart: 1, PerAct: 1 },
  LeastDeck: 4,
  FirstDesk: 2,
  Rest: { Name: 'Snip' },
  Shop: { Price: 30, Increase: 10 },
  Elite: { FreeInk: 3 },
  Weights: [
    { Type: 'Damage', Ink: 1, Harms: true },
    { Type: 'Defense', Ink: 1 },
  ],
};
const guard = (more: object[] = [{ Type: 'Defense', Amount: 4 }]) => card('GUARD', more, { Group: 'Restricted' });
const PARTS = [
  RULES,
  guard(),
  hero({ Deck: ['HIT', 'HIT', 'HIT', 'HIT', 'GUARD', 'GUARD'] }),
  enemy('OGRE', 10, 8),
  { Kind: 'Encounter', ID: 'OGRES', Tier: 'Elite', Enemies: ['OGRE'] },
];
const start = (rooms: string[], ...more: object[]) => Player.start(world(...PARTS, corridor(rooms), ...more));
const step = (source: number, card = 0, name?: string): PasteStep => ({
  type: 'Paste',
  cut: { source, cutting: 0 },
  card,
  place: { type: 'Last' },
  name,
});
const faceOf = ({ book, state }: Player['session'], index = 0) => {
  const { name, cost, text } = deckView(book, state)[index] ?? {};
  return `${name} ${cost}: ${plainText(text ?? [])}`;
};
const deskOf = ({ session }: Player) => runView(session.book, session.state).desk;

test('a paste is the one thing done at a rest, and destroys its source', () => {
  const player = start(['Rest'])
    .travel()
    .send(step(4, 0, ' Parry '));
  expect([faceOf(player.session), player.hero.deck.length, player.state.stats.pastes]).toEqual([
    'Parry 1: Deal 10 damage. Gain 4 Defense.',
    5,
    1,
  ]);
  expect([player.refusal({ type: 'Pick', option: 0 }), player.refusal(step(4, 1))]).toEqual(
    Array(2).fill('You have already rested.'),
  );
});

test('a shop sells one, dearer after each, until the pots run out', () => {
  const player = start(['Shop', 'Shop', 'Rest']).travel().send(step(5));
  expect([player.hero.gold, player.refusal(step(4, 1))]).toEqual([70, 'You have already used this desk.']);
  player.leave().travel().send(step(4, 1));
  expect([player.hero.gold, deskOf(player.leave().travel())?.refusal]).toEqual([30, 'You have no paste left.']);
});

test("an elite's line is stolen with more free ink, and no card is lost", () => {
  const player = start(['Elite']).travel().fight().send(step(0));
  expect([faceOf(player.session), player.hero.deck.length]).toEqual(['HIT 1: Deal 10 damage. Deal 8 damage.', 6]);
});

test('of the ordinary fights, only the one that the rules name has a desk', () => {
  const player = start(['Fight', 'Fight', 'Fight']);
  const desks = [1, 2, 3].map(() => {
    const desk = deskOf(player.travel().fight());
    player.leave();
    return desk !== undefined;
  });
  expect(desks).toEqual([false, true, false]);
});

test("an option's desk takes no pot, and can keep the source", () => {
  const Options = [{ Name: 'Trace', Components: [{ Type: 'OfferPaste', Keep: true }] }];
  const player = start(['Event'], { Kind: 'Event', ID: 'DESK', Name: 'Desk', Text: 'A desk.', Options }).travel();
  expect(plainText(player.scene('Event').options[0]?.text ?? [])).toBe('Copy a line from one card onto another.');
  player.send({ type: 'Pick', option: 0 }, step(4));
  expect([player.hero.deck.length, runView(player.session.book, player.state).pots]).toEqual([6, 2]);
  player.leave().scene('Map');
});

test('what cannot be done is refused with the reason', () => {
  const player = start(['Rest']).travel();
  expect(
    [step(0, 0), step(9), step(4, 9), step(4, 0, 'x'.repeat(25)), step(4, 0, 'a\nb')].map((each) =>
      player.refusal(each),
    ),
  ).toEqual([
    'A line must go to another card.',
    'There is no such line.',
    'There is no such card in your deck.',
    'A name has at most 24 characters.',
    'A name must be on one line.',
  ]);
  const ban = item('MITTENS', 'Trinket', [{ Type: 'ForbidRestOption', Name: 'Snip' }]);
  expect(
    [
      [{ ...RULES, LeastDeck: 6 }],
      [guard([{ Type: 'Defense', Amount: 4 }, { Type: 'Unremovable' }])],
      [ban, hero({ Items: ['MITTENS'] })],
    ].map((more) =>
      start(['Rest'], ...more)
        .travel()
        .refusal(step(4)),
    ),
  ).toEqual(['Your deck must keep at least 6 cards.', "GUARD can't be destroyed.", 'MITTENS forbids it.']);
  expect(
    Player.start(world(corridor(['Rest'])))
      .travel()
      .refusal(step(4)),
  ).toBe('There is no desk here.');
});

test("a written card survives a save, the loss of its source's mod and an edit of the card under it", () => {
  const player = start(['Rest'], hero({ Deck: ['HIT', 'HIT', 'HIT', 'HIT', 'GUARD'] }))
    .travel()
    .send(step(4, 0, 'Parry'));
  const later = world(RULES, corridor(['Rest']), card('HIT', [{ Type: 'Damage', Amount: 12 }]));
  const reading = readSave(later, writeSave(player.session, [], 0));
  expect(reading.status === 'ok' && faceOf(reading.session)).toBe('Parry 1: Deal 12 damage. Gain 4 Defense.');
});

test('a written card does what it says in a match, and is whole after an undo and after the match', () => {
  const player = start(['Rest', 'Fight'], hero({ Deck: ['HIT', 'HIT', 'HIT', 'HIT', 'GUARD'] }))
    .travel()
    .send(step(4));
  player.leave().travel().send({ type: 'Begin' }, { type: 'Play', card: 0, target: 1 });
  expect([player.match.combatants[0]?.physicalDefense, player.match.combatants[1]?.health]).toEqual([4, 30]);
  player.session.undo();
  expect(player.match.combatants[1]?.health).toBe(40);
  expect(player.fight().hero.deck.map(isWritten)).toEqual([true, false, false, false]);
});

test('a forgiving run gets back the pots of the attempt that failed', () => {
  const book = world(...PARTS, corridor(['Rest', 'Fight']), enemy('RAT', 400, 99));
  const player = Player.start(book, { forgiving: true }).travel().send(step(4)).leave().travel().fight();
  expect([player.hero.deck.length, runView(book, player.state).pots]).toEqual([6, 2]);
});
