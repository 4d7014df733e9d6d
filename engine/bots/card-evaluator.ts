import { fireOn, hasRule, heroStat, holdersOf, matchAlone } from '../match/between-matches';
import type { CardRules, SpecialRule } from '../match/runtime/compiled';
import { modifiedStat } from '../match/runtime/modifiers';
import { heroAfter } from '../match/setup';
import { copyState } from '../match/state/copy';
import { type CardCopy, type Hero, type MatchState, NO_MARKS } from '../match/state/state';
import { STAT_BITS } from '../match/stats';
import { isWritten, unwritten } from '../paste/written';
import type { Rulebook } from '../rulebook';
import { replaceableItems, withItem } from '../run/equipment';
import { perBook } from '../run/per-book';
import { sameId } from '../schema/ids';
import { EffectWorth } from './effect-worth';
import { leftmostPicks } from './leftmost';
import { worthOfPastes } from './pasting';
import { Planner } from './planner';
import { PositionScorer } from './position-scorer';
import { midFight, rollOut, trialCopy } from './rollout';
import { type Trial, trialMatch, trialOfClass } from './trials';
import { positionWorth, WORTH } from './worth';

/** Effects are measured over many rounds, so their enemies get more health. For cards, enemies keep their own. */
const FOR_EFFECTS = { count: 20, enemyHealth: 150 };
const FOR_CARDS = { count: 30, enemyHealth: 0 };
const ITEM_TRIALS = 45;
const ITEM_ROUNDS = 10;
/** The worth, in one fight, of drawing one more card a turn. Rollouts play from the left, so they can't measure it. */
const WIDER_HAND = 2;
/** The typical worth of a trinket in a fight. It steadies the estimate for one that changes draws, whose trials are noisy. */
const USUAL_TRINKET = { Normal: 2, Rare: 3, Epic: 4, Legendary: 6 };

/** The worth, in one fight, of one more point of each stat of the run, measured from a typical value. */
const RUN_STATS = [
  { stat: 'ShopPrice', typical: 100, worth: -0.04 },
  { stat: 'GoldGained', typical: 25, worth: WORTH.gold },
  { stat: 'RestHealing', typical: 22, worth: 0.15 },
  { stat: 'CardRewardSize', typical: 3, worth: 0.8 },
  { stat: 'ConsumableSlots', typical: 3, worth: 0.3 },
] as const;

/** What the rules that a trial cannot measure are worth in each fight. */
const SPECIAL_RULES: readonly (readonly [SpecialRule, number])[] = [
  ['VisibleDrawOrder', 1],
  ['HiddenIntents', -4],
  ['RewardsOfAnyClass', 0.2],
  ['ShopsOfAnyClass', 0.1],
  ['ShopsRestock', 0.5],
];
const REST_OPTION = { added: 1, forbidden: -2 };

function unmeasuredWorth(book: Rulebook, hero: Hero): number {
  let worth = 0;
  for (const [rule, each] of SPECIAL_RULES) if (hasRule(book, hero, rule)) worth += each;
  for (const { restChanges } of holdersOf(book, hero))
    for (const change of restChanges) worth += 'adds' in change ? REST_OPTION.added : REST_OPTION.forbidden;
  return worth;
}

const mean = (numbers: readonly number[]): number =>
  numbers.reduce((sum, each) => sum + each, 0) / Math.max(1, numbers.length);

/** The mean of the samples, moved towards the usual value. The noisier the samples, the further it moves. */
function towards(usual: number, samples: readonly number[]): number {
  const found = mean(samples);
  const noise = mean(samples.map((sample) => (sample - found) ** 2)) / Math.max(1, samples.length);
  return found + ((usual - found) * noise) / (noise + (usual / 2) ** 2);
}

function cached<Key, Value>(cache: Map<Key, Value>, key: Key, work: () => Value): Value {
  let value = cache.get(key);
  if (value === undefined) {
    value = work();
    cache.set(key, value);
  }
  return value;
}

/**
 * Learns what cards, items and effects are worth by trying them in sample fights, each when first asked.
 * No answer depends on what was asked before, so every thread gets the same values.
 */
