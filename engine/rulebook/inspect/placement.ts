/** Finds top-level components that could never run where they stand. */

import { holderName, type Scope } from '../../expressions/scope';
import type { Definition } from '../../kinds';
import type { Trigger } from '../../match/triggers';
import type { Report } from '../../schema/problems';
import { inert } from '../../vocabulary/components/passive/keywords';
import { triggerFields, triggerOf } from '../../vocabulary/components/trigger-fields';
import type { Node } from '../nodes';

/** Says whether the component stands where it can be checked further. */
export function checkPlacement(
  node: Node,
  scope: Scope,
  definition: Definition,
  siblings: readonly Node[],
  report: Report,
): boolean {
  const { spec, data } = node;
  const trigger = triggerOf(data, scope.holder);
  const refuse = (field: string, message: string): false => {
    report([field], message);
    return false;
  };
  if (scope.holder === 'Option' && (spec.install || trigger)) {
    return refuse(
      trigger ? 'Trigger' : 'Type',
      `This ${spec.type} can never run: an option is over once it is picked. Give the hero an item that holds it.`,
    );
  }
  if (spec.install) return trigger ? refuse('Trigger', `${spec.type} is always in force and takes no Trigger.`) : true;
  if (trigger) {
    checkTrigger(node, scope, trigger, report);
    return true;
  }
  const isUsable =
    definition.Kind === 'Item' && scope.holder === 'Item'
      ? definition.Slot === 'Weapon' || definition.Slot === 'Consumable'
      : ['Card', 'Move', 'Orb', 'Option'].includes(scope.holder);
  if (!isUsable) {
    const holder = definition.Kind === 'Item' ? `an item in the ${definition.Slot} slot` : holderName(scope);
    return refuse(
      'Type',
      `This ${spec.type} can never run: ${holder} is not played or used. Give it a Trigger, such as TurnStart.`,
    );
  }
  const stray = Object.keys(triggerFields).find(
    (field) => field !== 'Trigger' && field in data && !(field === 'Of' && data.Of === 'Self'),
  );
  if (stray)
    report(
      [stray],
      `${stray} needs a Trigger.${stray === 'When' ? ' To test something as the component runs, put it in a Conditional.' : ''}`,
    );
  if (siblings.some((sibling) => sibling.spec === inert))
    report(['Type'], `This ${spec.type} can never run: an Inert card can't be played.`, 'warning');
  return true;
}

function checkTrigger({ data }: Node, scope: Scope, { name, facts }: Trigger, report: Report): void {
  const { Of = 'Self', In, SpendsStack, Per, Every, Limit } = data;
  const { holder } = scope;
  if (Of === 'OtherCards' && (holder !== 'Card' || facts.card !== 'own')) {
    report(
      ['Of'],
      'OtherCards is for a card with the trigger CardPlay, CardFinished, Draw, Discard, Exhaust or CardAdded.',
    );
  }
  if (In !== undefined && holder !== 'Card')
    report(['In'], `In names the pile that a card listens from, and this is ${holderName(scope)}.`);
  if (SpendsStack && holder !== 'Effect')
    report(['SpendsStack'], `Only an effect has stacks to spend, and this is ${holderName(scope)}.`);
  if (Per !== undefined && Every === undefined && Limit === undefined)
    report(['Per'], 'Per does nothing without Every or Limit.', 'warning');
  if (name === 'Equip' && holder !== 'Item')
    report(['Trigger'], `Equip can never fire: it is for items, and this is ${holderName(scope)}.`);
  if (name === 'RunsOut' && (holder !== 'Effect' || Of !== 'Self'))
    report(['Trigger'], 'RunsOut can never fire here: it is about the effect that holds it.');
  if (holder === 'Effect') return;

  const isHero = holder !== 'Enemy' && holder !== 'Move';
  // Allies move and die as enemies do, and to an ally, the hero is one of its allies.
  if (scope.isAlly || (isHero && Of === 'Allies')) {
    if (facts.only === 'hero' && (isHero || Of !== 'Allies'))
      report(
        ['Trigger'],
        `This can never run: ${name} happens only to the hero. ${isHero ? 'Leave out Of' : 'Add "Of": "Allies"'}.`,
        'warning',
      );
    return;
  }
  const watchesHero = isHero !== (Of === 'Opponents');
  const other = Of === 'Opponents' ? 'Leave out Of' : 'Add "Of": "Opponents"';
  if (name === 'MatchEnd' && !(isHero && watchesHero))
    report(['Trigger'], 'This can never run: no enemy is left when a match is won.', 'warning');
  else if (name === 'MatchStart' && holder === 'Move')
    report(['Trigger'], "This can never run: no move is the intent yet. Put it in the enemy's Components.", 'warning');
  else if (name === 'Death' && watchesHero) {
    report(
      ['Trigger'],
      `This can never run: the hero's death ends the match at once. Use BeforeDeath to prevent it. ${other} to watch enemies die.`,
      'warning',
    );
  } else if (facts.only && (facts.only === 'hero') !== watchesHero) {
    report(
      ['Trigger'],
      `This can never run: ${name} happens only to ${facts.only === 'hero' ? 'the hero' : 'enemies'}. ${other}.`,
    );
  }
}
