/**
 * A form for any declared fields. Each shape has a control, and records, lists and maps hold more of them. A field that
 * is left out waits as a button under the others, so that a simple definition has a short form.
 */
import { useSignal } from '@preact/signals';
import type { ComponentChildren, FunctionComponent } from 'preact';
import { sameJson } from '../../../engine/loading/json';
import { type AnyShape, type Fields, type JsonPath, optional, required } from '../../../engine/schema/shapes';
import type { TextContext } from '../../../engine/text/context';
import { classes } from '../../../renderer/ui/classes';
import { current, focusPlace, keyOf, setSlot, write } from '../editing';
import { Choice, type Option, openMenu } from '../menus/menu';
import { isPicked } from '../menus/value-options';
import { parentOf } from '../model/changes';
import { capitalised, entryLabel, labelOf } from '../model/labels';
import { append } from '../model/operations';
import { holdsLines, type LineList, listIn, type Slot, valueIn } from '../model/places';
import { converted, starterOf } from '../model/starters';
import { arrangements, removeEntry, runKeys, withKeys } from './arranging';
import { MapEntries, PickedList } from './collections';
import { dropPlace, handleOf } from './dragging';
import { isProse, openValue, shapeFor, ValueControl } from './value-control';

/** Shows a list of lines. Inside a line there is none, because the line shows its own lists. */
type Lines = FunctionComponent<{ list: LineList }> | undefined;

type ListShape = Extract<AnyShape, { type: 'list' }>;

const isPair = (shape: AnyShape): boolean =>
  shape.type === 'list' && shape.minLength === 2 && shape.maxLength === 2 && shape.of.type === 'number';

const isWide = (shape: AnyShape): boolean =>
  isProse(shape) || (['components', 'list', 'record', 'map'].includes(shape.type) && !isPair(shape));

const entrySlot = (slot: Slot, shape: AnyShape, key: string | number): Slot => ({
  name: slot.name,
  context: slot.context,
  path: [...slot.path, key],
  field: required(shape, slot.field.doc),
});

function Entry({ slot, list, Lines }: { slot: Slot; list: ListShape; Lines: Lines }) {
  const { path } = slot;
  const name = `${capitalised(entryLabel(slot.name))} ${Number(path.at(-1)) + 1}`;
  const actions = () => arrangements(path, list);
  const isSibling = (from: JsonPath): boolean => sameJson(parentOf(from), parentOf(path));
  return (
    <fieldset class="entry" aria-label={name} {...dropPlace(path, isSibling)}>
      <button
        type="button"
        class="handle"
        aria-label={`Arrange ${name}`}
        title="Drag to move, or click for more"
        data-place={keyOf(path)}
        {...handleOf(path)}
        onKeyDown={(event) => runKeys(event, actions)}
        onClick={({ currentTarget }) => openMenu(currentTarget, name, () => withKeys(actions()))}
      />
      <div class="control">
        <Control slot={slot} Lines={Lines} />
      </div>
      {current().listAt(parentOf(path)).length > list.minLength && (
        <button type="button" class="close" aria-label={`Remove ${name}`} onClick={() => removeEntry(path)}>
          ×
        </button>
      )}
    </fieldset>
  );
}

function Entries({ slot, shape, Lines }: { slot: Slot; shape: ListShape; Lines: Lines }) {
  const entries = current().listAt(slot.path);
  const add = (): void => {
    write(append(current(), slot.path, [starterOf(current(), shape.of, slot.name)]));
    focusPlace([...slot.path, entries.length, 'Name'], [...slot.path, entries.length]);
  };
  return (
    <div class="entries">
      {entries.map((_, index) => (
        <Entry key={index} slot={entrySlot(slot, shape.of, index)} list={shape} Lines={Lines} />
      ))}
      {entries.length < shape.maxLength && (
        <button type="button" class="adder" data-place={keyOf(slot.path)} onClick={add}>
          + Add {entryLabel(slot.name)}
        </button>
      )}
    </div>
  );
}

function formName(shape: AnyShape): string {
  if (shape.type === 'list') return isPair(shape) ? 'A range' : 'Several';
  if (shape.type === 'reference') return `One ${labelOf(shape.kind).toLowerCase()}`;
  if (shape.type === 'enum') return shape.values.slice(0, 3).map(labelOf).join(', ');
  const names: Record<string, string> = { record: 'With details', number: 'A number', boolean: 'Yes or no' };
  return names[shape.type] ?? capitalised(shape.type);
}

function ShapedControl({ slot, shape, Lines }: { slot: Slot; shape: AnyShape; Lines: Lines }): ComponentChildren {
  const value = valueIn(current(), slot);
  if (shape.type === 'components')
    return Lines && <Lines list={listIn(current(), { ...slot, field: { ...slot.field, shape } })} />;
  if (shape.type === 'record')
    return <Form fields={shape.fields} path={slot.path} context={slot.context} Lines={Lines} />;
  if (shape.type !== 'list' && shape.type !== 'map') return <ValueControl slot={slot} shape={shape} />;
  // The entries of a default are not in the text yet, so they have no place to be edited at.
  if (current().at(slot.path) === undefined && Object.keys(value ?? {}).length > 0)
    return (
      <button type="button" class="adder" onClick={() => write([{ type: 'set', path: slot.path, value }])}>
        Change the usual {labelOf(slot.name).toLowerCase()}
      </button>
    );
  if (shape.type === 'map')
    return (
      <MapEntries
        slot={slot}
        shape={shape}
        control={(key) => <Control slot={{ ...entrySlot(slot, shape.value, key), name: key }} Lines={Lines} />}
      />
    );
  if (isPicked(shape.of)) return <PickedList slot={slot} shape={shape} />;
  if (!isPair(shape)) return <Entries slot={slot} shape={shape} Lines={Lines} />;
  const end = (index: number, name: string) => (
    <ValueControl
      slot={{ ...entrySlot(slot, shape.of, index), name: `${name} ${labelOf(slot.name).toLowerCase()}` }}
      shape={shape.of}
    />
  );
  return (
    <>
      {end(0, 'Least')} to {end(1, 'Most')}
    </>
  );
}

