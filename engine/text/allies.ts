import type { Definitions } from '../kinds/definitions';
import type { TextContext } from './context';

const HOLDERS = ['Enemy', 'Card', 'Item', 'Effect', 'Class', 'Orb', 'Component', 'Keyword', 'Difficulty'] as const;
const known = new WeakMap<Definitions, boolean>();

const namesAlly = (value: unknown): boolean =>
  typeof value === 'object' && value !== null && ('AllyID' in value || Object.values(value).some(namesAlly));

/** Where the content has no allies, the hero is the only one on their side, and is called "you". */
export function hasAllies({ book }: Pick<TextContext, 'book'>): boolean {
  const found =
    known.get(book) ??
    (book.all('Enemy').some(({ Side }) => Side === 'Hero') ||
      book.all('Scenario').some(({ Given }) => Given.Allies?.length) ||
      HOLDERS.some((kind) => namesAlly(book.all(kind))));
  known.set(book, found);
  return found;
}
