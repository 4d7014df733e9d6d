import { describe, expect, test } from 'vitest';
import { plainText } from '../spans';
import { levelViews } from '../view/run';
import { Player } from './testing/player';
import { corridor, enemy, hero, rules, world } from './testing/world';

// The hero deals 30 a turn. So a rat (40 health) bites once for 7, and the king (70) twice for 10.

describe('a run', () => {
  test('goes from fight to rewards to the boss, and is won', () => {
    const player = Player.start(world()).travel().fight();
    expect(player.hero).toMatchObject({ health: 43, gold: 110 });
    expect(player.scene('Rewards').gold).toBe(10);
    player.send({ type: 'Take', reward: 0, option: 1 });
    expect(player.hero.deck).toHaveLength(6);
    expect(player.refusal({ type: 'Take', reward: 0, option: 0 })).toMatch(/already taken/);
    player.leave().travel().fight();
    expect(player.scene('Ending').summary).toMatchObject({
      outcome: 'Victory',
      seed: 'TEST',
      fightsWon: 2,
      bossesWon: 1,
      goldEarned: 10,
    });
    expect(player.refusal({ type: 'Continue' })).toBe('The run is over.');
  });

  test('ends in defeat, and says where', () => {
    const { summary } = Player.start(world(enemy('RAT', 500, 30)))
      .travel()
      .fight()
      .scene('Ending');
    expect(summary).toMatchObject({ outcome: 'Defeat', endedBy: 'RAT', health: 0, turns: 2, cardsPlayed: 6 });
  });

  test('refuses what is out of place', () => {
    const player = Player.start(world());
    expect(player.refusal({ type: 'Travel', node: 1 })).toMatch(/No path/);
    expect(player.refusal({ type: 'EndTurn' })).toMatch(/no match/);
    expect(player.refusal({ type: 'Start' })).toMatch(/already started/);
    player.travel();
    expect(player.refusal({ type: 'Continue' })).toMatch(/not over/);
    expect(player.refusal({ type: 'Travel', node: 1 })).toMatch(/Finish here/);
  });

  test('plays the acts by position, and heals between them', () => {
    const player = Player.start(world(corridor([], 1), corridor([], 2), corridor([], 1.5), rules({ ActHealing: 0.5 })));
    expect(player.clearRoom().hero.health).toBe(40);
    player.clearRoom();
    expect(player.state.acts).toEqual(['ACT_1', 'ACT_1.5', 'ACT_2']);
  });

  test("tells a class its own story before anybody's", () => {
    const story = (ID: string, more: object) => ({ Kind: 'Story', ID, Moment: 'Prologue', Lines: [ID], ...more });
    const book = world(
      hero({ ID: 'OTHER' }),
      story('GENERAL', { Weight: 1000 }),
      story('OWN', { ClassRestrictions: ['HERO'] }),
    );
    expect(Player.start(book).scene('Story').lines).toEqual([{ text: 'OWN' }]);
    expect(Player.start(book, { classId: 'OTHER' }).scene('Story').lines).toEqual([{ text: 'GENERAL' }]);
  });

  test('offers the same for a seed however the fight went', () => {
    const quick = Player.start(world(), { seed: 'same' }).travel().fight();
    const slow = Player.start(world(), { seed: ' SAME ' })
      .travel()
      .send({ type: 'Begin' }, { type: 'EndTurn' })
      .fight();
    expect(slow.hero.health).toBe(36);
    expect(slow.scene('Rewards')).toEqual(quick.scene('Rewards'));
  });

  test('undoes a card, but not a step on the map', () => {
    const player = Player.start(world()).travel();
    expect(player.session.canUndo).toBe(false);
    player.send({ type: 'Begin' }, { type: 'Play', card: 0 });
    expect(player.session.undo()).toBe(true);
    expect(player.match.combatants[1]?.health).toBe(40);
  });
});

describe('forgiving mode', () => {
  const Forgiveness = [{ Type: 'GainMaxHealth', Amount: 5 }];
  const book = world(enemy('KING', 500, 60), rules({ Forgiveness }));

  test("returns to the act's start as the hero entered it, stronger each time", () => {
    const player = Player.start(book, { forgiving: true });
    for (const health of [55, 60]) {
      player.travel().fight().send({ type: 'Take', reward: 0, option: 0 }).leave().travel().fight().scene('Map');
      expect(player.hero).toMatchObject({ health, maxHealth: health, gold: 100 });
      expect(player.hero.deck).toHaveLength(5);
      expect(player.state.path).toEqual([]);
    }
    expect(player.state.stats.retries).toBe(2);
  });

  test('keeps the acts that are done', () => {
    const ogre = { Kind: 'Encounter', ID: 'DEN', Act: 'ACT_2', Enemies: ['OGRE'] };
    const twoActs = world(corridor([]), corridor(['Fight'], 2), enemy('OGRE', 500, 60), ogre, {
      ...ogre,
      ID: 'RATS',
      Act: 'ACT_1',
    });
    const player = Player.start(twoActs, { forgiving: true }).clearRoom().travel().fight();
    expect(player.state).toMatchObject({
      outcome: 'Ongoing',
      acts: ['ACT_1', 'ACT_2'],
      hero: { gold: 150, health: 50 },
    });
  });
});

describe('difficulty', () => {
  const level = (Level: number, more: object) => ({
    Kind: 'Difficulty',
    ID: `LEVEL_${Level}`,
    Name: `Level ${Level}`,
    Level,
    ...more,
  });
  const book = world(
    level(1, { Enemies: [{ HealthScale: 1.5 }] }),
    level(2, {
      Enemies: [{ Tiers: ['Boss'], HealthScale: 2 }],
      Start: [{ Type: 'LoseHealth', Amount: 4, AppliesTo: 'Self' }],
    }),
    level(3, { Components: [{ Type: 'Modifier', Stat: 'DamageTaken', Add: 2 }] }),
  );

  test.each([
    [0, 40, 43, 70],
    [1, 60, 43, 105],
    [2, 60, 39, 210],
    [3, 60, 37, 210],
  ])('level %i adds to those below it', (chosen, rat, health, king) => {
    const player = Player.start(book, { level: chosen }).travel();
    expect(player.match.combatants[1]?.health).toBe(rat);
    expect(player.fight().hero.health).toBe(health);
    expect(player.leave().travel().match.combatants[1]?.health).toBe(king);
  });

  test('describes itself', () => {
    const texts = levelViews(book).map(({ text }) => plainText(text));
    expect(texts[1]).toBe('All enemies have 50% more health.');
    expect(texts[2]).toMatch(/^Bosses have 100% more health\. As the run begins: .*4/);
  });
});
