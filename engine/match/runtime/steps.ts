import type { Ran } from '../events';
import { DEPTH_LIMIT, STEP_LIMIT } from '../limits';
import type { Match } from '../match';
import { capped } from '../numbers';
import { triggers } from '../triggers';
import type { Play } from './activation';
import type { Step } from './compiled';
import { opponentsOf, parties } from './target-groups';

const { Death } = triggers;

/** Starts a chain with a whole allowance of steps, also after one was cut. */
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
  for (let play = match.running; play; play = play.outer) holders.add(play.rules.id);
  match.emit({ type: 'ChainCut', holders: [...holders].reverse() });
}

/** Pays for one step, and says whether it may be taken. */
export function takeStep(match: Match): boolean {
  if (--match.stepsLeft >= 0) return true;
  cutChain(match);
  return false;
}

/** An owner that is gone does nothing more, except in answer to its own death. */
export const canGoOn = (play: Play): boolean =>
  (play.owner.alive || play.occasion?.trigger === Death) && takeStep(play.match);

/** Runs one of a holder's own lists. */
export function runHolder(play: Play, steps: readonly Step[]): number {
  const { match } = play;
  const outer = match.running;
  if (outer !== null) {
    play.outer = outer;
    play.depth = outer.depth + outer.rules.levels;
    if (play.depth > DEPTH_LIMIT) cutChain(match);
  }
  match.running = play;
  const result = runSteps(play, steps);
  match.running = outer;
  return result;
}

/** Runs steps in order, and returns the last one's result. */
export function runSteps(play: Play, steps: readonly Step[]): number {
  const { match } = play;
  let result = 0;
  for (let i = 0; i < steps.length && canGoOn(play); i++) {
    const step = steps[i] as Step;
    const deaths = match.enemyDeaths;
    result = play.spread && step.usesTarget ? runOnEachOpponent(play, step) : runStep(play, step);
    play.result = result;
    play.killed = match.enemyDeaths !== deaths;
  }
  return result;
}

/** Runs a list for one round of a loop, so that every round starts from the same `Result`. */
export function runRound(play: Play, steps: readonly Step[]): number {
  const { result, killed } = play;
  const total = runSteps(play, steps);
  play.result = result;
  play.killed = killed;
  return total;
}

function runOnEachOpponent(play: Play, step: Step): number {
  const { target, result, killed } = play;
  let total = 0;
  play.spread = false;
  for (const opponent of opponentsOf(play.match, play.owner)) {
    if (!opponent.alive || !canGoOn(play)) continue;
    play.target = opponent;
    total += runStep(play, step);
    play.result = result;
    play.killed = killed;
  }
  play.spread = true;
  play.target = target;
  return capped(total);
}

function runStep(play: Play, step: Step): number {
  const amount = step.amount === null ? step.constant : step.amount(play);
  if (play.match.events !== null && play.match.io.trace) trace(play, step, amount);
  if (step.party === 'Target') return step.action(play, play.target, amount);
  if (step.party === 'Self') return step.action(play, play.owner, amount);
  return runOnParty(play, step, amount);
}

function runOnParty(play: Play, step: Step, amount: number): number {
  const { ran } = play;
  let total = 0;
  for (const who of parties[step.party](play)) {
    play.ran = ran;
    if (who.alive && canGoOn(play)) total += step.action(play, who, amount);
  }
  return capped(total);
}

function trace(play: Play, { type: component, path }: Step, value: number): void {
  play.match.emit({
    type: 'Ran',
    component,
    path,
    target: play.target.body.index,
    card: play.holder ? -1 : play.card,
    value,
  });
  play.ran = play.match.events?.at(-1) as Ran;
}
