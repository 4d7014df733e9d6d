/** The two kinds with which a mod adds to the vocabulary: its own components, and its own words for expressions. */
import { idKey } from '../../schema/ids';
import type { Report } from '../../schema/problems';
import {
  anyJson,
  components,
  type Data,
  documented,
  flag,
  formula,
  list,
  MAX_NUMBER,
  map,
  optional,
  record,
  required,
  text,
  whole,
  word,
} from '../../schema/shapes';
import { type DefinitionOf, defineKind, idField } from '../define';

const parameterFields = {
  Type: required(
    documented({
      Number: 'A number or a formula.',
      Whole: 'A plain whole number, for a field that takes no formula.',
      Condition: 'A condition.',
      Who: 'A value of `AppliesTo`. In an expression, `Self` or `Target`.',
      Choice: 'One of its `Choices`.',
      Flag: '`true` or `false`.',
      Word: 'The name of a tag or a counter.',
      Components: 'A list of components.',
      Card: 'The ID of a card.',
      Effect: 'The ID of an effect.',
      Item: 'The ID of an item.',
      Enemy: 'The ID of an enemy.',
      Encounter: 'The ID of an encounter.',
      Class: 'The ID of a class.',
      Resource: 'The ID of a resource.',
      Orb: 'The ID of an orb.',
    }),
    'What it takes.',
  ),
  Default: optional(anyJson(), 'Its value where it is left out. Without one, it must be given.'),
  Choices: optional(list(word(), 1, 100), 'For a `Choice`: the values.'),
  Min: optional(whole(-MAX_NUMBER), 'For a `Whole`: the least value. By default, 0.'),
  Max: optional(whole(-MAX_NUMBER), 'For a `Whole`: the greatest value.'),
  Description: optional(text(), 'What it is for. The editor shows it to authors.'),
};

export type OwnParameter = Data<typeof parameterFields>;
export type OwnParameters = Readonly<Record<string, OwnParameter>>;

export const parameterTypes = (parameterFields.Type.shape as { values: unknown })
  .values as readonly OwnParameter['Type'][];

export const parametersShape = map(word(), record(parameterFields));

const MOST_PARAMETERS = 12;
const PLAIN_NAME = /^(?!(?:and|or|not)$)\p{L}[\p{L}\p{N}_]{0,119}$/iu;

/** This list never grows: a field that a later release gives to all components yields to a parameter of its name. */
const TAKEN = ['Type', 'Upgrade', 'Trigger', 'Of', 'In', 'When', 'Every', 'Limit', 'Per', 'SpendsStack'];

export function checkParameters(parameters: OwnParameters, isExpression: boolean, report: Report): void {
  const seen = new Set(isExpression ? [] : TAKEN.map(idKey));
  if (Object.keys(parameters).length > MOST_PARAMETERS)
    report(['Parameters'], `There are too many parameters: the limit is ${MOST_PARAMETERS}.`);
  for (const [name, { Type, Choices, Min, Max, Default }] of Object.entries(parameters)) {
    const at = (...field: string[]): string[] => ['Parameters', name, ...field];
    if (!PLAIN_NAME.test(name) || name in Object.prototype)
      report(at(), `"${name}" can't name a parameter. Use a letter, and then letters, digits and _.`);
    else if (seen.has(idKey(name))) report(at(), `The name "${name}" is taken by another field. Choose another.`);
    seen.add(idKey(name));
    if (Type === 'Choice' && !Choices) report(at(), 'A Choice needs "Choices".');
    if (Type !== 'Choice' && Choices) report(at('Choices'), 'Only a Choice has "Choices".');
    if (Type !== 'Whole' && (Min ?? Max) !== undefined) report(at(), 'Only a Whole has "Min" and "Max".');
    if ((Min ?? 0) > (Max ?? MAX_NUMBER)) report(at('Max'), 'Max is less than Min.');
    if (!isExpression) continue;
    if (Type === 'Components' || Type === 'Flag' || Type === 'Whole')
      report(at('Type'), `An expression can't take a parameter of the type ${Type}.`);
    if (Default !== undefined)
      report(at('Default'), 'A word is always written with all its arguments: remove Default.');
  }
}

const sharedFields = {
  ...idField,
  Name: required(text(120), 'The word that rules text uses.'),
  Description: optional(text(), 'What it is for. The editor shows it to authors; players get generated text.'),
  SpellOut: optional(flag(), 'Rules text says all that it stands for, and not its name with a tooltip.'),
};

export const ownComponent = defineKind({
  kind: 'Component',
  summary: 'A component of your own, made of others. Use its ID as a `Type`, or as a `Trigger`.',
  fields: {
    ...sharedFields,
    Parameters: optional(parametersShape, 'Its fields, by name. In `Components`, `$Amount` stands for `Amount`.'),
    Components: required(components({ holder: 'Card' }), 'What it does.'),
  },
  example: {
    ID: 'Regroup',
    Name: 'Regroup',
    Parameters: { Amount: { Type: 'Number', Default: 1 } },
    Components: [
      { Type: 'DrawCard', Amount: '$Amount' },
      { Type: 'Defense', Amount: '2 * $Amount' },
    ],
  },
});

export const ownExpression = defineKind({
  kind: 'Expression',
  summary: 'A number or a condition with a name. Use its ID as a word in any expression.',
  fields: {
    ...sharedFields,
    Parameters: optional(parametersShape, 'Its arguments, in order. In `Value`, `$Who` stands for `Who`.'),
    Value: required(formula(), 'The formula or the condition that it stands for.'),
  },
  example: {
    ID: 'Bloodied',
    Name: 'Bloodied',
    Parameters: { Who: { Type: 'Who' } },
    Value: 'Health $Who <= MaxHealth $Who / 2',
  },
  check({ ID }, report) {
    if (!PLAIN_NAME.test(ID))
      report(['ID'], 'This ID is a word in expressions, so it takes a letter, and then letters, digits and _.');
  },
});

/** Once loaded, a body has the other own components and words in it written out. Only its `$` names are left. */
export type ComponentDefinition = DefinitionOf<typeof ownComponent>;
export type ExpressionDefinition = DefinitionOf<typeof ownExpression> & { Result?: 'number' | 'condition' };
export type OwnDefinition = ComponentDefinition | ExpressionDefinition;

export const isOwnKind = (kind: string): kind is OwnDefinition['Kind'] => kind === 'Component' || kind === 'Expression';

/** The parameter that is a component's number, as in "Foresee 3": `Amount`, or else the first `Number`. */
export function numberParameter({ Parameters = {} }: OwnDefinition): string | undefined {
  const numbers = Object.keys(Parameters).filter((name) => Parameters[name]?.Type === 'Number');
  return numbers.find((name) => idKey(name) === 'AMOUNT') ?? numbers[0];
}
