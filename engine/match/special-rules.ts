/** Rules of the game that content can switch on for the player, with a `SpecialRule` on anything in the match. */
import { pickMove } from './actions/moves';
import type { Match } from './match';
import { newActivation } from './runtime/activation';
import type { SpecialRule } from './runtime/compiled';

export function isOn(match: Match, rule: SpecialRule): boolean {
  for (const owner of match.combatants) {
    if (!owner.alive) continue;
    for (const holder of owner.holders)
      for (const each of holder.rules.specialRules)
        if (each.rule === rule && each.test(newActivation(match, holder.rules, owner, holder, -1, owner))) return true;
  }
  return false;
}

/**
 * Call it on a copy after `hideFuture`, so that the copy knows just what the player does. It gets back a draw order that
 * the player sees. A hidden intent is rolled again, unless it follows from an opening or a cycle.
 */
export function limitToSight(guess: Match, drawOrder: readonly number[]): void {
  if (isOn(guess, 'VisibleDrawOrder')) guess.state.drawPile = drawOrder.slice();
  if (!isOn(guess, 'HiddenIntents')) return;
  for (const who of guess.combatants)
    if (who.alive && who.enemy?.isRandom && who.state.move >= who.enemy.openingLength) pickMove(guess, who);
}

/**
 * Call it before a command. The result says whether the command has by then shown something through a special rule: the
 * draw order for the first time, or a new one. While intents are hidden, any command may give one away.
 */
export function watchSight(match: Match): () => boolean {
  const { shuffleStream } = match.state;
  const [sawOrder, wasBlind] = [isOn(match, 'VisibleDrawOrder'), isOn(match, 'HiddenIntents')];
  return () =>
    wasBlind || ((!sawOrder || match.state.shuffleStream !== shuffleStream) && isOn(match, 'VisibleDrawOrder'));
}
