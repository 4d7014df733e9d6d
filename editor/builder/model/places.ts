/** The places in a definition that can be edited, found from the declarations: fields, lists of lines, and lines. */
import type { Targets } from '../../../engine/kinds/card';
import type { EffectDefinition } from '../../../engine/kinds/effect';
import { isObject } from '../../../engine/loading/json';
import { bearerSide } from '../../../engine/rulebook/describe/bearers';
import { contextOf } from '../../../engine/rulebook/describe/holders';
import { contextIn } from '../../../engine/rulebook/describe/triggers';
import type { KnownComponent } from '../../../engine/rulebook/own/vocabulary';
import type { AnyShape, Field, Fields, HolderKind, JsonPath } from '../../../engine/schema/shapes';
import type { Side, TextContext } from '../../../engine/text/context';
import { IT } from '../../../engine/text/who';
import { type Triggering, triggerOf } from '../../../engine/vocabulary/components/trigger-fields';
import { capitalised, entryLabel, labelOf } from './labels';
import type { Subject } from './subject';

/** One value. `context` says how to word it. */
export interface Slot {
  path: JsonPath;
  name: string;
  field: Field;
  context: TextContext;
  /** For an upgraded value: where the plain one is. */
  plain?: JsonPath;
  /** The line that it is a field of. */
  line?: Line;
}

export interface LineList {
  path: JsonPath;
  /** Set if the list is a holder's own, whose lines may be triggered or passive. */
  holder?: HolderKind;
  context: TextContext;
  /** What stands above it, inside another line: "Otherwise". */
  label?: string;
}

export interface Line {
  path: JsonPath;
  list: LineList;
  /** Missing if the line is no component that the game knows. */
  spec?: KnownComponent;
  fields: Fields;
}

export const valueIn = (subject: Subject, { path, plain, field }: Slot): unknown =>
  subject.at(path) ?? (plain && subject.at(plain)) ?? field.default;

function sideOf(subject: Subject, holder: HolderKind): Side {
  if (holder === 'Enemy' || holder === 'Move') return subject.written.Side === 'Hero' ? 'ally' : 'enemy';
  const isEffect = subject.spec.kind === 'Effect' && subject.mistakes.length === 0 && subject.loaded?.Components;
  return isEffect ? bearerSide(subject.book, subject.loaded as EffectDefinition) : 'hero';
}

export function holderContext(subject: Subject, holder: HolderKind = 'Card'): TextContext {
  const { ID, Targets, Cost } = subject.written;
  const targets = holder === 'Option' ? 'Self' : (Targets as Targets | undefined);
  const context = contextOf(subject.book, holder, String(ID ?? ''), sideOf(subject, holder), targets);
  return { ...context, costsX: Cost === 'X' };
}

/** The context inside a field, which may bring its own holder, target or card. */
export function contextInside(subject: Subject, shape: AnyShape, outer: TextContext): TextContext {
  if (shape.type !== 'components' && shape.type !== 'expression') return outer;
  const own = shape.holder ? holderContext(subject, shape.holder) : outer;
  // An effect that is written in place belongs to the side that gives it.
  const context =
    shape.holder === 'Effect' && subject.spec.kind !== 'Effect' ? { ...outer, holder: shape.holder } : own;
  if (shape.binds === 'Target') return { ...context, target: IT, targetsAll: false };
  return shape.binds === 'Card' ? { ...context, card: 'named' } : context;
}

export function listIn(subject: Subject, { path, field: { shape }, context }: Omit<Slot, 'name'>): LineList {
  const holder = shape.type === 'components' ? shape.holder : undefined;
  return { path, holder, context: contextInside(subject, shape, context) };
}

export function lineAt(subject: Subject, list: LineList, index: number): Line {
  const path = [...list.path, index];
  const spec = subject.componentAt(path);
  return { path, list, spec, fields: (list.holder ? spec?.topLevelFields : spec?.nestedFields) ?? {} };
}

export const linesIn = (subject: Subject, list: LineList): Line[] =>
  subject.listAt(list.path).map((_, index) => lineAt(subject, list, index));

