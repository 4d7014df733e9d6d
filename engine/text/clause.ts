/**
 * Clauses: what a component means, as a tree. A `Statement` says who does what, how much and to whom. The other kinds
 * put clauses together: in order, on a condition, several times or when something happens. A `Claim` is what a
 * condition tests. `english/` turns the tree into sentences, and is the only code that joins or punctuates.
 */
import type { Comparison } from '../expressions/syntax';
import type { Source, Span } from '../spans';
import type { Amount, Name, Phrase } from './phrase';
import type { Who } from './who';

interface Details {
  /** To whom, or where to. It goes inside an amount: "2 damage to all enemies for each card". */
  to?: Phrase;
  /** Whatever comes last: "this turn", "for free". */
  rest?: Phrase;
  /** The verb is a name from content, and this is what its tooltip explains. */
  verbId?: string;
  negated?: boolean;
  /** "was", "would take", "can play". Only "be" has a past form. */
  mood?: 'past' | 'would' | 'can';
  /** The object describes the subject, so that two can share a verb: "is Enfeebled and Exposed". */
  isAdjective?: boolean;
  /** It must be seen to come after the clauses before it: "…, then this effect ends". */
  isLaterStep?: boolean;
}

export interface Statement extends Details {
  kind: 'statement';
  subject: Who;
  /** In its dictionary form: "gain", "be". */
  verb: string;
  object?: Phrase;
  /** An action leaves out its subject when that is the owner. A fact always has one. */
  isAction: boolean;
}

export type Claim = { source?: Source } & (
  | Statement
  | { kind: 'turn'; operator: Comparison; turn: number }
  | { kind: 'parity'; of: Phrase; isEven: boolean; isOfTurn: boolean }
  /** It is one of every so many turns, counted from `first`, or with `holds` false, is not. */
  | { kind: 'cycle'; every: number; first: number; holds: boolean }
  /** Someone has an effect. Its adjective, or a name that is one, gives "is Poisoned". */
  | { kind: 'bears'; who: Who; effect: Name; adjective?: Name; holds: boolean }
  /** Only the word that differs from the claim before: "if Odd". */
  | { kind: 'fragment'; phrase: Phrase }
  | {
      kind: 'claims';
      claims: readonly Claim[];
      link: 'and' | 'or';
      /** A subject that all of them have is said once. */
      sharesSubject: boolean;
      /** It is one of the claims of another list. */
      isNested?: boolean;
    }
);

/** The start or end of a turn, match or act. */
export interface Moment {
  kind: 'moment';
  edge: 'start' | 'end';
  period: 'turn' | 'match' | 'act';
  /** Whose turn it is. */
  whose: Who;
  /** "each match", not "the match". */
  recurs: boolean;
  isBeforeDrawing?: true;
}

/** When a triggered clause runs. */
export interface Timing {
  event: Statement | Moment;
  conditions: readonly Claim[];
  /** The other times at which it runs. They share its counts. */
  others?: readonly Timing[];
  /** The conditions pick which events count. Without this they only say when it is listening. */
  countsEvents: boolean;
  happensOnce: boolean;
  every: number;
  limit?: number;
  per: 'Turn' | 'Match' | 'Run';
  /** How many more times it runs, where each time spends a stack and the stacks mean nothing else. */
  charges?: number;
  /** The event in fewer words, for after a plain "when": "retained". */
  shortEvent?: Phrase;
  isThisTurnOnly?: boolean;
  sources: Partial<Record<'Trigger' | 'Every' | 'Limit' | 'SpendsStack', Source>>;
}

/** How the clauses of a `linked` clause follow one another. */
export type Link =
  /** One deed: "choose a card and copy it". */
  | 'together'
  /** The first only sets the scene: "look at the top 3 cards and discard 1". */
  | 'leadIn'
  /** A later step: ". Discard it", or inside another clause, ", then discard it". */
  | 'then'
  /** Rules that stand alone: ". It costs 0", or inside another clause, "; it costs 0". */
  | 'separate';

/** One branch of a `cases` clause. With a label it reads "Even hand: …". */
export interface Case {
  /** Left out for "otherwise". */
  condition?: Claim;
  label?: Phrase;
  body: Clause;
  branch?: Span['branch'];
}

