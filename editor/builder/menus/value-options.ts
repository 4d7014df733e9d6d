/** The options for a value that is picked from a list: one of some fixed words, or a definition. */
import type { Kind } from '../../../engine/kinds';
import { isMention } from '../../../engine/rulebook/own/parameters';
import { sameId } from '../../../engine/schema/ids';
import type { AnyShape } from '../../../engine/schema/shapes';
import { describeId } from '../../../engine/view';
import { kindIcon } from '../../state/kind-icons';
import { iconNames } from '../../state/language-context';
import { nameOf, originOf } from '../../state/library';
import { activeFile, revealId } from '../../state/tabs';
import { current, setSlot } from '../editing';
import { labelOf } from '../model/labels';
import { planOf, setValue } from '../model/operations';
import { type Slot, valueIn } from '../model/places';
import { textOfLine } from '../model/sentences';
import type { Option } from './menu';

/** A definition by its name. */
export function nameOfId(id: unknown): string {
  const definition = current().book.any(String(id));
  return definition ? nameOf(definition) : String(id);
}

/** The present one comes first, and then those of the open mod. */
export function definitionOptions(kind: string, now: unknown, pick: (id: string) => void): Option[] {
  const { book } = current();
  const pack = activeFile.value?.ref.pack;
  const all = book.all(kind as Kind).toSorted((a, b) => nameOf(a).localeCompare(nameOf(b)));
  const own = new Set(all.filter(({ ID }) => originOf(ID)?.pack === pack));
  return [...new Set([...all.filter(({ ID }) => sameId(ID, String(now))), ...own, ...all])].map((definition) => ({
    label: nameOf(definition),
    terms: definition.ID,
    hint: () => describeId(book, definition.ID)?.text,
    icon: ('Art' in definition && definition.Art) || kindIcon(kind),
    isCurrent: sameId(definition.ID, String(now)),
    pick: () => pick(definition.ID),
  }));
}

export const isPicked = ({ type }: AnyShape): boolean => type === 'enum' || type === 'reference' || type === 'art';

export function shapeOptions(shape: AnyShape, now: unknown, pick: (value: string) => void): Option[] {
  if (shape.type === 'reference') return definitionOptions(shape.kind, now, pick);
  const known = current().vocabulary.widened(shape);
  const values = known.type === 'enum' ? known.values : iconNames.value;
  return values.map((value) => ({
    label: labelOf(value),
    terms: value,
    hint: known.type === 'enum' ? known.docs?.[value] : undefined,
    icon: known.type === 'art' ? value : undefined,
    isCurrent: value === now,
    pick: () => pick(value),
  }));
}

/** A fixed word is shown with the line that it would make. One that would bring an error comes last, and says which. */
export function slotOptions(slot: Slot, shape: AnyShape = slot.field.shape): Option[] {
  const subject = current();
  const options = shapeOptions(shape, valueIn(subject, slot), (value) => setSlot(slot, value)).map((option): Option => {
    if (shape.type !== 'enum') return option;
    const { changes, refusal } = planOf(subject, setValue(subject, slot, option.terms));
    if (refusal) return { ...option, hint: refusal, isDoubtful: true };
    if (!slot.line) return option;
    const hint = textOfLine(subject.after(changes), slot.line, slot.plain !== undefined);
    return { ...option, hint, help: String(option.hint ?? hint) };
  });
  const canClear = !slot.field.required && slot.field.default === undefined && subject.at(slot.path) !== undefined;
  const mentions = Object.keys(subject.vocabulary.parameters ?? {}).map((name) => ({
    label: `The parameter ${name}`,
    pick: () => setSlot(slot, `$${name}`),
  }));
  const id = shape.type === 'reference' && options[0]?.isCurrent ? options[0].terms : undefined;
  if (id) options.splice(1, 0, { label: 'Open its definition', icon: 'magnifying-glass', pick: () => revealId(id) });
  return [
    ...options.filter(({ isDoubtful }) => !isDoubtful),
    ...(slot.path[0] === 'Components' ? mentions : []),
    ...(canClear
      ? [{ label: slot.plain ? 'As on the plain card' : 'None', pick: () => setSlot(slot, undefined) }]
      : []),
    ...options.filter(({ isDoubtful }) => isDoubtful),
  ];
}

export const pickedLabel = (shape: AnyShape, value: unknown): string =>
  shape.type === 'reference' && !isMention(value) ? nameOfId(value) : labelOf(String(value));
