import type { Choice, Io, MatchEvent, MatchEventData } from './events';
import { settle } from './lasting/settle';
import { STEP_LIMIT } from './limits';
import type { Book, Rules } from './rules';
import { type Activation, causeOf } from './runtime/activation';
import type { Combatant } from './runtime/combatant';
import type { CardRules } from './runtime/compiled';
import { forkCombatant, linkCombatant } from './runtime/holders';
import type { Play } from './runtime/plays';
import { opponentsOf } from './runtime/target-groups';
import { copyState } from './state/copy';
import { hasTurnMarks } from './state/marks';
import type { CardCopy, CombatantState, MatchState } from './state/state';
import { STAT_BITS } from './stats';

const BONUS_BITS = STAT_BITS.DamageDealt | STAT_BITS.DefenseGained | STAT_BITS.CardCost;

/**
 * A state linked to compiled rules, for as long as commands run on it. It changes the state in place.
 * Its fields use `declare` so that each is set once, in the constructor, which keeps a fork cheap.
 */
export class Match {
  declare readonly state: MatchState;
  declare readonly rules: Rules;
  declare readonly io: Io;
  declare readonly events: MatchEvent[] | null;
  declare readonly hero: Combatant;
  /** In the same order as `state.combatants` and `state.cards`. Forks share `cards`, so it is replaced, never changed. */
  declare readonly combatants: Combatant[];
  declare cards: readonly CardRules[];
  // The masks below only grow during a match. They let the rules skip work that nothing in the match needs.
  /** The triggers that a card listens to, or that a holder watches on another combatant. */
  declare watched: number;
  /** The triggers that any card listens to, and those of them that it watches on an enemy. */
  declare cardTriggers: number;
  declare cardWatches: number;
  /** The stats that anything modifies, and those of them that it modifies for another combatant. */
  declare stats: number;
  declare auras: number;
  /** The keywords that any card may have. */
  declare keywords: number;
  declare hasBans: boolean;
  declare hasTurnMarks: boolean;
  /** Goes up with each new holder, so that a holder does not react to what began before it. */
  declare clock: number;
  declare enemiesLeft: number;
  declare enemyDeaths: number;
  /** The damage of the latest killing blow that was more than the victim's health. */
  declare excess: number;
  declare enemiesActing: boolean;
  /** The card or consumable in progress has asked for the turn to end. */
  declare endsTurn: boolean;
  declare stepsLeft: number;
  /** Nothing more runs: the hero is dead, or the chain was cut. */
  declare halted: boolean;
  /** The innermost holder that is running. */
  declare running: Activation | null;
  /** The innermost card that is being played. */
  declare playing: Play | null;
  /** The modifiers of a card's cost are being worked out. */
  declare isPricing: boolean;

  /** `original` is a match whose state this one's is a fresh copy of. */
  constructor(book: Book, state: MatchState, io: Io, original?: Match) {
    this.state = state;
    this.rules = original ? original.rules : book.rules;
    this.io = io;
    this.events = io.events ?? null;
    this.watched = original ? original.watched : 0;
    this.cardTriggers = original ? original.cardTriggers : 0;
    this.cardWatches = original ? original.cardWatches : 0;
    this.stats = original ? original.stats : 0;
    this.auras = original ? original.auras : 0;
    this.keywords = original ? original.keywords : 0;
    this.hasBans = original ? original.hasBans : false;
    this.hasTurnMarks = original ? original.hasTurnMarks : hasTurnMarks(state);
    this.clock = 0;
    this.enemyDeaths = 0;
    this.excess = 0;
    this.enemiesActing = false;
    this.endsTurn = false;
    this.halted = state.outcome === 'Defeat';
    this.stepsLeft = this.halted ? 0 : STEP_LIMIT;
    this.running = null;
    this.playing = null;
    this.isPricing = false;
    this.cards = original ? original.cards : state.cards.map((copy) => this.linkCard(copy));
    this.combatants = original
      ? forkCombatants(original, state)
      : state.combatants.map((combatantState) => linkCombatant(this, combatantState));
    this.hero = this.combatants[0] as Combatant;
    this.enemiesLeft = original ? original.enemiesLeft : opponentsOf(this, this.hero).length;
  }

  /** An independent copy, for looking ahead. */
  fork(io: Io = this.io): Match {
    return new Match(this.rules.book, copyState(this.state), io, this);
  }

  cardRules(card: number): CardRules {
    return this.cards[card] as CardRules;
  }

  cardCopy(card: number): CardCopy {
    return this.state.cards[card] as CardCopy;
  }

  /** Changes a card, or adds one at the next index. */
  setCard(card: number, copy: CardCopy): void {
    const copies = this.state.cards.slice();
    copies[card] = copy;
    this.state.cards = copies;
    const linked = this.linkCard(copy);
    if (linked === this.cards[card]) return;
    const cards = this.cards.slice();
    cards[card] = linked;
    this.cards = cards;
  }

  /** Brings up to date what lasts only while, or until, a condition holds. */
  settle(): void {
    settle(this);
  }

  /** Asks the player, in the name of the holder that is running. */
  choose(choice: Choice): readonly number[] {
    const source = this.events && this.running?.rules.id;
    return this.io.choose(source ? { ...choice, source } : choice);
  }

  /** Callers test `events` first, so that a simulation builds no event. */
  emit(data: MatchEventData): void {
    this.events?.push(this.running ? { ...data, cause: causeOf(this.running) } : data);
  }

  private linkCard(copy: CardCopy): CardRules {
    const card = this.rules.cardOf(copy);
    this.cardTriggers |= card.holder.triggers;
    this.cardWatches |= card.holder.watches;
    this.watched |= card.holder.triggers;
    this.stats |= card.holder.stats;
    this.keywords |= card.holder.keywords;
    if (card.holder.bans.length > 0) this.hasBans = true;
    if (copy.marks.length > 0) {
      this.keywords = -1;
      this.stats |= BONUS_BITS;
    }
    return card;
  }
}

function forkCombatants({ combatants }: Match, state: MatchState): Combatant[] {
  const forks = combatants.slice();
  for (let i = 0; i < forks.length; i++)
    forks[i] = forkCombatant(combatants[i] as Combatant, state.combatants[i] as CombatantState);
  return forks;
}
