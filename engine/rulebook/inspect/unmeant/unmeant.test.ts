import { describe, expect, test } from 'vitest';
import { Loader } from '../../../loading/loader';
import { libraryOf, packOf, problemsOf } from '../../../testing/load';
import {
  apply,
  card,
  damage,
  defense,
  draw,
  ENFEEBLED,
  EXPOSED,
  effect,
  enemy,
  item,
  MIGHT,
  modifier,
  PROPS,
  when,
} from '../../../testing/table';

const messagesOf = (...definitions) =>
  problemsOf(...PROPS, ...definitions.flat()).map(({ severity, message }) => `${severity}: ${message}`);
const SELF = { AppliesTo: 'Self' };
const playing = (...components) => card('TEST', components);
const testing = (condition) => playing(when(condition, [draw(1)]));
const atTurnEnd = (component) => item('TEST', [{ ...component, Trigger: 'TurnEnd' }]);
const tax = (For) => ({ Type: 'AddBonus', Select: 'All', From: 'DrawPile', Stat: 'CardCost', Add: 1, For });
const fight = (...Enemies) => ({ Kind: 'Encounter', ID: 'FIGHT', Enemies: ['POST', 'BRUTE', ...Enemies] });
const BLADE = card('KNIFE', [], { Tags: ['Blade'] });
const RESERVE = enemy('FOE', [], {
  Moves: [
    { Name: 'Wait', Components: [] },
    { Name: 'Rage', Weight: 0, Components: [] },
  ],
});
const changeTo = (Move) => playing({ Type: 'ChangeMove', AppliesTo: 'Target', Move });
const keeping = (more) =>
  item('DRUM', [{ Type: 'ChangeCounter', Trigger: 'TurnStart', Name: 'Beat', Add: 1, ...more }]);
const fleeting = (Decay, ...components) => effect('BRIEF', components, { Decay, DecayBy: 'All' });
const EXTRA_ENERGY = modifier('EnergyPerTurn', { Add: 1 });

