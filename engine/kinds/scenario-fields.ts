/** What a scenario can set in `Given`, do in `When`, and expect in `Then`. */

import {
  type Data,
  defaulted,
  documented,
  either,
  flag,
  list,
  MAX_NUMBER,
  map,
  oneOf,
  optional,
  record,
  reference,
  required,
  text,
  whole,
  word,
} from '../schema/shapes';
import { MOST_SLOTS } from './own/resources';
import { FIGHTS } from './run-fields';

const counterMap = map(word(), whole());
const counters = (doc: string) => optional(counterMap, doc);
const copyCounters = counters('The counters on this copy, by name.');

const cardEntry = either(
  reference('Card'),
  record({
    ID: required(reference('Card'), 'The card.'),
    Upgraded: defaulted(flag(), false, 'Whether this copy is upgraded.'),
    Level: optional(whole(1, 999), 'How many upgrades it has. Write `Upgraded` too.'),
    Branch: optional(text(120), 'The `Name` of the one of its `OtherUpgrades` that it has. Write `Upgraded` too.'),
    Counters: copyCounters,
  }),
);
export type CardEntry = NonNullable<typeof cardEntry.loaded>;

const itemEntry = either(
  reference('Item'),
  record({ ID: required(reference('Item'), 'The item.'), Counters: copyCounters }),
);
export type ItemEntry = NonNullable<typeof itemEntry.loaded>;

export const idOf = (entry: CardEntry | ItemEntry): string => (typeof entry === 'string' ? entry : entry.ID);

const pile = (doc: string) => optional(list(cardEntry), doc);

const combatantFields = {
  Health: optional(whole(), 'Current health.'),
  MaxHealth: optional(whole(1), 'Maximum health.'),
  Defense: optional(
    record({ Physical: optional(whole(), 'Physical Defense.'), Magical: optional(whole(), 'Magical Defense.') }),
    'Defense of each type.',
  ),
  Effects: optional(map(reference('Effect'), whole(-MAX_NUMBER)), 'Stacks by effect ID. 0 means absent.'),
  Counters: counters('The counters that `CounterOf` reads, by name.'),
  OwnCounters: counters('The counters that its own moves and rules read with `Counter`.'),
  EffectCounters: optional(map(reference('Effect'), counterMap), 'The counters on its effects, by effect ID.'),
};
export type CombatantSnapshot = Data<typeof combatantFields>;

const heroFields = {
  Class: optional(
    reference('Class'),
    'Gives the health, deck, items and rules of a class. Without it the hero is bare.',
  ),
  ...combatantFields,
  RunCounters: counters('The part of `Counters` that is kept for the run.'),
  Energy: optional(whole(), 'Energy left this turn.'),
  Resources: optional(map(reference('Resource'), whole()), 'The amount of each resource, by ID.'),
  Orbs: optional(list(reference('Orb'), 0, 100), 'The orbs in all rows, oldest first. Their order is compared.'),
  Slots: optional(whole(0, MOST_SLOTS), 'The slots of the usual row.'),
  RowSlots: optional(map(reference('SlotRow'), whole(0, MOST_SLOTS)), 'The slots of each other row, by ID.'),
  Gold: optional(whole(), 'Gold carried.'),
  Items: optional(list(itemEntry), 'Items carried, in order.'),
};

const enemyFields = { ...combatantFields, Intent: optional(text(120), 'The name of its next move.') };

const tableFields = {
  Seed: optional(whole(0, Number.MAX_SAFE_INTEGER), 'Decides every shuffle and roll.'),
  Turn: optional(whole(1), 'The number of the turn.'),
  Deck: pile("The run's deck. In `Given`, it starts the match from the beginning."),
  Hand: pile('The hand, from left to right.'),
  DrawPile: pile('The draw pile, top card first.'),
  DiscardPile: pile('The discard pile.'),
  ExhaustPile: pile('The exhausted cards.'),
};

const offer = (doc: string) =>
  optional(record({ Cards: pile('The cards.'), Items: optional(list(reference('Item')), 'The items.') }), doc);

const placeFields = {
  Enter: optional(
    documented({
      Map: 'The map of the act.',
      Rest: 'A rest.',
      Shop: 'A shop.',
      Treasure: 'A treasure room.',
      FightReward: 'The rewards of a fight.',
      EliteReward: 'The rewards of an elite fight.',
      BossReward: 'The rewards of a boss.',
      NextAct: 'The healing between acts, and then the opening of the next one.',
    }),
    'Goes to this place in a run.',
  ),
  Event: optional(reference('Event'), 'Opens this event in a run.'),
  Encounter: optional(reference('Encounter'), 'Starts this fight in a run. Its rewards follow.'),
  Offer: offer('With `Enter`: what the shop or the reward holds, in place of a roll.'),
};
export type PlaceFields = Data<typeof placeFields>;

