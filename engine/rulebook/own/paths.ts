import type { JsonPath } from '../../schema/shapes';
import { use } from '../../vocabulary/components/flow/use';

/** A path in a loaded definition, cut where it enters the body of a use, which is not written there. */
export function writtenPath(definition: object | undefined, path: JsonPath): JsonPath {
  let value = definition as Record<string | number, unknown> | undefined;
  for (const [index, step] of path.entries()) {
    if (value?.Type === use.type && path.slice(index).some((each) => each === 'Components' || each === 'With'))
      return path.slice(0, index);
    value = value?.[step] as typeof value;
  }
  return path;
}
