import type { CardDefinition } from '../../kinds/card';
import type { ClassDefinition } from '../../kinds/hero-class';
import type { ItemDefinition } from '../../kinds/item';
import { Rulebook } from '../../rulebook';
import { fitsClass } from '../../run/acts';
import { cardPool, itemPool } from '../../run/loot';
import { sameId } from '../../schema/ids';
import type { LabRequest } from './types';

export type Subject = CardDefinition | ItemDefinition;

/** Everything that an experiment needs, worked out from a request. */
export interface LabSetup {
  /** The rules with the unsaved edits. */
  book: Rulebook;
  /** The rules as saved. Sample heroes are made from these, so that they are valid under both. */
  saved: Rulebook;
  subject: Subject;
  upgraded: boolean;
  /** Whether there is a saved version that differs from the draft. */
  edited: boolean;
  classes: readonly ClassDefinition[];
  peers: readonly Subject[];
  peerGroup: string;
}

const MAX_PEERS = 10;
const MIN_PEERS = 3;
const SLOT_NAMES = { Weapon: 'weapons', Armor: 'armors', Trinket: 'trinkets', Consumable: 'consumables' };

/** The groups to compare the subject with, from the narrowest to the widest. */
function groupsOf(subject: Subject): [name: string, fits: (other: Subject) => boolean][] {
  const asRare = (other: Subject): boolean => other.Rarity === subject.Rarity;
  if (subject.Kind === 'Item') {
    const sameSlot = (other: Subject): boolean => other.Kind === 'Item' && other.Slot === subject.Slot;
    return [
      [`${subject.Rarity} ${SLOT_NAMES[subject.Slot]}`, (other) => asRare(other) && sameSlot(other)],
      [`Other ${SLOT_NAMES[subject.Slot]}`, sameSlot],
    ];
  }
  return [
    [
      `${subject.Rarity} cards that cost ${subject.Cost}`,
      (other) => asRare(other) && other.Kind === 'Card' && other.Cost === subject.Cost,
    ],
    [`${subject.Rarity} cards`, asRare],
  ];
}

function peersOf(
  book: Rulebook,
  subject: Subject,
  classes: readonly ClassDefinition[],
): Pick<LabSetup, 'peers' | 'peerGroup'> {
  const poolOf = ({ ID }: ClassDefinition): readonly Subject[] =>
    (subject.Kind === 'Card' ? cardPool : itemPool)(book, ID);
  const isSimilar = (other: Subject): number =>
    Number((other.ClassRestrictions.length === 0) === (subject.ClassRestrictions.length === 0));
  const others = [...new Set(classes.flatMap(poolOf))]
    .filter((other) => other !== subject)
    .sort((a, b) => isSimilar(b) - isSimilar(a));
  const groups = groupsOf(subject).map(([peerGroup, fits]) => ({
    peerGroup,
    peers: others.filter(fits).slice(0, MAX_PEERS),
  }));
  return (
    groups.find(({ peers }) => peers.length >= MIN_PEERS) ??
    groups.reduce((a, b) => (b.peers.length > a.peers.length ? b : a))
  );
}

/** Throws, with a sentence for the author, if there is nothing to measure. */
export function setUp({ definitions, draft = [], id, classId, upgraded = false }: LabRequest): LabSetup {
  const saved = new Rulebook(definitions);
  const changed = draft.filter((definition) => JSON.stringify(definition) !== JSON.stringify(saved.any(definition.ID)));
  const book = changed.length > 0 ? new Rulebook([...definitions, ...changed]) : saved;
  const subject = book.find('Card', id) ?? book.find('Item', id);
  if (!subject) throw new Error(`The lab measures cards and items, and there is none with the ID "${id}".`);
  const classes = saved
    .all('Class')
    .filter(({ ID }) => (classId === undefined ? fitsClass(subject, ID) : sameId(ID, classId)));
  if (classes.length === 0) throw new Error(`There is no class to try ${subject.Name} with.`);
  if (saved.all('Encounter').length === 0) throw new Error(`There is no encounter to try ${subject.Name} in.`);
  const edited = changed.length > 0 && saved.find(subject.Kind, id) !== undefined;
  return { book, saved, subject, upgraded, edited, classes, ...peersOf(book, subject, classes) };
}
