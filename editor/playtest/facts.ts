import type { CardCopy, CombatantState, HeldCopy, MatchState } from '../../engine/match/state/state';
import type { Rulebook } from '../../engine/rulebook';

/** One row of the Match panel's table. A fact about the same thing has the same `key` in every state of a match. */
export interface Fact {
  key: string;
  of: string;
  label: string;
  value: string;
}

export function nameIn(book: Rulebook, id: string): string {
  const definition = book.any(id);
  return (definition && 'Name' in definition && definition.Name) || id;
}

export function combatantName(book: Rulebook, state: MatchState, index: number): string {
  const id = state.combatants[index]?.id;
  const sameKind = state.combatants.filter((each) => each.id === id);
  const number = sameKind.length > 1 ? ` ${sameKind.findIndex((each) => each.index === index) + 1}` : '';
  return id ? nameIn(book, id) + number : 'Hero';
}

const counters = ({ marks }: Pick<HeldCopy, 'marks'>): string[] =>
  marks.filter(({ kind }) => kind === 'counter').map(({ name, value }) => `${name} ${value}`);

function copyName(book: Rulebook, copy: CardCopy | HeldCopy): string {
  const extra = 'upgraded' in copy ? (copy.upgraded ? '+' : '') : copy.stacks !== 0 ? ` ${copy.stacks}` : '';
  const kept = counters(copy);
  return `${nameIn(book, copy.id)}${extra}${kept.length > 0 ? ` (${kept.join(', ')})` : ''}`;
}

function combatantFacts(book: Rulebook, who: CombatantState): Record<string, string> {
  const defense = { physical: who.physicalDefense, magical: who.magicalDefense };
  const enemy = who.index > 0 && who.presence === 'alive' ? book.find('Enemy', who.id) : undefined;
  return {
    Health: who.presence === 'fled' ? 'fled' : `${who.health} / ${who.maxHealth}`,
    Defense: Object.entries(defense)
      .flatMap(([type, amount]) => (amount > 0 ? `${amount} ${type}` : []))
      .join(', '),
    Effects: who.effects.map((copy) => copyName(book, copy)).join(', '),
    Items: who.items.map((copy) => copyName(book, copy)).join(', '),
    Counters: [who, ...who.traits].flatMap(counters).join(', '),
    Intent: (enemy && [...enemy.Opening, ...enemy.Moves][who.move]?.Name) ?? '',
  };
}

/** All the facts about a match state. A fact that does not apply has an empty value. */
export function factsOf(book: Rulebook, state: MatchState): Fact[] {
  const pile = (cards: readonly number[]): string =>
    cards
      .flatMap((card) => state.cards[card] ?? [])
      .map((copy) => copyName(book, copy))
      .join(', ');
  const table = {
    Outcome: state.outcome === 'Ongoing' ? '' : state.outcome,
    Turn: String(state.turn),
    Energy: String(state.energy),
    Gold: state.gold > 0 ? String(state.gold) : '',
    Hand: pile(state.hand),
    'Draw pile': pile(state.drawPile.toReversed()),
    'Discard pile': pile(state.discardPile),
    Exhausted: pile(state.exhaustPile),
  };
  const groups = state.combatants.map(
    (who) => [combatantName(book, state, who.index), combatantFacts(book, who), who.index] as const,
  );
  return [...groups, ['Table', table, 'table'] as const].flatMap(([of, facts, key]) =>
    Object.entries(facts).map(([label, value]) => ({ key: `${key} ${label}`, of, label, value })),
  );
}

/** The facts that differ between two match states. */
export function differences(book: Rulebook, was: MatchState, now: MatchState): (Fact & { was: string })[] {
  const before = new Map(factsOf(book, was).map((fact) => [fact.key, fact]));
  const after = new Map(factsOf(book, now).map((fact) => [fact.key, fact]));
  return [...new Map([...before, ...after]).values()]
    .map((fact) => ({ ...fact, was: before.get(fact.key)?.value ?? '', value: after.get(fact.key)?.value ?? '' }))
    .filter((fact) => fact.was !== fact.value);
}
