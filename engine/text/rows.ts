/** The words for a row of slots. Its definition names what it holds, and gives the verbs. */
import type { Definitions } from '../kinds/definitions';
import { type RowDefinition, USUAL_ROW } from '../kinds/own/resources';
import { action, fact, type Statement } from './clause';
import { named, namedNoun, nameOf } from './names';
import { indefinite, type Noun, noun, type Phrase, qualified } from './phrase';
import { HOLDER, type Who } from './who';

type RowVerb = 'AddVerb' | 'SetOffVerb';

/** "Rune", for any orb of the row. */
export const rowNoun = (row: RowDefinition): Noun =>
  row === USUAL_ROW ? noun(row.Name) : namedNoun(named(row.Name, row.ID), 'of');

export const slotNoun = (row: RowDefinition): Noun => qualified(rowNoun(row).one, noun('slot'));

export const orbNoun = (book: Definitions, id: string): Noun => namedNoun(nameOf({ book }, id), 'copies');

/** Only the first word of a verb such as "set off" is inflected, and "this" stands before the rest. */
function verbAndObject(row: RowDefinition, which: RowVerb, object: Phrase): [string, Phrase] {
  const [verb = '', ...particles] = row[which].trim().split(/\s+/);
  return [verb, object === HOLDER ? [object, ...particles] : [...particles, object]];
}

export const rowAction = (who: Who, row: RowDefinition, which: RowVerb, object: Phrase): Statement =>
  action(who, ...verbAndObject(row, which, object));

export const rowFact = (who: Who, row: RowDefinition, which: RowVerb, object: Phrase): Statement =>
  fact(who, ...verbAndObject(row, which, object));

/** "you set off an orb". `id` is the orb or the row that a trigger is narrowed to. */
export function orbEvent(book: Definitions, who: Who, which: RowVerb, id = ''): Statement {
  const orb = book.find('Orb', id);
  const row = book.find('SlotRow', orb?.RowID ?? id) ?? USUAL_ROW;
  return rowFact(who, row, which, indefinite((orb ? orbNoun(book, id) : rowNoun(row)).one));
}
