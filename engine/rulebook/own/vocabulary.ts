/**
 * All the components, triggers and words that can be written, built-in or a mod's own, each with its fields as shapes.
 * The loader and every tool for authors ask here. Where a mod's name is also built in, `OwnWords` decides who wins.
 */
import { Dictionary } from '../../expressions/dictionary';
import type { Definitions } from '../../kinds/definitions';
import type { ComponentDefinition, ExpressionDefinition, OwnDefinition, OwnParameters } from '../../kinds/own/words';
import { triggers } from '../../match/triggers';
import { idKey, sameId } from '../../schema/ids';
import { type AnyShape, type ComponentData, documented, type Field } from '../../schema/shapes';
import { type ComponentSpec, componentSpecs } from '../../vocabulary/components';
import { complete } from '../../vocabulary/components/define';
import { triggerFields } from '../../vocabulary/components/trigger-fields';
import { dictionary, findWord, type WordSpec, words } from '../../vocabulary/words';
import { parameterWord } from '../../vocabulary/words/loaded';
import { isValue, parameterIn, sampleOf, shapeOf, syntaxOf } from './parameters';

/** `own` is the definition of one that a mod made. It has no `run` or `describe` until it is expanded. */
export type KnownComponent = ComponentSpec & { own?: ComponentDefinition };
export type KnownWord = WordSpec;

export interface OwnWords {
  /** The definition that a name means, or why it can't be used. `isBuiltIn` says that it has another meaning too. */
  find(kind: OwnDefinition['Kind'], name: string, isBuiltIn: boolean): OwnDefinition | string | undefined;
  ids(kind: OwnDefinition['Kind']): readonly string[];
}

const builtInComponents = new Map([...componentSpecs].map(([type, spec]) => [idKey(type), spec]));
const builtInTriggers = new Set(Object.keys(triggers).map(idKey));

/** What a definition's ID also names among the built-in things, if anything. */
export function builtInNamed(kind: OwnDefinition['Kind'], id: string): string | undefined {
  if (kind === 'Expression') return findWord(id) && 'word';
  return builtInComponents.has(idKey(id)) ? 'component' : builtInTriggers.has(idKey(id)) ? 'trigger' : undefined;
}

/** It holds triggers or passive components, so it does not run as one step. */
export const isStanding = (body: readonly ComponentData[]): boolean =>
  body.some(({ Type, Trigger, Form }) => Trigger || Form === 'Standing' || componentSpecs.get(Type)?.install);

const specs = new WeakMap<OwnDefinition, KnownComponent | KnownWord>();

function cached<Spec extends KnownComponent | KnownWord>(own: OwnDefinition, make: () => Spec): Spec {
  if (!specs.has(own)) specs.set(own, make());
  return specs.get(own) as Spec;
}

function componentOf(own: ComponentDefinition): KnownComponent {
  const parameters = Object.entries(own.Parameters ?? {});
  const fields = parameters.map(([name, parameter]): [string, Field] => {
    const { Description: doc = '', Default } = parameter;
    return [name, { shape: shapeOf(parameter), doc, isOwn: true, required: Default === undefined, default: Default }];
  });
  const shown = fields.filter(([, field]) => field.required || typeof field.default === 'number');
  const spec = complete(
    {
      type: own.ID,
      group: 'Mods',
      summary: own.Description ?? own.Name,
      fields: Object.fromEntries(fields),
      example: Object.fromEntries(shown.map(([name, field]) => [name, field.default ?? sampleOf(field.shape, name)])),
      describe: () => undefined,
    },
    Object.fromEntries(
      Object.entries(isStanding(own.Components) ? {} : triggerFields).filter(
        ([name]) => parameterIn(own.Parameters ?? {}, `$${name}`) === undefined,
      ),
    ),
  );
  return { ...spec, own };
}

function wordOf(own: ExpressionDefinition): KnownWord {
  const parameters = Object.entries(own.Parameters ?? {});
  const samples = parameters.map(([name, parameter]) => {
    const sample = sampleOf(shapeOf(parameter), name);
    return parameter.Type === 'Condition' ? `(${sample})` : sample;
  });
  return {
    ...parameterWord(own.ID, own.Result),
    args: parameters.map(([, parameter]) => syntaxOf(parameter)),
    signature: [own.ID, ...parameters.map(([name]) => name.toLowerCase())].join(' '),
    summary: own.Description ?? own.Name,
    example: [own.ID, ...samples].join(' '),
    own,
  };
}

