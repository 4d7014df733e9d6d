import { components, type Data, decimal, defaulted, list, oneOf, record, required, whole } from '../schema/shapes';
import { type DefinitionOf, defineKind, namedFields } from './define';
import { enemyChangeFields } from './encounter';
import { ROOMS, TIERS } from './run-fields';

/** What a level or a modifier does to a run. */
export const runChangeFields = {
  Enemies: defaulted(
    list(
      record({
        Tiers: defaulted(list(oneOf(TIERS), 1, 4), TIERS, 'The encounters whose enemies change.'),
        ...enemyChangeFields,
      }),
    ),
    [],
    'Changes to the enemies that a fight begins with.',
  ),
  Rooms: defaulted(
    list(
      record({
        Room: required(oneOf(ROOMS), 'The sort of room.'),
        WeightScale: required(decimal(0, 100), "Multiplies its `Weight` in every act's map."),
      }),
    ),
    [],
    'Changes to how common rooms are.',
  ),
  ActHealingScale: defaulted(decimal(0, 100), 1, 'Multiplies the healing between acts.'),
  Start: defaulted(components({ holder: 'Option' }), [], 'What happens to the hero once, as the run begins.'),
  Components: defaulted(
    components({ holder: 'Class' }),
    [],
    'Modifiers and triggered components that are always active on the hero.',
  ),
};
export type RunChange = { ID: string } & Data<typeof runChangeFields>;

export const difficulty = defineKind({
  kind: 'Difficulty',
  summary: 'What one level of difficulty adds. A run at a level also has everything from the levels below it.',
  fields: {
    ...namedFields,
    Level: required(whole(0, 100), 'Its place among the levels. 0 is the normal game.'),
    ...runChangeFields,
  },
  example: { ID: 'MY_LEVEL', Name: 'Command Performance', Level: 9, Enemies: [{ Tiers: ['Boss'], HealthScale: 1.25 }] },
});

export type DifficultyDefinition = DefinitionOf<typeof difficulty>;
