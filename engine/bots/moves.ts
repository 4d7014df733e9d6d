import type { Targets } from '../kinds/card';
import { buttonRefusal, buttonsOf, type HeldButton } from '../match/actions/buttons';
import { canPlay, type MatchCommand, refusal } from '../match/commands';
import type { Match } from '../match/match';
import { aimsFor } from '../match/runtime/target-groups';
import { isEnemy } from '../match/state/sides';
import type { CardCopy, MatchState } from '../match/state/state';

export function livingEnemies({ combatants }: MatchState): number[] {
  const living: number[] = [];
  for (const each of combatants) if (isEnemy(each) && each.presence === 'alive') living.push(each.index);
  return living;
}

function aimsOf(match: Match, targets: Targets, enemies: number[]): (number | undefined)[] {
  if (targets === 'SingleAlly') return aimsFor(match, targets).map(({ state }) => state.index);
  return targets === 'SingleOpponent' ? enemies : [enemies[0]];
}

const alike = (a: CardCopy, b: CardCopy): boolean =>
  a.id === b.id &&
  a.upgraded === b.upgraded &&
  a.marks === b.marks &&
  a.edits === b.edits &&
  a.level === b.level &&
  a.branch === b.branch;

/** Every card that can be played and every button that can be pressed, at every target. Of several cards that are alike, only the first. */
export function plays(match: Match): MatchCommand[] {
  const { hand, cards } = match.state;
  const targets = livingEnemies(match.state);
  const commands: MatchCommand[] = [];
  const seen: CardCopy[] = [];
  for (const card of hand) {
    const copy = cards[card] as CardCopy;
    if (seen.some((other) => alike(other, copy)) || !canPlay(match, card)) continue;
    seen.push(copy);
    for (const target of aimsOf(match, match.cardRules(card).targets, targets))
      if (!match.hasBans || canPlay(match, card, target)) commands.push({ type: 'Play', card, target });
  }
  const buttons = buttonsOf(match);
  for (let button = 0; button < buttons.length; button++) {
    const held = buttons[button] as HeldButton;
    if (buttonRefusal(match, held) !== null) continue;
    for (const target of aimsOf(match, held.button.targets, targets)) commands.push({ type: 'Press', button, target });
  }
  return commands;
}

/** Every consumable that can be used, at every target. */
export function uses(match: Match): MatchCommand[] {
  const commands: MatchCommand[] = [];
  for (const [item, { id }] of match.state.combatants[0]?.items.entries() ?? []) {
    if (match.rules.book.find('Item', id)?.Slot !== 'Consumable') continue;
    const { targets } = match.rules.item(id);
    for (const target of aimsFor(match, targets).map(({ state }) => state.index)) {
      const command = { type: 'Use', item, target } as const;
      if (refusal(match, command) === null) commands.push(command);
    }
  }
  return commands;
}
