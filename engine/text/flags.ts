/** A counter that its holder only ever sets to 0 or 1 is a state, and reads as one: "this is Roused". */
import { sameId } from '../schema/ids';
import type { TextContext } from './context';
import { componentsWithin } from './search';

export function isFlag({ book, ownId }: TextContext, name: string): boolean {
  const changes = componentsWithin(book.any(ownId))
    .flatMap((data) => (typeof data.Upgrade === 'object' ? [data, { ...data, ...data.Upgrade }] : [data]))
    .filter(({ Type, Name, AppliesTo }) => Type === 'ChangeCounter' && !AppliesTo && sameId(Name as string, name));
  return changes.some((data) => data.Set === 1) && changes.every((data) => data.Set === 0 || data.Set === 1);
}

/** Whether a definition keeps a counter only as bookkeeping. */
export const isHiddenCounter = (definition: unknown, name: string): boolean =>
  componentsWithin(definition).some(
    ({ Type, Name, Hidden }) => Type === 'ChangeCounter' && Hidden === true && sameId(Name as string, name),
  );
