/**
 * The definition that the builder shows. It is read from its text with the loader's own steps, except for the JSON
 * Schema, which windows can't run. So the builder can try a change and see at once whether the game would refuse it.
 */
import { type ParseError, parse } from 'jsonc-parser';
import type { Definition, Kind } from '../../../engine/kinds';
import type { KindSpec } from '../../../engine/kinds/define';
import type { OwnParameters } from '../../../engine/kinds/own/words';
import { withDefaults } from '../../../engine/loading/check/defaults';
import { Normaliser } from '../../../engine/loading/check/normalise';
import { fieldIn, isObject, type JsonObject, valueAt } from '../../../engine/loading/json';
import type { Rulebook } from '../../../engine/rulebook';
import { inspect } from '../../../engine/rulebook/inspect/inspect';
import { Expander } from '../../../engine/rulebook/own/expand';
import type { KnownComponent, Vocabulary } from '../../../engine/rulebook/own/vocabulary';
import type { JsonPath } from '../../../engine/schema/shapes';
import { loadedDictionary } from '../../../engine/vocabulary/words';
import { type Change, withChanges } from './changes';

export interface Mistake {
  path: JsonPath;
  message: string;
}

export function isValidJson(text: string): boolean {
  const errors: ParseError[] = [];
  parse(text, errors, { allowTrailingComma: true });
  return errors.length === 0;
}

export class Subject {
  /** As it is written, but in the canonical spelling. */
  readonly written: JsonObject;
  readonly vocabulary: Vocabulary;
  private readonly misspelt: readonly Mistake[];
  private checked: { loaded?: JsonObject; mistakes: readonly Mistake[] } | undefined;

  /** `text` is that of one object, and valid JSON. */
  constructor(
    readonly text: string,
    readonly spec: KindSpec,
    readonly book: Rulebook,
    private readonly outer: Vocabulary,
  ) {
    const object: JsonObject = parse(text);
    const declared = spec.fields.Parameters?.shape;
    const parameters = declared && new Normaliser(String).value(declared, fieldIn(object, 'Parameters'), []);
    const hasType = (each: unknown): boolean => isObject(each) && typeof each.Type === 'string';
    const isUsable = isObject(parameters) && Object.values(parameters).every(hasType);
    this.vocabulary = isUsable ? outer.inside(parameters as OwnParameters) : outer;
    const normaliser = new Normaliser(String, this.vocabulary);
    this.written = normaliser.record(spec.fields, object, [], spec.kind, 'kind');
    this.misspelt = normaliser.problems.filter(({ severity }) => severity === 'error');
  }

  at(path: JsonPath): unknown {
    return valueAt(this.written, path);
  }

  listAt(path: JsonPath): readonly unknown[] {
    const value = this.at(path);
    return Array.isArray(value) ? value : [];
  }

  componentAt(path: JsonPath): KnownComponent | undefined {
    const type = typeof path.at(-1) === 'number' ? this.at([...path, 'Type']) : undefined;
    return typeof type === 'string' ? this.vocabulary.component(type) : undefined;
  }

  after(changes: readonly Change[]): Subject {
    return new Subject(withChanges(this.text, changes), this.spec, this.book, this.outer);
  }

  /** With defaults filled in and a mod's own words written out, unless it is too broken for that. */
  get loaded(): JsonObject | undefined {
    return this.check().loaded;
  }

  get mistakes(): readonly Mistake[] {
    return this.check().mistakes;
  }

  private check(): NonNullable<Subject['checked']> {
    if (this.checked) return this.checked;
    const { fields, kind } = this.spec;
    try {
      const expander = new Expander(this.vocabulary);
      const loaded = expander.record(fields, withDefaults(fields, this.written, { Kind: kind }, this.vocabulary), []);
      // The body of a mod's own component has no place until it is used.
      const { problems = [], references = [] } = fields.Parameters
        ? {}
        : inspect(loaded as Definition, loadedDictionary);
      const missing = references
        .filter(({ id, kind }) => !this.book.find(kind as Kind, id) && id !== loaded.ID)
        .map(({ id, kind, path }) => ({ path, message: `There is no ${kind} with the ID ${id}.` }));
      const errors = [...expander.problems, ...problems].filter(({ severity }) => severity === 'error');
      this.checked = { loaded, mistakes: [...this.misspelt, ...errors, ...missing] };
    } catch {
      // A value of the wrong type, which the schema would have stopped. The full check reports it.
      this.checked = { mistakes: this.misspelt };
    }
    return this.checked;
  }
}
