import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyEffect } from '../match/actions/effects';
import { execute, playRefusal, takeFirst } from '../match/commands';
import { Match } from '../match/match';
import { newHero, newMatch } from '../match/setup';
import { newCard } from '../match/state/state';
import { plainText } from '../spans';
import { gold, part } from '../testing/audited-table';
import { bookOf, libraryOf, packAt, packOf } from '../testing/load';
import { apply, bookWithProps, card, damage, defense, effect, enemy, energy, modifier, repeat } from '../testing/table';
import { cardView } from '../view';
import { Rulebook } from '.';
import { secondCopyOf } from './second-copy';

const numRuns = Number(process.env.PROPERTY_RUNS ?? 40);
const giver = (id, effectId, stacks) => card(id, [apply(effectId, stacks, { AppliesTo: 'Self' })], { Targets: 'Self' });
const blast = (Amount, more) => damage(Amount, { AppliesTo: 'AllOpponents', ...more });
const atEnd = { Trigger: 'TurnEnd' };

test.each([
  [blast('3 * Stacks', atEnd), {}, undefined],
  [energy('Stacks', { Trigger: 'TurnStart' }), { Decay: 'TurnStart', DecayBy: 'All' }, undefined],
  [part('ForbidPlay'), { Decay: 'TurnEnd', MaxStacks: 1 }, undefined],
  [blast(3, atEnd), {}, "This doesn't stack."],
  [blast('Stacks', atEnd), { MaxStacks: 1 }, "This doesn't stack."],
  [energy(2, { Trigger: 'TurnStart' }), { Decay: 'TurnStart' }, 'Repeating this adds turns.'],
  [blast(40, { Trigger: 'RunsOut' }), { Decay: 'TurnEnd' }, 'Repeating this adds to the wait.'],
  [blast(3, { ...atEnd, SpendsStack: true }), {}, 'Repeating this adds uses.'],
  [blast('Stacks + 2', atEnd), {}, 'Repeating this adds to the same effect.'],
])('a card that spells out %j with %j ends with %s', (component, fields, note) => {
  const book = bookWithProps(effect('BOON', [component], { SpellOut: true, ...fields }), giver('GIVE', 'BOON', 1));
  const text = plainText(cardView(book, newCard('GIVE')).text);
  expect(/(This doesn't stack|Repeating this).*/.exec(text)?.[0]).toBe(note);
});

test.each([
  [apply('BOON', -1, { AppliesTo: 'Self' }), 3, 'addsUses'],
  [part('Expire'), 3, 'doesNothing'],
  [part('Expire'), 'Stacks', 'doesItAgain'],
])('an effect for the next card that ends by %j and adds %s: a second copy %s', (ending, Add, expected) => {
  const boon = effect('BOON', [modifier('DamageDealt', { Add }), { ...ending, Trigger: 'CardPlay' }]);
  expect(secondCopyOf(bookOf(boon).get('Effect', 'BOON'), 1)).toBe(expected);
});

const OPPONENT = [
  enemy('DUMMY', [damage(4)], { Health: 100_000 }),
  card('FILLER', [damage(1)], { Classification: 'Attack' }),
];

const otherEffects = (effects) =>
  effects.flatMap(({ id, stacks }) => (id === 'BOON' || id === 'TWIN' ? [] : [`${id} ${stacks}`])).sort();

/** The hero gains the effects and then attacks twice a turn. Gives what the player sees after each turn. */
function outcome(book, ids, stacks) {
  const hero = { ...newHero(book, ''), health: 400, maxHealth: 1000, deck: [newCard('FILLER'), newCard('FILLER')] };
  const match = new Match(book, newMatch(book, hero, [{ id: 'DUMMY' }], 1), takeFirst);
  const { state } = match;
  execute(match, { type: 'Begin' });
  for (const id of ids) applyEffect(match, match.hero, match.hero, match.rules.effect(id), stacks);
  return [1, 2, 3, 4].map(() => {
    for (const card of [0, 1]) if (playRefusal(match, card) === null) execute(match, { type: 'Play', card });
    execute(match, { type: 'EndTurn' });
    const bodies = state.combatants.map((each) => [each.health, each.physicalDefense, otherEffects(each.effects)]);
    return [state.energy, state.gold, state.hand.length, bodies];
  });
}

/** Two copies that share one effect do as much as two that each have their own. */
function expectBothKept(definitions, boon, stacks) {
  const book = new Rulebook([...definitions, { ...boon, ID: 'BOON' }, { ...boon, ID: 'TWIN' }]);
  expect(outcome(book, ['BOON', 'BOON'], stacks), JSON.stringify(boon)).toEqual(
    outcome(book, ['BOON', 'TWIN'], stacks),
  );
}

test('on random effects, a second copy does again what the text says, unless the text says otherwise', () => {
  const { definitions } = libraryOf(packOf('test', { 'test.json': OPPONENT }));
  const maybe = (...values) => fc.constantFrom(undefined, undefined, undefined, ...values);
  const size = fc.constantFrom(
    2,
    'Stacks',
    'Stacks',
    '2 * Stacks',
    'Stacks * Turn',
    'Stacks + 1',
    'Stacks * Stacks',
    'Min Stacks 3',
  );
  const makers = [blast, defense, energy, gold, (times) => repeat(times, gold(2)), (each) => repeat(2, gold(each))];
  const triggering = fc.record({
    Trigger: fc.constantFrom('TurnStart', 'TurnEnd', 'CardPlay', 'Attacked', 'RunsOut'),
    SpendsStack: maybe(true),
    Every: maybe(2),
    Limit: maybe(1),
    When: maybe('Turn > 1', 'Stacks > 2'),
  });
  const rule = fc.oneof(
    {
      weight: 4,
      arbitrary: fc
        .tuple(fc.constantFrom(...makers), size, triggering)
        .map(([make, amount, more]) => ({ ...make(amount), ...more })),
    },
    fc
      .tuple(fc.constantFrom('Add', 'Multiply'), size)
      .map(([field, amount]) => modifier('DamageDealt', { [field]: amount })),
  );
  const fields = fc.record({
    Decay: maybe('TurnStart', 'TurnEnd', 'RoundEnd'),
    DecayBy: maybe('All', 'All', 'Half'),
    MaxStacks: maybe(3),
  });
  let compared = 0;
  const property = fc.property(
    fc.array(rule, { minLength: 1, maxLength: 2 }),
    fields,
    fc.integer({ min: 1, max: 3 }),
    (rules, more, stacks) => {
      const boon = bookOf(effect('BOON', rules, more)).get('Effect', 'BOON');
      if (secondCopyOf(boon, stacks) !== 'doesItAgain') return;
      compared++;
      expectBothKept(definitions, boon, stacks);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 10 * numRuns });
  expect(compared).toBeGreaterThan(numRuns / 4);
});

test('in the base pack, a second copy does again what the text says, unless the text says otherwise', () => {
  const { definitions } = libraryOf(packAt('content'), packOf('test', { 'test.json': OPPONENT }));
  const boons = definitions.filter(
    (each) => each.Kind === 'Effect' && each.SpellOut && secondCopyOf(each, 2) === 'doesItAgain',
  );
  expect(boons.length).toBeGreaterThan(20);
  for (const boon of boons) expectBothKept(definitions, boon, 2);
});
