import type { Vocabulary } from '../../engine/rulebook/own/vocabulary';

/** What completion and hover need to know about a loaded definition. */
export interface KnownDefinition {
  id: string;
  kind: string;
  name: string;
  /** It is the author's: in the file's own pack, or in their own mod. */
  own?: boolean;
  /** Its rules text. This is a function, so that the text is only made when it is shown. */
  describe(): string;
}

/** What the language service knows beyond the text it is given. */
export interface Context {
  /** The kind of a definition with no `Kind` in this file, or `Manifest`. */
  fileKind: string;
  /** The components and words that this file's pack can use. */
  vocabulary: Vocabulary;
  /** Without a kind, every definition. */
  all(kind?: string): readonly KnownDefinition[];
  find(id: string): KnownDefinition | undefined;
  /** The text of a definition that the file patches, once it has been read. */
  written?(id: string): string | undefined;
  /** Icon names, and the images of the file's pack. */
  art(): readonly string[];
  /** The tags or counters that loaded content uses. */
  names(of: 'tag' | 'counter' | 'group'): readonly string[];
}

/** Help about one thing. `summary` is the game's own Markdown; `title` and `plain` may hold an author's words. */
export interface Help {
  title: string;
  summary?: string;
  plain?: string;
  example?: string;
}

/** One entry in the completion list. It replaces the text from `start` to `end`. */
export interface Suggestion {
  label: string;
  /** For an ID, the name that an author knows it by. */
  name?: string;
  category: 'component' | 'field' | 'value' | 'id' | 'word' | 'art';
  /** In snippet syntax: `${1:6}` is a placeholder. */
  snippet: string;
  start: number;
  end: number;
  /** What typing is matched against. */
  filter: string;
  detail?: string;
  help?(): Help;
  /** Listed before the others. */
  first?: boolean;
  /** The list opens again after this is inserted, because there is more to choose. */
  continues?: boolean;
  /** Where a comma is missing before it. */
  commaAt?: number;
}

/** A suggestion without the range that it replaces. */
export type Candidate = Omit<Suggestion, 'start' | 'end' | 'filter'>;

export const filterOf = ({ label, name }: Candidate): string => (name ? `${name} ${label}` : label);
