/** Each of a mod's own components is also a trigger, which fires after the component has run. */
import { idKey } from '../schema/ids';
import { type Trigger, type TriggerName, triggers } from './triggers';

const PREFIX = 'Using ';
const FIRST_INDEX = Object.keys(triggers).length;
const made = new Map<string, Trigger>();

/** What a loaded `Trigger` field holds. No built-in trigger has a space in its name. */
export const ownTriggerName = (id: string): string => PREFIX + id;

/** The ID of the component that a trigger is about, if it is about one. */
export const componentOfTrigger = (name: string): string | undefined =>
  name.startsWith(PREFIX) ? name.slice(PREFIX.length) : undefined;

export function ownTrigger(id: string): Trigger {
  const trigger = made.get(idKey(id)) ?? {
    name: ownTriggerName(id) as TriggerName,
    index: FIRST_INDEX + made.size,
    // They all share the bit of a trigger that few holders listen to.
    bit: triggers.Shuffle.bit,
    facts: { doc: 'The owner has used this component.', amount: { of: 'amount' } },
  };
  made.set(idKey(id), trigger);
  return trigger;
}

/** The trigger that a loaded `Trigger` field names. */
export const triggerNamed = (name: TriggerName): Trigger =>
  triggers[name] ?? ownTrigger(componentOfTrigger(name) ?? name);

/** The built-in triggers, and those of all components that have been compiled or listened for. */
export const allTriggers = (): Trigger[] => [...Object.values(triggers), ...made.values()];
