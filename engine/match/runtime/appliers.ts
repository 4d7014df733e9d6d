/**
 * Who applied an effect to an enemy, so that a kill by the effect counts for them. Nearly always the hero applied a
 * debuff and the enemy itself a buff, so only an exception is stored, as a mark on the effect.
 */
import type { Match } from '../match';
import { findMark, withMark } from '../state/marks';
import type { Combatant, Holder } from './combatant';

function applierOf(match: Match, bearer: Combatant, { copy, effect }: Holder): Combatant {
  const mark = copy.marks.length === 0 ? undefined : findMark(copy.marks, 'applier', '');
  return (mark && match.combatants[mark.value]) ?? (effect?.isDebuff ? match.hero : bearer);
}

/** Who is behind what `source` is doing now: whoever applied the enemy's effect that is running, or else `source`. */
export function responsibleFor(match: Match, source: Combatant): Combatant {
  const { running } = match;
  if (!source.isEnemy || running?.owner !== source || !running.holder?.effect) return source;
  return applierOf(match, source, running.holder);
}

/** Once an opponent has added stacks to an effect, it stays that opponent's. Call it before the stacks are added. */
export function noteApplier(match: Match, source: Combatant, bearer: Combatant, holder: Holder): void {
  if (!bearer.isEnemy || holder.rules.triggers === 0) return;
  const applier = responsibleFor(match, source);
  if (applier === applierOf(match, bearer, holder) || (holder.copy.stacks > 0 && applier.isEnemy)) return;
  markApplier(match, holder, applier);
}

function markApplier(match: Match, { copy }: Holder, applier: Combatant): void {
  copy.marks = withMark(match, copy.marks, 'applier', '', 'Match', () => applier.state.index);
}
