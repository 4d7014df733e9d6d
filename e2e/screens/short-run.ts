import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { App } from '../support';

const damage = (Amount: number) => ({ Type: 'Damage', Amount });
const card = (ID: string, Name: string, Components: object[], more = {}) => ({
  ID,
  Name,
  Cost: 1,
  Targets: 'SingleOpponent',
  Components,
  ...more,
});
const weapon = (ID: string, Name: string, amount: number, more = {}) => ({
  Kind: 'Item',
  ID,
  Name,
  Slot: 'Weapon',
  Components: [damage(amount)],
  ...more,
});
const enemy = (ID: string, Name: string, Health: number) => ({
  Kind: 'Enemy',
  ID,
  Name,
  Health,
  Moves: [{ Name: 'Nip', Components: [damage(7)] }],
});
const only = (rarity: string) => ({ Normal: 0, Rare: 0, Epic: 0, Legendary: 0, [rarity]: 1 });
const prices = (price: number) => ({ Normal: price, Rare: price, Epic: price, Legendary: price });

export const ROOMS = ['Fight', 'Event', 'Shop', 'Treasure', 'Rest'];

/**
 * A whole game in one mod: one room of each sort and a boss. The hero has 30 health, 100 gold and five Pokes, each
 * of which deals 10; the Mouse has 20 health, the Critic 30, and both hit for 7.
 */
export const shortRun = {
  'short/mod.json': { ID: 'short', Name: 'The Short Play', Version: '1.0.0' },
  'short/cards.json': [
    card('POKE', 'Poke', [{ ...damage(10), Upgrade: { Amount: 15 } }], { Group: 'Restricted' }),
    card('SHOVE', 'Shove', [damage(11)]),
    card('ELBOW', 'Elbow', [damage(12)], { Rarity: 'Rare' }),
  ],
  'short/play.json': [
    {
      Kind: 'Class',
      ID: 'EXTRA',
      Name: 'Extra',
      Position: 1,
      Health: 30,
      Gold: 100,
      Deck: Array(5).fill('POKE'),
      Items: ['STICK'],
    },
    { Kind: 'Class', ID: 'GHOST', Name: 'Ghost', Position: 2, Health: 5, Deck: ['POKE'] },
    weapon('STICK', 'Stick', 2, { Group: 'Restricted' }),
    weapon('CANE', 'Cane', 4),
    {
      Kind: 'Item',
      ID: 'HAT',
      Name: 'Hat',
      Slot: 'Trinket',
      Rarity: 'Rare',
      Components: [{ Type: 'Defense', Trigger: 'MatchStart', Amount: 1 }],
    },
    enemy('MOUSE', 'Mouse', 20),
    enemy('CRITIC', 'Critic', 30),
    { Kind: 'Encounter', ID: 'MICE', Tier: 'Easy', Enemies: ['MOUSE'] },
    { Kind: 'Encounter', ID: 'NOTICES', Tier: 'Boss', Enemies: ['CRITIC'] },
    {
      Kind: 'Act',
      ID: 'SKETCH',
      Name: 'The Sketch',
      Position: 1,
      Map: { Rows: 5, Lanes: 1, Paths: 1, FixedRows: ROOMS.map((Room, row) => ({ Row: row + 1, Room })) },
    },
    { Kind: 'Story', ID: 'OPENING', Moment: 'Prologue', Name: 'Beginners', Lines: ['<b>Enter</b>, late.'] },
    { Kind: 'Difficulty', ID: 'HARDER', Name: 'Full House', Level: 1, Enemies: [{ HealthScale: 1.5 }] },
    {
      Kind: 'Event',
      ID: 'TRAPDOOR',
      Name: 'The Trapdoor',
      Text: 'It is open.',
      Options: [
        { Name: 'Bribe the stagehand', Condition: 'Health Self > 1000' },
        { Name: 'Jump', Components: [{ Type: 'LoseHealth', Amount: 12, AppliesTo: 'Self' }], Result: 'It is deep.' },
      ],
    },
    {
      Kind: 'RunRules',
      ID: 'SHORT_RULES',
      Rewards: {
        Fight: { Gold: 10, Cards: 1, CardOdds: only('Normal'), ConsumableChance: 0 },
        Treasure: { Gold: 5, Items: 1, ItemOdds: only('Normal') },
      },
      Shop: {
        Cards: 1,
        Items: 1,
        Consumables: 0,
        CardOdds: only('Rare'),
        ItemOdds: only('Rare'),
        CardPrices: prices(40),
        ItemPrices: prices(500),
        PriceSpread: 0,
        SaleDiscount: 0,
        RemovalPrice: 25,
      },
      RestOptions: [
        { Name: 'Nap', Healing: 0.2 },
        { Name: 'Rehearse', Components: [{ Type: 'UpgradeCards', Amount: 1 }] },
      ],
    },
  ],
};

/** Launch options for the short run, with no base pack and no animation. */
export const withShortRun = {
  emptyBase: true,
  mods: shortRun,
  home: { 'settings.json': { version: 1, animationSpeed: 'instant', reducedMotion: 'on', tutorial: false } },
};

/** A file in the user-data folder, or `null`. */
export function homeFile(app: App, path: string): string | null {
  try {
    return readFileSync(join(app.home, path), 'utf8');
  } catch {
    return null;
  }
}
