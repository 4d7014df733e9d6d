import type { CardEntry, CombatantSnapshot, ScenarioDefinition } from '../kinds/scenario';
import { takeFirst } from '../match/commands';
import { Match } from '../match/match';
import { effectsOf, newHero, newMatch } from '../match/setup';
import { type CardCopy, type CombatantState, type MatchState, newCard, newHeld } from '../match/state/state';
import { energyPerTurn, pickMoves } from '../match/turns';
import type { Rulebook } from '../rulebook';

function applySnapshot(
  book: Rulebook,
  state: CombatantState,
  { Health, MaxHealth, Defense, Effects }: CombatantSnapshot,
): void {
  state.maxHealth = MaxHealth ?? Math.max(state.maxHealth, Health ?? 0);
  state.health = Math.min(Health ?? state.maxHealth, state.maxHealth);
  state.presence = state.health > 0 ? 'alive' : 'dead';
  state.physicalDefense = Defense?.Physical ?? 0;
  state.magicalDefense = Defense?.Magical ?? 0;
  state.effects = effectsOf(book, Effects);
}

/** The scenario's starting position. If its turn is 0, the match is waiting for `Begin`. */
export function scenarioState(book: Rulebook, { Given }: ScenarioDefinition, seed = Given.Seed ?? 0): MatchState {
  const { Hero: snapshot = {}, Deck, Hand, DrawPile = [], DiscardPile = [], ExhaustPile = [], Enemies } = Given;
  const copyOf = (entry: CardEntry): CardCopy =>
    typeof entry === 'string'
      ? newCard(book.get('Card', entry).ID)
      : newCard(book.get('Card', entry.ID).ID, entry.Upgraded);
  const fromBeginning = Deck !== undefined || (snapshot.Class !== undefined && Hand === undefined);
  const piles = [Hand ?? [], DrawPile, DiscardPile, ExhaustPile];

  const hero = newHero(book, snapshot.Class ?? '');
  hero.gold = snapshot.Gold ?? hero.gold;
  hero.items = snapshot.Items?.map((id) => newHeld(book.get('Item', id).ID)) ?? hero.items;
  hero.deck = (fromBeginning ? Deck : piles.flat())?.map(copyOf) ?? hero.deck;
  const state = newMatch(
    book,
    hero,
    Enemies.map(({ ID }) => ({ id: ID })),
    seed,
  );
  for (const [index, combatantState] of state.combatants.entries())
    applySnapshot(book, combatantState, index === 0 ? snapshot : (Enemies[index - 1] ?? {}));

  const match = new Match(book, state, takeFirst);
  state.energy = snapshot.Energy ?? energyPerTurn(match);
  if (!match.hero.alive) state.outcome = 'Defeat';
  if (fromBeginning) return state;

  const cards = state.deck.slice();
  const [hand = [], drawPile = [], discardPile = [], exhaustPile = []] = piles.map((pile) =>
    cards.splice(0, pile.length),
  );
  Object.assign(state, { turn: 1, hand, drawPile: drawPile.reverse(), discardPile, exhaustPile });
  pickMoves(match);
  return state;
}
