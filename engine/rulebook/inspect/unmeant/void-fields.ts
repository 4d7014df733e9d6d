/** Finds fields that their neighbours make void. */
import type { Definition } from '../../../kinds';
import type { JsonPath } from '../../../schema/shapes';
import { removeEffects } from '../../../vocabulary/components/combat/remove-effects';
import { roll } from '../../../vocabulary/components/flow/roll';
import { modifier } from '../../../vocabulary/components/passive/modifier';
import { pathIn } from '../../nodes';
import type { Site, Suspicion } from './suspicion';

const always = (path: JsonPath, message: string): Suspicion => ({ path, judge: () => message });

export function voidInComponent({ node, data, states }: Site): Suspicion[] {
  const { spec } = node;
  const { Classification, Select, Stat, DamageType, Min, Max, EffectID } = data;
  const found: Suspicion[] = [];
  const isVoid = (field: string, why: string, fix = 'Remove it.'): void => {
    if (states(field)) found.push(always(pathIn(node, [field]), `${field} does nothing ${why}. ${fix}`));
  };
  if (Select === 'This' || Select === 'That')
    for (const field of ['From', 'LookAt'])
      isVoid(field, `with "Select": "${Select}", which finds the card wherever it is`);
  if (spec === modifier && Stat !== 'DamageDealt' && Stat !== 'DamageTaken') {
    isVoid('From', `for ${Stat}, which is not damage`);
    if (Stat !== 'DefenseGained' && DamageType !== 'Both') isVoid('DamageType', `for ${Stat}, which has no type`);
  }
  if (spec === roll && typeof Min === 'number' && typeof Max === 'number' && Max < Min)
    isVoid('Max', `when it is below Min: the roll is always ${Min}`, 'Raise Max, or lower Min.');
  if (spec === removeEffects && typeof EffectID === 'string' && Classification !== undefined) {
    const message = `This removes nothing: ${EffectID} is not a ${Classification}. Remove Classification or EffectID.`;
    found.push({
      path: pathIn(node, ['Classification']),
      judge: ({ effect }) => effect(EffectID)?.Classification !== Classification && message,
    });
  }
  return found;
}

export function voidInDefinition(definition: Definition): Suspicion[] {
  if (definition.Kind === 'Effect' && definition.Decay === 'None' && definition.DecayBy !== 'One')
    return [always(['DecayBy'], 'DecayBy does nothing without Decay. Add one, such as "Decay": "TurnEnd".')];
  if (definition.Kind === 'Encounter' && definition.Group === 'Restricted' && ![0, 1].includes(definition.Weight))
    return [
      always(['Weight'], 'Weight does nothing for a Restricted encounter, which is never on the map. Remove it.'),
    ];
  if (definition.Kind !== 'Enemy') return [];
  const { Opening } = definition;
  const once = (index: number, field: string): Suspicion =>
    always(
      ['Opening', index, field],
      `${field} does nothing in Opening, where each move is made once, in order. Remove it.`,
    );
  return [
    ...Opening.flatMap(({ Weight }, index) =>
      typeof Weight === 'string' || Weight === 0 || Weight === 1 ? [] : once(index, 'Weight'),
    ),
    ...Opening.flatMap(({ MaxInARow }, index) => (MaxInARow === undefined ? [] : once(index, 'MaxInARow'))),
  ];
}
