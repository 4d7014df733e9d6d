import { expect, test } from 'vitest';
import { sceneAs } from './scenes';
import { Player } from './testing/player';
import { card, hero, rules, world } from './testing/world';

const SEEDS = Array.from({ length: 20 }, (_, seed) => `SEED${seed}`);
const mine = (ID, more = {}) => card(ID, [{ Type: 'Damage', Amount: 9 }], { Group: 'Repertoire', ...more });
const legacy = { goals: [] };

const offers = (book, options = {}) =>
  SEEDS.map((seed) => {
    const [reward] =
      sceneAs(
        Player.start(book, { seed, ...options })
          .travel()
          .fight().state,
        'Rewards',
      )?.rewards ?? [];
    return reward?.type === 'Cards' ? reward.cards.map(({ id }) => id) : [];
  });

test('a card of the repertoire takes the last place in a reward, and changes nothing else', () => {
  const usual = offers(world());
  const book = world(mine('MINE'), rules({ RepertoireChance: 1 }));
  expect(offers(book, { legacy })).toEqual(usual.map(([first, second]) => [first, second, 'MINE']));
  expect(offers(book)).toEqual(usual);
});

test('it is not offered to another class, to a hero who has it, or at a chance of 0', () => {
  const usual = offers(world());
  const always = rules({ RepertoireChance: 1 });
  const books = [
    world(always, hero({ ID: 'OTHER' }), mine('MINE', { ClassRestrictions: ['OTHER'] })),
    world(always, mine('MINE'), hero({ Deck: ['HIT', 'HIT', 'HIT', 'HIT', 'MINE'] })),
    world(rules({ RepertoireChance: 0 }), mine('MINE')),
  ];
  for (const book of books) expect(offers(book, { legacy })).toEqual(usual);
});

test('it never comes as a random card, even by its tag', () => {
  const Start = [{ Type: 'AddRandomCard', Tag: 'Blade', Pile: 'Deck', Amount: 20 }];
  const book = world(
    mine('MINE', { Tags: ['Blade'] }),
    card('KNIFE', [{ Type: 'Damage', Amount: 1 }], { Tags: ['Blade'] }),
    { Kind: 'Difficulty', ID: 'ARMED', Name: 'Armed', Level: 0, Start },
  );
  expect(new Set(Player.start(book).hero.deck.map(({ id }) => id))).toEqual(new Set(['HIT', 'KNIFE']));
});

test('an opening joins the pool once its goal is reached', () => {
  const opening = (ID, more = {}) => ({
    Kind: 'Event',
    ID,
    Name: ID,
    Appears: 'ActStart',
    Text: '.',
    Options: [{ Name: 'Go' }],
    ...more,
  });
  const goal = (ID) => ({ Kind: 'Goal', ID, Name: ID });
  const book = world(opening('A'), opening('B'), opening('C', { OpenedBy: 'WIN' }), goal('WIN'), goal('OTHER'));
  const drawn = (options) =>
    [...new Set(SEEDS.map((seed) => Player.start(book, { seed, ...options }).scene('Event').id))].sort();
  expect(drawn({})).toEqual(['A', 'B']);
  expect(drawn({ legacy: { goals: ['OTHER', 'GONE'] } })).toEqual(['A', 'B']);
  expect(drawn({ legacy: { goals: ['win'] } })).toEqual(['A', 'B', 'C']);
});
