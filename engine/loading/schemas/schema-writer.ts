import { type AnyShape, type Fields, MAX_NUMBER } from '../../schema/shapes';
import { jsonTypesOf } from '../check/fields';
import type { JsonObject } from '../json';
import { LIMITS } from '../limits';

export type Schema = JsonObject;

// Without \p classes, which some editors' patterns lack.
const LETTER = '\\w\\u00c0-\\u1fff\\u3040-\\ud7ff';

const nameOf = (characters: string): Schema => ({
  type: 'string',
  pattern: `^(?!__proto__$)[${characters}]{1,${LIMITS.nameLength}}$`,
});

export const refTo = (name: string): Schema => ({ $ref: `#/definitions/${name}` });

// biome-ignore lint/suspicious/noThenProperty: it is JSON Schema's keyword.
export const when = (condition: Schema, consequence: Schema): Schema => ({ if: condition, then: consequence });

export const requiredIn = (fields: Fields): string[] => Object.keys(fields).filter((name) => fields[name]?.required);

/**
 * Turns shapes into JSON Schema, in two forms. Ajv needs `oneOf` and a discriminator to give one error for one problem.
 * Text editors handle those badly, so they get an `if` and `then` for each type of component.
 */
export abstract class SchemaWriter {
  protected abstract record(fields: Fields): Schema;
  protected abstract component(topLevel: boolean): Schema;
  protected abstract either(options: readonly AnyShape[]): Schema;

  protected shape(shape: AnyShape): Schema {
    switch (shape.type) {
      case 'text':
        return { type: 'string', maxLength: shape.maxLength };
      case 'word':
        return nameOf(LETTER);
      case 'id':
      case 'reference':
        return nameOf(`${LETTER}.:-`);
      case 'art':
        return { type: 'string' };
      case 'colour':
        return { type: 'string', pattern: '^#[0-9a-fA-F]{6}$' };
      case 'number':
        return { type: shape.whole ? 'integer' : 'number', minimum: shape.min, maximum: shape.max };
      case 'boolean':
        return { type: 'boolean' };
      case 'enum':
        return { enum: shape.values };
      case 'expression': {
        const bounds = shape.result === 'number' && { minimum: -MAX_NUMBER, maximum: MAX_NUMBER };
        return { type: jsonTypesOf(shape), maxLength: LIMITS.expressionLength, ...bounds };
      }
      case 'components':
        return { type: 'array', maxItems: LIMITS.listLength, items: this.component(shape.holder !== undefined) };
      case 'list': {
        const maxItems = Math.min(shape.maxLength, LIMITS.listLength);
        return { type: 'array', minItems: shape.minLength, maxItems, items: this.shape(shape.of) };
      }
      case 'record':
        return this.record(shape.fields);
      case 'map':
        return { type: 'object', additionalProperties: this.shape(shape.value) };
      case 'either':
        return this.either(shape.options);
      case 'json':
        return {};
    }
  }
}
