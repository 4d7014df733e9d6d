import type { LaunchOptions } from '../support/app';
import { withScenario } from './helpers';

const ICONS = ['flame', 'poison-bottle', 'snowflake-1', 'crown', 'feather', 'hourglass', 'candle-light', 'key', 'rose'];
const ENEMIES = [
  ['The Second Gravedigger’s Understudy', 'grim-reaper', 'Boss'],
  ['Ταχυδακτυλουργός', 'werewolf', 'Elite'],
  ['Смотритель сцены', 'gargoyle', 'Normal'],
  ['Ægir the Naïve Façade', 'ogre', 'Normal'],
  ['Moth', 'butterfly', 'Minion'],
];

const times = <T>(count: number, make: (index: number) => T): T[] => Array.from({ length: count }, (_, n) => make(n));
const icon = (index: number): string | undefined => ICONS[index % ICONS.length];

const effects = times(12, (n) => ({
  Kind: 'Effect',
  ID: `T_EFFECT_${n}`,
  Name: `Mood ${n}`,
  Art: icon(n),
  Classification: n % 2 === 0 ? 'Buff' : 'Debuff',
  Components: [{ Type: 'Modifier', Stat: 'DefenseGained', Add: 1 }],
}));

const items = times(25, (n) => ({
  Kind: 'Item',
  ID: `T_ITEM_${n}`,
  Name: `Prop ${n}`,
  Art: icon(n),
  Slot: 'Trinket',
  Components: [{ Type: 'Heal', Trigger: n % 8 === 0 ? 'CardPlay' : 'MatchEnd', Amount: 1 }],
}));

const enemies = ENEMIES.map(([Name, Art, Rank], n) => ({
  Kind: 'Enemy',
  ID: `T_ENEMY_${n}`,
  ...{ Name, Art, Rank, Health: 999 },
  Moves: [
    {
      Name: 'Everything at Once',
      Components: [
        { Type: 'Repeat', Amount: 2, Components: [{ Type: 'Damage', Amount: 11 }] },
        { Type: 'Damage', Amount: 4, DamageType: 'Magical' },
        { Type: 'Defense', Amount: 2 },
      ],
    },
  ],
}));

const ally = {
  Kind: 'Enemy',
  ID: 'T_ALLY',
  ...{ Name: 'Stagehand', Art: 'rat', Side: 'Hero', Health: 99 },
  Moves: [{ Name: 'Shove', Components: [{ Type: 'Damage', Amount: 3 }] }],
};

const orb = {
  Kind: 'Orb',
  ID: 'T_ORB',
  ...{ Name: 'Lamp', Art: 'ball-glow', Colour: '#e8803a' },
  Components: [
    { Type: 'Defense', Trigger: 'TurnEnd', Amount: 1 },
    { Type: 'Defense', Amount: 5 },
  ],
};

/** The card that fills the crowded hand. It draws a card, so the hand stays full. */
export const crowdCard = (Amount: number): object => ({
  ID: 'T_CROWD',
  Name: 'A Quite Unnecessary Flourish',
  Art: 'sword-spin',
  Cost: 0,
  Targets: 'AllOpponents',
  Classification: 'Attack',
  Components: [
    { Type: 'Damage', Amount },
    {
      Type: 'EvenOdd',
      Even: [{ Type: 'Defense', Amount: 4, DamageType: 'Both' }],
      Odd: [{ Type: 'ApplyEffect', EffectID: 'T_EFFECT_0', Amount: 1, AppliesTo: 'Self' }],
    },
    { Type: 'DrawCard', Amount: 1 },
  ],
});

/** 10 cards, 5 enemies, 12 effects on them and the hero, 25 items, 3 allies and 5 orbs. */
export function crowdedFight(settings: object = {}): LaunchOptions {
  const laden = {
    Effects: Object.fromEntries(effects.map(({ ID }, n) => [ID, n * 3 + 1])),
    Defense: { Physical: 24, Magical: 18 },
  };
  const row = { Slots: 5, Orbs: times(5, () => orb.ID) };
  const given = {
    Hero: { Health: 900, MaxHealth: 999, Gold: 9999, Items: items.map(({ ID }) => ID), ...laden, ...row },
    Allies: times(3, () => ({ ID: ally.ID })),
    Hand: times(10, () => 'T_CROWD'),
    DrawPile: times(10, () => 'T_CROWD'),
    ExhaustPile: ['T_POKE'],
    Enemies: enemies.map(({ ID }) => ({ ID, ...laden })),
  };
  const options = withScenario(given, [...effects, ...items, ...enemies, ally, orb], settings);
  return { ...options, mods: { ...options.mods, 'crowd-card.json': crowdCard(3) } };
}