describe('a mistake gets one warning, and its correction none', () => {
  test.each([
    [
      'No card has the tag "Blaed". Did you mean "Blade"?',
      [BLADE, testing('LastPlayed (HasTag Blaed)')],
      [BLADE, testing('LastPlayed (HasTag blade)')],
    ],
    [
      'No card has the tag "Blade"',
      playing({ Type: 'AddRandomCard', Tag: 'Blade' }),
      [BLADE, playing({ Type: 'AddRandomCard', Tag: 'Blade' })],
    ],
    ['No enemy has a move named "Tantrum"', changeTo('Tantrum'), [RESERVE, changeTo('rage')]],
    ['no ChangeMove names "Rage"', RESERVE, [RESERVE, changeTo('Rage')]],
    [
      'a counter named "Beat"',
      [keeping({}), testing('CounterOf Self Beat > 1')],
      [keeping(SELF), testing('CounterOf Self Beat > 1')],
    ],
    [
      'No run can meet FOE',
      [fight(), enemy('FOE', [{ Type: 'Summon', EnemyID: 'FOE' }])],
      [fight('BOSS'), enemy('BOSS', [{ Type: 'Summon', EnemyID: 'FOE' }]), enemy('FOE', [])],
    ],
    [
      'Pool does nothing',
      [BLADE, playing({ Type: 'AddRandomCard', Tag: 'Blade', Pool: 'Class' })],
      playing({ Type: 'AddRandomCard', Pool: 'Class' }),
    ],
    ['From does nothing with "Select": "This"', playing({ ...tax('Match'), Select: 'This' }), playing(tax('Match'))],
    [
      'DamageType does nothing for CardCost',
      playing(modifier('CardCost', { Add: 1, DamageType: 'Magical' })),
      playing(modifier('DefenseGained', { Add: 1, DamageType: 'Magical' })),
    ],
    ['the roll is always 6', playing({ Type: 'Roll', Min: 6, Max: 1 }), playing({ Type: 'Roll', Min: 1, Max: 6 })],
    [
      'is not a Debuff',
      playing({ Type: 'RemoveEffects', EffectID: MIGHT, Classification: 'Debuff' }),
      playing({ Type: 'RemoveEffects', EffectID: MIGHT }),
    ],
    ['DecayBy does nothing without Decay', fleeting('None'), fleeting('TurnEnd')],
    [
      'MaxInARow does nothing in Opening',
      enemy('FOE', [], { Opening: [{ Name: 'Bow', MaxInARow: 1, Components: [] }] }),
      enemy('FOE', [], { Opening: [{ Name: 'Bow', Components: [] }] }),
    ],
    ['"Energy" is never below 0', testing('Energy < 0'), testing('Energy < 0 or Energy <= 0')],
    ['"HandSize" is never above 10', testing('10 < HandSize'), testing('10 <= HandSize')],
    [
      '"Turn > 3" and "turn <= 3" are never both true',
      testing('Turn > 3 and turn <= 3'),
      testing('Turn >= 3 and Turn <= 3'),
    ],
    [
      '"CardIs Attack" and "CardIs Curse" are never both true',
      playing(damage('CountCards Hand (CardIs Attack and CardIs Curse)')),
      testing('CardIs Attack and LastPlayed (CardIs Curse)'),
    ],
    [
      'are never both true',
      testing('IsAlive Target and not IsAlive Target'),
      testing('IsAlive Self and not IsAlive Target'),
    ],
    ['"1 > 2" is false', testing('1 > 2'), testing('Gold - 5 < 0')],
    ['goes to an enemy', playing(apply(MIGHT, 2)), playing(apply(MIGHT, 2, { AppliesTo: 'Target' }), apply(MIGHT, -2))],
    [
      'The buff INCREASE_PHYSICAL_DEALT goes to the hero',
      enemy('FOE', [apply(MIGHT, 2)]),
      card('TEST', [apply(MIGHT, 2)], { Targets: 'Self' }),
    ],
    [
      'The debuff INCREASE_PHYSICAL_TAKEN goes to the hero',
      card('TEST', [apply(EXPOSED, 2)], { Targets: 'NoTarget' }),
      playing(apply(EXPOSED, 2)),
    ],
    ['over before a card can be played', enemy('FOE', [tax('Turn')]), playing(tax('Turn'))],
    ['wears off at RoundEnd', atTurnEnd(apply(ENFEEBLED, 1, SELF)), atTurnEnd(apply(ENFEEBLED, 2, SELF))],
    [
      'wears off at RoundEnd',
      atTurnEnd(apply(EXPOSED, 1, { AppliesTo: 'AllOpponents' })),
      [atTurnEnd(apply(EXPOSED, 1, SELF)), enemy('FOE', [apply(ENFEEBLED, 1)])],
    ],
    [
      'BRIEF wears off at TurnEnd',
      [fleeting('TurnEnd', EXTRA_ENERGY), playing(apply('BRIEF', 3, SELF))],
      [fleeting('TurnStart', EXTRA_ENERGY), playing(apply('BRIEF', 3, SELF))],
    ],
    [
      'Amount goes from 6 to 3',
      playing(damage(6, { Upgrade: { Amount: 3 } })),
      playing(damage(6, { ...SELF, Upgrade: { Amount: 3 } })),
    ],
    [
      'Amount goes from 3 to 1',
      playing(apply(EXPOSED, 3, { Upgrade: { Amount: 1 } })),
      playing(apply(EXPOSED, 3, { Upgrade: { Amount: 1 } }), draw(1, { Upgrade: 'Add' })),
    ],
    [
      'Cost goes from 0 to 1',
      card('TEST', [defense(5)], { Upgrade: { Cost: 1 } }),
      card('TEST', [defense(5, { Upgrade: { Amount: 12 } })], { Upgrade: { Cost: 1 } }),
    ],
  ])('%s', (message, mistake, correction) => {
    expect(messagesOf(mistake)).toEqual([expect.stringMatching(/^warning: /)]);
    expect(messagesOf(mistake)[0]).toContain(message);
    expect(messagesOf(correction)).toEqual([]);
  });
});

test('a warning follows changes to other files, on a reload and in a draft', () => {
  const user = { 'a.json': testing('LastPlayed (HasTag Blade)') };
  const loader = new Loader();
  expect(loader.load([packOf('mod', user)]).problems).toMatchObject([{ file: 'a.json', severity: 'warning' }]);
  expect(loader.load([packOf('mod', { ...user, 'b.json': BLADE })]).problems).toEqual([]);
  const draft = JSON.stringify(testing('LastPlayed (HasTag Blad)'));
  expect(loader.checkDraft({ pack: '/mod', file: 'a.json' }, draft).problems).toMatchObject([
    { line: 1, column: draft.indexOf('Blad') + 1 },
  ]);
});

test('a patch that makes the mistake gets the warning', () => {
  const Operations = [{ op: 'replace', path: '/Components/0/Condition', value: 'Gold < 0' }];
  const { problems } = libraryOf(
    packOf('first', { 'card.json': testing('Gold > 0') }),
    packOf('second', { 'patch.json': { Kind: 'Patch', Target: 'TEST', Operations } }),
  );
  expect(problems).toMatchObject([{ file: 'patch.json', message: expect.stringContaining('never below 0') }]);
});
