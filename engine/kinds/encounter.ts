import {
  components,
  decimal,
  defaulted,
  documented,
  either,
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
import { actField, type Tier, weightField } from './run-fields';

export const enemyChangeFields = {
  HealthScale: defaulted(decimal(0.01, 1000), 1, 'Multiplies the health that the enemy starts with.'),
  Effects: defaulted(map(reference('Effect'), whole()), {}, 'Stacks that the enemy starts with, by effect ID.'),
};

export const encounter = defineKind({
  kind: 'Encounter',
  folder: 'encounters',
  summary: 'A group of enemies that a run can meet.',
  fields: {
    ...idField,
    Name: optional(text(120), "The name that players see. By default, its enemies' names."),
    NarrativeDescription: optional(text(), 'A line shown as the fight begins.'),
    ...actField,
    Tier: defaulted(
      documented<Tier>({
        Easy: "A fight in the act's first rows.",
        Normal: 'Any later fight.',
        Elite: 'An elite room.',
        Boss: "The act's last room.",
      }),
      'Normal',
      'Which rooms it appears in. It also sets the rewards.',
    ),
    Group: defaulted(
      oneOf(['Standard', 'Restricted']),
      'Standard',
      '`Restricted` is never on the map: only `StartFight` starts it.',
    ),
    ...weightField,
    Enemies: required(
      list(
        either(reference('Enemy'), record({ ID: required(reference('Enemy'), 'The enemy.'), ...enemyChangeFields })),
        1,
        20,
      ),
      'The enemies, in order.',
    ),
    DamageTypes: optional(
      list(oneOf(['Physical', 'Magical']), 0, 2),
      'The damage that the map warns of. By default it is worked out from all that the enemies can do.',
    ),
    Reward: defaulted(components({ holder: 'Option' }), [], "What winning does, besides its tier's rewards."),
  },
  example: {
    ID: 'MY_ENCOUNTER',
    Name: 'A Pair of Wolves',
    Act: 'ACT_1',
    Tier: 'Normal',
    Enemies: ['MOOR_WOLF', { ID: 'MOOR_WOLF', HealthScale: 0.5 }],
  },
});

export type EncounterDefinition = DefinitionOf<typeof encounter>;
