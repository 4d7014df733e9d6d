/** A stored use of a mod's own component holds the body as it was when the line was added. */

import type { Definitions } from '../../kinds/definitions';
import { numberParameter } from '../../kinds/own/words';
import type { ComponentData } from '../../schema/shapes';
import { use } from '../../vocabulary/components/flow/use';
import { expandComponents } from '../own/expand';
import { vocabularyOf } from '../own/vocabulary';
import { shapeProblemIn } from './stored-components';

/** A use that reads as a verb gets the body that the verb has now, so that it does what its tooltip says. */
export function withCurrentBodies<Value>(book: Definitions, value: Value): Value {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map((item) => withCurrentBodies(book, item)) as Value;
  const data = Object.fromEntries(Object.entries(value).map(([key, item]) => [key, withCurrentBodies(book, item)]));
  const own = data.Type === use.type && data.Form === 'Named' ? book.find('Component', data.Component) : undefined;
  if (!own) return data as Value;
  const number = numberParameter(own);
  const written: ComponentData = { ...data.With, Type: own.ID, ...(number && { [number]: data.Amount }) };
  const vocabulary = vocabularyOf(book, [own.ID]);
  if (shapeProblemIn([written], vocabulary)) return data as Value;
  const { components, problems } = expandComponents(vocabulary, [written]);
  const isUsable = problems.length === 0 && components[0]?.Form === 'Named';
  return (isUsable ? { ...data, Components: components[0]?.Components } : data) as Value;
}
