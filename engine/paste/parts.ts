/** What can be asked about components from the shapes of their fields alone, so that it holds for every component. */

import { type Word, wordsIn } from '../expressions/syntax';
import { fieldOf, listsOf, type Node, nodesOf, withNested } from '../rulebook/nodes';
import { sameId } from '../schema/ids';
import type { ComponentData } from '../schema/shapes';
import { triggerOf } from '../vocabulary/components/trigger-fields';
import { treeOf, type WordSpec } from '../vocabulary/words';

export const plainNodes = (components: readonly ComponentData[]): Node[] => nodesOf(components, [], false);

export const allNodes = (components: readonly ComponentData[]): Node[] => withNested(plainNodes(components));

/** The words in its own expressions, not those of nested components. */
export const wordsOf = (node: Node): Word<WordSpec>[] =>
  Object.entries(node.spec.topLevelFields).flatMap(([name, { shape }]) => {
    const value = fieldOf(node, name);
    return shape.type === 'expression' && typeof value === 'string' ? wordsIn(treeOf(value)) : [];
  });

/** Whether it reads what the component before it did. */
export const readsPrevious = (node: Node): boolean =>
  wordsOf(node).some(({ word }) => word.needs === 'Previous') ||
  listsOf(node).some(([first]) => first !== undefined && readsPrevious(first));

/** Whether its amount counts the very effect or resource that it gives, so that repeating it compounds. */
export const feedsItself = (node: Node): boolean =>
  Object.entries(node.spec.fields).some(
    ([name, { shape }]) =>
      shape.type === 'reference' &&
      wordsOf(node).some(({ args }) =>
        args.some((arg) => arg.type === 'name' && sameId(arg.text, String(fieldOf(node, name)))),
      ),
  );

export const readsX = (components: readonly ComponentData[]): boolean =>
  allNodes(components).some((node) => wordsOf(node).some(({ word }) => word.needs === 'X'));

/** Whether a card's component runs as the card is played. The others are keywords, modifiers and triggers. */
export const runsOnPlay = ({ spec, data }: Node): boolean => !spec.install && !triggerOf(data, 'Card');

/** The components that take up room in the text: all but those that only hold others. */
export const countParts = (components: readonly ComponentData[]): number =>
  allNodes(components).filter((node) => listsOf(node).length === 0).length;

export function without(component: ComponentData, fields: readonly string[]): ComponentData {
  const omit = (data: object): object =>
    Object.fromEntries(Object.entries(data).filter(([name]) => !fields.includes(name)));
  const { Upgrade, ...rest } = omit(component) as ComponentData;
  const changes = typeof Upgrade === 'object' && Upgrade !== null ? omit(Upgrade) : Upgrade;
  const isEmpty = changes === undefined || Object.keys(changes as object).length === 0;
  return isEmpty ? rest : { ...rest, Upgrade: changes };
}

export const only = (component: ComponentData, fields: readonly string[]): ComponentData =>
  without(
    component,
    [
      ...Object.keys(component),
      ...Object.keys(typeof component.Upgrade === 'object' ? (component.Upgrade ?? {}) : {}),
    ].filter((name) => name !== 'Type' && name !== 'Upgrade' && !fields.includes(name)),
  );

/** The component at every level of upgrade, where it was there only before or only after one. */
export const atEveryLevel = (component: ComponentData): ComponentData =>
  typeof component.Upgrade === 'string' ? without(component, ['Upgrade']) : component;
