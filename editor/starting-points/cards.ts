import type { Draft, StartingPoint } from './starting-point';

export const card = (ID: string, Name: string, fields: object): Draft => ({
  kind: 'Card',
  value: { ID, Name, ...fields },
});

/** An amount with its upgrade. */
export const rising = (Amount: number, upgraded: number): object => ({ Amount, Upgrade: { Amount: upgraded } });

export const ATTACK = { Cost: 1, Targets: 'SingleOpponent', Classification: 'Attack' };

export const attack: StartingPoint = {
  label: 'Attack',
  kind: 'Card',
  icon: 'punch',
  summary: 'A card that deals damage. Every class can find it in rewards and shops.',
  make: ({ id, name }) => [
    card(id, name, { ...ATTACK, Art: 'punch', Components: [{ Type: 'Damage', ...rising(7, 10) }] }),
  ],
};

export const power: StartingPoint = {
  label: 'Power',
  kind: 'Card',
  icon: 'aura',
  summary: 'A card that is played once and then works for the rest of the match. It is found in rewards and shops.',
  make: ({ id, name }) => [
    card(id, name, {
      Cost: 1,
      Targets: 'Self',
      CardType: 'TYPE_POWER',
      Rarity: 'Rare',
      Art: 'aura',
      Components: [{ Type: 'Lasting', Components: [{ Type: 'Defense', Trigger: 'TurnStart', ...rising(2, 3) }] }],
    }),
  ],
};

export const ifElse: StartingPoint = {
  label: 'If / else',
  kind: 'Card',
  icon: 'choice',
  summary: 'A card that does one thing if a condition holds, and another if not. It is found in rewards and shops.',
  make: ({ id, name }) => [
    card(id, name, {
      ...ATTACK,
      Art: 'choice',
      Components: [
        {
          Type: 'Conditional',
          Condition: 'Health Target < MaxHealth Target / 2',
          Conditional: [{ Type: 'Damage', ...rising(12, 16) }],
          Else: [{ Type: 'Damage', ...rising(6, 8) }],
        },
      ],
    }),
  ],
};

export const curse: StartingPoint = {
  label: 'Curse',
  kind: 'Card',
  icon: 'cursed-star',
  summary:
    'A card that hurts to hold. Rewards never offer a curse, so it comes with an event that pays you to take it.',
  make: ({ id, name, idFor }) => [
    card(id, name, {
      Cost: 0,
      Targets: 'NoTarget',
      Classification: 'Curse',
      Art: 'cursed-star',
      Components: [{ Type: 'Inert' }, { Type: 'LoseHealth', Trigger: 'TurnEnd', Amount: 2, AppliesTo: 'Self' }],
    }),
    {
      kind: 'Event',
      value: {
        ID: idFor('BARGAIN'),
        Name: `A Bargain: ${name}`,
        Art: 'shiny-purse',
        Text: 'A stranger holds out a full purse, and something else under it.',
        Options: [
          {
            Name: 'Take both',
            Components: [
              { Type: 'GainGold', Amount: 100 },
              { Type: 'AddCard', CardID: id, Pile: 'Deck' },
            ],
          },
          { Name: 'Walk on' },
        ],
      },
    },
  ],
};
