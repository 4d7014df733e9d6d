import type { KnownComponent } from '../../engine/rulebook/own/vocabulary';
import type { Field } from '../../engine/schema/shapes';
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
  if (field.isOwn)
    return {
      title: `${name}: ${describeShape(field.shape)}`,
      plain: `${field.doc} ${field.required ? 'Required.' : fallback.replaceAll('`', '')}`,
    };
  return {
    title: `${name}: ${describeShape(field.shape)}`,
    summary: `${field.doc}\n\n${field.required ? 'Required.' : fallback}`,
  };
}

/** What its author says of a mod's own component or word, and then what players are told. */
const ownHelp = ({ Description }: { Description?: string }, known?: KnownDefinition): string =>
  [Description, known?.describe()].filter(Boolean).join(' ');

export function componentHelp(spec: KnownComponent, known?: KnownDefinition): Help {
  if (spec.own) {
    const title = `${spec.type} (${Object.keys(spec.fields).join(', ') || 'no fields'})`;
    return { title, plain: ownHelp(spec.own, known), example: formatValue(spec.example, 60) };
  }
  const fields = Object.entries(spec.fields).map(
    ([name, field]) => `- \`${name}\`${field.required ? '' : ' (optional)'}: ${field.doc}`,
  );
  return {
    title: spec.type,
    summary: [spec.summary, fields.join('\n')].join('\n\n'),
    example: formatValue({ Type: spec.type, ...spec.example }, 60),
  };
}

export const wordHelp = (word: WordSpec, known?: KnownDefinition): Help => ({
  title: word.signature,
  ...(word.own ? { plain: ownHelp(word.own, known) } : { summary: word.summary }),
  example: JSON.stringify(word.example),
});

export const definitionHelp = (known: KnownDefinition): Help => ({
  title: `${known.name} (${known.kind.toLowerCase()})`,
  plain: known.describe(),
});