export class CardEvaluator {
  readonly effects: EffectWorth;
  private readonly cards = new Map<CardRules, number>();
  private readonly items = new Map<string, number>();
  private readonly unequipped = new Map<string, number>();
  private readonly positions = new Map<object, readonly MatchState[]>();
  private trials?: readonly Trial[];
  private usualScore?: number;

  constructor(
    readonly book: Rulebook,
    private readonly trialAt: (index: number) => Trial | undefined,
    private readonly startAt = (index: number): MatchState | undefined => {
      const trial = trialAt(index);
      return trial && trialMatch(book, trial);
    },
  ) {
    this.effects = new EffectWorth(book, () => this.samplePositions(FOR_EFFECTS));
  }

  /** How much better a turn goes with this card in the hand as well. */
  readonly card = (copy: CardCopy): number => {
    const unmarked = copy.marks.length === 0 ? copy : { ...copy, marks: NO_MARKS };
    return cached(this.cards, this.book.rules.cardOf(unmarked), () => {
      if (isWritten(unmarked)) return this.card(unwritten(unmarked)) + worthOfPastes(this.book, unmarked);
      this.usualScore ??= this.meanBestScore();
      return this.meanBestScore(unmarked) - this.usualScore;
    });
  };

  /** What a weapon, armor or trinket gains in a fight, against an empty slot. */
  item(id: string): number {
    return cached(this.items, id, () => {
      this.trials ??= Array.from({ length: ITEM_TRIALS }, (_, index) => this.trialAt(index) ?? []).flat();
      const gains = this.trials.map((trial, at) => {
        const rivals = replaceableItems(this.book, trial.hero, id) ?? [];
        const items = trial.hero.items.filter((item, index) => !rivals.includes(index) && !sameId(item.id, id));
        const bare = { ...trial.hero, items };
        const key = `${at}/${items.map((item) => item.id)}`;
        return (
          this.fightWorth(trial, withItem(bare, id).hero) -
          cached(this.unequipped, key, () => this.fightWorth(trial, bare))
        );
      });
      const { Slot, Rarity } = this.book.get('Item', id);
      return Slot === 'Trinket' ? towards(USUAL_TRINKET[Rarity], gains) : mean(gains);
    });
  }

  private fightWorth(trial: Trial, hero: Hero): number {
    const { book } = this;
    const start = trialMatch(book, { ...trial, hero });
    const match = trialCopy(book, start);
    const choice = WIDER_HAND * modifiedStat(match, match.hero, STAT_BITS.CardsPerTurn, 5);
    const opening = positionWorth(match.state) - positionWorth(start) + choice;
    const fight = rollOut(match, ITEM_ROUNDS, false).reduce((sum, gain) => sum + gain, opening);
    const rest = matchAlone(book, hero, trial.seed, { choose: leftmostPicks });
    fireOn(rest, 'Rest');
    const rested = heroAfter(rest.state);
    const perRest = rested.health + WORTH.maxHealth * rested.maxHealth + WORTH.gold * rested.gold;
    return RUN_STATS.reduce(
      (sum, { stat, typical, worth }) => sum + worth * heroStat(book, hero, stat, typical),
      fight + perRest / 3 + unmeasuredWorth(book, hero),
    );
  }

  private samplePositions(kind: typeof FOR_CARDS): readonly MatchState[] {
    return cached(this.positions, kind, () =>
      Array.from({ length: kind.count }, (_, index) => {
        const start = this.startAt(index);
        return (start && midFight(this.book, start, index % 4, kind.enemyHealth)) ?? [];
      }).flat(),
    );
  }

  private meanBestScore(extra?: CardCopy): number {
    const scores = this.samplePositions(FOR_CARDS).map((position) => {
      const state = copyState(position);
      if (extra) {
        state.hand = [...state.hand, state.cards.length];
        state.cards = [...state.cards, extra];
      }
      const planner = new Planner(new PositionScorer(this.effects, position), {
        width: 1,
        liking: () => 0,
        consumableThreshold: Infinity,
      });
      // A turn that can only end in death says nothing about the card.
      return Math.max(positionWorth(position) - 150, planner.lines(trialCopy(this.book, state))[0]?.score ?? 0);
    });
    return mean(scores);
  }
}

export const evaluatorOfClass = perBook(
  (book, classId: string) => new CardEvaluator(book, (index) => trialOfClass(book, classId, index)),
);
