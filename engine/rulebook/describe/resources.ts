/** The rules text of resources, rows of slots, orbs and buttons. */
import type { Definitions } from '../../kinds/definitions';
import type { OrbDefinition, ResourceDefinition, RowDefinition } from '../../kinds/own/resources';
import { rowOfOrb } from '../../match/actions/orbs';
import type { ButtonRules, HolderRules } from '../../match/runtime/compiled';
import type { RulesText } from '../../spans';
import { type Clause, fact, has, scoped } from '../../text/clause';
import { claimOf } from '../../text/conditions';
import { toLines } from '../../text/english';
import { named } from '../../text/names';
import { amountOf, indefinite, mass, noun, t } from '../../text/phrase';
import { rowFact, rowNoun } from '../../text/rows';
import { HOLDER, PLAYER, thing, YOUR } from '../../text/who';
import { treeOf } from '../../vocabulary/words';
import { nodesOf } from '../nodes';
import { sequenceOf } from './components';
import { contextOf, orNothing, written } from './holders';
import { rulesIn } from './rules';

export function resourceText({ ID, Name, Start, PerTurn, CarriesOver, Max }: ResourceDefinition): RulesText {
  const some = (amount: number) => amountOf(amount, mass(named(Name, ID)));
  const clauses: (Clause | false)[] = [
    Start > 0 && fact(PLAYER, 'start', t`each match with ${some(Start)}`),
    PerTurn > 0 && fact(PLAYER, 'gain', t`${some(PerTurn)} each turn`),
    fact(
      thing('what is left'),
      CarriesOver ? 'stay' : 'be',
      CarriesOver ? 'from turn to turn' : t`lost as ${YOUR} next turn starts`,
    ),
    Max !== undefined && fact(PLAYER, 'hold', t`up to ${Max}`, { mood: 'can' }),
  ];
  return toLines(clauses.filter((clause) => clause !== false));
}

/** `slots` is how many it has now, in a match. */
export function rowText(row: RowDefinition, slots?: number): RulesText {
  const adding = rowFact(PLAYER, row, 'AddVerb', [indefinite(rowNoun(row).one), 'with no slot free']);
  return toLines([
    slots === undefined
      ? fact(PLAYER, 'start', t`each match with ${amountOf(row.Slots, noun('slot'))}`)
      : has(PLAYER, amountOf(slots, noun('slot'))),
    scoped(['when', adding], rowFact(PLAYER, row, 'SetOffVerb', 'the oldest first')),
  ]);
}

/** `components` replace the orb's own, to show its numbers as they are in a match. */
export function orbText(book: Definitions, orb: OrbDefinition, components = orb.Components): RulesText {
  const context = contextOf(book, 'Orb', orb.ID, 'hero', 'NoTarget');
  const nodes = nodesOf(components, ['Components'], false);
  const deeds = nodes.filter(({ spec, data }) => spec.run && data.Trigger === undefined);
  const setOff = sequenceOf({ ...context, isNested: true }, deeds);
  const standing = rulesIn(
    context,
    nodes.filter((node) => !deeds.includes(node)),
  ).map(({ clause }) => clause);
  const when = ['when', rowFact(PLAYER, rowOfOrb(book, orb), 'SetOffVerb', HOLDER)];
  return written(orb) ?? orNothing(toLines([...standing, ...(setOff ? [scoped(when, setOff)] : [])]));
}

/** What a press does, without the name and the price, which the button itself shows. */
export function buttonText(book: Definitions, holder: HolderRules, button: ButtonRules, stacks: number): RulesText {
  const context = {
    ...contextOf(book, holder.kind, holder.id, 'hero', button.targets),
    stacks: holder.kind === 'Effect' ? stacks : undefined,
  };
  const nodes = nodesOf(button.components, [...button.path, 'Components'], false);
  const onlyIf: Clause[] =
    button.conditionSource === undefined
      ? []
      : [{ kind: 'onlyWhen', condition: claimOf(context, treeOf(button.conditionSource)) }];
  return orNothing(toLines([...rulesIn(context, nodes).map(({ clause }) => clause), ...onlyIf]));
}
