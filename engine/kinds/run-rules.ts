import {
  art,
  components,
  type Data,
  decimal,
  defaulted,
  type Field,
  list,
  optional,
  record,
  reference,
  whole,
} from '../schema/shapes';
import { type DefinitionOf, defineKind, idField, type Rarity } from './define';
import { checkRange, optionFields, type Range, range, section } from './run-fields';

export type ByRarity = Record<Rarity, number>;
type Four = readonly [normal: number, rare: number, epic: number, legendary: number];

function byRarity([normal, rare, epic, legendary]: Four, doc: string): Field<ByRarity, true> {
  const entry = (fallback: number, rarity: Rarity) => defaulted(decimal(0, 1_000_000), fallback, `For ${rarity} ones.`);
  return section(
    {
      Normal: entry(normal, 'Normal'),
      Rare: entry(rare, 'Rare'),
      Epic: entry(epic, 'Epic'),
      Legendary: entry(legendary, 'Legendary'),
    },
    doc,
  );
}

const oddsFields = (cards: Four, items: Four) => ({
  CardOdds: byRarity(cards, "Each rarity's share of the cards."),
  ItemOdds: byRarity(items, "Each rarity's share of the items."),
});

const rewardFields = (
  gold: Range,
  cards: number,
  cardOdds: Four,
  items: number,
  itemOdds: Four,
  consumable: number,
) => ({
  Gold: defaulted(range(), gold, 'A number, or `[min, max]` inclusive.'),
  Cards: defaulted(whole(0, 10), cards, 'How many cards are offered, of which one can be taken.'),
  Items: defaulted(whole(0, 10), items, 'How many weapons, armors or trinkets are offered, of which one can be taken.'),
  ConsumableChance: defaulted(decimal(0, 1), consumable, 'The chance of a consumable as well.'),
  ...oddsFields(cardOdds, itemOdds),
  ExceptCards: optional(list(reference('Card')), 'Cards that are never offered here.'),
});

const USUAL_CARDS: Four = [60, 31, 8, 1];
const USUAL_ITEMS: Four = [50, 35, 15, 0];

const shopFields = {
  Cards: defaulted(whole(0, 12), 6, 'Cards for sale.'),
  Items: defaulted(whole(0, 12), 3, 'Weapons, armors and trinkets for sale.'),
  Consumables: defaulted(whole(0, 12), 3, 'Consumables for sale.'),
  ...oddsFields([45, 36, 16, 3], [45, 35, 18, 2]),
  CardPrices: byRarity([45, 70, 120, 180], 'What a card costs.'),
  ItemPrices: byRarity([120, 165, 220, 300], 'What a weapon, armor or trinket costs.'),
  ConsumablePrices: byRarity([35, 50, 70, 100], 'What a consumable costs.'),
  PriceSpread: defaulted(decimal(0, 1), 0.1, 'How much a price may vary up or down: 0.1 is 10%.'),
  SaleDiscount: defaulted(decimal(0, 1), 0.5, 'The share taken off the price of one card in each shop.'),
  RemovalPrice: defaulted(whole(), 60, 'The price of removing a card. Each shop removes only one.'),
  RemovalIncrease: defaulted(whole(), 25, 'What each removal adds to the price of the next.'),
};

const scoreFields = {
  Room: defaulted(whole(), 5, 'Points for each room entered.'),
  Elite: defaulted(whole(), 30, 'Points for each elite beaten.'),
  Boss: defaulted(whole(), 75, 'Points for each boss beaten.'),
  Paste: defaulted(whole(), 10, 'Points for each line pasted.'),
  Victory: defaulted(whole(), 250, 'Points for winning.'),
  HealthLeft: defaulted(whole(), 1, 'Points for each point of health that a winner has left.'),
  LevelPercent: defaulted(whole(0, 1000), 15, 'What each level of difficulty adds, in percent.'),
  ForgivingPercent: defaulted(whole(-100, 0), -50, 'What forgiving mode adds, in percent.'),
};

export const restOptionFields = {
  ...optionFields,
  Art: optional(art(), 'The picture on its button.'),
  Healing: defaulted(decimal(0, 1), 0, 'The share of maximum health that it restores, before `RestHealing` modifiers.'),
};
export type RestOption = Data<typeof restOptionFields>;

export const runRules = defineKind({
  kind: 'RunRules',
  summary: 'Reward odds, prices and rests. To change a few, patch the base definition.',
  fields: {
    ...idField,
    Priority: defaulted(whole(), 0, 'Of several sets of rules, the one with the highest priority is used.'),
    Rewards: section(
      {
        Fight: section(
          rewardFields([12, 20], 3, USUAL_CARDS, 0, USUAL_ITEMS, 0.35),
          'After an `Easy` or `Normal` encounter. Events use these odds too.',
        ),
        Elite: section(rewardFields([28, 38], 3, [42, 39, 16, 3], 2, USUAL_ITEMS, 0.5), 'After an elite.'),
        Boss: section(rewardFields([80, 100], 3, [0, 0, 75, 25], 3, [0, 0, 30, 70], 0), 'After any boss but the last.'),
        Treasure: section(rewardFields([20, 45], 0, USUAL_CARDS, 2, USUAL_ITEMS, 0), 'In a treasure room.'),
      },
      'The rewards for each type of room.',
    ),
    NeutralCardWeight: defaulted(
      decimal(0, 1000),
      0.5,
      "How often a card without `ClassRestrictions` is offered, where a class's own card counts 1.",
    ),
    RepertoireChance: defaulted(
      decimal(0, 1),
      0.12,
      "The chance that a card of the player's repertoire takes the last place in a room's card reward.",
    ),
    Shop: section(shopFields, 'Stock and prices.'),
    RestOptions: defaulted(
      list(record(restOptionFields), 0, 8),
      [],
      'What the hero can do at a rest, of which one is picked.',
    ),
    ConsumableSlots: defaulted(whole(0, 20), 3, 'How many consumables the hero can carry.'),
    ActHealing: defaulted(decimal(0, 1), 1, 'The share of missing health that is restored between acts.'),
    Forgiveness: defaulted(
      components({ holder: 'Option' }),
      [],
      "In forgiving mode, what happens to the hero on each return to the act's start.",
    ),
    Score: section(scoreFields, 'What a run scores.'),
  },
  example: {
    ID: 'MY_RULES',
    Priority: 1,
    ConsumableSlots: 5,
    Rewards: { Fight: { Cards: 4 } },
    RestOptions: [{ Name: 'Sleep', Healing: 0.5 }],
  },
  check({ Rewards }, report) {
    for (const [room, { Gold }] of Object.entries(Rewards)) checkRange(Gold, ['Rewards', room, 'Gold'], report);
  },
});

export type RunRulesDefinition = DefinitionOf<typeof runRules>;

/** The set of rules that runs use, if any is loaded. */
export const activeRunRules = (book: {
  all(kind: 'RunRules'): readonly RunRulesDefinition[];
}): RunRulesDefinition | undefined => [...book.all('RunRules')].sort((a, b) => b.Priority - a.Priority)[0];
