/** The menu of a line. Only what the game would accept in that place is offered. */
import type { KnownComponent } from '../../../engine/rulebook/own/vocabulary';
import type { JsonPath } from '../../../engine/schema/shapes';
import { conditional } from '../../../engine/vocabulary/components/flow/conditional';
import { repeat } from '../../../engine/vocabulary/components/flow/repeat';
import { current, focusPlace, perform, write } from '../editing';
import { type Option, openMenu } from '../menus/menu';
import { slotOptions } from '../menus/value-options';
import { type Change, destinationOf, indexOf, shifted } from '../model/changes';
import { move, planOf, unwrap, wrap } from '../model/operations';
import { bodyOf, type Line, lineAt, linesIn, listsOf, slotOf, spareListOf } from '../model/places';
import { textOfLine } from '../model/sentences';
import { nameOfComponent } from '../model/suggestions';
import { type Action, arrangements } from './arranging';

function offered(action: Omit<Action, 'pick'>, changes: readonly Change[], focus: JsonPath): Action[] {
  if (changes.length === 0 || planOf(current(), changes).refusal) return [];
  const pick = (): void => {
    perform(changes);
    focusPlace(focus);
  };
  return [{ ...action, pick }];
}

/** `outer` is the line that holds this one. */
export function lineMoves(line: Line, outer: Line | undefined): Action[] {
  const subject = current();
  const [above] = indexOf(line.path) > 0 ? listsOf(subject, lineAt(subject, line.list, indexOf(line.path) - 1)) : [];
  const to = (label: string, keys: string, path: JsonPath | undefined): Action[] =>
    path ? offered({ label, keys }, move(line.path, path), destinationOf(line.path, path)) : [];
  return [
    ...to('Move into the line above', 'Alt+Right', above && [...above.path, subject.listAt(above.path).length]),
    ...to('Move out', 'Alt+Left', outer && shifted(outer.path, 1)),
    ...arrangements(line.path),
  ];
}

function wrappings(line: Line, anchor: HTMLElement): Action[] {
  const subject = current();
  const around = (spec: KnownComponent, label = nameOfComponent(spec), hint = spec.summary): Action[] =>
    offered({ label, hint, terms: `wrap ${spec.type}` }, wrap(subject, line, spec), line.path);
  const wrappers = subject.vocabulary.components().filter(bodyOf);
  const lasting = wrappers
    .filter((spec) => spec.lasts)
    .flatMap((spec) => {
      const after = subject.after(wrap(subject, line, spec));
      return around(spec, textOfLine(after, lineAt(after, line.list, indexOf(line.path))));
    });
  const trigger: Action = {
    label: 'Whenever…',
    hint: `It waits for something to happen${line.list.holder === 'Card' ? ' to this card, or while it is in the hand' : ''}.`,
    terms: 'trigger',
    pick: () => openMenu(anchor, 'Trigger', () => slotOptions(slotOf(subject, line, 'Trigger'))),
  };
  const takesTrigger = line.fields.Trigger && !line.spec?.install && line.list.holder !== 'Option';
  return [
    ...around(conditional, 'Only if…', 'It happens only if a condition holds.'),
    ...around(repeat, 'Repeat…', 'It happens several times.'),
    ...lasting,
    ...(takesTrigger ? [trigger] : []),
    {
      label: 'Put inside something else…',
      pick: () => openMenu(anchor, 'Put inside', () => wrappers.flatMap((spec) => around(spec))),
    },
  ];
}

export function upgradeOptions(line: Line): Option[] {
  const path = [...line.path, 'Upgrade'];
  const now = current().at(path);
  const option = (label: string, value: string | undefined): Option[] =>
    now === value
      ? []
      : [{ label, pick: () => write([value ? { type: 'set', path, value } : { type: 'remove', path }]) }];
  return [
    ...option('The same when upgraded', undefined),
    ...option('Only when upgraded', 'Add'),
    ...option('Only until upgraded', 'Remove'),
  ];
}

export function lineActions(line: Line, outer: Line | undefined, anchor: HTMLElement, hasUpgrade: boolean): Action[] {
  const subject = current();
  const holdsAny = listsOf(subject, line).some((list) => linesIn(subject, list).length > 0);
  const spare = spareListOf(subject, line);
  const inside = { label: 'Add lines inside', hint: line.fields[String(spare?.at(-1))]?.doc };
  return [
    ...(line.spec ? wrappings(line, anchor) : []),
    ...(spare ? offered(inside, [{ type: 'set', path: spare, value: [] }], spare) : []),
    ...(holdsAny ? offered({ label: 'Keep only the lines inside' }, unwrap(subject, line), line.path) : []),
    ...lineMoves(line, outer),
    ...(hasUpgrade && line.spec ? upgradeOptions(line) : []),
  ];
}
