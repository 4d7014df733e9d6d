/** What items can change about a run: rests, rewards, shops, and what the player sees. */
import { describe, expect, test } from 'vitest';
import { CardEvaluator } from '../bots/card-evaluator';
import { RunPolicy } from '../bots/run-policy';
import { trialInRun } from '../bots/trials';
import { readSave, writeSave } from '../saves/save';
import { apply, damage, effect, enemy, card as plainCard, table, when } from '../testing/table';
import { matchView } from '../view';
import { Player } from './testing/player';
import { card, corridor, hero, item, world } from './testing/world';

const charm = (...components) => item('CHARM', 'Trinket', components, { Group: 'Restricted' });
const rule = (Rule, more = {}) => ({ Type: 'SpecialRule', Rule, ...more });
const wearing = (components, ...more) => world(charm(...components), hero({ Items: ['CHARM'] }), ...more);
const at = (place, book, seed = 'TEST') => Player.start(book, { seed }).send({ type: 'Enter', place });
const idsOffered = (player) => player.scene('Rewards').rewards[0].cards.map(({ id }) => id);

describe('rewards', () => {
  const foreign = [hero({ ID: 'OTHER' }), card('FOREIGN', [damage(1)], { ClassRestrictions: ['OTHER'] })];
  const offersForeign = (components) => {
    const book = wearing(components, ...foreign);
    return [...'ABCDEFGH'].some((seed) => idsOffered(at('FightReward', book, seed)).includes('FOREIGN'));
  };

  test("hold other classes' cards only under that rule", () => {
    expect([[rule('RewardsOfAnyClass')], [rule('ShopsOfAnyClass')], []].map(offersForeign)).toEqual([
      true,
      false,
      false,
    ]);
  });

  test('know the fight that they follow', () => {
    const book = wearing([{ Type: 'Modifier', Stat: 'CardRewardSize', Add: 2, Condition: 'FightIs Elite' }]);
    expect(['EliteReward', 'FightReward'].map((place) => idsOffered(at(place, book)).length)).toEqual([5, 3]);
  });

  test('are skipped by a bot if skipping gives more', () => {
    const stepWith = (components) => {
      const book = wearing(components, card('PRIZE_11', [damage(40)], { Cost: 0 }));
      const stock = { cards: [{ id: 'PRIZE_11', upgraded: false, marks: [] }], items: [] };
      const { state } = Player.start(book).send({ type: 'Enter', place: 'Treasure', stock });
      return new RunPolicy(new CardEvaluator(book, (index) => trialInRun(book, state, index)), 1).step(state).type;
    };
    expect([[], [{ Type: 'GainMaxHealth', Trigger: 'CardsSkipped', Amount: 5000 }]].map(stepWith)).toEqual([
      'Take',
      'Continue',
    ]);
  });
});

test('a shop restocks with what it does not hold, until nothing is left', () => {
  const extra = card('PRIZE_17', [damage(17)]);
  const player = at('Shop', wearing([rule('ShopsRestock')], extra));
  const shelf = () => player.scene('Shop').wares.map((ware) => (ware.sold ? 'sold' : ware.card.id));
  const [bought] = shelf();
  player.send({ type: 'Buy', ware: 0 });
  expect(new Set([bought, ...shelf()]).size).toBe(7);
  const bare = at('Shop', wearing([rule('ShopsRestock')])).send({ type: 'Buy', ware: 0 });
  expect(bare.scene('Shop').wares[0].sold).toBe(true);
});

describe('an added rest option', () => {
  const option = (Name, Components) => ({ Type: 'AddRestOption', Name, Components });
  const [study, beg] = [
    option('Study', [{ Type: 'UpgradeCards' }]),
    option('Beg', [{ Type: 'GainGold', Amount: 500 }]),
  ];
  const rest = corridor(['Rest']);

  test('is picked by a bot', () => {
    const book = wearing([beg], rest);
    const { state } = Player.start(book).travel();
    expect(new RunPolicy(new CardEvaluator(book, (index) => trialInRun(book, state, index)), 1).step(state)).toEqual({
      type: 'Pick',
      option: 1,
    });
  });

  test('follows a reload', () => {
    const player = Player.start(wearing([study], rest)).travel();
    player.session.reload(wearing([beg, study], rest));
    expect(player.scene('Rest').options.map(({ name }) => name)).toEqual(['Sleep', 'Beg', 'Study']);
  });

  test('is found by its name in a save that waits for its choice', () => {
    const player = Player.start(wearing([study], rest))
      .travel()
      .send({ type: 'Pick', option: 1 });
    const loaded = readSave(wearing([beg, study], rest), writeSave(player.session, [], 0));
    const { hero } = new Player(loaded.session).send({ type: 'Choose', picks: [0] });
    expect([hero.gold, hero.deck[0].upgraded]).toEqual([100, true]);
  });
});

describe('in a match', () => {
  const viewOf = ({ book, session }) => matchView(book, session.state);

  test('hidden intents look the same whatever the move', () => {
    const fickle = enemy('FICKLE', [], {
      Order: 'Random',
      Moves: [
        { Name: 'Hit', Components: [damage(9)] },
        { Name: 'Wait', Components: [] },
      ],
    });
    const probe = plainCard('PROBE', [when('IntendsToAttack Target', [damage(5)]), damage('Result')]);
    const views = (Items) =>
      ['Hit', 'Wait'].map((Intent) =>
        viewOf(
          table(
            { Hero: { Items }, Hand: ['PROBE'], Enemies: [{ ID: 'FICKLE', Intent }] },
            fickle,
            probe,
            charm(rule('HiddenIntents')),
          ),
        ),
      );
    const [seeing, blind] = [views([]), views(['CHARM'])];
    expect(seeing[0]).not.toEqual(seeing[1]);
    expect(blind[0]).toEqual(blind[1]);
  });

  test('an enemy hides intents only while it lives, and killing it cannot be undone', () => {
    const fog = enemy('FOG', [], { Health: 1, Components: [rule('HiddenIntents')] });
    const game = table({ Hand: ['JAB'], Enemies: [{ ID: 'FOG' }, { ID: 'BRUTE' }] }, fog);
    expect(viewOf(game).forecast.hidden).toBe(true);
    expect([viewOf(game.play('JAB')).forecast.incoming, game.session.canUndo]).toEqual([10, false]);
  });

  test('a card that shows the draw order cannot be undone, but the next one can', () => {
    const sight = [
      effect('SIGHT', [rule('VisibleDrawOrder')]),
      plainCard('PEER', [apply('SIGHT', 1, { AppliesTo: 'Self' })]),
    ];
    const game = table({ Hand: ['PEER', 'JAB'], DrawPile: ['JAB', 'BLANK'] }, ...sight);
    expect(viewOf(game).showsDrawOrder).toBe(false);
    expect([viewOf(game.play('PEER')).showsDrawOrder, game.session.canUndo]).toEqual([true, false]);
    expect(game.play('JAB').session.canUndo).toBe(true);
  });
});
