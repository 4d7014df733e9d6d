/**
 * What an author can do to a definition, as lists of changes. `planOf` then tries them. It adds what they make
 * necessary, such as a trigger for a line that could never run without one, and says so if the game would still refuse.
 */
import { isObject, type JsonObject, sameJson, startsWith } from '../../../engine/loading/json';
import { needsTarget } from '../../../engine/match/runtime/target-groups';
import { appliesToIn, childrenOf, expressionsMentionTarget, type Node, nodesOf } from '../../../engine/rulebook/nodes';
import type { KnownComponent } from '../../../engine/rulebook/own/vocabulary';
import type { ComponentData, JsonPath } from '../../../engine/schema/shapes';
import { triggerFields } from '../../../engine/vocabulary/components/trigger-fields';
import { type Change, indexOf, parentOf, shifted } from './changes';
import { bodyOf, type Line, type LineList, linesIn, listsOf, type Slot } from './places';
import { ANY_CONDITION, componentStarter } from './starters';
import type { Mistake, Subject } from './subject';

/** `undefined` clears the field. A value that says nothing new is not written, so the text stays short. */
export function setValue(subject: Subject, { path, plain, field }: Slot, value: unknown): Change[] {
  const usual = (plain && subject.at(plain)) ?? field.default;
  const isEntry = typeof path.at(-1) === 'number';
  if (value !== undefined && (isEntry || !sameJson(value, usual)))
    return sameJson(value, subject.at(path)) ? [] : [{ type: 'set', path, value }];
  if (subject.at(path) === undefined) return [];
  const isLastOfUpgrade = path.at(-2) === 'Upgrade' && Object.keys(subject.at(parentOf(path)) as object).length === 1;
  return [{ type: 'remove', path: isLastOfUpgrade ? parentOf(path) : path }];
}

export const append = (subject: Subject, path: JsonPath, values: readonly unknown[]): Change[] =>
  values.map((value, index) => ({ type: 'insert', path: [...path, subject.listAt(path).length + index], value }));

export const remove = (path: JsonPath): Change[] => [{ type: 'remove', path }];

export const duplicate = (path: JsonPath): Change[] => [{ type: 'copy', from: path, path: shifted(path, 1) }];

/** A line can't go inside itself. */
export const move = (from: JsonPath, to: JsonPath): Change[] =>
  startsWith(to, from) || sameJson(to, shifted(from, 1)) ? [] : [{ type: 'move', from, path: to }];

/** One place up or down in its own list. */
export function step(subject: Subject, path: JsonPath, by: 1 | -1): Change[] {
  return subject.listAt(parentOf(path))[indexOf(path) + by] === undefined
    ? []
    : move(path, shifted(path, by > 0 ? 2 : -1));
}

/** Equal entries that follow each other, such as the copies of a card in a deck. */
export interface Run {
  value: unknown;
  start: number;
  count: number;
}

export function runsIn(subject: Subject, path: JsonPath): Run[] {
  const runs: Run[] = [];
  for (const [start, value] of subject.listAt(path).entries()) {
    const last = runs.at(-1);
    if (last && last.value === value) last.count++;
    else runs.push({ value, start, count: 1 });
  }
  return runs;
}

export const setCount = (path: JsonPath, { value, start, count }: Run, wanted: number): Change[] =>
  Array.from({ length: Math.abs(wanted - count) }, () =>
    wanted > count
      ? { type: 'insert', path: [...path, start + count], value }
      : { type: 'remove', path: [...path, start + wanted] },
  );

const triggerIn = (subject: Subject, { path, spec }: Line): JsonObject =>
  Object.fromEntries(
    Object.entries(subject.at(path) as JsonObject).filter(([name]) => name in triggerFields && !spec?.fields[name]),
  );

/** Puts a new line in this one's place, with this one inside it. The trigger goes to whichever of them can have it. */
export function wrap(subject: Subject, line: Line, wrapper: KnownComponent): Change[] {
  const body = bodyOf(wrapper);
  if (!body || !line.spec) return [];
  const { shape } = wrapper.fields[body] ?? {};
  const trigger = shape?.type === 'components' && shape.holder ? {} : triggerIn(subject, line);
  return [
    ...Object.keys(trigger).flatMap((name) => remove([...line.path, name])),
    { type: 'insert', path: line.path, value: { ...componentStarter(subject, wrapper), ...trigger } },
    { type: 'move', from: shifted(line.path, 1), path: [...line.path, body, 0] },
  ];
}

