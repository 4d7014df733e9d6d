/**
 * Checks the definition of a mod's own component or word. Its parameters are read first, because they decide what the
 * `$` names in its body and its defaults may be. What depends on the holder is checked at each use.
 */
import { kinds } from '../../kinds';
import type { KindSpec } from '../../kinds/define';
import { checkParameters, type OwnDefinition, type OwnParameters, parametersShape } from '../../kinds/own/words';
import { Expander } from '../../rulebook/own/expand';
import { parameterIn, shapeOf } from '../../rulebook/own/parameters';
import { builtInNamed, Vocabulary } from '../../rulebook/own/vocabulary';
import type { DefinitionProblem } from '../../schema/problems';
import { optional, record } from '../../schema/shapes';
import { errorAt, isError, type SourceProblem, warningAt } from '../diagnostics/source-problem';
import { fieldIn, type JsonObject, valueAt } from '../json';
import { withDefaults } from './defaults';
import { Normaliser } from './normalise';
import { type Expanded, expandAndInspect } from './own-uses';
import { validateShape } from './validate';

export function readParameters(
  kind: string,
  object: JsonObject,
): { parameters: OwnParameters; problems: SourceProblem[] } {
  const normaliser = new Normaliser(() => undefined);
  const parameters = normaliser.value(parametersShape, fieldIn(object, 'Parameters') ?? {}, ['Parameters']);
  const problems = [
    ...normaliser.problems,
    ...validateShape(parametersShape, { Parameters: parameters }, ['Parameters'], normaliser.explained),
  ];
  if (problems.length === 0)
    checkParameters(parameters as OwnParameters, kind === 'Expression', (path, message) =>
      problems.push(errorAt(path, message)),
    );
  return { parameters: parameters as OwnParameters, problems };
}

/** The kind with each `Default` in the shape of its parameter. */
export function withTypedDefaults(spec: KindSpec, parameters: OwnParameters): KindSpec {
  const entry =
    parametersShape.type === 'map' && parametersShape.value.type === 'record' && parametersShape.value.fields;
  const fields = Object.entries(parameters).map(([name, parameter]) => [
    name,
    optional(record({ ...entry, Default: optional(shapeOf(parameter), '') }), ''),
  ]);
  return { ...spec, fields: { ...spec.fields, Parameters: optional(record(Object.fromEntries(fields)), '') } };
}

const TRIALS: readonly [kind: string, fields: JsonObject][] = [
  ['Card', {}],
  ['Effect', { Trigger: 'BeforeHit' }],
  ['Enemy', { Trigger: 'TurnEnd' }],
];

/** The errors that a use has whatever holds it. Those inside expressions have been found, or depend on the place. */
function faultsEverywhere(own: OwnDefinition): DefinitionProblem[] {
  const vocabulary = new Vocabulary({ find: (_, name) => (name === '#' ? own : undefined), ids: () => [] });
  const { example = {}, topLevelFields = {} } = vocabulary.component('#') ?? {};
  const [first = [], ...others] = TRIALS.map(([kind, fields]) => {
    const spec = kinds.get(kind) as KindSpec;
    const Components = [{ ...example, ...('Trigger' in topLevelFields && fields), Type: '#' }];
    const holder = withDefaults(spec.fields, { ...spec.example, Components }, { Kind: kind }, vocabulary);
    return expandAndInspect(spec, holder, vocabulary).problems.filter(isError);
  });
  return first
    .filter(
      ({ message }) =>
        !/can't be used:/.test(message) && others.every((each) => each.some((other) => other.message === message)),
    )
    .map(({ message }) => errorAt(['Components'], message.replace(/^In \S+, as it is used here: /, '')));
}

export function expandOwnDefinition(spec: KindSpec, written: JsonObject, vocabulary: Vocabulary): Expanded {
  const expander = new Expander(vocabulary);
  const { Value, ...fields } = written;
  const loaded = expander.record(spec.fields, fields, []);
  if (typeof Value === 'string') {
    const { source, result } = expander.expression(Value, ['Value']);
    Object.assign(loaded, { Value: source, Result: result });
  } else if (Value !== undefined) loaded.Value = Value;
  const own = loaded as OwnDefinition;
  const problems: SourceProblem[] = [...expander.problems];
  spec.check?.(loaded, (path, message) => problems.push(errorAt(path, message)));
  const body = JSON.stringify(written.Components ?? Value);
  const mentioned = (text: string) =>
    [...text.matchAll(/\$[\p{L}\p{N}_]+/gu)].map(([each]) => parameterIn(own.Parameters ?? {}, each));
  for (const [name, { Default }] of Object.entries((written as OwnDefinition).Parameters ?? {})) {
    if (mentioned(JSON.stringify(Default ?? '')).some(Boolean))
      problems.push(errorAt(['Parameters', name, 'Default'], "A Default can't use a parameter."));
    if (!mentioned(body).includes(name))
      problems.push(
        warningAt(['Parameters', name], `Nothing uses this parameter. Write $${name} where it belongs.`, {
          isKey: true,
        }),
      );
  }
  if (own.Kind === 'Component' && !problems.some(isError)) problems.push(...faultsEverywhere(own));
  const builtIn = builtInNamed(own.Kind, own.ID);
  if (builtIn) {
    const message = `The game has a ${builtIn} named ${own.ID} too. In this mod, and in mods that depend on it, the name means this definition.`;
    problems.push(warningAt(['ID'], message));
  }
  const { references } = expander;
  const mentions = references.filter(({ path }) => valueAt(loaded, path) === valueAt(written, path));
  return { loaded, problems, references, mentions };
}
