import { parse } from 'jsonc-parser';
import { checkObject } from '../../../engine/loading/check/check';
import { validateInParts } from '../../../engine/loading/check/validate';
import { writtenKinds } from '../../../engine/loading/read/file-names';
import { vocabularyOf } from '../../../engine/rulebook/own/vocabulary';
import { bookFrom, packAt, packOf } from '../../../engine/testing/load';
import { formatFile } from '../../language/format';
import { allLists, linesIn } from '../model/places';
import { sentenceOf } from '../model/sentences';
import { Subject } from '../model/subject';

const OWN = [
  ...['Resource', 'SlotRow', 'Orb'].map((Kind) => ({ Kind, ...writtenKinds.get(Kind).example })),
  { Kind: 'Effect', ID: 'T_WET', Name: 'Soaked', Classification: 'Debuff', Components: [] },
  {
    Kind: 'Component',
    ID: 'Peek',
    Name: 'Peek',
    Parameters: { Amount: { Type: 'Number', Default: 2 } },
    Components: [{ Type: 'DrawCard', Amount: '$Amount' }],
  },
  { Kind: 'Expression', ID: 'Ailing', Name: 'Ailing', Parameters: { Who: { Type: 'Who' } }, Value: 'Health $Who < 10' },
];

/** The base game, and a mod with a component and a word of its own. */
export const book = bookFrom(packAt('content'), packOf('own', { 'own.json': OWN }));

export const vocabulary = vocabularyOf(book);

export const subjectOfText = (kind: string, text: string) =>
  new Subject(text, writtenKinds.get(kind), book, vocabulary);

/** The kind's example, with these fields changed. */
export const subjectOf = (kind: string, fields: object = {}) =>
  subjectOfText(kind, formatFile({ ...writtenKinds.get(kind).example, ...fields }));

export const allLines = (subject: Subject) => allLists(subject).flatMap((list) => linesIn(subject, list));

/** Each line as it reads, with the words of a field as `[words|Field]`. */
export const reading = (subject: Subject, upgraded = false) =>
  allLines(subject).map((line) =>
    sentenceOf(subject, line, upgraded)
      .words.map(({ text, field }) => (field ? `[${text}|${field}]` : text))
      .join(''),
  );

/** What the loader says, with its JSON Schema. */
export function errorsOf(subject: Subject): string[] {
  const own = {
    find: (kind, name, isBuiltIn) => (isBuiltIn ? undefined : book.find(kind, name)),
    ids: (kind) => book.all(kind).map(({ ID }) => ID),
  };
  const { problems, references } = checkObject(
    subject.spec,
    parse(subject.text),
    { resolve: (art) => art, problems: [], images: new Map() },
    own,
  );
  const missing = references.filter(({ id }) => !book.any(id) && id !== subject.written.ID);
  return [
    ...problems.filter(({ severity }) => severity === 'error').map(({ message }) => message),
    ...missing.map(({ id }) => `Nothing has the ID ${id}.`),
  ];
}

/** What the JSON Schema alone says. */
export const schemaErrorsOf = ({ spec, written }: Subject): string[] =>
  validateInParts(spec.kind, written, [], []).map(({ message }) => message);
