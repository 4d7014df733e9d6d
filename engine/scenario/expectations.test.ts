import { describe, expect, test } from 'vitest';
import { item, world } from '../run/testing/world';
import { libraryOf, packOf } from '../testing/load';
import { apply, bookWithProps, card, damage, effect, enemy, MIGHT, PROPS } from '../testing/table';
import { readsAs } from './compare';
import { runScenario } from './run';

const messages = (list) => list.map(({ message }) => message);

function play(bookOf, Given, When, Then, ...definitions) {
  const book = bookOf(...definitions, { Kind: 'Scenario', ID: 'S', Given, When, Then });
  return runScenario(book, book.get('Scenario', 'S'));
}
const inMatch = (given, ...rest) => play(bookWithProps, { Enemies: [{ ID: 'POST' }], ...given }, ...rest);
const inRun = (given, ...rest) => play(world, { Hero: { Class: 'HERO', Health: 20 }, ...given }, ...rest);

const CYCLER = enemy('CYCLER', [], {
  Moves: [1, 2, 3].map((amount) => ({ Name: `Hit ${amount}`, Components: [damage(amount)] })),
});

describe('a scenario of a match', () => {
  test('sets the turn and an intent, from which the cycle goes on', () => {
    const given = { Turn: 5, Enemies: [{ ID: 'CYCLER', Intent: 'hit 2' }] };
    const Then = { Turn: 6, Hero: { Health: 78 }, Enemies: [{ Intent: 'Hit 3' }] };
    expect(inMatch(given, [{ EndTurn: true }], Then, CYCLER).failures).toEqual([]);
  });

  test('fails on an intent that the enemy does not have', () => {
    expect(messages(inMatch({ Enemies: [{ ID: 'CYCLER', Intent: 'Hitt 2' }] }, [], {}, CYCLER).failures)).toEqual([
      'CYCLER has no move named "Hitt 2". Did you mean "Hit 2"?',
    ]);
  });

  test('sets counters where the rules read them, and expects them', () => {
    const tap = card('TAP', [
      damage('Counter Charge + CounterOf Self Soul * 10'),
      { Type: 'ChangeCounter', Name: 'Charge', Add: 1 },
    ]);
    const hoarder = enemy('HOARDER', [damage('Counter Rage')]);
    const given = {
      Hero: { Counters: { Soul: 3 }, RunCounters: { Soul: 1 } },
      Hand: [{ ID: 'TAP', Counters: { Charge: 2 } }],
      Enemies: [{ ID: 'HOARDER', OwnCounters: { Rage: 4 } }],
    };
    const then = (Charge) => ({
      Hero: { Health: 76, Counters: { Soul: 3, Other: 0 }, RunCounters: { Soul: 1 } },
      Hand: [{ ID: 'TAP', Counters: { Charge } }],
      Enemies: [{ Health: 68 }],
    });
    const failures = (Charge) =>
      inMatch(given, [{ Play: 'TAP' }, { EndTurn: true }], then(Charge), tap, hoarder).failures;
    expect(failures(3)).toEqual([]);
    expect(messages(failures(2))).toEqual(['Then.Hand: expected [TAP (Charge 2)], but found [TAP (CHARGE 3)].']);
  });

  test('expects shown text with its live numbers, after any step', () => {
    const definitions = [
      card('PUMP', [apply(MIGHT, 2, { AppliesTo: 'Self' })]),
      effect('FUSE', [damage(9, { Trigger: 'TurnEnd', AppliesTo: 'Self' })]),
    ];
    const given = { Hand: ['PUMP', 'JAB'], Enemies: [{ ID: 'BRUTE', Effects: { FUSE: 1 } }] };
    const shown = { CardCost: { JAB: 1 }, Enemies: [{ IntentText: '...10...', EffectText: { FUSE: '...9...' } }] };
    const steps = [
      { Then: { ...shown, CardText: { JAB: '...6...' } } },
      { Play: 'PUMP', Then: { CardText: { JAB: '...6...' } } },
    ];
    expect(messages(inMatch(given, steps, undefined, ...definitions).failures)).toEqual([
      expect.stringMatching(/^When\[1\]\.Then\.CardText\.JAB: expected "\.\.\.6\.\.\.", but found "Deal 8 /),
    ]);
  });

  test('checks undo, and the reason for a refusal', () => {
    const steps = (Reason) => [
      { Play: 'JAB' },
      { Undo: true },
      { Undo: true, Refused: true },
      { Play: 'BLANK', Refused: true, Reason },
    ];
    const Then = { Hand: ['JAB'], CanUndo: false };
    expect(inMatch({ Hand: ['JAB'] }, steps('...not in your hand.'), Then).failures).toEqual([]);
    expect(messages(inMatch({ Hand: ['JAB'] }, steps('Not enough...'), Then).failures)).toEqual([
      'When[3] was refused for another reason: That card is not in your hand.',
    ]);
  });

  test('warns if it ends in a choice that it does not expect', () => {
    const fork = card('FORK', [{ Type: 'ChooseOne', Options: [{ Components: [] }, { Components: [damage(1)] }] }]);
    const warnings = (Then) => messages(inMatch({ Hand: ['FORK'] }, [{ Play: 'FORK' }], Then, fork).warnings);
    expect(warnings({ Hero: { Health: 80 } })).toEqual([
      expect.stringContaining('before a Choose answers "Choose one"'),
    ]);
    expect(warnings({ Choice: 'Choose one' })).toEqual([]);
  });
});

test.each([
  ['Deal 6.', 'Deal  6.', true],
  ['Deal 6', 'Deal 6.', false],
  ['...6...', 'Deal 6.', true],
  ['Deal...Draw...', 'Draw 1. Deal 6.', false],
  ['aba...aba', 'ababa', false],
])('"%s" against "%s" is %s', (expected, actual, holds) => expect(readsAs(expected, actual)).toBe(holds));

describe('a scenario in a run', () => {
  test('goes through a shop and a rest', () => {
    const steps = [
      { Then: { Scene: 'Shop', Prices: { PRIZE_11: 40 }, RemovalPrice: 30 } },
      { Buy: 'PRIZE_11' },
      { Remove: 'HIT', Then: { Offer: { Cards: ['PRIZE_12'] } } },
      { Buy: 'PRIZE_12', Refused: true, Reason: 'You need 10 more gold.' },
      { Enter: 'Rest', Then: { Options: ['Sleep'], OptionText: { Sleep: '...15...' }, Refusals: { Sleep: 'None' } } },
      { Pick: 'Sleep' },
      { Continue: true },
    ];
    const Then = { Scene: 'Map', Hero: { Health: 35, Gold: 30 }, Deck: ['HIT', 'HIT', 'HIT', 'HIT', 'PRIZE_11'] };
    expect(inRun({ Enter: 'Shop', Offer: { Cards: ['PRIZE_11', 'PRIZE_12'] } }, steps, Then).failures).toEqual([]);
  });

  test('goes through a fight and its rewards', () => {
    const hits = (length) => Array.from({ length }, () => ({ Play: 'HIT' }));
    const steps = [
      ...hits(3),
      { EndTurn: true },
      ...hits(1),
      { Continue: true, Then: { CardsOffered: 3 } },
      { Take: 0 },
    ];
    const Then = { Scene: 'Rewards', Hero: { Health: 13, Gold: 110 }, DeckSize: 6, CardsOffered: 0 };
    expect(inRun({ Encounter: 'RATS' }, steps, Then).failures).toEqual([]);
  });

  test('swaps an item, and fails on an option that is not there', () => {
    const weapons = ['OLD', 'NEW'].map((id) => item(id, 'Weapon', [damage(1)]));
    const given = { Hero: { Items: ['OLD'] }, Enter: 'Treasure', Offer: { Items: ['NEW'] } };
    const steps = [
      { Take: 'NEW', Replace: 'OLD', Then: { Hero: { Items: ['NEW'] } } },
      { Enter: 'Rest' },
      { Pick: 'Dance' },
    ];
    expect(messages(inRun(given, steps, {}, ...weapons).failures)).toEqual([
      'When[2] was refused: There is no such option.',
    ]);
  });
});

describe('loading a scenario', () => {
  const problems = (fields) => {
    const scenario = { Kind: 'Scenario', ID: 'S', Given: { Hand: ['JAB'], Enemies: [{ ID: 'POST' }] }, ...fields };
    const library = libraryOf(packOf('pack', { 'all.json': [...PROPS, scenario] }));
    return library.problems.filter(({ id }) => id === 'S').map(({ severity, message }) => `${severity}: ${message}`);
  };

  test.each([
    [{ Then: {} }, 'warning: This scenario checks nothing'],
    [{ Then: { Seed: 1, Hero: { Defense: {} } } }, 'warning: This scenario checks nothing'],
    [{ Then: { Enemies: [] } }, 'warning: An empty Enemies'],
    [{ Then: { Hero: { Health: 80, Effects: {} } } }, 'warning: An empty Effects'],
    [{ When: [{ Play: 'JAB', Then: {} }] }, 'warning: This Then checks nothing'],
    [{ When: [{ Pick: 'Mend' }] }, 'error: Pick needs a run'],
    [{ Given: {} }, 'error: Given needs exactly one of'],
    [{ Given: { Enter: 'Rest', Offer: {} } }, 'error: Offer needs an Enter'],
    [{ Given: { Enter: 'Rest', Hand: ['JAB'] } }, 'warning: A run starts between matches, so Hand is ignored'],
  ])('reports %j', (fields, message) => expect(problems(fields)).toEqual([expect.stringContaining(message)]));

  test.each([{}, { Then: { Hand: [] } }, { When: [{ Play: 'BLANK', Refused: true }], Then: {} }])(
    'accepts %j',
    (fields) => expect(problems(fields)).toEqual([]),
  );
});