export function Control({ slot, Lines }: { slot: Slot; Lines?: Lines }) {
  const value = valueIn(current(), slot);
  const [declared, shape] = [slot.field.shape, shapeFor(slot.field.shape, value)];
  const forms = (): Option[] =>
    (declared.type === 'either' ? declared.options : []).map((option) => ({
      label: formName(option),
      isCurrent: option === shape,
      pick: () => option !== shape && setSlot(slot, converted(current(), value, option, slot.name)),
    }));
  return (
    <>
      <ShapedControl slot={slot} shape={shape} Lines={Lines} />
      {declared.type === 'either' && (
        <Choice title={`Another form of ${labelOf(slot.name).toLowerCase()}`} class="more" options={forms}>
          ⋯
        </Choice>
      )}
    </>
  );
}

/** Of the fields that are left out. The rest are in a menu. */
const MOST_BUTTONS = { top: 10, inner: 5 };

interface FormProps {
  fields: Fields;
  path: JsonPath;
  context: TextContext;
  Lines?: Lines;
  /** Where the plain values are, if these are the upgraded ones. */
  plain?: JsonPath;
  /** What the checker says about a field. */
  notes?(name: string): ComponentChildren;
}

export function Form({ fields, path, context, Lines, plain, notes }: FormProps) {
  const subject = current();
  const opened = useSignal<readonly string[]>([]);
  const slots = Object.entries(fields)
    .filter(([, { shape }]) => Lines || shape.type !== 'components')
    .map(([name, field]): Slot => ({ name, field, context, path: [...path, name], plain: plain && [...plain, name] }));
  const isShown = ({ name, field, path: at, plain: base }: Slot): boolean =>
    field.required ||
    name === 'Components' ||
    (field.shape.type === 'enum' && field.default !== undefined) ||
    opened.value.includes(name) ||
    (subject.at(at) ?? (base && subject.at(base))) !== undefined;
  const keepOpen = (name: string): void => {
    if (!opened.value.includes(name)) opened.value = [...opened.value, name];
  };
  const open = (anchor: HTMLElement, slot: Slot): void => {
    if (openValue(anchor, slot)) return;
    if (slot.field.shape.type === 'boolean') setSlot(slot, slot.field.default !== true);
    keepOpen(slot.name);
    focusPlace(slot.path);
  };
  const upgrades = path.length === 0 && fields.Upgrade?.shape.type === 'record' ? fields.Upgrade.shape.fields : {};
  const row = (slot: Slot): ComponentChildren => {
    const shape = shapeFor(slot.field.shape, valueIn(subject, slot));
    const upgrade = shape.type === 'number' && upgrades[slot.name];
    return (
      // A box that is emptied must not vanish under the cursor.
      <fieldset
        key={slot.name}
        class={classes('form-row', isWide(shape) && 'wide', `of-${shape.type}`)}
        data-place={shape.type === 'components' ? undefined : keyOf(slot.path)}
        onFocusIn={() => keepOpen(slot.name)}
      >
        <legend title={slot.field.doc.replaceAll('`', '')}>{labelOf(slot.name)}</legend>
        <div class="control">
          <Control slot={slot} Lines={Lines} />
          {upgrade && <span class="hint">upgraded</span>}
          {upgrade && (
            <Control
              slot={{ ...slot, field: optional(shape, upgrade.doc), path: ['Upgrade', slot.name], plain: slot.path }}
            />
          )}
        </div>
        {notes?.(slot.name)}
      </fieldset>
    );
  };
  const shown = slots.filter(isShown);
  const rank = (slot: Slot): number =>
    !isWide(shapeFor(slot.field.shape, valueIn(subject, slot)))
      ? 0
      : slot.field.required || holdsLines(slot.field.shape)
        ? 1
        : 2;
  const waiting = slots.filter((slot) => !shown.includes(slot));
  const most = path.length === 0 ? MOST_BUTTONS.top : MOST_BUTTONS.inner;
  const buttons = waiting.length > most ? waiting.slice(0, most - 1) : waiting;
  const more = (anchor: HTMLElement): Option[] =>
    waiting.map((slot) => ({ label: labelOf(slot.name), hint: slot.field.doc, pick: () => open(anchor, slot) }));
  return (
    <div class="form">
      {shown.toSorted((a, b) => rank(a) - rank(b)).map(row)}
      <div class="adders">
        {buttons.map((slot) => (
          <button
            type="button"
            key={slot.name}
            class="adder quiet"
            title={slot.field.doc.replaceAll('`', '')}
            onClick={({ currentTarget }) => open(currentTarget, slot)}
          >
            + {labelOf(slot.name)}
          </button>
        ))}
        {buttons !== waiting && (
          <Choice title="More fields" class="adder quiet" options={more}>
            More…
          </Choice>
        )}
      </div>
    </div>
  );
}
