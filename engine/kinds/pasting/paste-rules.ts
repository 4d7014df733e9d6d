import {
  anyJson,
  art,
  type Data,
  decimal,
  defaulted,
  flag,
  list,
  map,
  optional,
  record,
  required,
  text,
  whole,
  word,
} from '../../schema/shapes';
import { type DefinitionOf, defineKind, idField } from '../define';
import { section } from '../run-fields';

const signed = () => decimal(-1000, 1000);

const weightFields = {
  Type: optional(word(), "The component that it is about, which may be a mod's own. By default, every one."),
  With: optional(map(word(), anyJson()), 'Only where the component has these values in these fields.'),
  Ink: optional(signed(), 'The ink for each point of its amount, on top of what its nested components take.'),
  Per: optional(word(), 'The field that holds its amount, if that is not the usual one.'),
  Harms: optional(flag(), 'It is good on an enemy and a drawback on the hero. Otherwise it is the other way round.'),
  Share: optional(decimal(0, 1000), "What its nested components' ink is multiplied by."),
  Repeats: optional(flag(), "Its nested components' ink is also multiplied by its amount."),
  Scale: optional(decimal(0, 1000), 'What it multiplies the ink of playing the whole card by.'),
  Wraps: optional(flag(), "It can be cut without its nested components, and put round another card's line."),
  Energy: optional(signed(), 'The Energy that each point of its amount gives back.'),
  Draws: optional(flag(), 'It can bring another card to be played.'),
  Once: optional(flag(), 'What it gains lasts and would pile up, so a written card that has it gets `Exhaust`.'),
  Forbidden: optional(flag(), 'A line that has it can be neither cut nor struck out.'),
};
export type Weight = Data<typeof weightFields>;

const estimateFields = {
  Unknown: defaulted(signed(), 6, 'The ink of a component that has no weight.'),
  Crowd: defaulted(decimal(0, 1000), 1.6, 'How many enemies "all enemies" counts for.'),
  Turns: defaulted(decimal(0, 1000), 3.5, 'How many turns an effect that stays counts for.'),
  LeastForStaying: defaulted(decimal(0, 1000), 14, 'The least ink of a buff that stays and has no weight.'),
  Chance: defaulted(decimal(0, 1), 0.5, 'How often a `When` or a `Condition` counts as true.'),
  Triggers: defaulted(map(word(), decimal(0, 1000)), {}, 'How many times each trigger counts for. By default, 1.'),
  Words: defaulted(map(word(), signed()), {}, 'The usual value of each expression word. By default, 2.'),
};

export const pasteRules = defineKind({
  kind: 'PasteRules',
  summary:
    'Where the player can cut and paste lines, and at what cost. To change a few rules, patch the base definition.',
  fields: {
    ...idField,
    Priority: defaulted(whole(), 0, 'Of several sets of rules, the one with the highest priority is used.'),
    Pots: optional(
      record({
        AtStart: defaulted(whole(), 0, 'How many the run starts with, besides those of its first act.'),
        PerAct: required(whole(), 'How many each act adds.'),
      }),
      'Each paste uses up a pot, except at a desk that `OfferPaste` opens. By default, no pots are needed.',
    ),
    FreeInk: defaulted(whole(0, 1000), 5, 'The ink that a card takes before it costs more.'),
    InkPerEnergy: defaulted(whole(1, 1000), 10, 'Beyond that, it costs 1 more for each this much ink, or part of it.'),
    InkPerRefund: defaulted(whole(1, 1000), 7, 'It costs 1 less for each this much ink that drawbacks take away.'),
    MostCost: defaulted(whole(0, 999), 3, 'No paste raises a cost above this.'),
    MostSlips: defaulted(whole(1, 15), 3, 'How many times one card can be worked on.'),
    MostParts: defaulted(whole(1, 100), 7, 'How many actions and keywords fit on a card.'),
    MostUnplayedInk: defaulted(whole(0, 1000), 10, "The most ink in a card's lines that run without its being played."),
    LeastDeck: defaulted(whole(1, 100), 1, 'No card is cut up if that leaves fewer than this in the deck.'),
    StrikePrice: defaulted(whole(), 25, 'The gold that it costs to strike out a drawback.'),
    FirstDesk: optional(whole(1), 'The rewards of this fight of the run, counted from 1, include a desk.'),
    Rest: optional(
      record({
        Name: required(text(120), 'The words on its button, by which `ForbidRestOption` knows it.'),
        Art: optional(art(), 'The picture on its button.'),
      }),
      'A paste can be the one thing done at a rest.',
    ),
    Shop: optional(
      record({
        Price: required(whole(), 'The price in gold.'),
        Increase: defaulted(whole(), 0, 'What each paste of the run so far adds to it.'),
      }),
      'Each shop sells one paste.',
    ),
    Elite: optional(
      record({ FreeInk: defaulted(whole(0, 1000), 0, 'How much more ink the card then takes for free.') }),
      'After an elite, a line can be stolen from its moves. No card is destroyed.',
    ),
    Weights: defaulted(
      list(record(weightFields)),
      [],
      "What components are worth. All the entries that fit one are merged, and a later entry's fields win.",
    ),
    Estimates: section(estimateFields, 'What stands in for all that is known only in a match.'),
  },
  example: {
    ID: 'MY_PASTE_RULES',
    Priority: 1,
    Rest: { Name: 'Scribble' },
    Weights: [{ Type: 'Damage', Ink: 1, Harms: true }],
  },
});

export type PasteRules = DefinitionOf<typeof pasteRules>;
