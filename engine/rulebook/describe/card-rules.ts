/** The tooltips of a keyword and of a card type: their author's words, and then what their components do. */

import type { Definitions } from '../../kinds/definitions';
import type { KeywordDefinition } from '../../kinds/keyword';
import type { CardTypeDefinition } from '../../kinds/own/card-type';
import type { RulesText } from '../../spans';
import { fact, is, scoped } from '../../text/clause';
import { toLines } from '../../text/english';
import { HOLDER, IT, thing } from '../../text/who';
import { nodesOf } from '../nodes';
import { contextOf } from './holders';
import { rulesIn } from './rules';

export function sharedRulesText(book: Definitions, definition: KeywordDefinition | CardTypeDefinition): RulesText {
  const { ID, Description, Components = [] } = definition;
  const rules = rulesIn(contextOf(book, 'Card', ID, 'hero'), nodesOf(Components, ['Components'], false));
  const leaves =
    definition.Kind === 'CardType' && definition.LeavesMatch
      ? [scoped('once played', fact(HOLDER, 'leave', 'the match')), is(IT, 'exhausted', false)]
      : [];
  const clauses = [...rules.map(({ clause }) => clause), ...leaves];
  if (Description) return [[{ text: Description }], ...toLines(clauses)];
  return toLines(clauses.length > 0 ? clauses : [fact(thing(), 'do', 'nothing by itself')]);
}
