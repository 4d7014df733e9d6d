import type { Field } from '../../engine/schema/shapes';
import type { ComponentSpec } from '../../engine/vocabulary/components';
import type { WordSpec } from '../../engine/vocabulary/words';
import type { Help, KnownDefinition } from './context';
import { ANY_KIND, type ExpectedShape, optionsOf } from './expected-shape';
import { formatValue } from './format';

function describeOption(expected: ExpectedShape): string {
  switch (expected.type) {
    case 'number':
      return expected.whole ? 'whole number' : 'number';
    case 'boolean':
      return 'true or false';
    case 'enum':
      return expected.values.length > 6 ? 'one of a list' : expected.values.join(' | ');
    case 'reference':
      return expected.kind === ANY_KIND ? 'ID' : `${expected.kind.toLowerCase()} ID`;
    case 'expression':
      return expected.result === 'number' ? 'number or expression' : 'condition';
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
      return expected.type;
  }
}

/** Describes an expected shape in words that an author knows. */
export const describeShape = (expected: ExpectedShape): string => optionsOf(expected).map(describeOption).join(' or ');

export function fieldHelp(name: string, field: Field): Help {
  const fallback = field.default === undefined ? 'Optional.' : `If left out: \`${JSON.stringify(field.default)}\`.`;
  return {
    title: `${name}: ${describeShape(field.shape)}`,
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

export const definitionHelp = (known: KnownDefinition): Help => ({
  title: `${known.name} (${known.kind.toLowerCase()})`,
  plain: known.describe(),
});
