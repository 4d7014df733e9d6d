/** The control for one plain value, chosen by its shape. */
import { optionFor } from '../../../engine/loading/check/fields';
import { isMention } from '../../../engine/rulebook/own/parameters';
import { type AnyShape, decimal, flag, MAX_NUMBER, text } from '../../../engine/schema/shapes';
import { showJson } from '../../state/layout';
import { current, setSlot } from '../editing';
import { FormulaEditor, offers, slotInEnglish, wholeOf } from '../menus/formula-editor';
import { Choice, type Option, openMenu } from '../menus/menu';
import { openPopover } from '../menus/popover';
import { NumberBox, TypedBox, WordBox } from '../menus/typed-box';
import { isPicked, pickedLabel, slotOptions } from '../menus/value-options';
import { treeIn } from '../model/formulas';
import { labelOf } from '../model/labels';
import { namesFor } from '../model/names';
import { type Slot, valueIn } from '../model/places';

/** Longer texts get a box of several lines. */
const LONGEST_LINE = 200;

export const isProse = (shape: AnyShape): boolean => shape.type === 'text' && shape.maxLength > LONGEST_LINE;

/** Free JSON that is a plain value gets the control for that value. */
const PLAIN_SHAPES: readonly AnyShape[] = [decimal(-MAX_NUMBER), flag(), text(LONGEST_LINE)];

/** Of the forms that a field takes, the one that its value has. */
export function shapeFor(shape: AnyShape, value: unknown): AnyShape {
  if (shape.type === 'json') return optionFor(PLAIN_SHAPES, value) ?? shape;
  return shape.type === 'either'
    ? shapeFor(optionFor(shape.options, value) ?? (shape.options[0] as AnyShape), value)
    : shape;
}

export const titleOf = ({ name, plain }: Slot): string => (plain ? `${labelOf(name)}, when upgraded` : labelOf(name));

export function valueInWords(slot: Slot): string | undefined {
  const value = valueIn(current(), slot);
  if (value === undefined) return undefined;
  const shape = shapeFor(slot.field.shape, value);
  const tree = shape.type === 'expression' ? treeIn(current(), value) : undefined;
  if (tree) return slotInEnglish(slot, tree);
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (typeof value === 'object') return '…';
  return isPicked(shape) ? pickedLabel(shape, value) : String(value);
}

function nameOptions(slot: Slot): Option[] {
  const now = valueIn(current(), slot);
  const names = isProse(slot.field.shape) ? [] : namesFor(current(), slot);
  const options = names.map((label) => ({ label, isCurrent: label === now, pick: () => setSlot(slot, label) }));
  const canClear = names.length > 0 && now !== undefined && !slot.field.required;
  return canClear ? [...options, { label: 'None', pick: () => setSlot(slot, undefined) }] : options;
}

/** Opens the menu or the formula of a value. Says whether it has one. */
export function openValue(anchor: HTMLElement, slot: Slot): boolean {
  const { shape } = slot.field;
  const names = nameOptions(slot);
  if (names.length > 0) openMenu(anchor, titleOf(slot), () => names);
  else if (isPicked(shape)) openMenu(anchor, titleOf(slot), () => slotOptions(slot));
  else if (shape.type !== 'expression') return false;
  else if (shape.result === 'condition' && valueIn(current(), slot) === undefined)
    openMenu(anchor, titleOf(slot), () => offers(wholeOf(slot), 'condition'));
  else
    openPopover(anchor, titleOf(slot), ({ close }) => (
      <FormulaEditor slot={slot} result={shape.result} close={close} />
    ));
  return true;
}

export function ValueControl({ slot, shape }: { slot: Slot; shape: AnyShape }) {
  const [label, value] = [titleOf(slot), valueIn(current(), slot)];
  const isOptional = !slot.field.required;
  const type = (typed: unknown): undefined => void setSlot(slot, typed, true);
  const names = nameOptions(slot);
  if (isPicked(shape) || names.length > 0)
    return (
      <Choice title={label} options={() => (names.length > 0 ? names : slotOptions(slot, shape))}>
        {valueInWords(slot) ?? <i>None</i>}
      </Choice>
    );
  switch (shape.type) {
    case 'expression':
      return (
        <button
          type="button"
          class="choice"
          title={label}
          aria-haspopup="dialog"
          onClick={({ currentTarget }) => openValue(currentTarget, { ...slot, field: { ...slot.field, shape } })}
        >
          {valueInWords(slot) ?? <i>None</i>}
        </button>
      );
    case 'number': {
      const own = slot.plain ? current().at(slot.path) : value;
      const placeholder = slot.plain && String(value ?? '');
      return (
        <NumberBox
          label={label}
          value={own}
          placeholder={placeholder}
          limits={shape}
          isOptional={isOptional}
          set={type}
        />
      );
    }
    case 'boolean': {
      const off = isOptional && slot.field.default === undefined && !slot.plain ? undefined : false;
      return (
        <input
          type="checkbox"
          aria-label={label}
          checked={value === true}
          onChange={() => setSlot(slot, value === true ? off : true)}
        />
      );
    }
    case 'colour':
      return (
        <input
          type="color"
          aria-label={label}
          value={isMention(value) ? undefined : String(value)}
          onInput={(event) => type(event.currentTarget.value)}
        />
      );
    case 'word':
      return <WordBox label={label} value={value} isOptional={isOptional} set={type} />;
    case 'text':
    case 'id':
      return (
        <TypedBox
          label={label}
          value={String(value ?? '')}
          isProse={isProse(shape)}
          maxLength={shape.type === 'text' ? shape.maxLength : undefined}
          take={(typed) => type(typed === '' && isOptional ? undefined : typed)}
        />
      );
    default:
      return (
        <button type="button" class="adder" onClick={showJson}>
          Edit in the JSON
        </button>
      );
  }
}
