import { colour, components, defaulted, list, optional, reference, required, text, whole } from '../schema/shapes';
import { type DefinitionOf, defineKind, namedFields } from './define';
import { passiveField, puppetFields } from './enemy';

export const heroClass = defineKind({
  kind: 'Class',
  folder: 'classes',
  summary: 'A hero to play: health, starting deck and items, and rules of its own.',
  fields: {
    ...namedFields,
    ...puppetFields,
    Summary: optional(text(), 'How the class plays, shown when choosing one.'),
    Colour: defaulted(colour(), '#8a6d3b', "The colour of the class's cards."),
    Position: defaulted(whole(), 100, 'Its place in the list of classes, lowest first.'),
    Health: required(whole(1), 'Starting and maximum health.'),
    Gold: defaulted(whole(), 0, 'Starting gold.'),
    Deck: required(list(reference('Card'), 1), 'The starting deck, with one entry for each copy.'),
    Items: defaulted(list(reference('Item')), [], 'The starting equipment.'),
    Components: defaulted(
      components({ holder: 'Class' }),
      [],
      'Modifiers and triggered components that are always active.',
    ),
    ...passiveField,
  },
  example: {
    ID: 'MY_CLASS',
    Name: 'Understudy',
    Art: 'jester-hat',
    Health: 70,
    Deck: ['N_LUNGE', 'N_LUNGE', 'N_PAINTED_WALL'],
    Items: ['STARTING_DAGGER'],
    Components: [{ Type: 'Heal', Trigger: 'MatchEnd', Amount: 4 }],
  },
});

export type ClassDefinition = DefinitionOf<typeof heroClass>;
