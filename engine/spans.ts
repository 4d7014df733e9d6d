/** Finished rules text, as screens get it. It is plain data, so it can pass between processes. */

/** A place inside a definition, such as `['Components', 0, 'Amount']`. */
type Path = readonly (string | number)[];

/** Where in a definition some words came from. */
export interface Source {
  /** The field, or the whole component for words that no single field decides. A field may be at its default. */
  path: Path;
  /** The component that has the field. There are several when they share the words, as in "twice". */
  components: readonly Path[];
}

/** A stretch of rules text. It is always plain text, never markup. */
export interface Span {
  text: string;
  role?: 'term' | 'number' | 'label';
  /** The ID of the keyword, effect, card, item or enemy that a tooltip can explain. */
  id?: string;
  /** How a live number compares with the printed one, from the hero's side. */
  change?: 'better' | 'worse';
  /** Whether the branch that holds this span would run now. */
  branch?: 'live' | 'idle';
  /** Screens show this picture in place of the words. `shields` is one of each type of Defense. */
  symbol?: 'shields';
  /** In the preview of an upgrade: these words are new. */
  isNew?: true;
  source?: Source;
  /** Its line was added to this copy of the card. `from` is the name of where the line came from. */
  added?: { from?: string };
  /** Its line was struck out of this copy, and is still painted, with a stroke through it. */
  struck?: true;
}

/** Lines of spans. Each line starts on a row of its own where there is room. */
export type RulesText = readonly (readonly Span[])[];

export const plainText = (text: RulesText): string =>
  text.map((line) => line.map((span) => span.text).join('')).join(' ');

export const isAddedLine = (line: readonly Span[]): boolean => line[0]?.added !== undefined;

/** Whether a component's `Move` field gave the text this name. */
export const namesMove = (text: RulesText, name: string): boolean =>
  text.flat().some((span) => span.source?.path.at(-1) === 'Move' && span.text.toLowerCase() === name.toLowerCase());

const isInside = (inner: Path, outer: Path): boolean => outer.every((key, index) => inner[index] === key);

/** The outermost components that a line came from. */
export function componentsOfLine(line: readonly Span[]): Path[] {
  const paths = line.flatMap(({ source }) => source?.components ?? []).sort((a, b) => a.length - b.length);
  return paths.filter((path, index) => !paths.slice(0, index).some((outer) => isInside(path, outer)));
}
