import { isMention } from '../../rulebook/own/parameters';
import { BUILT_IN, type Vocabulary } from '../../rulebook/own/vocabulary';
import { nearestTerm } from '../../schema/nearest';
import type { AnyShape, Fields, JsonPath } from '../../schema/shapes';
import { triggerFields } from '../../vocabulary/components/trigger-fields';
import { errorAt, type SourceProblem, warningAt } from '../diagnostics/source-problem';
import { didYouMean, listed, quote, valueInWords } from '../diagnostics/wording';
import { fold, isObject, type JsonObject, keyIn } from '../json';
import { LIMITS } from '../limits';
import { canonical, jsonTypesOf, optionFor } from './fields';
import { checkMention } from './mentions';

/** Returns the loaded form of an `Art` value, or nothing if the default must be used. */
export type ArtResolver = (written: string, path: JsonPath) => string | undefined;

/** The schema checks `value` in place of what is at `path`. That is checked on its own, if it has a `shape`. */
export interface StandIn {
  path: JsonPath;
  value: unknown;
  shape?: AnyShape;
}

const ANY_COMPONENT = { Type: 'Sequence', Components: [] };

const NUMERAL = /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i;
const FOR_OTHER_TOOLS = new Set(['$schema', '$comment']);

const asNumber = (value: unknown): unknown =>
  typeof value === 'string' && NUMERAL.test(value) ? Number(value) + 0 : value;

function asFlag(value: unknown): unknown {
  const word = typeof value === 'string' ? fold(value) : undefined;
  return word === 'true' || word === 'false' ? word === 'true' : value;
}

function asMember({ values, optionalPrefix }: Extract<AnyShape, { type: 'enum' }>, value: unknown): unknown {
  if (typeof value !== 'string') return value;
  const prefixed = optionalPrefix !== undefined && fold(value).startsWith(fold(optionalPrefix));
  const bare = prefixed ? value.trim().slice(optionalPrefix.length) : value;
  return canonical(values, value) ?? canonical(values, bare) ?? value;
}

const asText = (value: unknown): unknown =>
  typeof value === 'string' ? value.trim().normalize('NFC') : Number.isFinite(value) ? String(value) : value;

/**
 * Rewrites JSON in the canonical spelling, and reports the names that it does not know. A value of the wrong type is
 * left as it is, for the schema to refuse.
 */
export class Normaliser {
  readonly problems: SourceProblem[] = [];
  /** Paths at and under which the schema would only repeat what has been reported. */
  readonly explained: JsonPath[] = [];
  /** What the schema of the kind does not know, innermost first. */
  readonly standIns: StandIn[] = [];

  constructor(
    private readonly art: ArtResolver,
    private readonly vocabulary = BUILT_IN,
  ) {}

  /** `owner` names the object in messages. `tag` is its field that says what it is, which the caller has read. */
  record(fields: Fields, object: JsonObject, path: JsonPath, owner: string, tag?: string): JsonObject {
    const normalised: JsonObject = {};
    for (const [key, value] of Object.entries(object)) {
      const name = canonical(fields, key);
      const field = name === undefined ? undefined : fields[name];
      if (name === undefined || !field) {
        if (fold(key) !== tag && !FOR_OTHER_TOOLS.has(fold(key)))
          this.unknownField(fields, object, [...path, key], owner);
      } else if (value !== null || field.required || field.shape.type === 'json') {
        const result = this.value(field.shape, value, [...path, name]);
        if (result !== undefined) normalised[name] = result;
      }
    }
    return normalised;
  }