/** Takes a line away, and leaves the lines that it held in its place, with its trigger. */
export function unwrap(subject: Subject, line: Line): Change[] {
  const inner = listsOf(subject, line).flatMap((list) => linesIn(subject, list));
  const trigger = Object.entries(line.spec ? triggerIn(subject, line) : {});
  const next = shifted(line.path, 1);
  const moves = inner
    .toReversed()
    .flatMap(({ path }): Change[] => [
      { type: 'move', from: path, path: next },
      ...trigger.map(([name, value]): Change => ({ type: 'set', path: [...next, name], value })),
    ]);
  return [...moves, ...remove(line.path)];
}

/** Adds a component from its example, with a condition that fits anywhere if the example's does not fit here. */
export function addComponent(subject: Subject, list: LineList, spec: KnownComponent): Plan {
  const starter = componentStarter(subject, spec);
  const plan = planOf(subject, append(subject, list.path, [starter]));
  const conditions = Object.keys(starter).filter((name) => {
    const shape = spec.fields[name]?.shape;
    return shape?.type === 'expression' && shape.result === 'condition';
  });
  if (!plan.refusal || conditions.length === 0) return plan;
  const plainer = { ...starter, ...Object.fromEntries(conditions.map((name) => [name, ANY_CONDITION])) };
  return planOf(subject, append(subject, list.path, [plainer]));
}

function aims(node: Node): boolean {
  if (node.data.Trigger !== undefined && node.data.Trigger !== 'CardPlay') return false;
  if (needsTarget(appliesToIn(node)) || expressionsMentionTarget(node)) return true;
  const inner = (value: unknown, path: JsonPath): boolean =>
    Array.isArray(value) && value.some((each) => isObject(each) && 'Type' in each)
      ? childrenOf(node, path).some(aims)
      : typeof value === 'object' && Object.entries(value ?? {}).some(([key, each]) => inner(each, [...path, key]));
  return Object.entries(node.spec.fields).some(
    ([name, { shape }]) =>
      (shape.type !== 'components' || (shape.binds !== 'Target' && shape.holder !== 'Card')) &&
      inner((node.data as JsonObject)[name], [name]),
  );
}

/** Whether a card's lines depend on what it is aimed at. That is not known while it has a mistake. */
export function usesTarget({ loaded, mistakes }: Subject): boolean | undefined {
  if (!Array.isArray(loaded?.Components) || mistakes.length > 0) return undefined;
  const list = loaded.Components as ComponentData[];
  return [false, true].some((upgraded) => nodesOf(list, [], upgraded).some(aims));
}

/** A card is aimed at an enemy from its first line that needs one, and no longer after the last has gone. */
function aimed(before: Subject, after: Subject): Change[] {
  const { Targets } = after.written;
  if (after.spec.kind !== 'Card' || Targets !== before.written.Targets) return [];
  const [was, is] = [usesTarget(before), usesTarget(after)];
  const to = (value: string): Change[] => [{ type: 'set', path: ['Targets'], value }];
  if (was === false && is && (Targets === 'NoTarget' || Targets === 'Self')) return to('SingleOpponent');
  return was && is === false && Targets === 'SingleOpponent' ? to('NoTarget') : [];
}

function mending(subject: Subject, { path }: Mistake): Change[] {
  const [at, name] = [parentOf(path), path.at(-1)];
  const spec = subject.componentAt(at);
  if (spec && name === spec.roles.appliesTo) return [{ type: 'set', path, value: 'RandomOpponent' }];
  const lacksTrigger = name === 'Type' && spec && !spec.install && subject.at([...at, 'Trigger']) === undefined;
  return lacksTrigger ? [{ type: 'set', path: [...at, 'Trigger'], value: 'TurnStart' }] : [];
}

function newMistakes(before: Subject, after: Subject): Mistake[] {
  const known = before.mistakes.map(({ message }) => message);
  // Paths shift with an edit, so mistakes are told apart by their messages.
  return after.mistakes.filter(({ message }) => {
    const index = known.indexOf(message);
    if (index >= 0) known.splice(index, 1);
    return index < 0;
  });
}

export interface Plan {
  changes: readonly Change[];
  /** The error that the changes would bring. */
  refusal?: string;
}

const MENDING_ROUNDS = 3;

export function planOf(subject: Subject, wanted: readonly Change[]): Plan {
  let [changes, result] = [wanted, subject.after(wanted)];
  const refusal = newMistakes(subject, result)[0]?.message;
  const isWanted = ({ path }: Change): boolean =>
    wanted.some((change) => (change.type === 'set' || change.type === 'remove') && sameJson(change.path, path));
  for (let round = 0; round < MENDING_ROUNDS; round++) {
    const mistakes = newMistakes(subject, result);
    if (mistakes.length === 0) return { changes: [...changes, ...aimed(subject, result)] };
    const more = mistakes.flatMap((mistake) => mending(result, mistake)).filter((change) => !isWanted(change));
    if (more.length === 0) break;
    [changes, result] = [[...changes, ...more], result.after(more)];
  }
  return { changes: wanted, refusal };
}
