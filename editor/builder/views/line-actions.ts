/** The menu of a line. Only what the game would accept in that place is offered. */
import type { KnownComponent } from '../../../engine/rulebook/own/vocabulary';
import type { JsonPath } from '../../../engine/schema/shapes';
import { conditional } from '../../../engine/vocabulary/components/flow/conditional';
import { repeat } from '../../../engine/vocabulary/components/flow/repeat';
import { current, focusPlace, perform, write } from '../editing';
import { type Option, openMenu } from '../menus/menu';
import { slotOptions } from '../menus/value-options';
import { type Change, destinationOf, indexOf, shifted } from '../model/changes';
import { labelOf } from '../model/labels';
import { move, planOf, unwrap, wrap } from '../model/operations';
import { bodyOf, type Line, lineAt, linesIn, listsOf, slotOf } from '../model/places';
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
  const around = (spec: KnownComponent, label = spec.own?.Name ?? labelOf(spec.type), hint = spec.summary): Action[] =>
    offered({ label, hint }, wrap(subject, line, spec), line.path);
  const others = (): Option[] =>
    subject.vocabulary
      .components()
      .filter(bodyOf)
      .flatMap((spec) => around(spec));
  const triggers = (): Option[] => slotOptions(slotOf(subject, line, 'Trigger'));
  const takesTrigger = line.fields.Trigger && !line.spec?.install && line.list.holder !== 'Option';
  const hint =
    line.list.holder === 'Card'
      ? 'It waits for something to happen, while the card is in the hand.'
      : 'It waits for something to happen.';
  const lasting = subject.vocabulary.components().filter((spec) => spec.lasts);
  return [
    ...around(conditional, 'Only if…', 'It happens only if a condition holds.'),
    ...around(repeat, 'Repeat…', 'It happens several times.'),
    ...(takesTrigger ? [{ label: 'Whenever…', hint, pick: () => openMenu(anchor, 'Trigger', triggers) }] : []),
    ...lasting.flatMap((spec) => around(spec, `${labelOf(spec.type)}…`)),
    { label: 'Put inside something else…', pick: () => openMenu(anchor, 'Put inside', others) },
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
  return [
    ...(line.spec ? wrappings(line, anchor) : []),
    ...(holdsAny ? offered({ label: 'Keep only the lines inside' }, unwrap(subject, line), line.path) : []),
    ...lineMoves(line, outer),
    ...(hasUpgrade && line.spec ? upgradeOptions(line) : []),
  ];
}
