import { defaulted, flag, list, reference, whole } from '../../schema/shapes';
import { type DefinitionOf, defineKind, namedFields } from '../define';
import { runChangeFields } from '../difficulty';
import { openedByField } from './goal';

export const runModifier = defineKind({
  kind: 'RunModifier',
  summary: 'A change to the rules of a whole run. The player picks any number for a custom run.',
  fields: {
    ...namedFields,
    ...runChangeFields,
    Score: defaulted(
      whole(-100, 1000),
      0,
      'What it adds to the score, in percent: above 0 if it makes a run harder, below 0 if it makes it easier.',
    ),
    Excludes: defaulted(list(reference('RunModifier')), [], 'The modifiers that cannot be picked with it.'),
    Daily: defaulted(flag(), true, "Whether a daily run may have it. Daily runs use only the base game's modifiers."),
    ...openedByField,
  },
  example: {
    ID: 'MY_MODIFIER',
    Name: 'Short Rations',
    Score: 20,
    Components: [{ Type: 'Modifier', Stat: 'CardsPerTurn', Add: -1 }],
  },
});

export type RunModifierDefinition = DefinitionOf<typeof runModifier>;
