/**
 * Writes out a mod's own components and words, so that nothing after the loader needs to know them. It walks data by
 * its shapes. A use becomes a `(Use)` component that holds the body with the arguments filled in, and a `Trigger` that
 * names a component becomes that component's trigger. A loaded body is already written out, so this never recurs.
 */
import { ExpressionError } from '../../expressions/parse';
import { wordsIn } from '../../expressions/syntax';
import { type ComponentDefinition, numberParameter } from '../../kinds/own/words';
import { ownTriggerName } from '../../match/own-triggers';
import type { DefinitionProblem, Reference } from '../../schema/problems';
import type { AnyShape, ComponentData, Fields, JsonPath } from '../../schema/shapes';
import { use } from '../../vocabulary/components/flow/use';
import { triggerFields } from '../../vocabulary/components/trigger-fields';
import { loadedDictionary } from '../../vocabulary/words';
import { optionFor } from '../inspect/inspect';
import { pathKey } from '../nodes';
import { expandExpression } from './expand-expression';
import { type Arguments, EXPANSION_LIMITS, fill, isMention, TooLarge } from './parameters';
import { isStanding, type Vocabulary } from './vocabulary';

type Data = Record<string, unknown>;

/** The fields of a `(Use)` for these arguments. */
export function bodyOf(own: ComponentDefinition, given: Arguments): Data {
  const parameters = Object.entries(own.Parameters ?? {});
  const all = Object.fromEntries(parameters.map(([name, { Default }]) => [name, given[name] ?? Default]));
  const number = numberParameter(own);
  const Form = isStanding(own.Components) ? 'Standing' : own.SpellOut ? 'SpeltOut' : 'Named';
  const others = parameters.filter(([name, { Default }]) => name !== number && all[name] !== Default);
  return {
    Form,
    ...(number !== undefined && { Amount: all[number] }),
    ...(Form === 'Named' && { With: Object.fromEntries(others.map(([name]) => [name, all[name]])) }),
    Components: fill(own.Components, own, all),
  };
}

/** The words that keep their value while a list of components runs. */
const STEADY = ['X', 'Turn', 'EventAmount', 'Stacks', 'Min', 'Max'];

/** The number of a named use, if it is a formula that could change before the body has done with it. */
function driftingIn(own: ComponentDefinition, given: Arguments): string | undefined {
  const name = numberParameter(own);
  const formula = given[name ?? ''];
  if (typeof formula !== 'string' || own.SpellOut || isStanding(own.Components)) return undefined;
  const tree = loadedDictionary.parse(formula);
  if (tree instanceof ExpressionError) return undefined;
  if (wordsIn(tree).every(({ word }) => word.isName || isMention(word.name) || STEADY.includes(word.name)))
    return undefined;
  const [first = {}, ...rest] = own.Components;
  const later = JSON.stringify([rest, Object.values(first).filter((value) => typeof value === 'object')]);
  return new RegExp(`\\$${name}(?![\\p{L}\\p{N}_])`, 'iu').test(later) ? name : undefined;
}

export class Expander {
  readonly problems: DefinitionProblem[] = [];
  /** At the places where they are written. */
  readonly references: Reference[] = [];
  /** Where each component of the result is written. Those from a body have no place here. */
  readonly origins = new Map<unknown, JsonPath>();
  /** The `pathKey` of each expression that was rewritten. */
  readonly rewritten = new Set<string>();
  private room: number = EXPANSION_LIMITS.components;

  constructor(private readonly vocabulary: Vocabulary) {}

  record(fields: Fields, data: Readonly<Data>, path: JsonPath): Data {
    return Object.fromEntries(
      Object.entries(data).map(([name, value]) => {
        const shape = Object.hasOwn(fields, name) ? fields[name]?.shape : undefined;
        return [name, shape ? this.value(shape, value, [...path, name]) : value];
      }),
    );
  }

  value(shape: AnyShape, value: unknown, path: JsonPath): unknown {
    if (shape.type === 'expression')
      return typeof value === 'string' ? this.expression(value, path, shape.result).source : value;
    if (this.vocabulary.parameters && isMention(value)) return value;
    if (shape === triggerFields.Trigger.shape) return this.trigger(value as string, path);
    switch (shape.type) {
      case 'reference':
        this.references.push({ id: value as string, kind: shape.kind, path });
        return value;
      case 'record':
        return this.record(shape.fields, value as Data, path);
      case 'list':
        return (value as unknown[]).map((item, index) => this.value(shape.of, item, [...path, index]));
      case 'components':
        return (value as ComponentData[]).map((item, index) =>
          this.component(item, [...path, index], shape.holder !== undefined),
        );
      case 'either':
        return this.value(optionFor(shape.options, value) ?? { type: 'json' }, value, path);
      case 'map':
        return Object.fromEntries(
          Object.entries(value as Data).map(([key, item]) => {
            if (shape.key.type === 'reference')
              this.references.push({ id: key, kind: shape.key.kind, path: [...path, key], isKey: true });
            return [key, this.value(shape.value, item, [...path, key])];
          }),
        );
      default:
        return value;
    }
  }

