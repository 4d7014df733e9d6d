/** A small mod to work on. */
export const SAMPLE_MOD = {
  'workshop/mod.json': { ID: 'workshop', Name: 'Workshop' },
  'workshop/cards/poke.json': `{
  "ID": "W_POKE",
  "Name": "Test Poke",
  "Cost": 1, // cheap on purpose
  "Targets": "SingleOpponent",
  "Components": [
    { "Type": "Damage", "Amount": 6, "Upgrade": { "Amount": 9 } }
  ]
}
`,
  'workshop/cards/pair.json': [
    {
      ID: 'W_SINGE',
      Name: 'Test Singe',
      Cost: 0,
      Targets: 'SingleOpponent',
      Components: [{ Type: 'ApplyEffect', EffectID: 'W_SOOT', Amount: 2 }],
    },
    {
      ID: 'W_SWEEP',
      Name: 'Test Sweep',
      Cost: 0,
      Targets: 'SingleOpponent',
      Components: [{ Type: 'Damage', Amount: '2 * EffectStacks Target W_SOOT' }],
    },
  ],
  'workshop/effects/soot.json': {
    ID: 'W_SOOT',
    Name: '**Soot** [link](x) <i>',
    Classification: 'Debuff',
    Components: [{ Type: 'LoseHealth', Trigger: 'Attacked', Amount: 'Stacks', AppliesTo: 'Self' }],
  },
  'workshop/items/charm.json': {
    ID: 'W_CHARM',
    Name: 'Test Charm',
    Slot: 'Trinket',
    Components: [{ Type: 'Defense', Trigger: 'MatchStart', Amount: 11 }],
  },
  'workshop/enemies/post.json': {
    ID: 'W_POST',
    Name: 'Test Post',
    Health: 100,
    Moves: [{ Name: 'Topple', Components: [{ Type: 'Damage', Amount: 4 }] }],
  },
  'workshop/events/door.json': {
    ID: 'W_DOOR',
    Name: 'Test Door',
    Text: 'It creaks.',
    Options: [{ Name: 'Knock', Components: [{ Type: 'Heal', Amount: 3 }] }],
  },
  'workshop/scenarios/poke.json': {
    ID: 'W_POKE_TEST',
    Given: { Hand: ['W_POKE', 'W_POKE'], Enemies: [{ ID: 'W_POST' }] },
    When: [{ Play: 'W_POKE' }],
    Then: { Hero: { Energy: 2 }, Enemies: [{ Health: 94 }] },
  },
};

export const POKE = 'workshop/cards/poke.json';

/** Settings that turn off waiting for animations. */
export const NO_ANIMATION = {
  'settings.json': { version: 1, tutorial: false, animationSpeed: 'instant', reducedMotion: 'on' },
};
