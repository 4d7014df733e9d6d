import {
  type Data,
  defaulted,
  either,
  flag,
  list,
  map,
  oneOf,
  optional,
  record,
  reference,
  required,
  text,
  whole,
} from '../schema/shapes';
import { type DefinitionOf, defineKind, idField } from './define';

const cardEntry = either(
  reference('Card'),
  record({
    ID: required(reference('Card'), 'The card.'),
    Upgraded: defaulted(flag(), false, 'Whether this copy is upgraded.'),
  }),
);
export type CardEntry = NonNullable<typeof cardEntry.loaded>;

const pile = (doc: string) => optional(list(cardEntry), doc);

const combatantFields = {
  Health: optional(whole(), 'Current health.'),
  MaxHealth: optional(whole(1), 'Maximum health.'),
  Defense: optional(
    record({ Physical: optional(whole(), 'Physical Defense.'), Magical: optional(whole(), 'Magical Defense.') }),
    'Defense of each type.',
  ),
  Effects: optional(map(reference('Effect'), whole()), 'Stacks by effect ID. 0 means absent.'),
};
export type CombatantSnapshot = Data<typeof combatantFields>;

const tableFields = {
  Seed: optional(whole(0, Number.MAX_SAFE_INTEGER), 'Decides every shuffle and roll.'),
  Hero: optional(
    record({
      Class: optional(
        reference('Class'),
        'Gives the health, deck, items and rules of a class. Without it the hero is bare.',
      ),
      ...combatantFields,
      Energy: optional(whole(), 'Energy left this turn.'),
      Gold: optional(whole(), 'Gold carried.'),
      Items: optional(list(reference('Item')), 'Items carried, in order.'),
    }),
    'The hero.',
  ),
  Deck: pile("The run's deck. In `Given`, it starts the match from the beginning."),
  Hand: pile('The hand, from left to right.'),
  DrawPile: pile('The draw pile, top card first.'),
  DiscardPile: pile('The discard pile.'),
  ExhaustPile: pile('The exhausted cards.'),
};

const stepFields = {
  Play: optional(reference('Card'), 'Plays the leftmost card with this ID.'),
  Use: optional(reference('Item'), 'Uses this consumable.'),
  Target: optional(whole(), 'An index into `Given.Enemies`. By default the first one alive.'),
  Choose: optional(
    list(either(whole(), reference('Card'))),
    'Answers a choice with card IDs, or indexes where the options are not cards.',
  ),
  EndTurn: optional(flag(), 'Ends the turn.'),
  Refused: defaulted(flag(), false, 'The step must be refused.'),
};
export type ScenarioStep = Data<typeof stepFields>;

export const scenario = defineKind({
  kind: 'Scenario',
  folder: 'scenarios',
  summary: 'A match set up by hand, as a test, a playtest or a simulation.',
  fields: {
    ...idField,
    Name: optional(text(200), 'What the scenario shows.'),
    Given: required(
      record({
        ...tableFields,
        Enemies: required(
          list(record({ ID: required(reference('Enemy'), 'The enemy.'), ...combatantFields }), 1, 20),
          'The enemies, in order.',
        ),
      }),
      'The starting position.',
    ),
    When: defaulted(list(record(stepFields)), [], 'The steps to take.'),
    Then: optional(
      record({
        ...tableFields,
        Enemies: optional(
          list(
            record({
              ID: optional(reference('Enemy'), 'The enemy.'),
              ...combatantFields,
              Fled: optional(flag(), 'Whether it has left the match alive.'),
              Intent: optional(text(120), 'The name of its next move.'),
            }),
          ),
          'The enemies, in order. A dead one keeps its place.',
        ),
        Outcome: optional(oneOf(['Ongoing', 'Victory', 'Defeat']), 'How the match stands.'),
      }),
      'What must hold afterwards. Only what it lists is compared, piles in any order.',
    ),
  },
  example: {
    ID: 'MY_SCENARIO',
    Given: { Hand: ['R_DEALT_OR_DEFENSE'], Enemies: [{ ID: 'MOOR_WOLF' }] },
    When: [{ Play: 'R_DEALT_OR_DEFENSE' }],
    Then: { Hero: { Defense: { Physical: 7, Magical: 7 } } },
  },
  check({ When, Given }, report) {
    When.forEach((step, index) => {
      const actions = [step.Play, step.Use, step.Choose, step.EndTurn || undefined].filter(
        (action) => action !== undefined,
      );
      if (actions.length !== 1)
        report(['When', index], 'A step needs exactly one of Play, Use, Choose and "EndTurn": true.');
    });
    const cause = Given.Deck ? 'a Deck' : Given.Hero?.Class && !Given.Hand && 'a Class and no Hand';
    const ignored = (['Hand', 'DrawPile', 'DiscardPile', 'ExhaustPile'] as const).find((pile) => Given[pile]?.length);
    if (cause && ignored)
      report(
        ['Given', ignored],
        `With ${cause} the match starts from the beginning, so ${ignored} is ignored.`,
        'warning',
      );
    for (const [index, { Health = 0, MaxHealth = Health }] of [Given.Hero ?? {}, ...Given.Enemies].entries()) {
      const path = index === 0 ? ['Given', 'Hero', 'Health'] : ['Given', 'Enemies', index - 1, 'Health'];
      if (Health > MaxHealth) report(path, `Health is more than MaxHealth, so it starts at ${MaxHealth}.`, 'warning');
    }
  },
});

export type ScenarioDefinition = DefinitionOf<typeof scenario>;
