import { isAimed } from '../kinds/card';
import { cardActivation, isInert } from '../match/actions/card-play';
import { costOf, costsX, xOf } from '../match/actions/cost';
import { playCard, playRefusal, takeFirst } from '../match/commands';
import { Match } from '../match/match';
import type { Book } from '../match/rules';
import type { Combatant } from '../match/runtime/combatant';
import { X_COST } from '../match/runtime/compiled';
import { aimsFor, opponentsOf } from '../match/runtime/target-groups';
import { isOn } from '../match/special-rules';
import { enemiesIn } from '../match/state/sides';
import type { MatchState } from '../match/state/state';
import { cardText } from '../rulebook/describe/holders';
import type { Live } from '../text/context';
import { Budget, PREVIEW_STEPS } from './budget';
import { cardFace, markLines } from './cards';
import { agreed, type DryRun, dryRun, isUncertain, passedBy, runAlone, type Sightings, sightingsIn } from './dry-run';
import type { HandCardView, PlayPreview } from './types';

type Prepare = (copy: MatchState) => void;

/** Enemies with nothing on them, for a number that differs from one real enemy to the next. */
const stripEnemies: Prepare = (copy) => {
  for (const enemy of enemiesIn(copy)) Object.assign(enemy, { effects: [], traits: [] });
};

const dryPlay = ({ rules, state }: Match, card: number, aim: number, budget: Budget, prepare?: Prepare): DryRun =>
  dryRun(rules.book, state, budget, (match) => playCard(match, card, aim), prepare);

function sightingsOf(
  match: Match,
  card: number,
  aims: readonly number[],
  budget: Budget,
  prepare?: Prepare,
): Sightings {
  const seen: Sightings = new Map();
  const { holder } = match.cardRules(card);
  const isOwn = (event: { card: number }): boolean => event.card === card;
  for (const aim of aims) sightingsIn(dryPlay(match, card, aim, budget, prepare).events, isOwn, seen);
  for (const step of passedBy(holder, seen)) {
    for (const aim of budget.isOverdrawn ? [] : aims) {
      const alone = (copy: Match): number =>
        runAlone(cardActivation(copy, card, copy.combatants[aim] as Combatant, xOf(copy, card)), step);
      sightingsIn(dryRun(match.rules.book, match.state, budget, alone, prepare).events, isOwn, seen);
    }
  }
  return seen;
}

function aimsOf(match: Match, card: number, target: number | undefined): number[] {
  const { targets } = match.cardRules(card);
  const living = aimsFor(match, targets).map(({ state }) => state.index);
  if (!isAimed(targets)) return living.slice(0, 1);
  return target !== undefined && living.includes(target) ? [target] : living;
}

function liveNumbers(
  match: Match,
  card: number,
  target: number | undefined,
  budget: Budget,
): Map<string, Live> | undefined {
  const aims = aimsOf(match, card, target);
  const seen = sightingsOf(match, card, aims, budget);
  const isRandom = (key: string): boolean =>
    match
      .cardRules(card)
      .holder.steps.some((step) => step.appliesTo === 'RandomOpponent' && step.path.join('/') === key);
  const hasChoiceOfEnemy = opponentsOf(match, match.hero).length > 1;
  const isBlind = isOn(match, 'HiddenIntents');
  let bare: Sightings | undefined;
  const live = new Map<string, Live>();
  for (const [key, sightings] of seen) {
    const shared = agreed(sightings);
    const differs =
      (shared.modified === undefined && sightings.some(({ modified }) => modified !== undefined)) ||
      (hasChoiceOfEnemy && isRandom(key));
    if (differs && shared.value !== undefined) {
      bare ??= sightingsOf(match, card, aims.slice(0, 1), budget, stripEnemies);
      shared.modified = agreed(bare.get(key) ?? []).modified;
      shared.isPartial = true;
    }
    // A branch that is lit could give a hidden intent away.
    live.set(key, isBlind ? { ...shared, branch: undefined } : shared);
  }
  return budget.isOverdrawn ? undefined : live;
}

/**
 * A card in hand, with the numbers that it would come to: on `target`, or by default on any enemy. If that takes
 * too many steps, it keeps its printed numbers and says so.
 */
export function handCardView(match: Match, card: number, target?: number, steps = PREVIEW_STEPS.card): HandCardView {
  const { rules, state } = match;
  const cardRules = match.cardRules(card);
  const copy = match.cardCopy(card);
  const face = cardFace(rules.book, cardRules, copy);
  const isLive = state.outcome === 'Ongoing' && state.turn > 0 && state.hand.includes(card);
  const live = isLive ? liveNumbers(match, card, target, new Budget(steps)) : undefined;
  const cost = isInert(match, card) ? null : costsX(match, card) ? 'X' : costOf(match, card);
  const costChange =
    typeof cost !== 'number' || cardRules.cost === X_COST || cost === cardRules.cost
      ? undefined
      : cost < cardRules.cost
        ? 'better'
        : 'worse';
  const text = [...cardText(rules.book, cardRules, live), ...markLines(rules.book, cardRules, copy, !live)];
  return {
    ...face,
    text,
    cost,
    costChange,
    card,
    ...(isLive && !live && { unfinished: true }),
    refusal: state.outcome === 'Ongoing' ? playRefusal(match, card, target) : 'The match is over.',
  };
}

export function previewPlay(book: Book, state: MatchState, card: number, target?: number): PlayPreview {
  const match = new Match(book, state, takeFirst);
  const view = handCardView(match, card, target, PREVIEW_STEPS.play);
  const [aim] = aimsOf(match, card, target);
  const unchanged = { card: view, health: state.combatants.map(({ health }) => health), uncertain: false };
  if (view.refusal !== null || aim === undefined) return unchanged;
  const run = dryPlay(match, card, aim, new Budget(PREVIEW_STEPS.play));
  if (run.unfinished) return { ...unchanged, uncertain: true, unfinished: true };
  const health = run.match.state.combatants.slice(0, state.combatants.length).map(({ health }) => health);
  return { card: view, health, uncertain: isUncertain(run) || isOn(match, 'HiddenIntents') };
}
