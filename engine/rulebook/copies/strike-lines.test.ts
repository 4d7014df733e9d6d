import { describe, expect, test } from 'vitest';
import { scenarioState } from '../../scenario/start';
import { Session } from '../../session';
import { matchGame } from '../../session/match-game';
import { componentsOfLine, plainText } from '../../spans';
import { bookWith } from '../../testing/load';
import { card, damage, defense, draw, enemy, table } from '../../testing/table';
import { cardView, matchView } from '../../view';
import { logLines } from '../../view/log';

const strike = (more = {}) => ({ Type: 'StrikeLines', ...more });
const aimed = { Targets: 'SingleOpponent', Cost: 0 };
const faceOf = ({ book, session: { state } }, id) =>
  cardView(
    book,
    state.cards.find((copy) => copy.id === id),
  );

/** Strikes at a card once for each of `strikes`, and gives what is left of its text. */
function leftOf(lines, strikes, more = {}) {
  const game = table({ Hand: ['PEN', 'PAGE'] }, card('PEN', strikes), card('PAGE', lines, { ...aimed, ...more }));
  return plainText(faceOf(game.play('PEN'), 'PAGE').text);
}

describe('a line is what the card shows as one', () => {
  test.each([
    ['the first', [damage(6), draw(1)], [strike()], 'Draw 1 card.'],
    ['the next, the second time', [damage(6), defense(2), draw(1)], [strike(), strike()], 'Draw 1 card.'],
    ['the last as printed', [{ Type: 'Exhaust' }, damage(6)], [strike({ Line: 'Last' })], 'Deal 6 damage.'],
    ['both halves of "twice"', [damage(6), damage(6), draw(1)], [strike()], 'Draw 1 card.'],
    ['with what reads its result', [damage(6), defense('Result'), draw(1)], [strike()], 'Draw 1 card.'],
    [
      'none that waits for an upgrade',
      [draw(1, { Upgrade: 'Add' }), damage(6), defense(2)],
      [strike()],
      'Gain 2 Defense.',
    ],
    ['none on a blank card', [damage(6)], [strike(), strike({ With: [draw(1)] })], 'Does nothing.'],
    ['replaced in place', [damage(6), draw(1)], [strike({ With: [defense(3)] })], 'Gain 3 Defense. Draw 1 card.'],
  ])('%s', (_, lines, strikes, left) => expect(leftOf(lines, strikes)).toBe(left));

  test('also where its author wrote the text', () => {
    expect(leftOf([damage(6), draw(1)], [strike()], { EffectDescription: 'Hits.' })).toBe('Draw 1 card.');
  });
});

test('a struck line does nothing, is marked for painting, and is back when its time is over', () => {
  const game = table(
    { Hand: ['PEN', 'PAGE'] },
    card('PEN', [strike({ For: 'Turn' })]),
    card('PAGE', [damage(6), defense(2)], aimed),
  );
  const [before] = game.healths;
  const { struck } = faceOf(game.play('PEN'), 'PAGE');
  expect([plainText(struck), struck[0].every((span) => span.struck)]).toEqual(['Deal 6 damage.', true]);
  expect(componentsOfLine(struck[0])).toEqual([['Components', 0]]);
  expect(game.play('PAGE').healths).toEqual([before]);
  expect(game.endTurn().play('PAGE').healths).toEqual([before - 6]);
});

test('restoring undoes the strikes of this match, and leaves added lines and strikes for the run', () => {
  const writes = [strike({ For: 'Run' }), strike({ With: [draw(2)] }), { Type: 'AddLines', Lines: [draw(1)] }];
  expect(leftOf([damage(6), defense(2)], [...writes, { Type: 'RestoreLines' }])).toBe('Gain 2 Defense. Draw 1 card.');
});

test('an enemy speaks, and takes the look of the last phase that holds', () => {
  const Phases = [
    { Condition: 'Health Self < 20', Name: 'Cross', Tint: '#660000' },
    { Condition: 'Health Self < 10', Art: 'rat' },
  ];
  const Components = [{ Type: 'Say', Trigger: 'HealthLost', Limit: 1, Text: 'Ow.' }];
  const game = table(
    { Hand: ['HIT', 'HIT'], Enemies: [{ ID: 'BOSS' }] },
    card('HIT', [damage(10)], aimed),
    enemy('BOSS', [], { Name: 'Boss', Art: 'vulture', Health: 25, Phases, Components }),
  );
  const look = () => {
    const { name, art, tint, text } = matchView(game.book, game.session.state).combatants[1];
    return [name, art, tint, plainText(text)];
  };
  expect([look(), game.play('HIT') && look(), game.play('HIT') && look()]).toEqual([
    ['Boss', 'vulture', undefined, ''],
    ['Cross', 'vulture', '#660000', ''],
    ['Boss', 'rat', undefined, ''],
  ]);
  expect(logLines(game.book, game.session.state, game.events).filter((line) => line.includes('Ow'))).toEqual([
    'Boss says: “Ow.”',
  ]);
});

describe('a deck that can play for ever', () => {
  const [FAN, LIGHT] = ['M_FAN_THE_FLAME', 'M_BORROWED_LIGHT'];
  const loop = [FAN, FAN, LIGHT].map((ID) => ({ ID, Upgraded: true }));
  const scenarios = ['DRESS_FORM', 'AUTHOR', 'PUPPETEER'].map((ID) => ({
    Kind: 'Scenario',
    ID: `LOOP_${ID}`,
    Given: {
      Hero: { Class: 'Mage', Effects: { CHARGE: 4 } },
      Hand: [...loop, ...Array(7).fill('M_GAUZE')],
      Enemies: [{ ID, ...(ID === 'AUTHOR' && { Effects: { REWRITES: 2 } }) }],
    },
  }));
  const book = bookWith(['content'], ...scenarios);

  /** Plays the loop's cards for as long as it can, in one turn. */
  function loopAgainst(id) {
    const session = new Session(matchGame, book, scenarioState(book, book.get('Scenario', `LOOP_${id}`)));
    const play = (wanted) =>
      session.state.hand.some(
        (card) =>
          session.state.cards[card].id === wanted && session.send({ type: 'Play', card, target: 1 }).refusal === null,
      );
    let plays = 0;
    while (plays < 1000 && (play(FAN) || play(LIGHT))) plays++;
    return { plays, outcome: session.state.outcome };
  }

  test('beats an enemy that has no answer', () => expect(loopAgainst('DRESS_FORM').outcome).toBe('Victory'));

  test('is struck out by the Author before it reaches his limit', () => {
    const { plays, outcome } = loopAgainst('AUTHOR');
    expect([outcome, plays > 12, plays < 30]).toEqual(['Ongoing', true, true]);
  });

  test('gives the Puppeteer move after move', () => expect(loopAgainst('PUPPETEER').outcome).toBe('Defeat'));
});
