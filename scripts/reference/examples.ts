/** Whole definitions that show a component, a trigger or a word at work. */

import type { Trigger } from '../../engine/match/triggers';
import type { ComponentSpec } from '../../engine/vocabulary/components';
import type { WordSpec } from '../../engine/vocabulary/words';

export type Example = { ID: string } & Record<string, unknown>;

type Holder = NonNullable<ComponentSpec['on']> | 'Card';

const HOLDERS: Record<Holder, (components: readonly object[]) => object> = {
  Card: (Components) => ({ Cost: 1, Targets: 'SingleOpponent', Components }),
  Item: (Components) => ({ Kind: 'Item', Slot: 'Trinket', Components }),
  Effect: (Components) => ({ Kind: 'Effect', Classification: 'Buff', Components }),
  Enemy: (Components) => ({ Kind: 'Enemy', Health: 20, Components, Moves: [{ Name: 'Wait', Components: [] }] }),
  Move: (Components) => ({ Kind: 'Enemy', Health: 20, Moves: [{ Name: 'Move', Components }] }),
  Option: (Components) => ({ Kind: 'Event', Text: 'An event.', Options: [{ Name: 'Option', Components }] }),
};

const on = (holder: Holder, name: string, ...components: readonly object[]): Example => ({
  ID: `EXAMPLE_${name}`,
  Name: 'Example',
  ...HOLDERS[holder](components),
});

export const componentExample = ({ type, on: holder, example }: ComponentSpec): Example =>
  on(holder ?? 'Card', `COMPONENT_${type}`, example);

export function triggerComponent({ name, facts }: Trigger): object {
  if (facts.early) return { Type: 'Cancel', Trigger: name, Limit: 1 };
  if (facts.betweenMatches || name === 'MatchEnd' || name.endsWith('Deck'))
    return { Type: 'GainGold', Trigger: name, Amount: 10 };
  return {
    Type: 'Damage',
    Trigger: name,
    Amount: 2,
    ...((!facts.other || facts.card) && { AppliesTo: 'AllOpponents' }),
  };
}

export const triggerExample = (trigger: Trigger): Example =>
  on(
    trigger.name === 'RunsOut' ? 'Effect' : trigger.facts.only === 'enemy' ? 'Enemy' : 'Item',
    `TRIGGER_${trigger.name}`,
    triggerComponent(trigger),
  );

const TRIGGER_FOR = {
  Card: 'CardPlay',
  Hit: 'DamageTaken',
  Effect: 'DebuffApplied',
  EventAmount: 'HealthLost',
  Stacks: 'TurnStart',
  Resource: 'ResourceSpent',
  Orb: 'OrbSetOff',
};

/** `isCondition` is about the word's example, which may compare a number. */
export function wordExample({ name, example, needs }: WordSpec, isCondition: boolean): Example {
  const Trigger = TRIGGER_FOR[needs as keyof typeof TRIGGER_FOR];
  const guard = { Type: 'Defense', Amount: isCondition ? 3 : example };
  if (Trigger)
    return on(needs === 'Stacks' ? 'Effect' : 'Item', `WORD_${name}`, {
      ...guard,
      Trigger,
      ...(isCondition && { When: example }),
    });
  const use = isCondition ? { Type: 'Conditional', Condition: example, Conditional: [guard] } : guard;
  const before = needs === 'Previous' ? [{ Type: 'Damage', Amount: 6 }] : [];
  const after = name === 'Counter' ? [{ Type: 'ChangeCounter', Name: 'Charge', Add: 1 }] : [];
  const card = on('Card', `WORD_${name}`, ...before, use, ...after);
  return needs === 'X' ? { ...card, Cost: 'X' } : card;
}
