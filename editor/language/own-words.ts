/** Inside the definition of a mod's own component or word, its parameters can be written too, as `$Amount`. */
import { isOwnKind, type OwnParameter, parameterTypes } from '../../engine/kinds/own/words';
import type { Vocabulary } from '../../engine/rulebook/own/vocabulary';
import { sameId } from '../../engine/schema/ids';
import type { Context } from './context';
import { type Node, propertyOf, textOf } from './outline';

function definitionAround(node: Node): Node {
  const { parent } = node;
  return !parent || (parent.type === 'array' && !parent.parent) ? node : definitionAround(parent);
}

/** As it is written now, which may be ahead of what has loaded. */
export function parameterOf(object: Node | undefined): OwnParameter | undefined {
  const Type = parameterTypes.find((type) => sameId(type, textOf(object, 'Type') ?? ''));
  const Choices = propertyOf(object, 'Choices')?.value?.items.map(({ text }) => text);
  return Type && { Type, Choices };
}

export function vocabularyAt(node: Node, { vocabulary }: Context): Vocabulary {
  const definition = definitionAround(node);
  const kind = textOf(definition, 'Kind') ?? '';
  if (!isOwnKind(kind.charAt(0).toUpperCase() + kind.slice(1).toLowerCase())) return vocabulary;
  const written = propertyOf(definition, 'Parameters')?.value?.properties ?? [];
  const parameters = written.flatMap(({ name, value }): [string, OwnParameter][] => {
    const parameter = parameterOf(value);
    return parameter ? [[name.text, parameter]] : [];
  });
  return vocabulary.inside(Object.fromEntries(parameters));
}
