/** The changes that the table can make to many definitions at once. */
import { type JsonObject, keyIn } from '../../engine/loading/json';
import type { Rulebook } from '../../engine/rulebook';
import { sameId } from '../../engine/schema/ids';
import { type Listed, RARITIES, type TableKind } from './rows';

export interface BulkEdit {
  label: string;
  only?: TableKind;
  field: 'Cost' | 'Rarity' | 'Group' | 'ClassRestrictions' | 'Classification' | 'Slot' | 'Tags';
  /** Each value with its label. Without this, the value is typed. */
  choices?(book: Rulebook): (readonly [value: string, label: string])[];
  /** The field's new value. */
  next(definition: Listed, value: string): unknown;
}

const plain =
  (...values: string[]) =>
  (): [string, string][] =>
    values.map((value) => [value, value]);
const asGiven = (_: Listed, value: string): string => value;

const costChange = (label: string, sign: number): BulkEdit => ({
  label,
  only: 'Card',
  field: 'Cost',
  choices: plain('1', '2', '3'),
  next(definition, value) {
    const cost = definition.Kind === 'Card' ? definition.Cost : undefined;
    return typeof cost === 'number' ? Math.max(0, cost + sign * Number(value)) : cost;
  },
});

export const bulkEdits: readonly BulkEdit[] = [
  {
    label: 'Set the cost to',
    only: 'Card',
    field: 'Cost',
    choices: plain('0', '1', '2', '3', '4', '5', 'X'),
    next: (_, value) => (value === 'X' ? value : Number(value)),
  },
  costChange('Raise the cost by', 1),
  costChange('Lower the cost by', -1),
  { label: 'Set the rarity to', field: 'Rarity', choices: plain(...RARITIES), next: asGiven },
  {
    label: 'Set the type to',
    only: 'Card',
    field: 'Classification',
    choices: plain('Attack', 'Effect', 'Curse'),
    next: asGiven,
  },
  {
    label: 'Set the type to',
    only: 'Item',
    field: 'Slot',
    choices: plain('Weapon', 'Armor', 'Trinket', 'Consumable'),
    next: asGiven,
  },
  {
    label: 'Set the class to',
    field: 'ClassRestrictions',
    choices: (book) => [['', 'All'], ...book.all('Class').map(({ ID, Name }) => [ID, Name] as const)],
    next: (_, value) => (value ? [value] : []),
  },
  {
    label: 'Offer in rewards',
    field: 'Group',
    choices: () => [
      ['Standard', 'Yes'],
      ['Restricted', 'No'],
    ],
    next: asGiven,
  },
  {
    label: 'Add the tag',
    field: 'Tags',
    next: ({ Tags }, tag) => (Tags.some((each) => sameId(each, tag)) ? Tags : [...Tags, tag]),
  },
  { label: 'Remove the tag', field: 'Tags', next: ({ Tags }, tag) => Tags.filter((each) => !sameId(each, tag)) },
];

/** A definition as written, with one field changed. The field keeps the author's spelling. */
export const withField = (written: JsonObject, field: string, value: unknown): JsonObject => ({
  ...written,
  [keyIn(written, field) ?? field]: value,
});
