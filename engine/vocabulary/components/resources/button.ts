import { holderName } from '../../../expressions/scope';
import { targetsShape } from '../../../kinds/card';
import { resourceCostsShape } from '../../../kinds/own/resources';
import { resourceCostsOf } from '../../../match/actions/resource-pools';
import {
  art,
  components,
  condition,
  defaulted,
  either,
  oneOf,
  optional,
  required,
  text,
  whole,
} from '../../../schema/shapes';
import { fact, label } from '../../../text/clause';
import { named, nameOf, term } from '../../../text/names';
import { amountOf, inBrackets, listOf, mass, TIMES } from '../../../text/phrase';
import { inRole, thing } from '../../../text/who';
import { definePassive } from '../define';
import { periodShape } from '../trigger-fields';

export const button = definePassive({
  type: 'Button',
  group: 'Passive',
  summary: 'Gives the hero a button to press during their turn. Its damage is not an attack.',
  fields: {
    Name: required(text(40), 'The words on the button.'),
    Art: optional(art(), 'Its icon. By default, that of the class, item or effect that gives it.'),
    Cost: defaulted(whole(0, 999), 0, 'The Energy that a press takes.'),
    ResourceCosts: optional(resourceCostsShape, 'What a press takes of each resource, by ID.'),
    Uses: defaulted(either(whole(1), oneOf(['Unlimited'])), 1, 'How often it can be pressed in each period.'),
    UsesPer: defaulted(periodShape, 'Turn', 'How long `Uses` keeps count.'),
    Targets: defaulted(targetsShape, 'NoTarget', 'What a press is aimed at.'),
    Condition: optional(condition(), 'It can be pressed only while this holds.'),
    Components: required(components({ binds: 'Target' }), 'What a press does.'),
  },
  example: { Name: 'Rummage', Cost: 2, Components: [{ Type: 'DrawCard', Amount: 1 }] },
  on: 'Item',
  install({ Name, Art, Cost, ResourceCosts, Uses, UsesPer, Targets, Condition, Components }, compile) {
    const { holder, rules } = compile;
    // What the button aims at or attacks says nothing about a weapon or consumable that gives it.
    const { needsTarget, attacks } = holder;
    holder.buttons.push({
      name: Name,
      art: Art,
      path: compile.path,
      key: `button ${holder.buttons.length}`,
      cost: Cost,
      resourceCosts: resourceCostsOf(rules.book, ResourceCosts),
      limit: Uses === 'Unlimited' ? Number.POSITIVE_INFINITY : Uses,
      per: UsesPer,
      targets: Targets,
      condition: Condition === undefined ? null : compile.test(Condition),
      conditionSource: Condition,
      components: Components,
      steps: compile.steps('Components'),
    });
    Object.assign(holder, { needsTarget, attacks });
  },
  describe({ Name, Cost, ResourceCosts = {}, Uses, UsesPer, Targets, Condition }, text) {
    const { context } = text;
    const targetsAll = Targets === 'AllOpponents';
    const aimed =
      Targets === 'SingleOpponent'
        ? { ...inRole('Target'), implied: true }
        : Targets === 'SingleAlly'
          ? inRole('ChosenAlly')
          : context.owner;
    const inner = text.with({ target: targetsAll ? inRole('AllOpponents', 'hero') : aimed, targetsAll });
    const deed = inner.lastList('Components') ?? fact(thing(), 'do', 'nothing');
    const prices = [
      ...(Cost > 0 ? [text.field('Cost', amountOf(Cost, mass(term(context, 'Energy'))))] : []),
      ...Object.entries(ResourceCosts)
        .filter(([, amount]) => amount > 0)
        .map(([id, amount]) => text.field('ResourceCosts', amountOf(amount, mass(nameOf(context, id))))),
    ];
    const often = Uses !== 'Unlimited' && text.field('Uses', [amountOf(Uses, TIMES), 'a', UsesPer.toLowerCase()]);
    const terms = [
      often,
      prices.length > 0 && ['for', listOf(prices)],
      Condition !== undefined && ['if', text.condition('Condition')],
    ];
    const name = text.field('Name', named(Name));
    return label([name, 'button', terms.some(Boolean) && inBrackets(terms)], deed);
  },
  check({ Targets, Components }, scope, report) {
    if (['Card', 'Enemy', 'Move'].includes(scope.holder))
      report(['Type'], `A Button is given by a class, an item, an effect or an orb, and this is ${holderName(scope)}.`);
    const hitsHero = Components.findIndex(({ Type, AppliesTo }) => Type === 'Damage' && AppliesTo === 'Target');
    if (Targets === 'NoTarget' && hitsHero >= 0) {
      const message = 'This hits the hero, who is the Target of a Button with NoTarget. Give the Button a Targets.';
      report(['Components', hitsHero, 'AppliesTo'], message, 'warning');
    }
  },
});
