/** Reads rules that are typed in English. docs/typing.md says what it reads, and how. */
import type { Targets } from '../kinds/card';
import type { Rulebook } from '../rulebook';
import { vocabularyOf } from '../rulebook/own/vocabulary';
import { type Draft, draftCard, mentionsX, targetsFor } from './card';
import { Grammar } from './grammar';
import { Language } from './language';
import { Names } from './names';
import { usesIn } from './near';
import { type Correction, correctionsIn, offerFor } from './suggest';
import { type Components, type Holder, Voice } from './voice';

export { componentFinder } from './find-components';
export type { Draft, Holder };

export interface Suggestion {
  /** As an author would write them, to add to the holder's `Components`. */
  components: Components;
  /** Other fields of the definition that the line needs, such as a `Cost` of X. */
  fields: Readonly<Record<string, unknown>>;
  text: string;
  /** What a card with this line must be aimed at, if that matters. */
  targets?: Targets;
  /** The typed text surely means this line. Any other is only offered. */
  isExact: boolean;
}

export interface Suggestions {
  lines: Suggestion[];
  /** The typed words that the first line does not use. */
  unread: string[];
  corrections: Correction[];
}

export class Drafter {
  private readonly language: Language;
  private readonly names: Names;
  private readonly grammars = new Map<Holder, Grammar>();

  constructor(private readonly book: Rulebook) {
    this.language = new Language(book);
    this.names = new Names(book, vocabularyOf(book), this.language);
  }

  /** Does the work of a holder's first line ahead of time. */
  prepare(holder: Holder): void {
    usesIn(this.grammar(holder));
  }

  /** `before` are the written components that the line will follow, for words such as "the unblocked damage". */
  suggest(
    typed: string,
    holder: Holder,
    { limit = 8, before = [] }: { limit?: number; before?: Components } = {},
  ): Suggestions {
    const grammar = this.grammar(holder);
    const { voice } = grammar;
    const { sure, lines, unread } = offerFor(grammar, typed, before, limit);
    const suggestions = lines.map((line): Suggestion => {
      const { components, text } = line;
      const targets = holder === 'Card' ? targetsFor(voice, components) : undefined;
      return {
        components,
        fields: holder === 'Card' && mentionsX(voice, components) ? { Cost: 'X' } : {},
        text,
        targets: targets === 'SingleOpponent' || targets === 'AllOpponents' ? targets : undefined,
        isExact: line === sure,
      };
    });
    return { lines: suggestions, unread, corrections: sure ? correctionsIn(grammar, typed) : [] };
  }

  draftCard(text: string): Draft {
    return draftCard(this.grammar('Card'), text);
  }

  private grammar(holder: Holder): Grammar {
    const grammar =
      this.grammars.get(holder) ??
      new Grammar(new Voice(this.book, vocabularyOf(this.book), holder), this.language, this.names);
    this.grammars.set(holder, grammar);
    return grammar;
  }
}

const drafters = new WeakMap<Rulebook, Drafter>();

export function drafterFor(book: Rulebook): Drafter {
  const drafter = drafters.get(book) ?? new Drafter(book);
  drafters.set(book, drafter);
  return drafter;
}
