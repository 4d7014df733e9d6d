/** Turns any part of the tree into tokens. It words the small parts itself, and hands the others on by their kind. */

import type { CardListName } from '../../match/state/pile-names';
import type { Clause } from '../clause';
import type { Phrase, PhrasePart } from '../phrase';
import { additionTokens, amountTokens, boundTokens, multipleTokens, percentage, sumTokens } from './amounts';
import { claimTokens } from './claims';
import { clauseTokens } from './clauses';
import { nameToken, plural, pluralName, withArticle } from './inflection';
import { wordEach } from './joining';
import { statementTokens } from './statements';
import {
  bracketed,
  COMMA,
  capitalised,
  FULL_STOP,
  joined,
  listed,
  numeral,
  row,
  spaced,
  type Tokens,
  withSource,
} from './tokens';
import { nameOfWho, objectOf, possessiveOf } from './who';

type Part = Extract<Phrase, { kind: string }>;

const PILES: Partial<Record<CardListName, string>> = {
  Hand: 'your hand',
  DrawPile: 'your draw pile',
  DiscardPile: 'your discard pile',
  ExhaustPile: 'your exhaust pile',
  Deck: 'your deck',
};

function numberTokens({ value, style, change }: Extract<PhrasePart, { kind: 'number' }>): Tokens {
  if (style === 'percent') return percentage(value);
  if (style === 'signed') return [{ text: `${value > 0 ? '+' : '−'}${Math.abs(value)}`, role: 'number', change }];
  return [numeral(value, change)];
}

function templateTokens(template: readonly string[], slots: readonly Phrase[]): Tokens {
  const tokens: Tokens = [];
  template.forEach((text, index) => {
    if (text) tokens.push({ text });
    for (const token of tokensOf(slots[index])) tokens.push(token);
  });
  return tokens;
}

/** The sentence around a quotation takes no notice of the grammar inside it. */
function quotationTokens(clauses: readonly Clause[]): Tokens {
  const sentences = wordEach(clauses).map(({ tokens }) => capitalised(tokens));
  const words = joined(sentences, [FULL_STOP]).map(({ mark, subject, omitted, ...span }, index, all) => {
    if (mark === 'newLine') return { text: FULL_STOP.text };
    return all[index - 1]?.mark === 'newLine' ? (capitalised([span])[0] ?? span) : span;
  });
  return row('“', words, '”');
}

function partTokens(part: Part): Tokens {
  switch (part.kind) {
    case 'words':
      return templateTokens(part.template, part.slots);
    case 'field':
      return tokensOf(part.phrase);
    case 'name':
      return [nameToken(part)];
    case 'number':
      return numberTokens(part);
    case 'plural':
      return [{ text: plural(part.word) }];
    case 'pluralName':
      return pluralName(part.name, part.counter);
    case 'indefinite':
      return withArticle(tokensOf(part.phrase));
    case 'who':
      return nameOfWho(part);
    case 'possessive':
      return possessiveOf(part.who, part.asPronoun);
    case 'toward':
      return spaced(part.preposition, objectOf(part.object));
    case 'pile':
      return row(PILES[part.pile]);
    case 'list': {
      const items = part.items.map(tokensOf);
      return part.link === 'then' ? joined(items, [COMMA, 'then ']) : listed(items, part.link);
    }
    case 'quotation':
      return quotationTokens(part.clauses);
    case 'aside':
      return part.inBrackets ? bracketed(tokensOf(part.phrase)) : row(COMMA, tokensOf(part.phrase));
    case 'amount':
      return amountTokens(part);
    case 'sum':
      return sumTokens(part.sum, part.isOperand);
    case 'bound':
      return boundTokens(part.operator, part.value, part.noun);
    case 'change':
      return (part.how === 'add' ? additionTokens : multipleTokens)(part.sum, part.noun);
    case 'statement':
      return statementTokens(part);
    case 'bears':
    case 'turn':
    case 'cycle':
    case 'parity':
    case 'fragment':
    case 'claims':
      return claimTokens(part);
    default:
      return clauseTokens(part);
  }
}

export function tokensOf(phrase: Phrase): Tokens {
  if (typeof phrase !== 'object') return row(phrase);
  if (!('kind' in phrase)) return spaced(...phrase.map(tokensOf));
  return withSource('source' in phrase ? phrase.source : undefined, partTokens(phrase));
}
