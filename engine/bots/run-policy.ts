import { RARITIES } from '../kinds/define';
import { holdersOf } from '../match/between-matches';
import type { Choice } from '../match/events';
import type { CardCopy, Hero } from '../match/state/state';
import { triggers } from '../match/triggers';
import { fractionAt, seedStream } from '../random';
import { runGame } from '../run/game';
import { mapOf, openNodes } from '../run/map/map';
import { pageOf } from '../run/rooms/events';
import { leaveRewards } from '../run/rooms/rewards';
import { sceneAs, sceneOf } from '../run/scenes';
import type { RunState, RunStep } from '../run/state';
import { sameId } from '../schema/ids';
import { CONTINUE } from './bot';
import type { CardEvaluator } from './card-evaluator';
import { promisingPastes } from './pasting';
import { picksFor } from './picks';
import { bestNode } from './route';
import { canWalkOut, openSteps } from './steps';
import { WORTH } from './worth';

/** How many fights' worth of gain a lasting improvement counts for. */
const FIGHTS_AHEAD = 6;
/** How much a fight gains when the average card of the deck is a point better. */
const DRAWS = 14;
/** How far one run's opinion of a card or item differs from the measured worth, so that runs differ as players do. */
const TASTE = { share: 0.3, least: 1.5, most: 3.5 };
/** Each further copy of a card counts for this much of the one before. */
const NOVELTY = 0.85;
/** What a card gains in the bot's eyes by having the tag that it was told to favour. */
const FAVOUR = 3;
const CONSUMABLE = { base: 4, perRarity: 1.5 };
/** What a fight outside the map is expected to cost in health, and to pay. */
const FIGHTS = { Easy: [5, 8], Normal: [10, 8], Elite: [22, 24], Boss: [40, 40] } as const;
const EVENT_DEPTH = 3;
const GAMBLE_GUESSES = 4;
const DEAD = -1000;

/** A card that wins one turn is only drawn in some. */
const tempered = (worth: number): number => (worth > 0 ? 6 * Math.log1p(worth / 6) : worth);

/** Decides between matches, by trying each step on a copy of the run that has other dice, and valuing the hero. */
export class RunPolicy {
  private readonly tastes = new Map<string, number>();
  private readonly io = { choose: (choice: Choice) => picksFor(choice, this.liking) };

  constructor(
    private readonly evaluator: CardEvaluator,
    private readonly seed: number,
    private readonly favour?: string,
  ) {}

  readonly liking = (copy: CardCopy): number =>
    this.toTaste(copy.id, tempered(this.evaluator.card(copy))) + (this.isFavoured(copy.id) ? FAVOUR : 0);

  step(state: RunState): RunStep {
    const { book } = this.evaluator;
    if (!sceneOf(state)) {
      const map = mapOf(book, state);
      return { type: 'Travel', node: bestNode(map, openNodes(map, state.path), state.hero) };
    }
    return canWalkOut(state) ? CONTINUE : this.best(state, EVENT_DEPTH).step;
  }

  private best(state: RunState, depth: number): { step: RunStep; worth: number } {
    const { book } = this.evaluator;
    const steps = [...promisingPastes(book, state, this.liking), ...openSteps(book, state)];
    const event = sceneAs(state, 'Event');
    let best = { step: steps.at(-1) ?? CONTINUE, worth: -Infinity };
    // Backwards, so that leaving wins a tie.
    for (const step of steps.reverse()) {
      const outcomes = event && step.type === 'Pick' ? pageOf(book, event).Options[step.option]?.Outcomes : [];
      const guesses = outcomes?.length && depth === EVENT_DEPTH ? GAMBLE_GUESSES : 1;
      let worth = 0;
      for (let guess = 0; guess < guesses; guess++) worth += this.worthOfStep(state, step, depth, guess) / guesses;
      if (worth > best.worth) best = { step, worth };
    }
    return best;
  }

  private worthOfStep(state: RunState, step: RunStep, depth: number, guess: number): number {
    if (step === CONTINUE) return this.worthOnLeaving(state);
    const { book } = this.evaluator;
    const next = {
      ...runGame.copy(state),
      checkpoint: null,
      options: { ...state.options, seed: `${this.seed}/${guess}` },
    };
    runGame.apply(book, next, step, this.io);
    if (sceneAs(next, 'Event')?.result && next.hero.health > 0) runGame.apply(book, next, CONTINUE, this.io);
    if (next.hero.health <= 0) return DEAD;

    const fight = sceneAs(next, 'Match');
    if (fight) {
      const [cost, pay] = FIGHTS[fight.tier];
      return this.heroWorth({ ...next.hero, health: next.hero.health - cost }) + pay;
    }
    // It looks only into the scenes that this step opened. A player could not yet see the ones that follow.
    const opened = step.type === 'Pick' && sceneOf(next) !== undefined && !state.stack.includes(sceneOf(next) as never);
    return opened && depth > 1 ? this.best(next, depth - 1).worth : this.worthOnLeaving(next);
  }

  /** Skipping a card reward may give something. */
  private worthOnLeaving(state: RunState): number {
    const { book } = this.evaluator;
    const rewards = sceneAs(state, 'Rewards');
    const { index } = triggers.CardsSkipped;
    if (!rewards || !holdersOf(book, state.hero).some(({ listeners }) => listeners[index]))
      return this.heroWorth(state.hero);
    const left = { ...runGame.copy(state), options: { ...state.options, seed: `${this.seed}` } };
    leaveRewards({ book, state: left, io: this.io }, rewards);
    return this.heroWorth(left.hero);
  }

  private heroWorth({ health, maxHealth, gold, deck, items }: Hero): number {
    if (health <= 0) return DEAD;
    const seen = new Map<string, number>();
    let cards = 0;
    for (const copy of deck) {
      const share = seen.get(copy.id) ?? 1;
      const liking = this.liking(copy);
      cards += liking > 0 ? liking * share : liking;
      seen.set(copy.id, Math.max(0.6, share * NOVELTY));
    }
    let worth = (FIGHTS_AHEAD * DRAWS * cards) / Math.max(8, deck.length);
    for (const { id } of items) worth += this.itemWorth(id);
    // Health counts for more the less of it there is.
    return (
      worth + WORTH.life * (Math.log(health + 8) + health / 180) + WORTH.maxHealth * maxHealth * 0.7 + WORTH.gold * gold
    );
  }

  private isFavoured(id: string): boolean {
    const { favour } = this;
    return favour !== undefined && this.evaluator.book.get('Card', id).Tags.some((tag) => sameId(tag, favour));
  }

  private itemWorth(id: string): number {
    const { Slot, Rarity } = this.evaluator.book.get('Item', id);
    if (Slot === 'Consumable')
      return this.toTaste(id, CONSUMABLE.base + CONSUMABLE.perRarity * RARITIES.indexOf(Rarity));
    return FIGHTS_AHEAD * this.toTaste(id, this.evaluator.item(id));
  }

  private toTaste(id: string, worth: number): number {
    let taste = this.tastes.get(id);
    if (taste === undefined) {
      taste = 2 * fractionAt(seedStream(this.seed, id)) - 1;
      this.tastes.set(id, taste);
    }
    return worth + taste * Math.min(TASTE.most, TASTE.least + TASTE.share * Math.abs(worth));
  }
}
