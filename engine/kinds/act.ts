import {
  art,
  colour,
  type Data,
  decimal,
  defaulted,
  flag,
  list,
  oneOf,
  record,
  required,
  whole,
} from '../schema/shapes';
import { type DefinitionOf, defineKind, namedFields } from './define';
import { ROOMS, section, weightField } from './run-fields';

export const sceneryFields = {
  Light: defaulted(colour(), '#f2c078', 'The lit screen at its brightest.'),
  Glow: defaulted(colour(), '#a8502e', 'The screen towards its edges.'),
  Ground: defaulted(colour(), '#1c100c', 'The ground and the nearest shadows.'),
  Far: defaulted(list(art(), 0, 24), ['castle-ruins', 'pine-tree'], 'Faint shapes along the horizon.'),
  Near: defaulted(list(art(), 0, 24), ['dead-wood', 'high-grass'], 'Dark shapes at the front.'),
  Sky: defaulted(list(art(), 0, 24), ['sun-cloud', 'polar-star'], 'Shapes that hang from above.'),
};
export type Scenery = Data<typeof sceneryFields>;

export const musicFields = {
  Root: defaulted(whole(24, 84), 50, 'The key note, as a MIDI number: 60 is middle C.'),
  Mode: defaulted(oneOf(['Major', 'Minor', 'Dorian', 'Phrygian', 'Lydian']), 'Dorian', 'The scale.'),
  Tempo: defaulted(whole(30, 240), 72, 'Beats a minute.'),
};
export type Music = Data<typeof musicFields>;

const roomField = { Room: required(oneOf(ROOMS), 'The sort of room.') };

const mapFields = {
  Rows: defaulted(whole(0, 50), 14, 'How many rooms the hero passes through before the boss.'),
  Lanes: defaulted(whole(1, 9), 6, 'The most rooms in one row.'),
  Paths: defaulted(whole(1, 20), 6, 'How many routes are drawn. They can join and split, but never cross.'),
  EasyRows: defaulted(whole(0, 50), 3, 'Fights up to this row are `Easy` encounters.'),
  FixedRows: defaulted(
    list(
      record({ Row: required(whole(-50, 50), 'Counted from 1; -1 is the last row before the boss.'), ...roomField }),
      0,
      50,
    ),
    [
      { Row: 1, Room: 'Fight' },
      { Row: 8, Room: 'Treasure' },
      { Row: -1, Room: 'Rest' },
    ],
    'Rows in which every room is the same.',
  ),
  Rooms: defaulted(
    list(
      record({
        ...roomField,
        ...weightField,
        FromRow: defaulted(whole(1, 50), 1, 'The first row that it can be in.'),
        Repeats: defaulted(flag(), true, 'Whether it can follow a room of its own sort.'),
      }),
      1,
      50,
    ),
    [
      { Room: 'Fight', Weight: 44, FromRow: 1, Repeats: true },
      { Room: 'Event', Weight: 22, FromRow: 2, Repeats: true },
      { Room: 'Elite', Weight: 14, FromRow: 5, Repeats: false },
      { Room: 'Rest', Weight: 12, FromRow: 5, Repeats: false },
      { Room: 'Shop', Weight: 8, FromRow: 3, Repeats: false },
    ],
    'What fills the other rows, each in proportion to its `Weight`.',
  ),
};
export type MapRules = Data<typeof mapFields>;

export const act = defineKind({
  kind: 'Act',
  folder: 'acts',
  summary: 'One map of a run, with its scenery and music. Encounters and events name the act they belong to.',
  fields: {
    ...namedFields,
    Position: required(
      decimal(0, 1000),
      'Its place in the run, lowest first: 1.5 comes between 1 and 2. Of several acts at one position, a run plays one.',
    ),
    ...weightField,
    UpgradedCardChance: defaulted(decimal(0, 1), 0, 'The chance that a card on offer is already upgraded.'),
    Map: section(mapFields, 'How its map is drawn.'),
    Scenery: section(sceneryFields, 'Its light and the shapes on the screen.'),
    Music: section(musicFields, 'What its music is made from.'),
  },
  example: {
    ID: 'MY_ACT',
    Name: 'The Frozen Orchard',
    Position: 2,
    Art: 'fruit-tree',
    Scenery: {
      Light: '#e8f1f5',
      Glow: '#6f8fa8',
      Ground: '#101820',
      Far: ['fruit-tree'],
      Near: ['dead-wood'],
      Sky: ['snowflake-1'],
    },
    Music: { Root: 57, Mode: 'Lydian', Tempo: 60 },
  },
  check({ Map: { FixedRows } }, report) {
    for (const [index, { Row }] of FixedRows.entries()) {
      if (Row === 0) report(['Map', 'FixedRows', index, 'Row'], 'Rows are counted from 1, or back from -1.');
    }
  },
});

export type ActDefinition = DefinitionOf<typeof act>;
