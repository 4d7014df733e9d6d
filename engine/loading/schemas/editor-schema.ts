import type { KindSpec } from '../../kinds/define';
import type { AnyShape, Fields } from '../../schema/shapes';
import { componentSpecs } from '../../vocabulary/components';
import { componentFields } from '../check/fields';
import { writtenKinds } from '../read/file-names';
import { refTo, requiredIn, type Schema, SchemaWriter, when } from './schema-writer';

const DRAFT = 'http://json-schema.org/draft-07/schema#';

const componentName = (topLevel: boolean): string => (topLevel ? 'Component' : 'NestedComponent');

const choice = (docs: Iterable<readonly [value: string, doc: string]>): Schema => ({
  enum: [...docs].map(([value]) => value),
  markdownEnumDescriptions: [...docs].map(([, doc]) => doc),
});

/** The form for VS Code and its like, with documentation, defaults and snippets. */
class EditorWriter extends SchemaWriter {
  kind({ fields, summary }: KindSpec): Schema {
    const extras = { $schema: { type: 'string' }, $comment: { type: 'string' }, Kind: {} };
    return { ...this.record(fields, extras), markdownDescription: summary };
  }

  union(topLevel: boolean): Schema {
    const specs = [...componentSpecs.values()];
    const cases = specs.map(({ type }) =>
      when(
        { properties: { Type: { const: type } }, required: ['Type'] },
        this.record(componentFields(type, topLevel) ?? {}, { Type: {} }),
      ),
    );
    return {
      type: 'object',
      required: ['Type'],
      properties: { Type: choice(specs.map(({ type, summary }) => [type, summary])) },
      allOf: cases,
      defaultSnippets: specs.map(({ type, summary, example }) => ({
        label: type,
        description: summary,
        body: example,
      })),
    };
  }

  protected record(fields: Fields, extras: Record<string, Schema> = {}): Schema {
    const properties = { ...extras };
    for (const [name, field] of Object.entries(fields)) {
      properties[name] = { ...this.shape(field.shape), markdownDescription: field.doc, default: field.default };
    }
    return { type: 'object', properties, required: requiredIn(fields), additionalProperties: false };
  }

  protected component(topLevel: boolean): Schema {
    return refTo(componentName(topLevel));
  }

  protected either(options: readonly AnyShape[]): Schema {
    return { anyOf: options.map((option) => this.shape(option)) };
  }

  protected override shape(shape: AnyShape): Schema {
    if (shape.type !== 'enum') return super.shape(shape);
    const { values, docs, optionalPrefix } = shape;
    const offered = docs ? choice(Object.entries(docs)) : { enum: values };
    if (!optionalPrefix) return offered;
    return { anyOf: [offered, { type: 'string', pattern: `^${optionalPrefix}(${values.join('|')})$` }] };
  }
}

/** An editor's schema for a whole file, whose definitions are of the kind `spec` unless they say otherwise. */
export function fileSchema(spec: KindSpec): Schema {
  const writer = new EditorWriter();
  const heading = { $schema: DRAFT, title: `Cardwright ${spec.kind}`, allowComments: true, allowTrailingCommas: true };
  if (!writtenKinds.has(spec.kind)) return { ...heading, ...writer.kind(spec) };
  const all = [...writtenKinds.values()];
  const definition = {
    type: 'object',
    properties: { Kind: choice(all.map(({ kind, summary }) => [kind, summary])) },
    allOf: all.map(({ kind }) =>
      when({ properties: { Kind: { const: kind } }, required: kind === spec.kind ? [] : ['Kind'] }, refTo(kind)),
    ),
  };
  return {
    ...heading,
    ...when({ type: 'array' }, { type: 'array', items: refTo('Definition') }),
    else: refTo('Definition'),
    definitions: {
      Definition: definition,
      ...Object.fromEntries(all.map((each) => [each.kind, writer.kind(each)])),
      ...Object.fromEntries([true, false].map((topLevel) => [componentName(topLevel), writer.union(topLevel)])),
    },
  };
}