export type Clause = { source?: Source } & (
  | Statement
  /** Words with no verb, such as a keyword, and any value after them: "Charge: 3". */
  | { kind: 'label'; phrase: Phrase; value?: Phrase }
  /** A list of components, in order. */
  | { kind: 'sequence'; clauses: readonly Clause[] }
  | { kind: 'linked'; link: Link; clauses: readonly Clause[]; isNested: boolean }
  /** Neighbouring components that mean the same. */
  | { kind: 'copies'; clauses: readonly Clause[] }
  /** It means the same as the clause before the one that it is in. */
  | { kind: 'again'; body: Clause }
  | { kind: 'optional'; body: Clause }
  | { kind: 'if'; condition: Claim; body: Clause; branch?: Span['branch'] }
  | { kind: 'cases'; cases: readonly Case[]; isNested: boolean }
  /** A standing rule that holds only for as long as a claim does. `asTurns` gives "from turn 4": see `namesTurns`. */
  | { kind: 'while'; condition: Claim; body: Clause; asTurns?: boolean }
  | { kind: 'repeat'; times: Amount; body: Clause }
  | { kind: 'forEach'; each: Phrase; body: Clause }
  /** A time or scope that covers the whole body: "next turn, …", "… this turn". */
  | { kind: 'scoped'; scope: Phrase; body: Clause; comesLast?: boolean }
  /** Without a chooser, chance decides. An option with no body does nothing. */
  | { kind: 'choice'; chooser?: Who; options: readonly { body?: Clause; odds?: Phrase }[] }
  /** `namesOwner` is for an event after which "it" would be someone else. */
  | { kind: 'triggered'; when: Timing; body: Clause; namesOwner?: boolean; isNested?: boolean; spendsStack?: boolean }
  /** A limit that stands alone: "only if …", "except on every third turn". */
  | { kind: 'onlyWhen'; condition: Claim }
  /** Something takes on a state, or with `holds` false loses it: "this becomes Roused". */
  | { kind: 'becomes'; who: Who; state: Name; holds: boolean }
  /** A rule of an effect whose bearer is not known. */
  | { kind: 'aboutBearer'; body: Clause }
);

/** Something done: "gain 2 Might" for the owner, "the target gains 2 Might" for anyone else. */
export const action = (subject: Who, verb: string, object?: Phrase, details?: Details): Statement => ({
  kind: 'statement',
  subject,
  verb,
  object,
  isAction: true,
  ...details,
});

/** Something that is so, or that happens: "you have no Might". */
export const fact = (subject: Who, verb: string, object?: Phrase, details?: Details): Statement => ({
  kind: 'statement',
  subject,
  verb,
  object,
  isAction: false,
  ...details,
});

/** A fact with "is" or "are", or with `holds` false, "is not". */
export const is = (subject: Who, what: Phrase, holds = true): Statement =>
  fact(subject, 'be', what, { negated: !holds });

export const has = (subject: Who, what?: Phrase): Statement => fact(subject, 'have', what);

export const label = (phrase: Phrase, value?: Phrase): Clause => ({ kind: 'label', phrase, value });

export const linked = (link: Link, clauses: readonly Clause[], isNested = false): Clause => ({
  kind: 'linked',
  link,
  clauses,
  isNested,
});

export const scoped = (scope: Phrase, body: Clause): Clause => ({ kind: 'scoped', scope, body });

export const forEach = (each: Phrase, body: Clause): Clause => ({ kind: 'forEach', each, body });

/** All of some claims as one, or nothing if there are none. */
export const allOf = (claims: readonly Claim[], sharesSubject = false): Claim | undefined =>
  claims.length > 1 ? { kind: 'claims', claims, link: 'and', sharesSubject } : claims[0];

export const onlyWhile = (condition: Claim | undefined, body: Clause): Clause =>
  condition ? { kind: 'while', condition, body } : body;

/** Whether a claim picks out turns that have a short name: one turn, all from one, or a regular pattern. */
export const namesTurns = (claim: Claim): boolean =>
  claim.kind === 'parity'
    ? claim.isOfTurn
    : claim.kind === 'cycle' || (claim.kind === 'turn' && ['==', '>=', '>'].includes(claim.operator));
