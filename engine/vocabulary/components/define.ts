import type { Scope } from '../../expressions/scope';
import type { AmountKind } from '../../match/events';
import type { Rules } from '../../match/rules';
import type { Activation } from '../../match/runtime/activation';
import type { Action, Calculation, HolderRules, IntentKind, Step, Test } from '../../match/runtime/compiled';
import { TARGET_GROUP_DOCS, type TargetGroup } from '../../match/runtime/target-groups';
import type { Report } from '../../schema/problems';
import {
  type ComponentData,
  type Data,
  defaulted,
  documented,
  either,
  type Field,
  type Fields,
  type Formula,
  formula,
  type JsonPath,
  oneOf,
  optional,
  partial,
  record,
  required,
} from '../../schema/shapes';
import type { RulesText } from '../../spans';
import type { Clause } from '../../text/clause';
import type { Describer } from '../../text/describer';
import type { Quantity } from '../../text/sums';
import { triggerFields } from './trigger-fields';

export type Group = 'Combat' | 'Cards' | 'Flow' | 'Passive' | 'Run' | 'Mods';

/** What the engine does with a field, whatever its name is. A component has at most one field in each role. */
export type FieldRole =
  /** It is worked out and rounded before the action runs, and previews show it. Without one, the amount is 1. */
  | 'amount'
  /** The action runs once for each of these combatants. Without one, it runs for the owner. */
  | 'appliesTo'
  /** `Self` or `Target`: a combatant that the action reads, so `Target` there needs a target. */
  | 'readsFrom';

export const withRole = <F extends Field>(role: FieldRole, field: F): F => ({ ...field, role });

function rolesOf(fields: Readonly<Record<string, Field & { role?: FieldRole }>>): ComponentSpec['roles'] {
  return Object.fromEntries(Object.entries(fields).flatMap(([name, { role }]) => (role ? [[role, name]] : [])));
}

/** What a component compiles its fields with. Paths are relative to the component. */
export interface Compiler {
  readonly rules: Rules;
  /** The holder being put together. */
  readonly holder: HolderRules;
  /** Where the component itself is written. */
  readonly path: JsonPath;
  steps(...path: JsonPath): readonly Step[];
  /** For a component that `lasts`: gives it as it stands alone, with the numbers of this moment filled in. */
  lasting(): (activation: Activation) => ComponentData;
  /** Adds to the holder the components of the definition that a field names. */
  include(field: string, components: readonly ComponentData[]): void;
  number(formula: Formula): Calculation;
  test(condition: string): Test;
  /** A nested list as the player would read it during a play. */
  text(activation: Activation, ...path: JsonPath): RulesText;
}

interface Described<F extends Fields> {
  type: string;
  group: Group;
  summary: string;
  fields: F;
  /** Its fields in a typical use. `on` is the holder that the reference shows it on, by default a card. */
  example: Readonly<Record<string, unknown>>;
  on?: 'Effect' | 'Item' | 'Enemy' | 'Move' | 'Option';
  /** What it does, as a clause: see `docs/text.md`. It gives nothing if it has nothing to say. */
  describe(data: Data<F>, text: Describer<keyof F & string>): Clause | undefined;
  /** Rules that the fields' shapes can't state. */
  check?(data: Data<F>, scope: Scope, report: Report): void;
}

interface ActionSpec<F extends Fields> extends Described<F> {
  /** The fields with the roles `appliesTo` and `amount` are worked out for it, and arrive as the action's arguments. */
  run(data: Data<F>, compile: Compiler): Action;
  /** Its amount may be negative. */
  signed?: true;
  /** What its amount is, if modifiers can change that. Its text in a match then shows the modified number. */
  amountIs?: AmountKind;
  /** Modifiers change its number, so a preview works it out even in a branch that would not run. */
  modified?: true;
  /** Its `Components` do not run now. They are the rules of an effect that it gives. */
  lasts?: true;
  /** It does nothing between matches. */
  matchOnly?: true;
  /** It does something only when its owner is the hero, or only to an enemy. */
  only?: 'hero' | 'enemy';
  /** What `Result` is called after it. */
  result?(data: Data<F>, text: Describer<keyof F & string>): Quantity | undefined;
  /** What a move that has it shows as its intent. */
  intent?(data: Data<F>, rules: Rules): IntentKind;
}

interface PassiveSpec<F extends Fields> extends Described<F> {
  /** Adds it to `compile.holder`. */
  install(data: Data<F>, compile: Compiler): void;
  /** What its expressions can mention. */
  scope?(data: Data<F>, scope: Scope): Scope;
  /** Its line stands before or after the others, wherever it is written. */
  place?: 'first' | 'last';
}

export interface ComponentSpec
  extends Described<Fields>,
    Partial<Omit<ActionSpec<Fields> & PassiveSpec<Fields>, keyof Described<Fields>>> {
  /** Every field but `Type` that it takes in a holder's own list, and in a nested one. */
  topLevelFields: Fields;
  nestedFields: Fields;
  /** The name of its field in each role. */
  roles: Partial<Record<FieldRole, string>>;
}

const upgradeField = (fields: Fields): Field =>
  optional(
    either(record(partial(fields)), oneOf(['Add', 'Remove'])),
    'On a card: the fields that change when it is upgraded. `"Add"` has the component only then, and `"Remove"` only until then.',
  );

export function complete(spec: Described<Fields>, topLevelExtras: Fields): ComponentSpec {
  const topLevel = { ...spec.fields, ...topLevelExtras };
  return {
    ...spec,
    roles: rolesOf(spec.fields),
    example: { Type: spec.type, ...spec.example },
    topLevelFields: { ...topLevel, Upgrade: upgradeField(topLevel) },
    nestedFields: { ...spec.fields, Upgrade: upgradeField(spec.fields) },
  };
}

/** A component that does something when it runs. */
export const defineAction = <F extends Fields>(spec: ActionSpec<F>): ComponentSpec =>
  complete(spec as unknown as Described<Fields>, triggerFields);

/** A component that is simply in force. It takes `Trigger` only so that a card's `CardPlay`, which means none, loads. */
export const definePassive = <F extends Fields>(spec: PassiveSpec<F>): ComponentSpec =>
  complete(spec as unknown as Described<Fields>, {
    Trigger: optional(triggerFields.Trigger.shape, 'Not needed: this component is always in force.'),
  });

export const amount = (doc: string): Field<Formula, true> => withRole('amount', required(formula(), doc));

export const targetGroupShape = documented(TARGET_GROUP_DOCS);

export const appliesTo = (fallback: TargetGroup, doc = 'Who it happens to.'): Field<TargetGroup, true> =>
  withRole('appliesTo', defaulted(targetGroupShape, fallback, doc));