/** The context of a line's own fields, which its trigger changes. */
export function contextOfLine(subject: Subject, { path, list: { context } }: Line): TextContext {
  const { Trigger, Of } = (subject.at(path) ?? {}) as Triggering;
  const trigger = typeof Trigger === 'string' ? triggerOf({ Trigger, Of }, context.holder) : undefined;
  return trigger ? contextIn(context, trigger, { Trigger, Of }) : context;
}

/** A field of a line, on the plain card or on the upgraded one. */
export function slotOf(subject: Subject, line: Line, name: string, upgraded = false): Slot {
  const plain = [...line.path, name];
  const slot = { name, line, field: line.fields[name] as Field, context: contextOfLine(subject, line) };
  const isApart = upgraded && subject.at([...line.path, 'Upgrade']) !== 'Add';
  return isApart ? { ...slot, path: [...line.path, 'Upgrade', name], plain } : { ...slot, path: plain };
}

export const holdsLines = (shape: AnyShape): boolean =>
  shape.type === 'components' ||
  (shape.type === 'list' && holdsLines(shape.of)) ||
  (shape.type === 'record' && Object.values(shape.fields).some((field) => holdsLines(field.shape)));

/** The lists of lines in some fields of the object at `path`, however deep in records and lists. */
export function listsUnder(subject: Subject, fields: Fields, path: JsonPath, context: TextContext): LineList[] {
  return Object.entries(fields).flatMap(([name, field]): LineList[] => {
    const [{ shape }, at] = [field, [...path, name]];
    if (shape.type === 'components')
      return [{ ...listIn(subject, { path: at, field, context }), label: labelOf(name) }];
    if (shape.type === 'record') return isObject(subject.at(at)) ? listsUnder(subject, shape.fields, at, context) : [];
    if (shape.type !== 'list' || shape.of.type !== 'record') return [];
    const inner = shape.of.fields;
    return subject.listAt(at).flatMap((_, index) => {
      const numbers = Object.keys(inner).flatMap((key) => {
        const value = subject.at([...at, index, key]);
        return typeof value === 'number' ? `${labelOf(key).toLowerCase()} ${value}` : [];
      });
      const label = [`${capitalised(entryLabel(name))} ${index + 1}`, ...numbers].join(', ');
      return listsUnder(subject, inner, [...at, index], context).map((list) => ({ ...list, label }));
    });
  });
}

/** The field that takes the lines which a component is wrapped around. */
export const bodyOf = ({ fields }: KnownComponent): string | undefined =>
  Object.keys(fields).find((name) => fields[name]?.shape.type === 'components');

/** A line's only list, if it is optional and left out. Most such lines never get one, so it is not shown. */
export function spareListOf(subject: Subject, { spec, path }: Line): JsonPath | undefined {
  const [only, other] = Object.entries(spec?.fields ?? {}).filter(([, { shape }]) => holdsLines(shape));
  const isSpare = only && !other && !only[1].required && subject.at([...path, only[0]]) === undefined;
  return isSpare ? [...path, only[0]] : undefined;
}

/** The lists inside a line. The one that carries on its sentence has no label. */
export function listsOf(subject: Subject, line: Line): LineList[] {
  if (!line.spec) return [];
  const [context, body] = [contextOfLine(subject, line), bodyOf(line.spec)];
  const plain = spareListOf(subject, line) ? [] : listsUnder(subject, line.spec.fields, line.path, context);
  const upgraded = listsUnder(subject, line.spec.fields, [...line.path, 'Upgrade'], context)
    .filter(({ path }) => subject.at(path) !== undefined)
    .map((list) => ({ ...list, label: `${list.label}, when upgraded` }));
  const isBody = ({ path }: LineList): boolean =>
    path[line.path.length] === body && (line.fields[body ?? '']?.required === true || plain.length === 1);
  return [...plain.map((list) => (isBody(list) ? { ...list, label: undefined } : list)), ...upgraded];
}

/** Every list of lines in the definition. A list comes before those inside it. */
export function allLists(subject: Subject): LineList[] {
  const withInner = (list: LineList): LineList[] => [
    list,
    ...linesIn(subject, list).flatMap((line) => listsOf(subject, line).flatMap(withInner)),
  ];
  return listsUnder(subject, subject.spec.fields, [], holderContext(subject)).flatMap(withInner);
}
