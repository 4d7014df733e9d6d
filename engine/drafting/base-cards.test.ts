/** Each base card is drafted from its own text. The draft then takes the card's place in seeded matches. */
import { expect, test } from 'vitest';
import { PILES } from '../match/state/pile-names';
import { Rulebook } from '../rulebook';
import { cardText } from '../rulebook/describe/holders';
import { scenarioState } from '../scenario/start';
import { Session } from '../session';
import { matchGame } from '../session/match-game';
import { plainText } from '../spans';
import { libraryOf, packAt, packOf } from '../testing/load';
import { drafterFor } from '.';

const OTHER_CARDS = ['B_GRIT', 'R_PALM', 'N_LUNGE', 'M_STRIKE_A_LIGHT', 'B_OVERACT', 'R_TRIP', 'C_SPLINTER', 'M_GAUZE'];
const HEROES = [
  { Class: 'Rogue' },
  { Class: 'Berserker', Health: 30, Effects: { THORNS: 2 } },
  { Class: 'Mage', Effects: { CHARGE: 3, INCREASE_PHYSICAL_DEALT: 2 } },
];

const scenariosOf = (id) =>
  HEROES.map((Hero, index) => ({
    Kind: 'Scenario',
    ID: `WITH_${id}_${index}`,
    Given: {
      Seed: index + 1,
      Hero,
      Deck: [...OTHER_CARDS, id, id, id],
      Enemies: [{ ID: 'MOOR_WOLF', Health: 90, Effects: { POISON: 1 + index } }, { ID: 'HEDGE_WITCH' }],
    },
  }));

function playOf(book, scenario) {
  const session = new Session(matchGame, book, scenarioState(book, book.get('Scenario', scenario)));
  const seen = [];
  // Text does not say whether an effect that it spells out has a definition. What it does is compared all the same.
  const isNamed = ({ id, lasting }) => lasting === undefined && !book.get('Effect', id).SpellOut;
  const send = (command) => {
    session.send(command);
    for (let asked = 0; session.choice && asked < 20; asked++)
      session.send({ type: 'Choose', picks: Array.from({ length: session.choice.max }, (_, index) => index) });
    const { state } = session;
    seen.push([
      state.combatants.map(({ health, maxHealth, physicalDefense, magicalDefense, effects }) => [
        [health, maxHealth, physicalDefense, magicalDefense],
        effects.filter(isNamed).map(({ id, stacks }) => [id, stacks]),
      ]),
      PILES.map((pile) => state[pile].map((card) => state.cards[card].id)),
      [state.energy, state.gold, state.outcome],
    ]);
  };
  const target = () => session.state.combatants.findIndex(({ health }, index) => index > 0 && health > 0);
  send({ type: 'Begin' });
  for (let turn = 0; turn < 4 && session.state.outcome === 'Ongoing'; turn++) {
    for (const card of [...session.state.hand]) send({ type: 'Play', card, target: target() });
    send({ type: 'EndTurn' });
  }
  return JSON.stringify(seen);
}

test('most base cards come back from their text, and none plays differently', { timeout: 300_000 }, () => {
  const base = packAt('content');
  const plain = new Rulebook(libraryOf(base).definitions);
  const cards = plain.all('Card');
  const drafts = cards.flatMap((original) => {
    const { card, unread } = drafterFor(plain).draftCard(
      plainText(cardText(plain, plain.rules.card(original.ID, false))),
    );
    return unread.length === 0 ? [{ original, card: { ...card, ID: `DRAFT_${original.ID}` } }] : [];
  });
  expect(drafts.length / cards.length).toBeGreaterThanOrEqual(0.8);

  const trials = drafts.flatMap(({ original, card }) => [card, ...scenariosOf(original.ID)]);
  const { definitions, problems } = libraryOf(base, packOf('trials', { 'trials.json': trials }));
  expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
  const book = new Rulebook(definitions);
  const differing = drafts.filter(({ original, card }) => {
    // A card's text does not give its cost, classification or tags.
    const { Components, Targets } = book.get('Card', card.ID);
    const swapped = new Rulebook([...definitions, { ...original, Components, Targets }]);
    return scenariosOf(original.ID).some(({ ID }) => playOf(swapped, ID) !== playOf(book, ID));
  });
  expect(differing.map(({ original, card }) => `${original.ID}: ${JSON.stringify(card)}`)).toEqual([]);
});