export class Vocabulary {
  /** Parses expressions as authors write them. */
  readonly dictionary: Dictionary<KnownWord>;

  /** `parameters` are those of the definition whose body is being read. */
  constructor(
    private readonly own?: OwnWords,
    readonly parameters?: OwnParameters,
  ) {
    const names = (): string[] => [...words.keys(), ...(own?.ids('Expression') ?? []), ...this.mentions()];
    this.dictionary = own || parameters ? new Dictionary([], { find: (name) => this.word(name), names }) : dictionary;
  }

  inside(parameters: OwnParameters): Vocabulary {
    return new Vocabulary(this.own, parameters);
  }

  /** The parameters that are words of expressions, such as `$Amount`. */
  private mentions(): string[] {
    return Object.entries(this.parameters ?? {}).flatMap(([name, parameter]) => (isValue(parameter) ? `$${name}` : []));
  }

  /** By its `Type`, in any letter case. */
  component(type: string): KnownComponent | undefined {
    const builtIn = componentSpecs.get(type) ?? builtInComponents.get(idKey(type.trim()));
    const own = this.own?.find('Component', type.trim(), builtIn !== undefined);
    if (typeof own === 'object' && own.Kind === 'Component') return cached(own, () => componentOf(own));
    return own === undefined ? builtIn : undefined;
  }

  word(name: string): KnownWord | undefined {
    const parameter = this.parameters?.[parameterIn(this.parameters, name) ?? ''];
    if (parameter) return parameterWord(name, parameter.Type === 'Condition' ? 'condition' : 'number');
    const own = this.own?.find('Expression', name, findWord(name) !== undefined);
    if (typeof own === 'object' && own.Kind === 'Expression') return cached(own, () => wordOf(own));
    return own === undefined ? findWord(name) : undefined;
  }

  /** The mod's component that a `Trigger` listens for, or why it can't. It may be written with "On". */
  listenedFor(trigger: string): ComponentDefinition | string | undefined {
    const names = [trigger.trim(), trigger.trim().replace(/^on/i, '')];
    const isBuiltIn = names.some((name) => builtInTriggers.has(idKey(name)));
    const own = names.map((name) => this.own?.find('Component', name, isBuiltIn)).find(Boolean);
    if (typeof own !== 'object') return own;
    if (own.Kind === 'Component' && !isStanding(own.Components)) return own;
    return isBuiltIn ? undefined : `${own.ID} holds triggers or passive components, so it can't be listened for.`;
  }

  /** Why a name that a mod defines can't be used. */
  refusal(kind: OwnDefinition['Kind'], name: string): string | undefined {
    const own = this.own?.find(kind, name, builtInNamed(kind, name) === (kind === 'Component' ? 'component' : 'word'));
    return typeof own === 'string' ? own : undefined;
  }

  /** Every `Type`, without reading any definition. */
  types(): string[] {
    return [...componentSpecs.keys(), ...this.ownTypes()];
  }

  ownTypes(): readonly string[] {
    return this.own?.ids('Component') ?? [];
  }

  /** The built-in ones come first. */
  components(): KnownComponent[] {
    return [...new Set(this.types().flatMap((type) => this.component(type) ?? []))];
  }

  words(): KnownWord[] {
    return [...new Set([...this.dictionary.names()].flatMap((name) => this.word(name) ?? []))];
  }

  /** A field's shape with all that it can take here. Only `Trigger` takes more than its declaration says. */
  widened(shape: AnyShape): AnyShape {
    if (shape !== triggerFields.Trigger.shape || shape.type !== 'enum') return shape;
    const own = this.ownTypes().filter((id) => typeof this.listenedFor(id) === 'object');
    const doc = 'The owner has used this component. `EventAmount` is its number.';
    return documented({ ...shape.docs, ...Object.fromEntries(own.map((id) => [id, doc])) }, shape.optionalPrefix);
  }
}

export const BUILT_IN = new Vocabulary();

/** What a rulebook knows. A built-in name keeps its meaning, unless it is among `hidden`: see docs/own-words.md. */
export const vocabularyOf = (book: Definitions, hidden: readonly string[] = []): Vocabulary =>
  new Vocabulary({
    find: (kind, name, isBuiltIn) =>
      isBuiltIn && !hidden.some((id) => sameId(id, name)) ? undefined : book.find(kind, name),
    ids: (kind) => book.all(kind).map(({ ID }) => ID),
  });
