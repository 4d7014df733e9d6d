/**
 * Runs compiled components, which are called steps. A step works out its `Amount` once, and then calls its action
 * for each combatant in `AppliesTo`. A chain is all that one card, move or moment sets off. Each chain may take a
 * limited number of steps and nest to a limited depth; past that it is cut, so that no content can hang the game.
 */

import type { StepTrace } from '../events';
import { STANDING_BITS } from '../lasting/standing';
import { DEPTH_LIMIT, STEP_LIMIT } from '../limits';
import type { Match } from '../match';
import { capped } from '../numbers';
import { triggers } from '../triggers';
import type { Activation } from './activation';
import type { Step } from './compiled';
import { opponentsOf, targetGroups } from './target-groups';

const { Death } = triggers;
const { settles } = STANDING_BITS;

/** Starts a chain with the full number of steps, also after one was cut. */
export function beginChain(match: Match): void {
  if (match.halted) {
    if (!match.hero.alive) return;
    match.halted = false;
  }
  match.stepsLeft = STEP_LIMIT;
}

export function halt(match: Match): void {
  match.halted = true;
  match.stepsLeft = 0;
}

function cutChain(match: Match): void {
  if (match.halted) return;
  halt(match);
  if (!match.events) return;
  const holders = new Set<string>();
  for (let activation = match.running; activation; activation = activation.outer) holders.add(activation.rules.id);
  match.emit({ type: 'ChainCut', holders: [...holders].reverse() });
}

/** Pays for one step, and says whether it may be taken. */
export function takeStep(match: Match): boolean {
  if (--match.stepsLeft >= 0) return true;
  cutChain(match);
  return false;
}

/** How many cards can be searched, tested or copied for the price of one step. */
const CARDS_PER_STEP = { search: 64, test: 8, copy: 128 } as const;

/** Work on huge piles counts towards the step limit, so that a loop of it can't stall the game. */
export const stepsForCards = (count: number, work: keyof typeof CARDS_PER_STEP): number =>
  Math.floor(count / CARDS_PER_STEP[work]);

/** An owner that is dead or has fled does nothing more, except for its own `Death` trigger. */
export const canContinue = (activation: Activation): boolean =>
  (activation.owner.alive || activation.event?.trigger === Death) && takeStep(activation.match);

/** Runs one of a holder's own lists. */
export function runHolder(activation: Activation, steps: readonly Step[]): number {
  const { match } = activation;
  const outer = match.running;
  if (outer !== null) {
    activation.outer = outer;
    activation.depth = outer.depth + outer.rules.levels;
    if (activation.depth > DEPTH_LIMIT) cutChain(match);
  }
  match.running = activation;
  const result = runSteps(activation, steps);
  match.running = outer;
  return result;
}

/** Runs steps in order, and returns the last one's result. */
export function runSteps(activation: Activation, steps: readonly Step[]): number {
  const { match } = activation;
  let result = 0;
  for (let i = 0; i < steps.length && canContinue(activation); i++) {
    const step = steps[i] as Step;
    if ((match.stats & settles) !== 0) match.settle();
    const deaths = match.enemyDeaths;
    result = activation.targetsAll && step.usesTarget ? runOnEachOpponent(activation, step) : runStep(activation, step);
    activation.result = result;
    activation.killed = match.enemyDeaths !== deaths;
  }
  return result;
}

/** Runs a list for one round of a loop, so that every round starts from the same `Result`. */
export function runRound(activation: Activation, steps: readonly Step[]): number {
  const { result, killed } = activation;
  const total = runSteps(activation, steps);
  activation.result = result;
  activation.killed = killed;
  return total;
}

function runOnEachOpponent(activation: Activation, step: Step): number {
  const { target, result, killed } = activation;
  let total = 0;
  activation.targetsAll = false;
  for (const opponent of opponentsOf(activation.match, activation.owner)) {
    if (!opponent.alive || !canContinue(activation)) continue;
    activation.target = opponent;
    total += runStep(activation, step);
    activation.result = result;
    activation.killed = killed;
  }
  activation.targetsAll = true;
  activation.target = target;
  return capped(total);
}

function runStep(activation: Activation, step: Step): number {
  const amount = step.amount === null ? step.constant : step.amount(activation);
  if (activation.match.events !== null && activation.match.io.trace) startTrace(activation, step, amount);
  if (step.appliesTo === 'Target') return step.action(activation, activation.target, amount);
  if (step.appliesTo === 'Self') return step.action(activation, activation.owner, amount);
  return runOnGroup(activation, step, amount);
}

/** One component reaches the whole group, even if its owner dies or flees on the way. */
function runOnGroup(activation: Activation, step: Step, amount: number): number {
  const { trace } = activation;
  let total = 0;
  for (const who of targetGroups[step.appliesTo](activation)) {
    activation.trace = trace;
    if (who.alive && takeStep(activation.match)) total += step.action(activation, who, amount);
  }
  return capped(total);
}

function startTrace(activation: Activation, { type: component, path, amountIs }: Step, value: number): void {
  activation.match.io.meter?.(activation.match.stepsLeft);
  activation.match.emit({
    type: 'Ran',
    component,
    path,
    target: activation.target.state.index,
    card: activation.holder ? -1 : activation.card,
    value,
    amountIs,
  });
  activation.trace = activation.match.events?.at(-1) as StepTrace;
}
