import { isEnemy } from '../state/sides';
import type { CombatantState, HeldCopy } from '../state/state';
import type { EffectRules, EnemyRules, HolderRules, ItemRules } from './compiled';

/** A trait, intended move, item or effect, linked to its rules. */
export interface Holder {
  /** Replaced while it is silenced, or its stacks are below 0. */
  rules: HolderRules;
  readonly copy: HeldCopy;
  readonly effect: EffectRules | null;
  readonly item: ItemRules | null;
  /** The match's clock when it was created. */
  readonly createdAt: number;
  removed: boolean;
}

/** A combatant linked to its rules. It is not saved: all of it is made again from the state and the rulebook. */
export interface Combatant {
  readonly state: CombatantState;
  readonly isHero: boolean;
  /** Its side. The hero's allies are neither the hero nor enemies. */
  readonly isEnemy: boolean;
  /** Its moves and definition. An ally has them too. */
  readonly enemy: EnemyRules | null;
  alive: boolean;
  /** In trigger order. Replaced, never changed, so that a trigger can walk it while it fires. */
  holders: readonly Holder[];
  /** Masks of all that its holders listen to and modify. */
  triggers: number;
  stats: number;
  /** The moments at which its effects decay: see `DECAY_BITS`. */
  decays: number;
  /** `ChangeMove` has set its next move during this one. */
  moveChanged: boolean;
}

export const newHolder = (
  rules: HolderRules,
  copy: HeldCopy,
  createdAt: number,
  effect: EffectRules | null = null,
  item: ItemRules | null = null,
): Holder => ({ rules, copy, effect, item, createdAt, removed: false });

export const newCombatant = (state: CombatantState, enemy: EnemyRules | null): Combatant => ({
  state,
  isHero: state.index === 0,
  isEnemy: isEnemy(state),
  enemy,
  alive: state.presence === 'alive',
  holders: NO_HOLDERS,
  triggers: 0,
  stats: 0,
  decays: 0,
  moveChanged: false,
});

const NO_HOLDERS: readonly Holder[] = [];

export function holderOfEffect({ holders }: Combatant, effect: EffectRules): Holder | null {
  for (let i = 0; i < holders.length; i++) {
    const holder = holders[i] as Holder;
    if (holder.effect === effect) return holder;
  }
  return null;
}

export const stacksOf = (combatant: Combatant, effect: EffectRules): number =>
  holderOfEffect(combatant, effect)?.copy.stacks ?? 0;

/** Below 0, a buff is a debuff and a debuff is a buff. */
export const isDebuff = ({ effect, copy }: Holder): boolean => effect !== null && effect.isDebuff === copy.stacks >= 0;

/** Whether it is an effect of this sort, or with no sort given, any effect. */
export const isEffectOfSort = (holder: Holder, sort: 'Buff' | 'Debuff' | undefined): boolean =>
  holder.effect !== null && (sort === undefined || isDebuff(holder) === (sort === 'Debuff'));
