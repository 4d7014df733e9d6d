import {
  art,
  defaulted,
  documented,
  either,
  list,
  optional,
  record,
  reference,
  required,
  text,
} from '../schema/shapes';
import { type DefinitionOf, defineKind, idField } from './define';
import { actField, weightField } from './run-fields';

const momentShape = documented({
  Prologue: 'As a run begins.',
  ActStart: 'As an act begins.',
  ActEnd: "After an act's boss, unless the run is won.",
  Retry: "In forgiving mode, on returning to the act's start.",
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
  },
  example: {
    ID: 'MY_STORY',
    Moment: 'Defeat',
    Name: 'Curtain',
    Lines: ['A long silence.', { Speaker: 'The Prompter', Text: 'That was the line, yes.' }],
  },
});

export type StoryDefinition = DefinitionOf<typeof story>;
