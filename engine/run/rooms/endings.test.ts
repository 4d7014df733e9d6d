import { expect, test } from 'vitest';
import { Player } from '../testing/player';
import { rules, world } from '../testing/world';

const story = (ID, Moment, more = {}) => ({ Kind: 'Story', ID, Name: ID, Moment, Lines: [`${ID}.`], ...more });
const ending = (ID, more) => story(ID, 'Victory', { Choice: 'End so.', ...more });
const STORIES = [
  ending('RICH', { Condition: 'Gold >= 110' }),
  ending('RICHER', { Condition: 'Gold >= 500' }),
  ending('REGICIDE', { Beaten: ['THRONE'] }),
  ending('STRANGER', { Beaten: ['ELSEWHERE'] }),
  ending('WRITER', { Pastes: 2 }),
  story('PLAIN', 'Victory'),
  { Kind: 'Encounter', ID: 'ELSEWHERE', Name: 'Elsewhere', Group: 'Restricted', Enemies: ['RAT'] },
];
const afterBoss = (...more) =>
  Player.start(world(...STORIES, ...more))
    .clearRoom()
    .travel()
    .fight();
const atFinale = () => afterBoss(story('FINALE', 'Finale'));

test('the finale offers the usual ending first, and says why others are closed', () => {
  const player = atFinale();
  expect(player.scene('Story').endings.map(({ name, refusal }) => [name, refusal])).toEqual([
    ['PLAIN', null],
    ['REGICIDE', null],
    ['RICH', null],
    ['RICHER', 'Only if you have at least 500 gold.'],
    ['STRANGER', 'Only if you won at Elsewhere.'],
    ['WRITER', 'Only if you pasted at least 2 lines.'],
  ]);
  expect([3, 9].map((option) => player.refusal({ type: 'Pick', option }))).toEqual([
    'Only if you have at least 500 gold.',
    'There is no such option.',
  ]);
});

test('the chosen ending is told and recorded', () => {
  const { story, summary } = atFinale().send({ type: 'Pick', option: 1 }).scene('Ending');
  expect([story.title, summary.outcome, summary.ending]).toEqual([
    'REGICIDE',
    'Victory',
    { id: 'REGICIDE', name: 'REGICIDE' },
  ]);
});

test.each(['Continue', 'Abandon'])('%s at the finale still wins, with the usual ending', (type) => {
  const { story, summary } = atFinale().send({ type }).scene('Ending');
  expect([story.title, summary.outcome]).toEqual(['PLAIN', 'Victory']);
});

test('without a finale, an ending that must be chosen is never told', () => {
  expect(afterBoss().scene('Ending').story.title).toBe('PLAIN');
});

test('a boss reward leaves out the cards that its rules except', () => {
  const offered = (Boss) =>
    Player.start(world(rules({ Rewards: { Boss } })))
      .send({ type: 'Enter', place: 'BossReward' })
      .scene('Rewards')
      .rewards.flatMap((reward) => (reward.type === 'Cards' ? reward.cards.map(({ id }) => id) : []));
  const [first, ...others] = offered({ Cards: 10 });
  expect(others.length).toBeGreaterThan(0);
  expect(offered({ Cards: 10, ExceptCards: [first] }).sort()).toEqual(others.sort());
});
