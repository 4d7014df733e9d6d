import { expect, it } from 'vitest';
import { scenarioState } from '../../../engine/scenario/start';
import { Session } from '../../../engine/session';
import { matchGame } from '../../../engine/session/match-game';
import { bookWith } from '../../../engine/testing/load';
import { effectView, matchView } from '../../../engine/view';
import { lastingView } from '../../../engine/view/lasting';
import { viewAfter } from './view-after';

const numbers = ({ turn, energy, gold, pileSizes, combatants }) => ({
  ...{ turn, energy, gold, pileSizes },
  combatants: combatants.map(({ presence, health, maxHealth, defense, effects }) => ({
    ...{ presence, health, maxHealth, defense },
    effects: effects.map(({ id, stacks }) => `${id} ${stacks}`),
  })),
});

it('playing back the events of any command arrives at the numbers that the rules reached', () => {
  const base = bookWith(['content']);
  const cards = base.all('Card').map(({ ID }) => ID);
  const scenarios = base.all('Enemy').map(({ ID }, n) => ({
    Kind: 'Scenario',
    ID: `LAG_${n}`,
    Given: {
      Seed: n,
      Deck: Array.from({ length: 12 }, (_, k) => cards[(n * 12 + k) % cards.length]),
      Enemies: [{ ID }],
    },
  }));
  const book = bookWith(['content'], ...scenarios);
  expect(scenarios.length).toBeGreaterThan(0);

  for (const { ID } of scenarios) {
    const session = new Session(matchGame, book, scenarioState(book, book.get('Scenario', ID)));
    for (let step = 0; step < 30 && session.state.outcome === 'Ongoing'; step++) {
      const before = matchView(book, session.state);
      const card = before.hand.find(({ refusal }) => refusal === null)?.card;
      const target = before.combatants.findIndex(({ index, presence }) => index > 0 && presence === 'alive');
      const move = card === undefined ? { type: 'EndTurn' } : { type: 'Play', card, target };
      const { events } = session.send(before.turn === 0 ? { type: 'Begin' } : move);
      while (session.choice) {
        events.push(...session.send({ type: 'Choose', picks: [...Array(session.choice.min).keys()] }).events);
      }
      const after = matchView(book, session.state);
      const lookup = {
        combatant: (index) => after.combatants[index],
        effect: (id, stacks) => effectView(book, id, stacks),
        lasting: ({ who, id, stacks, lasting }) =>
          lastingView(book, session.state, who, { id, stacks, marks: [], lasting }),
      };
      const shown = events.reduce((view, event) => viewAfter(view, event, lookup), before);
      expect(numbers(shown), `${ID}, step ${step}`).toEqual(numbers(after));
    }
  }
});