export const givenFields = {
  ...tableFields,
  Hero: optional(record(heroFields), 'The hero.'),
  Enemies: optional(
    list(record({ ID: required(reference('Enemy'), 'The enemy.'), ...enemyFields }), 1, 20),
    'The enemies of a match that stands alone, in order.',
  ),
  Allies: optional(
    list(record({ ID: required(reference('Enemy'), 'The ally.'), ...enemyFields }), 0, 20),
    "With `Enemies`: the hero's allies, in order.",
  ),
  ...placeFields,
  Fight: optional(oneOf(FIGHTS), 'With `Enemies`: the sort of fight, for `FightIs`. By default `Normal`.'),
  Act: optional(reference('Act'), 'In a run: the act. By default the first.'),
  Level: optional(whole(), 'In a run: the level of difficulty. Its rules are active, but its `Start` does not happen.'),
};
export type Given = Data<typeof givenFields>;

const textOf = (kind: string, doc: string) => optional(map(reference(kind), text()), doc);
const effectTextField = {
  EffectText: textOf('Effect', 'The tooltip of each of these effects on it.'),
  Lasting: optional(list(text()), 'The tooltip of every effect on it that was written in place, oldest first.'),
};

const expectedFighters = list(
  record({
    ID: optional(reference('Enemy'), 'Its definition.'),
    ...enemyFields,
    Fled: optional(flag(), 'Whether it has left the match alive.'),
    IntentText: optional(text(), 'What its intent says.'),
    ...effectTextField,
  }),
);

export const thenFields = {
  ...tableFields,
  Hero: optional(record({ ...heroFields, ...effectTextField }), 'The hero.'),
  Enemies: optional(expectedFighters, 'The enemies, in order. A dead one keeps its place.'),
  Allies: optional(expectedFighters, "The hero's allies, in order. A dead one keeps its place."),
  Outcome: optional(oneOf(['Ongoing', 'Victory', 'Defeat']), 'How the match stands, or outside one, the run.'),
  CardText: textOf('Card', 'What each of these cards says: the leftmost copy in the hand, or else any copy.'),
  CardCost: optional(map(reference('Card'), either(whole(), oneOf(['X']))), 'The cost that each of these cards shows.'),
  ItemText: textOf('Item', 'What each of these items says.'),
  DrawOrder: optional(list(reference('Card')), 'The draw pile, top card first, where the player may see it in order.'),
  Choice: optional(text(), 'The prompt of the choice that is waiting.'),
  CanUndo: optional(flag(), 'Whether the last step can be taken back.'),
  DeckSize: optional(whole(), "How many cards the run's deck has."),
  UpgradedCards: optional(whole(), 'How many of them are upgraded.'),
  ItemCount: optional(whole(), 'How many items the hero carries.'),
  Scene: optional(
    oneOf(['Map', 'Story', 'Match', 'Rewards', 'Shop', 'Rest', 'Event', 'Desk', 'Ending']),
    'What a run has on the screen.',
  ),
  Page: optional(word(), 'The page of the event.'),
  Options: optional(list(text(120)), 'The names of all options of the event or rest, in any order.'),
  OptionText: optional(map(text(120), text()), 'What each of these options says, by its name.'),
  Refusals: optional(map(text(120), text()), 'Why each of these options is greyed out. `"None"` if it is not.'),
  Offer: offer('All that is still on offer in the shop or the rewards.'),
  CardsOffered: optional(whole(), 'How many cards are still on offer.'),
  ItemsOffered: optional(whole(), 'How many items are still on offer.'),
  Prices: optional(map(text(120), whole()), "The shop's prices, by ID."),
  RemovalPrice: optional(whole(), 'What the shop asks for removing a card.'),
};
export type Expected = Data<typeof thenFields>;

/** A step does one of these, or enters a place. */
export const actionFields = {
  Play: optional(reference('Card'), 'Plays the leftmost card with this ID.'),
  Use: optional(reference('Item'), 'Uses this consumable.'),
  Press: optional(text(120), 'Presses the button that has this name.'),
  Choose: optional(
    list(either(whole(), reference('Card'))),
    'Answers a choice with card IDs, or indexes where the options are not cards.',
  ),
  EndTurn: optional(flag(), 'Ends the turn.'),
  Undo: optional(flag(), 'Takes back the last step, or backs out of its choice.'),
  Pick: optional(text(120), 'Picks the option of the event or rest that has this name.'),
  Take: optional(either(whole(), text(120)), 'Takes a reward: by its ID, or by its index among those still on offer.'),
  Buy: optional(either(whole(), text(120)), 'Buys from the shop: by ID, or by index among all its wares.'),
  Remove: optional(reference('Card'), 'Pays the shop to remove this card.'),
  Continue: optional(flag(), "Leaves the room, the match that has ended, or an event's result."),
};

export const stepFields = {
  ...actionFields,
  ...placeFields,
  Target: optional(whole(), 'An index into the enemies. By default the first one alive.'),
  TargetAlly: optional(whole(), 'An index into the allies, for what is aimed at one. By default the first one alive.'),
  Replace: optional(reference('Item'), 'With `Take` or `Buy`: the item to give up, where the slots are full.'),
  Refused: defaulted(flag(), false, 'The step must be refused.'),
  Reason: optional(text(), 'With `Refused`: the reason that the player is given.'),
  Then: optional(record(thenFields), "What must hold after this step. It has the fields of the scenario's `Then`."),
};
export type ScenarioStep = Data<typeof stepFields>;
