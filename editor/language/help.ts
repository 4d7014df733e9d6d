import type { Field } from '../../engine/schema/shapes';
import type { ComponentSpec } from '../../engine/vocabulary/components';
import type { WordSpec } from '../../engine/vocabulary/words';
import type { Help, Known } from './context';
import { formatValue } from './format';
import { ANY_KIND, optionsOf, type Slot } from './positions';

function sayOption(slot: Slot): string {
  switch (slot.type) {
    case 'number':
      return slot.whole ? 'whole number' : 'number';
    case 'boolean':
      return 'true or false';
    case 'enum':
      return slot.values.length > 6 ? 'one of a list' : slot.values.join(' | ');
    case 'reference':
      return slot.kind === ANY_KIND ? 'ID' : `${slot.kind.toLowerCase()} ID`;
    case 'expression':
      return slot.result === 'number' ? 'number or expression' : 'condition';
    case 'components':
      return 'list of components';
    case 'record':
    case 'map':
    case 'json':
      return 'group of fields';
    case 'id':
      return 'new ID';
    case 'art':
      return 'icon or image';
    default:
      return slot.type;
  }
}

/** What belongs in a slot, in a designer's words. */
export const saySlot = (slot: Slot): string => optionsOf(slot).map(sayOption).join(' or ');

export function fieldHelp(name: string, field: Field): Help {
  const fallback = field.default === undefined ? 'Optional.' : `If left out: \`${JSON.stringify(field.default)}\`.`;
  return {
    title: `${name}: ${saySlot(field.shape)}`,
    summary: `${field.doc}\n\n${field.required ? 'Required.' : fallback}`,
  };
}

export function componentHelp(spec: ComponentSpec): Help {
  const fields = Object.entries(spec.fields).map(
    ([name, field]) => `- \`${name}\`${field.required ? '' : ' (optional)'}: ${field.doc}`,
  );
  return {
    title: spec.type,
    summary: [spec.summary, fields.join('\n')].join('\n\n'),
    example: formatValue({ Type: spec.type, ...spec.example }, 60),
  };
}

export const wordHelp = (word: WordSpec): Help => ({
  title: word.signature,
  summary: word.summary,
  example: JSON.stringify(word.example),
});

export const definitionHelp = (known: Known): Help => ({
  title: `${known.name} (${known.kind.toLowerCase()})`,
  plain: known.describe(),
});
