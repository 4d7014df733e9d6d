import { describe, expect, test } from 'vitest';
import { plainText } from '../spans';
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
  repeat,
  table,
  when,
} from '../testing/table';
import { logLines, matchView, previewPlay } from '.';

const viewOf = ({ book, session }) => matchView(book, session.state);
const previewOf = ({ book, session }, target?) => previewPlay(book, session.state, session.state.hand[0], target);
const numbers = ({ text }) => text.flat().filter(({ role }) => role === 'number');

describe('a card in hand', () => {
  const Enemies = [{ ID: 'POST' }, { ID: 'POST', Effects: { [EXPOSED]: 1 } }];

  test("has the hero's modifiers in its numbers, and a target's once it is aimed", () => {
    const game = table({ Hero: { Effects: { [MIGHT]: 2 } }, Hand: ['JAB'], Enemies });
    expect(numbers(viewOf(game).hand[0])).toMatchObject([{ text: '8', change: 'better' }]);
    expect(previewOf(game, 2)).toMatchObject({ health: [80, 100, 88], uncertain: false });
    expect(plainText(previewOf(game, 2).card.text)).toBe('Deal 12 damage.');
  });

  test('shows which branch would run, with live numbers in both', () => {
    const game = table(
      { Hero: { Effects: { [ENFEEBLED]: 1 } }, Hand: ['FORK'] },
      card('FORK', [when('Energy == 0', [damage(20)], [damage(8)])]),
    );
    expect(numbers(viewOf(game).hand[0])).toMatchObject([
      { text: '15', branch: 'idle', change: 'worse' },
      { text: '6', branch: 'live' },
    ]);
  });

  test('sees what its own earlier components do', () => {
    const game = table(
      { Hand: ['COMBO'] },
      card('COMBO', [defense(4), apply(EXPOSED, 1), damage('Defense Self Physical')]),
    );
    expect(plainText(viewOf(game).hand[0].text)).toBe(
      'Gain 4 Defense. Apply 1 Exposed. Deal damage equal to your Defense (6).',
    );
  });

  test("shows the weapon's damage and its own cost", () => {
    const knife = item('KNIFE', [repeat(2, damage(3)), modifier('CardCost', { Add: 3 })], { Slot: 'Weapon' });
    const [view] = viewOf(
      table(
        { Hero: { Items: ['KNIFE'], Effects: { [MIGHT]: 1 } }, Hand: ['SWING'] },
        knife,
        card('SWING', [{ Type: 'Weapon' }], { Cost: 1 }),
      ),
    ).hand;
    expect(plainText(view.text)).toBe('Use your weapon (8).');
    expect(view).toMatchObject({ cost: 4, costChange: 'worse', refusal: expect.stringContaining('Not enough Energy') });
  });

  test('gives away neither the draw order nor the rolls', () => {
    const gamble = card('GAMBLE', [
      damage(5, { AppliesTo: 'RandomOpponent' }),
      draw(1, { Then: [when('CardIs Attack', [damage(9)])] }),
    ]);
    const previews = [
      ['JAB', 'BLANK'],
      ['BLANK', 'JAB'],
    ].flatMap((order) =>
      [1, 2, 3].map((Seed) => {
        const game = table({ Seed, Hand: ['GAMBLE'], DrawPile: ['JAB', 'BLANK'], Enemies }, gamble);
        if (order[0] === 'BLANK') game.session.state.drawPile.reverse();
        return previewOf(game, 1);
      }),
    );
    for (const preview of previews) expect(preview).toEqual({ ...previews[0], uncertain: true });
  });
});

describe('intents and the forecast', () => {
  test('follow what happens earlier in the turn', () => {
    const game = table(
      { Hero: { Defense: { Physical: 5 } }, Enemies: [{ ID: 'HEXER' }, { ID: 'FLAIL' }] },
      enemy('HEXER', [apply(EXPOSED, 1)]),
      enemy('FLAIL', [repeat(3, damage(4)), defense(2)]),
    );
    const { combatants, forecast } = viewOf(game);
    expect(combatants[1].intent).toMatchObject({ kinds: ['Debuff'], hits: [] });
    expect(combatants[2].intent).toMatchObject({
      kinds: ['Attack', 'Defend'],
      hits: [{ amount: 6, times: 3, damageType: 'Physical' }],
    });
    expect(forecast).toEqual({ incoming: 18, healthLost: 13, lethal: false, uncertain: false });
  });

  test('go on past a lethal blow, and show the move of an enemy that will die first', () => {
    const poison = effect('POISON', [
      { Type: 'LoseHealth', Trigger: 'TurnStart', Amount: 'Stacks', AppliesTo: 'Self' },
    ]);
    const Enemies = [{ ID: 'BRUTE', Health: 2, Effects: { POISON: 2 } }, { ID: 'BRUTE' }, { ID: 'BRUTE' }];
    const { combatants, forecast } = viewOf(table({ Hero: { Health: 4 }, Enemies }, poison));
    expect(combatants.slice(1).map(({ intent }) => intent.hits[0].amount)).toEqual([10, 10, 10]);
    expect(forecast).toMatchObject({ incoming: 20, healthLost: 4, lethal: true });
  });

  test('give a range only where chance reaches the hero', () => {
    const forecastWith = (AppliesTo, Health) => {
      const Components = [{ Type: 'Roll', Min: 0, Max: 1 }, damage('Result * 3', { AppliesTo })];
      const toss = { Type: 'Sequence', Trigger: 'TurnEnd', Components };
      return viewOf(table({ Hero: { Health, Items: ['COIN'] }, Enemies: [{ ID: 'BRUTE' }] }, item('COIN', [toss])))
        .forecast;
    };
    expect(forecastWith('AllOpponents', 20)).toEqual({ incoming: 10, healthLost: 10, lethal: false, uncertain: true });
    expect(forecastWith('Self', 20)).toMatchObject({
      leastIncoming: 10,
      incoming: 13,
      leastLost: 10,
      healthLost: 13,
      lethal: false,
    });
    expect(forecastWith('Self', 12)).toMatchObject({ leastLost: 10, healthLost: 12, lethal: true });
  });
});

test('the log says what caused what', () => {
  const game = table(
    { Hand: ['JAB'], Enemies: [{ ID: 'POST', Defense: { Physical: 2 }, Effects: { THORNS: 3 } }] },
    effect('THORNS', [damage('Stacks', { Trigger: 'Attacked' })]),
  ).play('JAB');
  expect(logLines(game.book, game.session.state, game.events)).toEqual([
    'You play Jab on Post.',
    'Post takes 6 damage, 2 of it blocked (Jab).',
    'You take 3 damage (Thorns).',
  ]);
});
