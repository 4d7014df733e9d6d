import type { MatchCommand } from '../match/commands';
import { newCard } from '../match/state/state';
import type { Rulebook } from '../rulebook';
import { replaceableItems } from './equipment';
import { addToDeck, equip, pushRequests } from './gains';
import { openEvent } from './rooms/events';
import type { Run } from './state';

type Tamper = Extract<MatchCommand, { type: 'Tamper' }>;

const BETWEEN_MATCHES: readonly string[] = ['Card', 'Item', 'Encounter', 'Event', 'Story'];

export function tamperRefusal(book: Rulebook, { id }: Tamper): string | null {
  const definition = book.any(id);
  if (!definition) return `There is nothing with the ID "${id}".`;
  return BETWEEN_MATCHES.includes(definition.Kind)
    ? null
    : 'Between matches, only a card, item, encounter, event or story can be put into a run.';
}

/** Puts a definition from the editor into a run that is between matches. */
export function tamper(run: Run, { id, upgraded }: Tamper): void {
  const { book, state } = run;
  const { Kind, ID } = book.any(id) ?? { ID: id };
  if (Kind === 'Card') pushRequests(run, addToDeck(run, newCard(ID, upgraded)));
  else if (Kind === 'Item') pushRequests(run, equip(run, ID, replaceableItems(book, state.hero, ID)?.[0]));
  else if (Kind === 'Encounter') state.stack.push({ type: 'Fight', encounter: ID });
  else if (Kind === 'Event') openEvent(run, ID);
  else state.stack.push({ type: 'Story', id: ID });
}
