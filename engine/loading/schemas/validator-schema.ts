import type { KindSpec } from '../../kinds/define';
import type { AnyShape, Fields } from '../../schema/shapes';
import { componentSpecs } from '../../vocabulary/components';
import { jsonTypesOf } from '../check/fields';
import { sameJson } from '../json';
import { refTo, requiredIn, type Schema, SchemaWriter, when } from './schema-writer';

/** The shape that each of the validator's schemas stands for, to word its errors. */
export const shapeOfSchema = new WeakMap<object, AnyShape>();

/**
 * The form for Ajv, which compiles it at every start, so it is kept small. The normaliser has already removed unknown
 * fields, so one union serves top-level and nested components. A field that is the same in all components is stated
 * once.
 */
class ValidatorWriter extends SchemaWriter {
  private readonly shared = new Map<string, Schema>();

  /** `base` names the schema that holds the definitions, if that is another. */
  constructor(private readonly base = '') {
    super();
  }

  definitions(specs: readonly KindSpec[]): Record<string, Schema> {
    const kinds = specs.map((spec) => [spec.kind, this.record(spec.fields)]);
    const types = [...componentSpecs.values()];
    this.findShared(types.map((spec) => spec.topLevelFields));
    // One schema definition for each type. As one function they need so large a stack frame that deep nesting
    // overflows.
    const each = types.map(({ type, topLevelFields }) => [
      `${type}Component`,
      this.record(topLevelFields, { Type: { const: type } }),
    ]);
    const oneOf = types.map(({ type }) => refTo(`${type}Component`));
    return {
      ...Object.fromEntries([...kinds, ...each]),
      AnyComponent: { type: 'object', required: ['Type'], discriminator: { propertyName: 'Type' }, oneOf },
      SharedFields: { properties: Object.fromEntries(this.shared) },
    };
  }

  private findShared(all: readonly Fields[]): void {
    const variants = new Map<string, Map<string, Schema>>();
    for (const [name, { shape }] of all.flatMap(Object.entries)) {
      const schema = this.shape(shape);
      variants.set(name, (variants.get(name) ?? new Map()).set(JSON.stringify(schema), schema));
    }
    for (const [name, [only, another]] of variants) if (only && !another) this.shared.set(name, only[1]);
  }

  protected record(fields: Fields, tag: Record<string, Schema> = {}): Schema {
    const all = Object.entries(fields).map(([name, field]) => [name, this.shape(field.shape)] as const);
    const alike = all.filter(([name]) => this.shared.has(name));
    const shares = alike.length > 0 && alike.every(([name, own]) => sameJson(own, this.shared.get(name)));
    const properties = { ...tag, ...Object.fromEntries(all.filter(([name]) => !(shares && this.shared.has(name)))) };
    const schema = { type: 'object', required: requiredIn(fields), properties };
    return this.worded({ type: 'record', fields }, shares ? { ...schema, ...refTo('SharedFields') } : schema);
  }

  protected component(): Schema {
    return { $ref: `${this.base}#/definitions/AnyComponent` };
  }

  protected either(options: readonly AnyShape[]): Schema {
    const whole: AnyShape = { type: 'either', options };
    const cases = options.map((option) => {
      const schema = this.shape(option);
      return when({ type: jsonTypesOf(option) }, option.type === 'record' ? schema : this.worded(whole, schema));
    });
    return { type: [...new Set(jsonTypesOf(whole))], allOf: cases };
  }

  override shape(shape: AnyShape): Schema {
    return this.worded(shape, super.shape(shape));
  }

  private worded(shape: AnyShape, schema: Schema): Schema {
    shapeOfSchema.set(schema, shape);
    return schema;
  }
}

/** One schema with a definition for each of these kinds, under its name. */
export const validatorSchema = (specs: readonly KindSpec[]): Schema => ({
  definitions: new ValidatorWriter().definitions(specs),
});

/** The schema of one shape, without the definitions that it refers to. */
export const schemaOfShape = (shape: AnyShape): Schema => new ValidatorWriter('content').shape(shape);
