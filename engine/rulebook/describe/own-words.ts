/** The tooltip of a mod's own component or word: its body, with a letter for the number that each use gives it. */

import { typeOf } from '../../expressions/syntax';
import type { Definitions } from '../../kinds/definitions';
import { numberParameter, type OwnDefinition, type OwnParameter } from '../../kinds/own/words';
import type { RulesText } from '../../spans';
import { fact, label } from '../../text/clause';
import { claimOf } from '../../text/conditions';
import { toLines } from '../../text/english';
import { sumPhrase } from '../../text/phrase';
import { sumOf } from '../../text/quantities';
import { IT, thing } from '../../text/who';
import { use } from '../../vocabulary/components/flow/use';
import { treeOf } from '../../vocabulary/words';
import { namedWordName } from '../../vocabulary/words/loaded';
import { nodesOf } from '../nodes';
import { type Arguments, fill, sampleOf, shapeOf } from '../own/parameters';
import { contextOf } from './holders';
import { rulesIn } from './rules';

/** What stands for an argument when the definition is shown alone. */
function placeholder(name: string, parameter: OwnParameter): unknown {
  if (parameter.Type === 'Number') return `$${name}`;
  if (parameter.Type === 'Condition') return `${namedWordName('condition', [])} '${name}' (1 > 0)`;
  if (parameter.Type === 'Components') return [{ Type: use.type, Component: '', Form: 'Named', Components: [] }];
  return sampleOf(shapeOf(parameter), name);
}

/** Arguments that are not `given` stand at their defaults, or else as placeholders. */
export function ownText(
  book: Definitions,
  own: OwnDefinition,
  given: Arguments = {},
): { name: string; text: RulesText } {
  const parameters = Object.entries(own.Parameters ?? {});
  const isSymbol = (name: string): boolean =>
    own.Parameters?.[name]?.Type === 'Number' && (own.Kind === 'Expression' || name === numberParameter(own));
  const symbols = parameters.map(([name]) => name).filter(isSymbol);
  const letterOf = (name: string): string => (symbols.length === 1 ? 'N' : name);
  const all = Object.fromEntries(
    parameters.map(([name, parameter]) => [
      name,
      isSymbol(name) ? `$${letterOf(name)}` : (given[name] ?? parameter.Default ?? placeholder(name, parameter)),
    ]),
  );
  const name = [own.Name, ...symbols.map(letterOf)].join(' ');
  const context = { ...contextOf(book, 'Card', own.ID, 'hero'), card: 'named' as const };
  if (own.Kind === 'Component') {
    const rules = rulesIn(context, nodesOf(fill(own.Components, own, all), ['Components'], false));
    return {
      name,
      text: toLines(rules.length > 0 ? rules.map(({ clause }) => clause) : [fact(thing(), 'do', 'nothing')]),
    };
  }
  const tree = treeOf(fill(own.Value, own, all) as string);
  const about = parameters.some(([, { Type }]) => Type === 'Who') ? { ...context, target: IT } : context;
  return {
    name,
    text: toLines([label(typeOf(tree) === 'number' ? sumPhrase(sumOf(about, tree)) : claimOf(about, tree))]),
  };
}
