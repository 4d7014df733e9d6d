import {
  art,
  condition,
  defaulted,
  documented,
  either,
  list,
  optional,
  record,
  reference,
  required,
  text,
  whole,
} from '../schema/shapes';
import { type DefinitionOf, defineKind, idField } from './define';
import { actField, weightField } from './run-fields';

const momentShape = documented({
  Prologue: 'As a run begins.',
  ActStart: 'As an act begins.',
  ActEnd: "After an act's boss, unless the run is won.",
  Retry: "In forgiving mode, on returning to the act's start.",
  Finale: 'After the last boss. The player then chooses among the `Victory` stories.',
  Victory: 'On the ending screen of a run that is won.',
  Defeat: 'On the ending screen of any other run.',
});
export type Moment = NonNullable<typeof momentShape.loaded>;

export const story = defineKind({
  kind: 'Story',
  summary: 'A few lines told at a moment of the run. Of those that fit the moment, the act and the class, one is told.',
  fields: {
    ...idField,
    Moment: required(momentShape, 'When it is told.'),
    ...actField,
    ClassRestrictions: defaulted(
      list(reference('Class')),
      [],
      'The classes it is told to. Empty means any class that has no story of its own.',
    ),
    ...weightField,
    Name: optional(text(120), "Its heading. By default, the act's name."),
    Art: optional(art(), "Its picture. By default, the act's."),
    Lines: required(
      list(
        either(
          text(),
          record({ Speaker: required(text(120), 'Who says it.'), Text: required(text(), 'What is said.') }),
        ),
        1,
        30,
      ),
      'Narration, as plain text, and lines that a speaker says.',
    ),
    Choice: optional(
      text(300),
      'Makes a `Victory` story an ending that is told only if the player picks it at the finale, where this stands under its `Name`.',
    ),
    Condition: optional(condition({ holder: 'Option' }), 'That ending is open only if this is true of the hero.'),
    Beaten: optional(list(reference('Encounter'), 1), 'That ending is open only if the run has won all these fights.'),
    Pastes: optional(whole(1), 'That ending is open only after this many pastes in the run.'),
  },
  example: {
    ID: 'MY_STORY',
    Moment: 'Defeat',
    Name: 'Curtain',
    Lines: ['A long silence.', { Speaker: 'The Prompter', Text: 'That was the line, yes.' }],
  },
  check(story, report) {
    if (story.Choice !== undefined && story.Moment !== 'Victory')
      report(['Choice'], 'Only an ending can be chosen. Set Moment to Victory.');
    if (story.Choice !== undefined && story.Name === undefined) report(['Choice'], 'An ending needs a Name too.');
    for (const field of ['Condition', 'Beaten', 'Pastes'] as const)
      if (story[field] !== undefined && story.Choice === undefined)
        report([field], `${field} opens an ending, so this story needs a Choice.`);
  },
});

export type StoryDefinition = DefinitionOf<typeof story>;
