import * as v from 'valibot';
import type { Kind } from '../../kinds';
import type { ComponentData, JsonPath } from '../../schema/shapes';
import { whole } from './fields';

/** In `Lasting.target`: every opponent, as on a card that is aimed at all of them. */
export const EVERY_OPPONENT = -1;

/**
 * An effect that was written in place. It has no definition, so it carries its own rules: the `Lasting` or `Later`
 * component, with its upgrade applied and the numbers of that moment filled in. It is never changed.
 */
export interface Lasting {
  readonly component: ComponentData;
  /** The kind of the definition that made it, where the component stands there, and the name that it had then. */
  readonly from: Kind;
  readonly path: JsonPath;
  readonly name: string;
  readonly isDebuff: boolean;
  /** The combatant that is its `Target` where a trigger gives none. */
  readonly target: number;
}

export const lastingSchema = v.object({
  component: v.looseObject({ Type: v.picklist(['Lasting', 'Later']), Components: v.array(v.unknown()) }),
  from: v.string(),
  path: v.array(v.union([v.string(), v.number()])),
  name: v.string(),
  isDebuff: v.boolean(),
  target: whole,
});
