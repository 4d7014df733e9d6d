import type { CardDefinition } from '../kinds/card';
import type { Definitions } from '../kinds/definitions';
import { type Node, nodesOf } from './nodes';

/** The components that a card has from its type. Their paths start at the field that names it. */
export function typeNodes(book: Definitions, { CardType }: CardDefinition, upgraded: boolean): Node[] {
  const type = CardType === undefined ? undefined : book.find('CardType', CardType);
  return nodesOf(type?.Components ?? [], ['CardType'], upgraded);
}
