/** Buttons that the hero's class, items, effects and orbs give. Each copy of a holder counts its own presses. */

import { isAimed } from '../../kinds/card';
import type { Match } from '../match';
import { type Activation, newActivation } from '../runtime/activation';
import type { Combatant, Holder } from '../runtime/combatant';
import type { ButtonRules } from '../runtime/compiled';
import { fire } from '../runtime/dispatch';
import { runHolder } from '../runtime/steps';
import { lacksAlly, NO_ALLY } from '../runtime/target-groups';
import { markValue, withMark } from '../state/marks';
import { triggers } from '../triggers';
import { costRefusal, fireCostsPaid, payCosts } from './resource-pools';
import { changeEnergy } from './resources';

export interface HeldButton {
  readonly holder: Holder;
  readonly button: ButtonRules;
}

const NONE: readonly HeldButton[] = [];

/** In the order of their holders. A `Press` command names a button by its place here. */
export function buttonsOf({ hero: { holders } }: Match): readonly HeldButton[] {
  let found = NONE;
  for (let i = 0; i < holders.length; i++) {
    const holder = holders[i] as Holder;
    const { buttons } = holder.rules;
    if (buttons.length > 0) found = [...found, ...buttons.map((button) => ({ holder, button }))];
  }
  return found;
}

export const pressesLeft = ({ holder, button }: HeldButton): number =>
  Math.max(0, button.limit - markValue(holder.copy.marks, 'fired', button.key));

function activationOf(match: Match, { holder, button: { targets } }: HeldButton, aim: Combatant): Activation {
  const { hero } = match;
  const activation = newActivation(match, holder.rules, hero, holder, -1, isAimed(targets) ? aim : hero);
  activation.targetsAll = targets === 'AllOpponents';
  return activation;
}

/** Why it can't be pressed now, or `null`. */
export function buttonRefusal(match: Match, held: HeldButton): string | null {
  if (lacksAlly(match, held.button.targets)) return NO_ALLY;
  const { name, cost, resourceCosts, per, condition } = held.button;
  const { state } = match;
  if (pressesLeft(held) === 0) return `${name} is used up for this ${per.toLowerCase()}.`;
  if (cost > state.energy) return `Not enough Energy: ${name} costs ${cost}, and you have ${state.energy}.`;
  const unpaid = costRefusal(state, name, resourceCosts);
  if (unpaid !== null || condition === null) return unpaid;
  return condition(activationOf(match, held, match.hero)) ? null : `The condition on ${name} is not met.`;
}

export function pressButton(match: Match, held: HeldButton, aim: Combatant): void {
  const { holder, button } = held;
  const activation = activationOf(match, held, aim);
  holder.copy.marks = withMark(match, holder.copy.marks, 'fired', button.key, button.per, (old) => old + 1);
  changeEnergy(match, 0 - button.cost);
  payCosts(match, button.resourceCosts);
  if (match.events !== null)
    match.emit({ type: 'ButtonPressed', name: button.name, target: activation.target.state.index });
  runHolder(activation, button.steps);
  fireCostsPaid(match, button.resourceCosts);
  fire(match, triggers.ButtonPressed, match.hero);
}
