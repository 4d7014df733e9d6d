import { ATTACK, card, rising } from './cards';
import type { StartingPoint } from './starting-point';

export const countingItem: StartingPoint = {
  label: 'Counting item',
  kind: 'Item',
  icon: 'abacus',
  summary: 'A trinket that counts the cards you play, and acts on every third. It is found in treasure and shops.',
  make: ({ id, name }) => [
    {
      kind: 'Item',
      value: {
        ID: id,
        Name: name,
        Slot: 'Trinket',
        Art: 'abacus',
        Components: [{ Type: 'Defense', Trigger: 'CardPlay', Every: 3, Amount: 2 }],
      },
    },
  ],
};

const FIRST_PHASE = 'Health Self > MaxHealth Self / 2';
const SECOND_PHASE = 'Health Self <= MaxHealth Self / 2';

export const phasedEnemy: StartingPoint = {
  label: 'Enemy with phases',
  kind: 'Enemy',
  icon: 'werewolf',
  summary:
    'An enemy that changes its moves at half health. It comes with an encounter, among the first fights of a run.',
  make: ({ id, name, idFor, firstAct }) => [
    {
      kind: 'Enemy',
      value: {
        ID: id,
        Name: name,
        Art: 'werewolf',
        Health: 36,
        Moves: [
          { Name: 'Swipe', Condition: FIRST_PHASE, Components: [{ Type: 'Damage', Amount: 5 }] },
          { Name: 'Crouch', Condition: FIRST_PHASE, Components: [{ Type: 'Defense', Amount: 5 }] },
          { Name: 'Frenzy', Condition: SECOND_PHASE, Components: [{ Type: 'Damage', Amount: 9 }] },
        ],
        Components: [{ Type: 'ChangeMove', Trigger: 'HealthLost', When: SECOND_PHASE, Limit: 1, Move: 'Frenzy' }],
      },
    },
    // The weight is high so that its author meets it soon.
    { kind: 'Encounter', value: { ID: idFor('ENCOUNTER'), Act: firstAct, Tier: 'Easy', Weight: 5, Enemies: [id] } },
  ],
};

export const storyEvent: StartingPoint = {
  label: 'Event',
  kind: 'Event',
  icon: 'drama-masks',
  summary: 'A scene with a choice and a second page. It turns up in the event rooms of every act.',
  make: ({ id, name }) => [
    {
      kind: 'Event',
      value: {
        ID: id,
        Name: name,
        Art: 'well',
        Text: 'Something at the bottom glints. Something else breathes.',
        Options: [
          { Name: 'Climb down', Components: [{ Type: 'LoseHealth', Amount: 6, AppliesTo: 'Self' }], Next: 'Below' },
          { Name: 'Walk on' },
        ],
        Pages: [
          {
            Name: 'Below',
            Text: 'Coins, and a spring. There is time for one of them.',
            Options: [
              { Name: 'Fill your pockets', Components: [{ Type: 'GainGold', Amount: 60 }] },
              { Name: 'Drink', Components: [{ Type: 'GainMaxHealth', Amount: 4 }] },
            ],
          },
        ],
      },
    },
  ],
};

export const heroClass: StartingPoint = {
  label: 'Class',
  kind: 'Class',
  icon: 'jester-hat',
  summary: 'A hero to pick for a new run. It comes with an attack and a guard for its deck, and a card to find.',
  make: ({ id, name, idFor }) => {
    const [strike, guard, flourish] = [idFor('STRIKE'), idFor('GUARD'), idFor('FLOURISH')];
    const starting = { Group: 'Restricted', ClassRestrictions: [id] };
    return [
      {
        kind: 'Class',
        value: {
          ID: id,
          Name: name,
          Art: 'jester-hat',
          Colour: '#3f8a7a',
          Summary: 'Strikes, guards, and mends a little after every match.',
          Health: 70,
          Gold: 75,
          Deck: [...Array<string>(5).fill(strike), ...Array<string>(4).fill(guard), flourish],
          Items: ['STARTING_DAGGER'],
          Components: [{ Type: 'Heal', Trigger: 'MatchEnd', Amount: 4 }],
        },
      },
      card(strike, `${name} Strike`, {
        ...ATTACK,
        ...starting,
        Art: 'broadsword',
        Components: [{ Type: 'Damage', ...rising(6, 9) }],
      }),
      card(guard, `${name} Guard`, {
        Cost: 1,
        Targets: 'Self',
        ...starting,
        Art: 'round-shield',
        Components: [
          { Type: 'Defense', ...rising(5, 7) },
          { Type: 'Defense', DamageType: 'Magical', ...rising(3, 5) },
        ],
      }),
      card(flourish, `${name} Flourish`, {
        ...ATTACK,
        ClassRestrictions: [id],
        Art: 'sword-spin',
        Components: [
          { Type: 'Damage', ...rising(8, 11) },
          { Type: 'DrawCard', Amount: 1 },
        ],
      }),
    ];
  },
};
