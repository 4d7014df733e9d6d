import {
  components,
  defaulted,
  documented,
  flag,
  oneOf,
  optional,
  required,
  text,
  whole,
  word,
} from '../schema/shapes';
import { type DefinitionOf, defineKind, namedFields, overrideTextField } from './define';

export const effect = defineKind({
  kind: 'Effect',
  folder: 'effects',
  summary: 'A buff or debuff that a combatant holds in stacks.',
  fields: {
    ...namedFields,
    Adjective: optional(
      text(120),
      'The word for someone who has it, as in "if the target is Poisoned". By default, a name that ends in -ed.',
    ),
    Classification: required(oneOf(['Buff', 'Debuff']), 'Whether it helps or harms its bearer.'),
    Decay: defaulted(
      documented({
        None: 'Lasts for the match.',
        TurnStart: "After the triggers at the start of its bearer's turn.",
        TurnEnd: "After the triggers at the end of its bearer's turn.",
        RoundEnd: "After the enemies' turn, unless it was gained during that turn.",
      }),
      'None',
      'When it loses stacks.',
    ),
    DecayBy: defaulted(
      oneOf(['One', 'Half', 'All']),
      'One',
      'How many stacks it loses then. `Half` keeps half, rounded down.',
    ),
    MaxStacks: optional(whole(1), 'The most stacks that one combatant can hold.'),
    BelowZero: optional(
      flag(),
      'A negative `ApplyEffect` can take it below 0. There it counts as the other sort, and only its components that read `Stacks` are in force.',
    ),
    ExclusiveGroup: optional(word(), 'Gaining it ends every other effect of this group, such as `Stance`.'),
    SpellOut: defaulted(
      flag(),
      false,
      'When a card or move gives this effect to its owner, its text says what the effect does and not its name.',
    ),
    ...overrideTextField,
    Components: required(components({ holder: 'Effect' }), 'Its modifiers and triggered components.'),
  },
  example: {
    ID: 'MY_EFFECT',
    Name: 'Smoulder',
    Classification: 'Debuff',
    Decay: 'TurnEnd',
    Art: 'flame',
    Components: [{ Type: 'LoseHealth', Trigger: 'TurnEnd', Amount: 'Stacks', AppliesTo: 'Self' }],
  },
});

export type EffectDefinition = DefinitionOf<typeof effect>;
