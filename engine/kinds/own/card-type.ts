import { art, colour, components, defaulted, documented, flag, optional, required, text } from '../../schema/shapes';
import { type DefinitionOf, defineKind, idField } from '../define';

const frameShape = documented({
  Gable: 'It rises to a point.',
  Square: 'It has a flat top.',
  Steps: 'It rises in steps.',
  Waves: 'It has a wavy top.',
  Bevel: 'It has cut corners, like an Attack.',
  Arch: 'It has a round top, like an Effect card.',
  Jagged: 'It has teeth, like a Curse.',
});
export type Frame = NonNullable<typeof frameShape.loaded>;

export const cardType = defineKind({
  kind: 'CardType',
  summary: 'A type of card, such as Power, with its own label, frame and rules. A card names it in `CardType`.',
  fields: {
    ...idField,
    Name: required(text(120), 'The label on its cards, and the word for them in rules text.'),
    Description: optional(text(), 'Words that its tooltip starts with. Its rules follow by themselves.'),
    Colour: defaulted(colour(), '#3f6fd0', "The light behind its cards' art."),
    Frame: defaulted(frameShape, 'Gable', "The shape of the window around its cards' art."),
    Art: optional(art(), 'The art of its cards that have none of their own.'),
    LeavesMatch: defaulted(flag(), false, 'Once played, a card of this type is in no pile. It is not exhausted.'),
    Components: defaulted(
      components({ holder: 'Card' }),
      [],
      'Components that every card of this type has, after its own.',
    ),
  },
  example: { ID: 'MY_CARD_TYPE', Name: 'Status', Colour: '#6b7078', Frame: 'Square', Components: [{ Type: 'Inert' }] },
});

export type CardTypeDefinition = DefinitionOf<typeof cardType>;