  expression(source: string, path: JsonPath, wanted?: 'number' | 'condition'): { source: string; result?: string } {
    const expanded = this.limited(path, () => expandExpression(this.vocabulary, source, wanted));
    if (!expanded) return { source };
    const { error, references } = expanded;
    if (error) {
      const { range, message, suggestion } = error;
      this.problems.push({
        severity: 'error',
        path,
        range: { start: range.start, end: range.end },
        message,
        suggestion,
      });
    }
    for (const reference of references) this.references.push({ ...reference, path });
    if (expanded.source !== source) this.rewritten.add(pathKey(path));
    return expanded;
  }

  private refuse(path: JsonPath, message: string): void {
    if (!this.problems.some((each) => each.message === message && this.room < 0))
      this.problems.push({ severity: 'error', path, message });
  }

  private limited<Result>(path: JsonPath, make: () => Result): Result | undefined {
    try {
      return make();
    } catch (error) {
      if (!(error instanceof TooLarge)) throw error;
      this.refuse(path, error.message);
      return undefined;
    }
  }

  private trigger(name: string, path: JsonPath): string {
    const own = this.vocabulary.listenedFor(name);
    if (typeof own !== 'object') return name;
    this.references.push({ id: name, kind: 'Component', path });
    return ownTriggerName(own.ID);
  }

  private component(data: ComponentData, path: JsonPath, topLevel: boolean): unknown {
    if (data.Type === use.type || (this.vocabulary.parameters && isMention(data.Type))) return data;
    const spec = this.vocabulary.component(data.Type);
    if (!spec) {
      this.refuse([...path, 'Type'], `There is no component type "${data.Type}".`);
      return data;
    }
    const { own } = spec;
    const before = this.room;
    const fields = this.record(topLevel ? spec.topLevelFields : spec.nestedFields, data, path);
    const at = [...path, 'Type'];
    if (own) {
      this.references.push({ id: data.Type, kind: 'Component', path: at });
      if (!topLevel && isStanding(own.Components))
        this.refuse(at, `${own.ID} holds triggers or passive components, so it can't stand inside another component.`);
      const missing = Object.keys(spec.fields).find((name) => spec.fields[name]?.required && !(name in data));
      if (missing) this.refuse(at, `${own.ID} needs "${missing}".`);
      const drifting = driftingIn(own, fields);
      if (drifting) {
        const message = `The text gives this as one number, but ${own.ID} works it out later or more than once, when it may have changed. Use a plain number, or give ${own.ID} "SpellOut": true.`;
        this.problems.push({ severity: 'warning', path: [...path, drifting], message });
      }
      // Uses among the arguments are counted again, as part of the body.
      if (this.room >= 0) this.room = before;
    }
    const result = (own && this.room >= 0 && this.limited(at, () => this.use(own, fields))) || fields;
    this.origins.set(result, path);
    return result;
  }

  private use(own: ComponentDefinition, { Type: _, Upgrade, ...fields }: Data): Data {
    const isArgument = (name: string): boolean => Object.hasOwn(own.Parameters ?? {}, name);
    const rest = (data: Data): Data => Object.fromEntries(Object.entries(data).filter(([name]) => !isArgument(name)));
    const result: Data = { Type: use.type, Component: own.ID, ...bodyOf(own, fields), ...rest(fields) };
    if (typeof Upgrade === 'object') {
      const changes = Upgrade as Data;
      const body = Object.keys(changes).some(isArgument) && bodyOf(own, { ...fields, ...changes });
      result.Upgrade = { ...body, ...rest(changes) };
      const steps = Object.keys(changes)
        .map((name) => [name, fields[name] ?? own.Parameters?.[name]?.Default] as const)
        .filter(([name, from]) => isArgument(name) && typeof from === 'number' && typeof changes[name] === 'number');
      const upgraded = Object.entries({ ...fields, ...changes }).filter(([name]) => isArgument(name));
      if (steps.length > 0) result.Growth = { from: Object.fromEntries(steps), to: Object.fromEntries(upgraded) };
    } else if (Upgrade !== undefined) result.Upgrade = Upgrade;
    this.measure(result, 0);
    return result;
  }

  private measure(value: unknown, depth: number): void {
    if (typeof value !== 'object' || value === null) return;
    const { components, nesting } = EXPANSION_LIMITS;
    const isComponent = 'Type' in value;
    if (isComponent && --this.room < 0)
      throw new TooLarge(
        `Written out, the own components here come to more than the limit of ${components} components.`,
      );
    if (isComponent && depth >= nesting)
      throw new TooLarge(`Written out, this nests deeper than the limit of ${nesting} components.`);
    for (const item of Object.values(value)) this.measure(item, depth + Number(isComponent));
  }
}

/**
 * Makes components that may use a mod's words ready to compile or describe, outside the loader. They must be in their
 * canonical spelling, and the built-in ones must have their defaults. If there is an error, do not use the result.
 */
export function expandComponents(
  vocabulary: Vocabulary,
  list: readonly ComponentData[],
): { components: readonly ComponentData[]; problems: readonly DefinitionProblem[] } {
  const expander = new Expander(vocabulary);
  const components = expander.value({ type: 'components', holder: 'Card' }, list, []) as ComponentData[];
  return { components, problems: expander.problems };
}
