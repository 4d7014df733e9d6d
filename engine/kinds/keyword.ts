import { components, optional, required, text, word } from '../schema/shapes';
import { type DefinitionOf, defineKind, idField } from './define';

export const keyword = defineKind({
  kind: 'Keyword',
  folder: 'keywords',
  summary: 'The name and tooltip of a term in rules text. With `Components`, a keyword that cards can have.',
  fields: {
    ...idField,
    Name: required(text(120), 'The word that rules text uses.'),
    Term: optional(
      word(),
      'What it names: a keyword component such as `Exhaust`, `Defense`, `Energy`, a tag or a counter. By default, its ID.',
    ),
    Description: optional(text(), 'Its tooltip. What its `Components` do follows by itself.'),
    Components: optional(
      components({ holder: 'Card' }),
      'What a card does for having it. The component `Keyword` gives it.',
    ),
  },
  check({ Description, Components }, report) {
    if ((Description ?? Components) === undefined) report([], 'This Keyword needs a "Description", or "Components".');
  },
  example: {
    ID: 'MY_KEYWORD',
    Term: 'Blade',
    Name: 'Blade',
    Description: 'Some cards grow with the number of Blades you own.',
  },
});

export type KeywordDefinition = DefinitionOf<typeof keyword>;
