import type { Trigger } from '../match/triggers';
import type { HolderKind } from '../schema/shapes';

/** Something that has a meaning only in some places. */
export type Need =
  'Target' | 'Card' | 'X' | 'Stacks' | 'EventAmount' | 'Hit' | 'Effect' | 'Resource' | 'Orb' | 'Previous';

/** Where an expression or a component stands. */
export interface Scope {
  readonly holder: HolderKind;
  readonly trigger?: Trigger;
  readonly has: ReadonlySet<Need>;
  /** `Target` is the owner, because the card is aimed at nothing. */
  readonly aimless?: boolean;
  /** In an enemy, the names of its moves. */
  readonly moves?: readonly string[];
  /** The definition is written for the hero's side. */
  readonly isAlly?: boolean;
  /** Inside a word's test of each card, where another such test would multiply the work. */
  readonly inCardTest?: boolean;
  /** The place is not known yet, so nothing is lacking. */
  readonly isAnywhere?: boolean;
}

export const gaining = (scope: Scope, ...needs: readonly (Need | false | undefined)[]): Scope => ({
  ...scope,
  aimless: scope.aimless && !needs.includes('Target'),
  has: new Set([...scope.has, ...needs.filter((need): need is Need => Boolean(need))]),
});

const HOLDERS: Readonly<Record<HolderKind, string>> = {
  Card: 'a card',
  Item: 'an item',
  Effect: 'an effect',
  Enemy: 'an enemy',
  Move: 'a move',
  Class: 'a class',
  Orb: 'an orb',
  Option: 'an option',
};

export const holderName = ({ holder }: Scope): string => HOLDERS[holder];

const placeOf = (scope: Scope): string => (scope.trigger ? `in the trigger ${scope.trigger.name}` : 'here');

const REASONS: Readonly<Record<Need, (scope: Scope) => string>> = {
  Target: (scope) => `there is no Target ${placeOf(scope)}`,
  Card: (scope) => `there is no card to test ${placeOf(scope)}`,
  X: (scope) =>
    `it is the energy spent on a card as it is played, and has no meaning ${scope.holder === 'Card' ? placeOf(scope) : `on ${holderName(scope)}`}`,
  Stacks: (scope) =>
    `it counts the stacks of the effect that holds it, and this is ${holderName(scope)}; EffectStacks counts any effect's`,
  EventAmount: (scope) => (scope.trigger ? `the trigger ${scope.trigger.name} has no amount` : 'it needs a Trigger'),
  Hit: () => 'it needs a Trigger that is about a hit',
  Effect: () => 'it needs a Trigger that is about a buff or debuff',
  Resource: () => 'it needs the Trigger ResourceGained or ResourceSpent',
  Orb: () => 'it needs the Trigger OrbAdded or OrbSetOff',
  Previous: () => 'no component runs before this one',
};

/** Why `name` can't be used in a scope, or `undefined` where it can. */
export const lack = (scope: Scope, need: Need, name: string): string | undefined =>
  scope.isAnywhere || scope.has.has(need) ? undefined : `${name} can't be used: ${REASONS[need](scope)}.`;
