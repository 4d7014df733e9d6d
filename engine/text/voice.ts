import type * as syntax from '../expressions/syntax';
import type { Comparison } from '../expressions/syntax';
import type { Definitions } from '../kinds/definitions';
import type { Trigger } from '../match/triggers';
import type { HolderKind } from '../schema/shapes';
import type { Noun, Phrase } from './phrase';
import type { Sum } from './quantities';

/** How an expression word puts itself into words. */
export interface WordText extends syntax.WordSyntax {
  say(args: readonly unknown[], voice: Voice, holds: boolean): Quantity | Phrase;
  trait?(args: readonly unknown[], voice: Voice): CardTrait;
}

export type Expression = syntax.Expression<WordText>;
export type Word = syntax.Word<WordText>;
export type Binary = syntax.Binary<WordText>;

/** One or more combatants, as a sentence names them. */
export interface Party {
  name: Phrase;
  possessive: Phrase;
  /** Takes "gains" rather than "gain". */
  singular: boolean;
  /** The holder's owner, who goes without saying as a subject. */
  isOwner?: boolean;
  /** The obvious target, who goes without saying as an object. */
  implied?: boolean;
}

/** What a dry run showed of one component. */
export interface Live {
  value?: number;
  modified?: number;
  branch?: string;
}

/** Who is speaking to whom, and what has been said. */
export interface Voice {
  book: Definitions;
  holder: HolderKind;
  ownId: string;
  /** An effect that nobody bears yet could be on either side. */
  side: 'hero' | 'enemy' | 'either';
  owner: Party;
  target: Party;
  /** `Target` is each opponent. */
  spread: boolean;
  /** The card in question. */
  that: Phrase;
  trigger?: Trigger;
  /** What `Stacks` and `Result` stand for, where that is known. */
  stacks?: number;
  previous?: Quantity;
  /** The clause before the component that this one is in. */
  said?: string;
  costsX?: boolean;
  upgraded?: boolean;
  /** By component path. */
  live?: ReadonlyMap<string, Live>;
  /** Inside another component, where a full stop would lose its place. */
  nested?: boolean;
  /** Inside the text of another definition. */
  spelling?: boolean;
}

/** The ways in which a number can be put. */
export interface Quantity {
  /** "the number of cards in your hand" */
  name: Phrase;
  /** "card in your hand", for "2 damage for each …", or "per …", or "for every 3 …" */
  each?: Noun;
  per?: boolean;
  every?: number;
  /** `each` reads well only beside a factor: "2 for each Might you have", but "equal to your Might". */
  measured?: boolean;
  /** It stands where a numeral would, as X does. */
  symbol?: boolean;
  value?: number;
  /** It is another amount with words added, such as " (at most 10)". */
  rider?: { on: Sum; text: Phrase };
  /** It is one amount divided by another. */
  ratio?: { over: Sum; under: Sum };
  /** The verb of a card that has this number. */
  verb?: string;
  /** Whose it is, so that health can be compared with maximum health. */
  owner?: Party;
  /** A comparison with a number. `count` gives "at least 3 cards". */
  bounded?(count: (noun?: Noun) => Phrase, operator: Comparison, value: number): Phrase;
  /** That it is above 0, or is not. */
  any?(holds: boolean): Phrase;
}

/** How a test of a card narrows the noun "card". */
export interface CardTrait {
  noun?: Noun;
  adjective: Phrase;
}
