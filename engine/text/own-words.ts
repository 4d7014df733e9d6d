/** The words for a mod's own components and expressions, where rules text gives their names. */

import type { Definitions } from '../kinds/definitions';
import { action, type Statement } from './clause';
import { displayName } from './names';
import type { Phrase } from './phrase';
import type { EventParts } from './trigger-words';
import type { Who } from './who';

type Arguments = Readonly<Record<string, unknown>>;

/** What a span names for its tooltip: the ID, and after it any arguments that change what the tooltip says. */
export const tooltipKey = (id: string, given: Arguments): string =>
  Object.keys(given).length === 0 ? id : `${id} ${JSON.stringify(given)}`;

export function readTooltipKey(key: string): { id: string; given: Arguments } {
  const end = key.indexOf(' {');
  try {
    if (end >= 0) return { id: key.slice(0, end), given: JSON.parse(key.slice(end)) };
  } catch {
    // It is an ID that somebody typed.
  }
  return { id: key, given: {} };
}

/** "Foresee 3" */
export const ownVerb = (book: Definitions, who: Who, id: string, object?: Phrase, given: Arguments = {}): Statement =>
  action(who, displayName(book, id), object, { verbId: tooltipKey(book.any(id)?.ID ?? id, given) });

/** "you Foresee" */
export const ownEvent =
  (id: string) =>
  ({ context, who }: EventParts): Statement => ({ ...ownVerb(context.book, who, id), isAction: false });
