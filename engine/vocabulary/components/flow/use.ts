/**
 * A use of a mod's own component, as it is loaded: the body with the arguments filled in. Authors never write it, so it
 * is not in the list of components. `rulebook/own/expand.ts` makes it.
 */
import { numberParameter } from '../../../kinds/own/words';
import { ownTrigger } from '../../../match/own-triggers';
import { fire } from '../../../match/runtime/dispatch';
import { runSteps } from '../../../match/runtime/steps';
import type { TargetGroup } from '../../../match/runtime/target-groups';
import { anyJson, components, type Formula, formula, oneOf, optional, required, text } from '../../../schema/shapes';
import { action, label } from '../../../text/clause';
import { claimOf } from '../../../text/conditions';
import { named, nameOf, term } from '../../../text/names';
import { ownVerb } from '../../../text/own-words';
import { inBrackets, listOf, mass, type Phrase, sumPhrase } from '../../../text/phrase';
import { sumOf } from '../../../text/quantities';
import { to, whoIs } from '../../../text/who';
import { treeOf } from '../../words';
import { defineAction, withRole } from '../define';

export const use = defineAction({
  type: '(Use)',
  group: 'Flow',
  summary: "Runs one of a mod's own components.",
  fields: {
    Component: required(text(), 'Its ID.'),
    Form: required(oneOf(['Named', 'SpeltOut', 'Standing']), '`Standing` components join the list that holds the use.'),
    Amount: withRole('amount', optional(formula(), 'Its number, which listeners get as `EventAmount`.')),
    With: optional(anyJson(), 'If it is named: the other arguments that are not at their defaults.'),
    Growth: optional(anyJson(), 'For later levels: the numbers that an upgrade changes, and all arguments after it.'),
    Components: required(components(), 'Its body.'),
  },
  example: {},
  run({ Component }, compile) {
    const steps = compile.steps('Components');
    const trigger = ownTrigger(Component);
    return (activation, owner, amount) => {
      const result = runSteps(activation, steps);
      if (owner.alive) fire(activation.match, trigger, owner, owner, amount);
      return result;
    };
  },
  describe({ Component, Form, Amount, With }, text) {
    const { context } = text;
    // It stands for a list that each use supplies, in the text of a definition.
    if (Component === '') return action(context.owner, 'do', 'what is given');
    const definition = context.book.find('Component', Component);
    if (Form !== 'Named' || !definition) return text.lastList('Components');
    const given = (With ?? {}) as Readonly<Record<string, unknown>>;
    const [names, whom, remarks, lists]: [Phrase[], Phrase[], Phrase[], Phrase[]] = [[], [], [], []];
    for (const [name, { Type }] of Object.entries(definition.Parameters ?? {})) {
      const value = given[name];
      if (value === undefined) continue;
      if (Type === 'Who') whom.push(to(whoIs(context, value as TargetGroup), 'on'));
      else if (Type === 'Components') lists.push(text.list('With', name) ?? 'nothing');
      else if (Type === 'Flag') remarks.push([!value && 'not', named(name)]);
      else if (Type === 'Condition') remarks.push([named(name), claimOf(context, treeOf(value as string))]);
      else if (Type === 'Number' || Type === 'Whole')
        remarks.push([named(name), sumPhrase(sumOf(context, treeOf(value as Formula)))]);
      else names.push(Type === 'Choice' || Type === 'Word' ? term(context, `${value}`) : nameOf(context, `${value}`));
    }
    const hasNumber = Amount !== undefined && numberParameter(definition) !== undefined;
    const object = [names, hasNumber && text.amount('Amount', mass([])), whom, remarks.map(inBrackets)];
    const verb = ownVerb(context.book, context.owner, Component, object, given);
    return lists.length > 0 ? label(verb, listOf(lists, 'then')) : verb;
  },
  result: ({ Form }, text) => (Form === 'Named' ? undefined : text.resultOf('Components')),
});