  value(shape: AnyShape, value: unknown, path: JsonPath): unknown {
    if (isMention(value) && this.isInBody(path) && shape.type !== 'expression') {
      if (shape.type === 'components') return [this.component(value, [...path, 0], false, path)];
      this.mention(value, shape, path);
      return value;
    }
    const listenedFor =
      shape === triggerFields.Trigger.shape && typeof value === 'string' && this.vocabulary.listenedFor(value);
    if (listenedFor) {
      this.standIns.push({ path, value: 'TurnEnd' });
      if (typeof listenedFor === 'object') return listenedFor.ID;
      this.problems.push(errorAt(path, listenedFor));
      return value;
    }
    if (shape === triggerFields.Trigger.shape && typeof value === 'string') this.suggestOwnTrigger(value, path);
    switch (shape.type) {
      case 'text':
      case 'word':
      case 'id':
      case 'reference':
        return asText(value);
      case 'colour':
        return typeof value === 'string' ? fold(value).replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3') : value;
      case 'number':
        return asNumber(value);
      case 'boolean':
        return asFlag(value);
      case 'enum':
        return asMember(shape, value);
      case 'art':
        return typeof value === 'string' ? this.art(value.trim(), path) : value;
      case 'expression':
        return shape.result === 'number' ? asNumber(value) : value;
      case 'components':
        return this.each(value, path, (item, at) => this.component(item, at, shape.holder !== undefined));
      case 'list':
        return this.each(value, path, (item, at) => this.value(shape.of, item, at));
      case 'record':
        return isObject(value) ? this.record(shape.fields, value, path, nameOf(path)) : value;
      case 'map':
        if (!isObject(value)) return value;
        return Object.fromEntries(
          Object.entries(value).map(([key, item]) => [
            asText(key),
            this.value(shape.value, item, [...path, key.trim()]),
          ]),
        );
      case 'either': {
        const types = jsonTypesOf(shape);
        const numeric = types.includes('number') ? asNumber(value) : value;
        const meant = types.includes('boolean') ? asFlag(numeric) : numeric;
        const option = optionFor(shape.options, meant);
        return option ? this.value(option, meant, path) : value;
      }
      case 'json':
        return value;
    }
  }

  /** The schema can only suggest the built-in triggers. */
  private suggestOwnTrigger(written: string, path: JsonPath): void {
    const { shape } = triggerFields.Trigger;
    if (shape.type !== 'enum' || shape.values.includes(asMember(shape, written) as string)) return;
    const suggestion = nearestTerm(written, [...shape.values, ...this.vocabulary.ownTypes()]);
    if (suggestion === undefined || shape.values.includes(suggestion)) return;
    this.explained.push(path);
    this.problems.push(
      errorAt(path, `Trigger cannot be ${valueInWords(written)}.${didYouMean(suggestion)}`, { suggestion }),
    );
  }

  private isInBody(path: JsonPath): boolean {
    return this.vocabulary.parameters !== undefined && path[0] === 'Components';
  }

  private mention(mention: string, shape: AnyShape, path: JsonPath, writtenAt = path): void {
    const { standIn, problem } = checkMention(this.vocabulary.parameters ?? {}, mention, shape, writtenAt);
    if (!problem) this.standIns.push({ path, value: shape.type === 'components' ? ANY_COMPONENT : standIn });
    else {
      this.problems.push(problem);
      this.explained.push(path);
    }
  }

  private each(value: unknown, path: JsonPath, spell: (item: unknown, at: JsonPath) => unknown): unknown {
    if (!Array.isArray(value)) return value;
    // One more than any list may hold is enough for the schema to refuse it.
    const items = value.slice(0, LIMITS.listLength + 1).map((item, index) => spell(item, [...path, index]));
    return items.filter((item) => item !== undefined);
  }

  private component(value: unknown, path: JsonPath, topLevel: boolean, writtenAt = path): unknown {
    const key = isObject(value) ? keyIn(value, 'Type') : undefined;
    const written = isObject(value) && key !== undefined ? value[key] : undefined;
    const mention = isObject(value) && Object.keys(value).length === 1 ? written : value;
    if (isMention(mention) && this.isInBody(path)) {
      this.mention(mention, { type: 'components' }, path, writtenAt);
      return { Type: mention };
    }
    const spec = typeof written === 'string' ? this.vocabulary.component(written) : undefined;
    if (isObject(value) && spec) {
      const fields = topLevel ? spec.topLevelFields : spec.nestedFields;
      const component = { Type: spec.type, ...this.record(fields, value, path, spec.type, 'type') };
      if (spec.own) this.standIns.push({ path, value: ANY_COMPONENT, shape: { type: 'record', fields } });
      return component;
    }
    this.explained.push(path);
    if (this.problems.length < LIMITS.problemsPerDefinition)
      this.problems.push(unknownComponent(value, written, path, this.vocabulary));
    return value;
  }

