import { list, map, optional, required, text } from '../../schema/shapes';
import { type DefinitionOf, defineKind, idField } from '../define';

export const aliases = defineKind({
  kind: 'Aliases',
  summary: "Other words that authors may type for the game's own, in a rule or in the editor's search.",
  fields: {
    ...idField,
    Words: required(
      map(text(120), list(text(120), 1, 200)),
      "For each word or phrase of the game's text, the others that mean the same. The ID of a definition stands for its name.",
    ),
    Ignored: optional(list(text(120), 0, 200), 'Words and phrases that add nothing to a rule, such as "please".'),
    Topics: optional(
      map(text(120), list(text(120), 1, 200)),
      'For the `Type` of a component, more words by which a search finds it.',
    ),
  },
  example: { ID: 'MY_ALIASES', Words: { Defense: ['padding'], INCREASE_PHYSICAL_DEALT: ['muscle'] } },
});

export type AliasesDefinition = DefinitionOf<typeof aliases>;
