/** What a component or an expression word needs to know about its surroundings to describe itself. */

import type * as syntax from '../expressions/syntax';
import type { Definitions } from '../kinds/definitions';
import type { CardEdit } from '../match/state/state';
import type { Trigger } from '../match/triggers';
import type { HolderKind, JsonPath } from '../schema/shapes';
import type { Claim, Clause } from './clause';
import type { Noun, Phrase } from './phrase';
import type { Quantity, Sum } from './sums';
import type { Who } from './who';

/** An effect that nobody bears yet could be on either side. */
export type Side = 'hero' | 'ally' | 'enemy' | 'either';

/** What a dry run showed of one component. */
export interface Live {
  value?: number;
  modified?: number;
  branch?: string;
  /** The number leaves out whatever depends on which enemy is hit. */
  isPartial?: boolean;
}

export interface TextContext {
  book: Definitions;
  holder: HolderKind;
  ownId: string;
  side: Side;
  owner: Who;
  target: Who;
  /** `Target` is each opponent in turn. */
  targetsAll: boolean;
  /** The card that card words test: the holder, one that was just named, each of several, or a modifier's. */
  card: 'own' | 'named' | 'each' | 'modified';
  trigger?: Trigger;
  /** What `Stacks` and `Result` stand for, where that is known. */
  stacks?: number;
  previous?: Quantity;
  /** The clause before the component that this one is in. */
  clauseBefore?: Clause;
  costsX?: boolean;
  upgraded?: boolean;
  /** What `UpgradeLevel` stands for, where that is known. */
  level?: number;
  /** The edit that added the line at a path. Lines of different origins never share a sentence. */
  originOf?: (path: JsonPath) => CardEdit | undefined;
  /** By component path. */
  live?: ReadonlyMap<string, Live>;
  /** Inside another clause, where a new sentence would hide what belongs to what. */
  isNested?: boolean;
  /** The components belong to another definition, which this text quotes. */
  isQuoted?: boolean;
  /** The effects that are being spelled out, outermost first. */
  spelling?: readonly string[];
  /** "Next turn" has been said, so what lasts for the turn needs no words of its own. */
  saysTurn?: boolean;
  /** The text is the tooltip of an effect that was written in place, which has this much left. */
  timeLeft?: { turns?: Sum; times?: Sum };
  /** A modifier holds only for so many of the next cards that it fits. */
  nextCards?: number | Sum;
  /** In an effect that is written in place: who `Target` is where a trigger gives none. */
  keptTarget?: { target: Who; targetsAll: boolean };
  /** The card that holds the component is being played, so it has left the hand. */
  isPlayed?: boolean;
  /** The card that holds the component stays in the hand at turn end. */
  isRetained?: boolean;
  /** The effect has just this rule, and no number of it changes with the stacks. */
  hasOnlyCharges?: boolean;
  /** The rules end after some uses, so none of them is a standing rule. */
  countsUses?: boolean;
}

/** How a test of a card narrows the noun "card". */
export interface CardTrait {
  noun?: Noun;
  adjective: Phrase;
  /** The only classification that passes the test. */
  classification?: string;
}

/** How an expression word describes itself. */
export interface WordText extends syntax.WordSyntax {
  describe(args: readonly unknown[], context: TextContext, holds: boolean): Quantity | Claim;
  /** It is a mod's own word, and only gives a name to its last argument. */
  isName?: true;
  trait?(args: readonly unknown[], context: TextContext): CardTrait;
}

export type Expression = syntax.Expression<WordText>;
export type Word = syntax.Word<WordText>;
export type Binary = syntax.Binary<WordText>;
