/** What the hero can hold in a match besides cards and effects: resources, and rows of slots with their orbs. */
import {
  colour,
  components,
  defaulted,
  flag,
  map,
  optional,
  reference,
  required,
  text,
  whole,
} from '../../schema/shapes';
import { type DefinitionOf, defineKind, namedFields, overrideTextField } from '../define';

export const MOST_SLOTS = 10;

export const resourceCostsShape = map(reference('Resource'), whole(0, 999));

export const resource = defineKind({
  kind: 'Resource',
  summary: 'Something to gain and spend beside Energy. It is shown to any hero whose cards, items or class use it.',
  fields: {
    ...namedFields,
    Colour: defaulted(colour(), '#4f9fd8', 'The colour of its counter, and of its cost on cards.'),
    Start: defaulted(whole(), 0, 'How much the hero has as a match starts.'),
    PerTurn: defaulted(whole(), 0, 'How much the hero gains as each turn starts, the first one too.'),
    CarriesOver: defaulted(flag(), true, 'Whether what is left stays for the next turn. It never outlasts the match.'),
    Max: optional(whole(1), 'The most that the hero can hold.'),
  },
  example: { ID: 'MY_RESOURCE', Name: 'Mana', Art: 'water-drop', PerTurn: 1, Max: 10 },
  check({ Start, Max = Start }, report) {
    if (Start > Max) report(['Start'], `Start is more than Max, so the hero starts with ${Max}.`, 'warning');
  },
});

export const slotRow = defineKind({
  kind: 'SlotRow',
  summary: 'A row of slots that holds orbs in order. Adding to a full row pushes the oldest out, which sets it off.',
  fields: {
    ...namedFields,
    Name: required(text(120), 'What one of the things in it is called, such as `Orb` or `Rune`.'),
    Slots: defaulted(whole(0, MOST_SLOTS), 3, 'The slots that it has as a match starts.'),
    MaxSlots: defaulted(whole(1, MOST_SLOTS), MOST_SLOTS, 'The most slots that it can have.'),
    AddVerb: defaulted(text(40), 'add', 'The verb for putting an orb in, in lower case, such as `channel`.'),
    SetOffVerb: defaulted(text(40), 'set off', 'The verb for setting an orb off, in lower case, such as `evoke`.'),
  },
  example: { ID: 'MY_ROW', Name: 'Rune', Slots: 3, AddVerb: 'carve' },
  check(row, report) {
    if (row.Slots > row.MaxSlots)
      report(['Slots'], `Slots is more than MaxSlots, so the row starts with ${row.MaxSlots}.`, 'warning');
    for (const verb of ['AddVerb', 'SetOffVerb'] as const)
      if (row[verb].trim() === '') report([verb], `${verb} is empty. Leave it out for the usual verb.`);
  },
});

export const orb = defineKind({
  kind: 'Orb',
  summary: 'Something that sits in a slot of a row, acts while it is there, and can be set off.',
  fields: {
    ...namedFields,
    RowID: optional(reference('SlotRow'), 'The row that it goes into. By default, the usual row of 3 slots.'),
    Colour: defaulted(colour(), '#4f9fd8', 'The colour that it glows with.'),
    ...overrideTextField,
    Components: required(
      components({ holder: 'Orb' }),
      'Modifiers and triggered components work while it is in its slot. The others run when it is set off.',
    ),
  },
  example: {
    ID: 'MY_ORB',
    Name: 'Spark',
    Art: 'lightning-arc',
    Components: [
      { Type: 'Damage', Trigger: 'TurnEnd', Amount: 3, AppliesTo: 'RandomOpponent' },
      { Type: 'Damage', Amount: 8, AppliesTo: 'RandomOpponent' },
    ],
  },
});

export type ResourceDefinition = DefinitionOf<typeof resource>;
export type RowDefinition = DefinitionOf<typeof slotRow>;
export type OrbDefinition = DefinitionOf<typeof orb>;

/** The row of orbs that name none. Orbs from different mods share it. */
export const USUAL_ROW: RowDefinition = {
  Kind: 'SlotRow',
  ID: '',
  Name: 'orb',
  Slots: 3,
  MaxSlots: MOST_SLOTS,
  AddVerb: 'add',
  SetOffVerb: 'set off',
};
