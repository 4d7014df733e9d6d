/** Finds names in the rules of pasting that fit nothing. */
import type { PasteRules } from '../../../kinds/pasting/paste-rules';
import { triggers } from '../../../match/triggers';
import { sameId } from '../../../schema/ids';
import { nearestName } from '../../../schema/nearest';
import type { JsonPath } from '../../../schema/shapes';
import { componentSpecs } from '../../../vocabulary/components';
import { words } from '../../../vocabulary/words';
import type { Suspicion } from './suspicion';

const unknown = (sort: string, name: string, path: JsonPath, known: readonly string[]): Suspicion => ({
  path,
  judge({ has }) {
    if (sort === 'component' ? known.some((each) => sameId(each, name)) || has('own', name) : known.includes(name))
      return undefined;
    const suggestion = nearestName(name, known);
    const hint = suggestion ? ` Did you mean "${suggestion}"?` : '';
    return `There is no ${sort} "${name}", so this is never used.${hint}`;
  },
});

export const namesInPasteRules = ({ Weights, Estimates }: PasteRules): Suspicion[] => [
  ...Weights.flatMap(({ Type }, index) =>
    Type === undefined ? [] : unknown('component', Type, ['Weights', index, 'Type'], [...componentSpecs.keys()]),
  ),
  ...Object.keys(Estimates.Triggers).map((name) =>
    unknown('trigger', name, ['Estimates', 'Triggers', name], Object.keys(triggers)),
  ),
  ...Object.keys(Estimates.Words).map((name) => unknown('word', name, ['Estimates', 'Words', name], [...words.keys()])),
];
