import type { CardEntry, Expected } from '../kinds/scenario-fields';
import { branchOf, levelOf } from '../match/state/card-copies';
import { isUpgraded } from '../match/state/marks';
import { alliesIn, enemiesIn } from '../match/state/sides';
import type { CardCopy, CombatantState, MatchState } from '../match/state/state';
import type { Rulebook } from '../rulebook';

const combatantSnapshot = (state: CombatantState) => ({
  Health: state.health,
  MaxHealth: state.maxHealth,
  Defense: { Physical: state.physicalDefense, Magical: state.magicalDefense },
  Effects: Object.fromEntries(state.effects.filter(({ lasting }) => !lasting).map(({ id, stacks }) => [id, stacks])),
});

/** A copy as a scenario writes it, without its counters. */
export function upgradeEntry(copy: CardCopy): Exclude<CardEntry, string> {
  const [Level, Branch] = [levelOf(copy), branchOf(copy)];
  return { ID: copy.id, Upgraded: Level > 0, ...(Level > 1 && { Level }), ...(Branch && { Branch }) };
}

/** A match in the shape of a scenario's `Then`. */
export function snapshotOf(book: Rulebook, state: MatchState): Expected {
  const entryOf = (card: number): CardEntry => {
    const copy = state.cards[card] as CardCopy;
    return isUpgraded(copy) ? upgradeEntry(copy) : copy.id;
  };
  const fighter = (combatantState: CombatantState) => {
    const move =
      combatantState.presence === 'alive' ? book.rules.enemy(combatantState.id).moves[combatantState.move] : undefined;
    return {
      ID: combatantState.id,
      ...combatantSnapshot(combatantState),
      Fled: combatantState.presence === 'fled',
      ...(move && { Intent: move.definition.Name }),
    };
  };
  const hero = state.combatants[0] as CombatantState;
  const allies = alliesIn(state);
  return {
    Hero: {
      ...(hero.id && { Class: hero.id }),
      ...combatantSnapshot(hero),
      Energy: state.energy,
      Gold: state.gold,
      Items: hero.items.map(({ id }) => id),
    },
    Deck: state.deck.map(entryOf),
    Hand: state.hand.map(entryOf),
    DrawPile: state.drawPile.map(entryOf).reverse(),
    DiscardPile: state.discardPile.map(entryOf),
    ExhaustPile: state.exhaustPile.map(entryOf),
    Enemies: enemiesIn(state).map(fighter),
    ...(allies.length > 0 && { Allies: allies.map(fighter) }),
    Outcome: state.outcome,
  };
}
