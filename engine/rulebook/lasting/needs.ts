import type { Kind } from '../../kinds';
import type { HeldCopy } from '../../match/state/state';
import { referencesIn } from '../inspect/inspect';

/** The definitions that an effect on a combatant can't work without. One written in place does not need its maker. */
export const effectNeeds = ({ id, lasting }: HeldCopy): { kind: Kind; id: string }[] =>
  lasting
    ? referencesIn(lasting.component).map((reference) => ({ kind: reference.kind as Kind, id: reference.id }))
    : [{ kind: 'Effect', id }];
