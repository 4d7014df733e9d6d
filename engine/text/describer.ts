import type { ComponentData, JsonPath } from '../schema/shapes';
import type { Source, Span } from '../spans';
import type { Claim, Clause } from './clause';
import type { TextContext } from './context';
import type { Amount, Noun, Phrase } from './phrase';
import type { Quantity, Sum } from './sums';
import type { Who } from './who';

/**
 * What a component's `describe` is given. Its methods take the name of a field, not the value, so that each part of
 * the clause knows where it came from. Paths are relative to the component.
 */
export interface Describer<Field extends string = string> {
  readonly context: TextContext;
  with(changes: Partial<TextContext>): Describer<Field>;

  source(...path: JsonPath): Source | undefined;
  /** Marks words, or a noun, as decided by a field. */
  field(field: Field, phrase: Phrase): Phrase;
  noun(field: Field, noun: Noun): Noun;

  who(field: Field): Who;
  /** The name of the definition whose ID is in a field. */
  name(field: Field): Phrase;
  sum(field: Field, fallback?: number): Sum;
  /** So much of something. For the component's own amount, it shows what that would come to now. By default, 1. */
  amount(field: Field, noun: Noun, moreIsBetter?: boolean): Amount;
  /** "(9)": what the component would come to now, where it has no number of its own. */
  total(): Phrase;
  /** With `holds` false, the opposite claim. */
  condition(field: Field, holds?: boolean): Claim;
  /** The cards that pass the test in a field: "Attacks that cost 0", or without a test, "cards". */
  cards(field: Field): Noun;

  /** A nested list of components as one clause, or nothing if it says nothing. */
  list(...path: JsonPath): Clause | undefined;
  /** The same for a list that nothing follows, which may therefore go on into new sentences. */
  lastList(...path: JsonPath): Clause | undefined;
  /** Whether a branch, by the name given to `traceBranch`, would run now. */
  branch(name: string): Span['branch'];
  /** What `Result` is called after a nested list. */
  resultOf(...path: JsonPath): Quantity | undefined;

  /** A field's components in quotation marks, as they would read on a card. */
  asCardText(field: Field): Phrase;
  /** Another definition's components as one clause. They quote nothing in turn, because they may name this one. */
  quote(components: readonly ComponentData[]): Clause | undefined;
  /** For a component that gives an effect written in place: its rules, and how long they last. */
  lasting(): Clause | undefined;
  /** What an effect does, in place of its name, if its definition asks for that. */
  spellOut(effectId: string, stacks: number): Clause | undefined;
}
