/** Some fields name another part of the same definition, such as a page or a move. Their control lists those parts. */
import { FIRST_PAGE } from '../../../engine/kinds/event';
import { planOf, setValue } from './operations';
import type { Slot } from './places';
import type { Subject } from './subject';

/** No part of a definition is called this. */
const STRANGER = 'Nothing_by_this_name';

/** The names that the game accepts in a field. There are none if it accepts any text. */
export function namesFor(subject: Subject, slot: Slot): string[] {
  const { shape } = slot.field;
  if ((shape.type !== 'word' && shape.type !== 'text') || slot.name === 'Name' || slot.path.length === 1) return [];
  const fits = (name: string): boolean => !planOf(subject, setValue(subject, slot, name)).refusal;
  if (fits(STRANGER)) return [];
  const names = new Set([FIRST_PAGE]);
  JSON.stringify(subject.written, (key, value) => {
    if (key === 'Name' && typeof value === 'string') names.add(value);
    return value;
  });
  return [...names].filter(fits);
}
