import {
  components,
  defaulted,
  documented,
  either,
  list,
  oneOf,
  optional,
  record,
  reference,
  required,
  text,
  whole,
} from '../schema/shapes';
import { collectibleFields, type DefinitionOf, defineKind, namedFields } from './define';
import { resourceCostsShape } from './own/resources';

export const CLASSIFICATIONS = ['Attack', 'Effect', 'Curse'] as const;
export type Classification = (typeof CLASSIFICATIONS)[number];

export const targetsShape = documented({
  NoTarget: 'The player picks no target. `Target` is its owner.',
  Self: 'Aimed at its owner.',
  SingleOpponent: 'Aimed at one enemy.',
  AllOpponents: 'Aimed at every living enemy.',
  SingleAlly: "Aimed at one of the hero's allies. Without one, it can't be played.",
});
export type Targets = NonNullable<typeof targetsShape.loaded>;

/** Whether the player picks one combatant. */
export const isAimed = (targets: Targets | undefined): boolean =>
  targets === 'SingleOpponent' || targets === 'SingleAlly';

const costShape = either(whole(0, 999), oneOf(['X']));

const upgradeFields = {
  Cost: optional(costShape, 'The upgraded cost.'),
  ResourceCosts: optional(resourceCostsShape, 'The upgraded resource costs, in place of all the others.'),
  Targets: optional(targetsShape, 'What the upgraded card is aimed at.'),
  Levels: optional(
    either(whole(1, 999), oneOf(['Any'])),
    "How many times it can be upgraded. By default, once. Each further upgrade changes the numbers in the components' `Upgrade` by as much again.",
  ),
};

export const card = defineKind({
  kind: 'Card',
  folder: 'cards',
  summary: 'A card that the hero can hold and play.',
  fields: {
    ...namedFields,
    Cost: required(costShape, 'The energy it takes to play. `"X"` spends all of it.'),
    ResourceCosts: optional(resourceCostsShape, 'What it also takes of each resource, by ID.'),
    Targets: required(targetsShape, 'What the card is aimed at.'),
    Classification: defaulted(oneOf(CLASSIFICATIONS), 'Effect', 'The sort of card, shown on its frame.'),
    CardType: optional(
      reference('CardType'),
      'A type such as `TYPE_POWER`, with its own label, frame and rules. The card is then no Effect card, but can still be an Attack or a Curse.',
    ),
    ...collectibleFields,
    Pasting: optional(
      documented({
        Never: 'Both of the others.',
        NotFrom: 'Nothing can be cut out of it.',
        NotOnto: 'Nothing can be pasted onto it, or struck out of it.',
      }),
      'What the player may not do with it at a desk. By default, all is allowed.',
    ),
    Group: defaulted(
      oneOf(['Standard', 'Restricted', 'Repertoire']),
      'Standard',
      '`Restricted` is never offered as a reward or sold. `Repertoire` is offered only after fights, in runs that use the repertoire.',
    ),
    Components: required(components({ holder: 'Card' }), 'What the card does, in order.'),
    Upgrade: optional(
      record({
        Name: optional(text(120), 'The upgraded name. By default the name gains a `+`.'),
        ...upgradeFields,
      }),
      'What changes on the card itself when it is upgraded. Each component has an `Upgrade` of its own.',
    ),
    OtherUpgrades: optional(
      list(
        record({
          Name: required(text(120), 'The name of the card with this upgrade.'),
          ...upgradeFields,
          Components: optional(
            components({ holder: 'Card' }),
            'All that the card then does. By default, what it does before any upgrade.',
          ),
        }),
        1,
        3,
      ),
      'Upgrades that the player can choose in place of the usual one.',
    ),
  },
  check({ OtherUpgrades = [] }, report) {
    for (const [index, { Name }] of OtherUpgrades.entries()) {
      if (Name === '' || OtherUpgrades.findIndex((other) => other.Name === Name) < index)
        report(['OtherUpgrades', index, 'Name'], 'Each upgrade needs a Name of its own, by which saves know it.');
    }
  },
  example: {
    ID: 'MY_CARD',
    Name: 'Quick Jab',
    Cost: 1,
    Targets: 'SingleOpponent',
    Classification: 'Attack',
    Art: 'punch',
    Components: [{ Type: 'Damage', Amount: 7, Upgrade: { Amount: 10 } }],
  },
});

export type CardDefinition = DefinitionOf<typeof card>;

/** A card type takes the place of the default classification. */
export const classificationOf = ({ Classification, CardType }: CardDefinition): Classification | undefined =>
  CardType !== undefined && Classification === 'Effect' ? undefined : Classification;