  private unknownField(fields: Fields, object: JsonObject, path: JsonPath, owner: string): void {
    if (this.problems.length >= LIMITS.problemsPerDefinition) return;
    const key = String(path.at(-1));
    const spec = typeof path.at(-2) === 'number' ? this.vocabulary.component(owner) : undefined;
    const topLevelOnly = canonical(spec?.topLevelFields ?? [], key);
    if (topLevelOnly) {
      const message = `Only a top-level component takes ${quote(topLevelOnly)}. Move it to the outermost component.`;
      this.problems.push(errorAt(path, message, { isKey: true }));
      return;
    }
    if (fold(key) === 'appliesto' && spec && !spec.own) {
      const message = `${owner} takes no "AppliesTo", because there is no choice of who it happens to. Remove it.`;
      this.problems.push(errorAt(path, message, { isKey: true }));
      return;
    }
    const absent = Object.keys(fields).filter((name) => keyIn(object, name) === undefined);
    const missing = absent.filter((name) => fields[name]?.required);
    const unknown = Object.keys(object).filter((name) => !canonical(fields, name) && !/^(type|kind|\$.*)$/i.test(name));
    // With one unknown field and one missing field, the author probably meant the missing one.
    const onlyGap = unknown.length === 1 && missing.length === 1 ? missing[0] : undefined;
    const suggestion = nearestTerm(key, missing) ?? onlyGap ?? nearestTerm(key, absent);
    // After a patch with a typo, the intended field is there too, so search all fields.
    const hint = didYouMean(suggestion ?? nearestTerm(key, Object.keys(fields)));
    if (suggestion) this.explained.push([...path.slice(0, -1), suggestion]);
    const known = Object.keys(fields).length > 0 ? ` Its fields are ${listed(Object.keys(fields), 'and')}.` : '';
    const message = `${owner} has no field ${quote(key)}.${hint || known}`;
    // A manifest's extra fields, such as a licence or a home page, harm nothing.
    this.problems.push((owner === 'Manifest' ? warningAt : errorAt)(path, message, { isKey: true, suggestion }));
  }
}

/** What a message calls the value at a path. */
export function nameOf(path: JsonPath): string {
  const name = path.findLast((step) => typeof step === 'string') ?? 'the file';
  return typeof path.at(-1) === 'number' ? `An entry of ${name}` : name;
}

function unknownComponent(value: unknown, type: unknown, path: JsonPath, vocabulary: Vocabulary): SourceProblem {
  if (!isObject(value)) {
    const meant = typeof value === 'string' ? vocabulary.component(value)?.type : undefined;
    const text = `{ "Type": ${quote(meant ?? 'Damage')} }`;
    const fix = meant ? { title: `Change to ${text}`, text } : undefined;
    return errorAt(path, `A component is an object such as ${text}, but this is ${valueInWords(value)}.`, { fix });
  }
  if (type === undefined) {
    const withTypo = Object.keys(value).find(
      (key) => /^kind$/i.test(key) || (key.length < 7 && nearestTerm(key, ['Type'])),
    );
    if (!withTypo) return errorAt(path, 'This component needs a "Type".');
    const message = `A component has no field ${quote(withTypo)}.${didYouMean('Type')}`;
    return errorAt([...path, withTypo], message, { isKey: true, suggestion: 'Type' });
  }
  const refusal = typeof type === 'string' && vocabulary.refusal('Component', type);
  if (refusal) return errorAt([...path, 'Type'], refusal);
  const suggestion = typeof type === 'string' ? nearestTerm(type, vocabulary.types()) : undefined;
  const hint =
    didYouMean(suggestion) || ' The types, such as Damage and ApplyEffect, are in docs/reference/components.md.';
  return errorAt([...path, 'Type'], `There is no component type ${valueInWords(type)}.${hint}`, { suggestion });
}
