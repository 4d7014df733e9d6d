import { describe, expect, test } from 'vitest';
import { plainText } from '../../spans';
import {
  apply,
  bookWithProps,
  card,
  damage,
  defense,
  effect,
  enemy,
  item,
  MIGHT,
  repeat,
  table,
  when,
} from '../../testing/table';
import { enemyView, matchView } from '..';
import { threatOf } from '../run/threat';

const roll = (Max) => ({ Type: 'Roll', Max });
const either = (...lists) => ({ Type: 'PickAtRandom', Options: lists.map((Components) => ({ Components })) });
const atTurnEnd = (...Components) => item('CHARM', [{ Type: 'Sequence', Trigger: 'TurnEnd', Components }]);
const ROT = effect('ROT', [{ Type: 'LoseHealth', Trigger: 'TurnStart', Amount: 'Stacks', AppliesTo: 'Self' }]);
const MAGIC = { DamageType: 'Magical' };

function viewOf(given, ...definitions) {
  const { book, session } = table({ Enemies: [{ ID: 'FOE' }], ...given }, ...definitions);
  const { combatants, forecast } = matchView(book, session.state);
  const intents = combatants.slice(1).map(({ intent }) => ({ ...intent, text: plainText(intent.text) }));
  return { intents, intent: intents[0], forecast };
}

describe('an intent', () => {
  const turncoat = (Move) =>
    enemy('FOE', [], {
      Components: [{ Type: 'ChangeMove', Trigger: 'HealthLost', Move }],
      Order: 'Random',
      Opening: [{ Name: 'Hide', Components: [defense(5)] }],
      Moves: [
        { Name: 'Rage', Components: [damage(20)] },
        { Name: 'Sulk', Components: [damage(2)] },
      ],
    });
  const rotting = { Enemies: [{ ID: 'FOE', Effects: { ROT: 1 } }] };

  test('is the move that an earlier trigger will change it to', () => {
    expect(viewOf(rotting, ROT, turncoat('Rage')).intent).toMatchObject({
      name: 'Rage',
      kinds: ['Attack'],
      hits: [{ amount: 20, times: 1 }],
      certainty: 'certain',
      text: 'Deals 20 damage. It will change to this from Hide.',
    });
  });

  test('names each move that chance could change it to', () => {
    const { intent, forecast } = viewOf(rotting, ROT, turncoat(undefined));
    expect(intent).toMatchObject({ name: 'Rage or Sulk', hits: [{ leastAmount: 2, amount: 20 }], certainty: 'range' });
    expect(forecast).toMatchObject({ leastLost: 2, healthLost: 20, uncertain: true });
  });

  test('has the whole range of a roll, after modifiers', () => {
    const given = { Enemies: [{ ID: 'FOE', Effects: { [MIGHT]: 2 } }] };
    const { intent, forecast } = viewOf(given, enemy('FOE', [roll(20), damage('Result')]));
    expect(intent.hits).toEqual([{ leastAmount: 3, amount: 22, times: 1, damageType: 'Physical' }]);
    expect(intent.text).toContain('In all: 3 to 22 physical damage.');
    expect(forecast).toMatchObject({ leastIncoming: 3, incoming: 22, leastLost: 3, healthLost: 22 });
  });

  test('shows an attack however rare it is', () => {
    const Options = [{ Weight: 999, Components: [defense(5)] }, { Components: [damage(99)] }];
    const { intent, forecast } = viewOf({}, enemy('FOE', [{ Type: 'PickAtRandom', Options }]));
    expect(intent).toMatchObject({
      doubtfulKinds: ['Attack', 'Defend'],
      hits: [{ amount: 99, leastTimes: 0, times: 1 }],
    });
    expect(forecast).toMatchObject({ leastLost: 0, lethal: true });
  });

  test('keeps sure hits apart from a rolled number of hits', () => {
    expect(viewOf({}, enemy('FOE', [damage(9), roll(3), repeat('Result', damage(2))])).intent.hits).toEqual([
      { amount: 9, times: 1, damageType: 'Physical' },
      { amount: 2, leastTimes: 1, times: 3, damageType: 'Physical' },
    ]);
  });

  test('is a guess only from the point where the outcomes are too many to try', () => {
    const Enemies = [{ ID: 'BRUTE' }, { ID: 'FOE' }];
    const { intents } = viewOf({ Enemies }, enemy('FOE', [roll(1000), damage('Result')]));
    expect(intents.map(({ certainty }) => certainty)).toEqual(['certain', 'guess']);
    expect(intents[1].hits).toMatchObject([{ leastAmount: 1, amount: 1000 }]);
  });

  test('stays certain after chance that does not touch it', () => {
    const given = { Hero: { Items: ['CHARM'] }, Enemies: [{ ID: 'BRUTE', Health: 3 }, { ID: 'BRUTE' }] };
    const { intents } = viewOf(given, atTurnEnd(damage(3, { AppliesTo: 'RandomOpponent' })));
    expect(intents).toMatchObject([{ certainty: 'range', hits: [{ leastTimes: 0 }] }, { certainty: 'certain' }]);
  });

  test("reads the hero's real health, also when the move kills", () => {
    const { intent } = viewOf({ Hero: { Health: 10 } }, enemy('FOE', [damage('Health Target'), damage(4)]));
    expect(intent.hits.map(({ amount }) => amount)).toEqual([10, 4]);
  });

  test('says when the move will not be made', () => {
    const daze = effect('DAZE', [{ Type: 'Cancel', Trigger: 'BeforeMove' }]);
    const Enemies = [
      { ID: 'BRUTE', Health: 1, Effects: { ROT: 1 } },
      { ID: 'BRUTE', Effects: { DAZE: 1 } },
    ];
    expect(viewOf({ Enemies }, ROT, daze).intents).toMatchObject([
      { stopped: 'gone' },
      { stopped: 'prevented', hits: [] },
    ]);
  });

  test('has a range outside a match too', () => {
    const book = bookWithProps(enemy('FOE', [either([damage(3)], [damage(8)])]));
    expect(enemyView(book, 'FOE').moves[0].hits).toMatchObject([{ leastAmount: 3, amount: 8 }]);
  });
});

test.each([
  ['a small share', [damage(50), damage(1, MAGIC)], ['Physical', 'Magical']],
  ['a branch that is not taken at first', [when('Turn > 5', [damage(1, MAGIC)])], ['Magical']],
  ['what a summon summons', [{ Type: 'Summon', EnemyID: 'CALLER' }], ['Physical']],
  ['an effect on the hero', [apply('BURN', 1)], ['Magical']],
  ['a card given to the hero', [{ Type: 'AddCard', CardID: 'EMBER' }], ['Magical']],
  [
    'nothing that hurts only the enemy',
    [apply('BURN', 1, { AppliesTo: 'Self' }), damage(1, { AppliesTo: 'Self' })],
    [],
  ],
])("the map's badges count %s", (_, move, types) => {
  const burn = damage(1, { ...MAGIC, Trigger: 'TurnEnd', AppliesTo: 'Self' });
  const book = bookWithProps(
    enemy('FOE', move),
    enemy(
      'CALLER',
      ['BRUTE', 'CALLER'].map((EnemyID) => ({ Type: 'Summon', EnemyID })),
    ),
    effect('BURN', [burn], { Classification: 'Debuff' }),
    card('EMBER', [burn]),
    { Kind: 'Encounter', ID: 'FIGHT', Enemies: ['FOE'] },
  );
  expect(threatOf(book, 'FIGHT')).toEqual(types);
});
