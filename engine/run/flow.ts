/**
 * Moves a run from scene to scene. `state.stack` holds what is still to come, with the current scene on top. A room or
 * an option pushes scenes and queued actions, and leaving a scene pops it. After each command, `runQueuedActions` runs
 * the actions that have reached the top. With an empty stack, the hero is at the map.
 */
import type { MatchState } from '../match/state/state';
import { actsAhead, currentAct } from './acts';
import { actDice } from './dice';
import { fireOnHero, heal, performOnHero, pushRequests } from './gains';
import { encounterAt, fightTier, mapOf, tierOf } from './map/map';
import { isAtFinale } from './rooms/endings';
import { leaveEventPage, openRandomEvent } from './rooms/events';
import { closeMatch, rewardVictory, startFight } from './rooms/fights';
import { leaveRewards, offerRewards } from './rooms/rewards';
import { enterShop } from './rooms/shop';
import { pushStory } from './rooms/stories';
import { runChangesOf, runRulesOf } from './rules';
import { sceneAs, sceneOf } from './scenes';
import type { MapNode, Run, RunOutcome, RunState, Scene } from './state';

export function start(run: Run): void {
  const { book, state } = run;
  beginAct(run);
  for (const index of state.hero.items.keys()) pushRequests(run, fireOnHero(run, 'Equip', index));
  for (const { ID, Start } of runChangesOf(book, state))
    pushRequests(run, performOnHero(run, { id: ID, path: ['Start'], components: Start }));
  markCheckpoint(state);
  pushStory(run, 'Prologue');
}

function markCheckpoint(state: RunState): void {
  if (state.options.forgiving)
    state.checkpoint = { hero: state.hero, removals: state.removals, potsUsed: state.potsUsed ?? 0 };
}

function returnToActStart(state: RunState): void {
  state.map = null;
  state.path = [];
  state.streams = {};
  markCheckpoint(state);
}

function beginAct(run: Run): void {
  const { book, state } = run;
  const ahead = actsAhead(book, state);
  const alternatives = ahead.filter(({ Position }) => Position === ahead[0]?.Position);
  state.acts = [...state.acts, actDice(state, 'act').weighted(alternatives, ({ Weight }) => Weight)?.ID ?? ''];
  returnToActStart(state);
  state.stack.push({ type: 'ActOpening' });
  pushStory(run, 'ActStart');
}

function nextAct(run: Run): void {
  const { book, state } = run;
  const share = runChangesOf(book, state).reduce(
    (product, { ActHealingScale }) => product * ActHealingScale,
    runRulesOf(book).ActHealing,
  );
  const requests = heal(run, (state.hero.maxHealth - state.hero.health) * share);
  beginAct(run);
  pushRequests(run, requests);
}

export function travel(run: Run, index: number): void {
  const { book, state } = run;
  if (state.path.length === 0) markCheckpoint(state);
  state.map = mapOf(book, state);
  state.path = [...state.path, index];
  state.streams = {};
  state.stats.rooms++;
  const node = state.map.nodes[index] as MapNode;
  const stop = { act: state.acts.at(-1) ?? '', floor: state.path.length, room: node.room, health: state.hero.health };
  enterRoom(run, node);
  const met = sceneAs(state, 'Match')?.encounter ?? sceneAs(state, 'Event')?.id;
  state.stats.route = [...(state.stats.route ?? []), met === undefined ? stop : { ...stop, met }];
}

function enterRoom(run: Run, node: MapNode): void {
  const { book, state } = run;
  const act = currentAct(book, state);
  const tier = tierOf(act, node.room, node.row);
  if (node.room === 'Boss') state.stack.push({ type: 'ActEnd' });
  if (tier) startFight(run, encounterAt(book, state, node), tier);
  else if (node.room === 'Shop') enterShop(run);
  else if (node.room === 'Rest') state.stack.push({ type: 'Rest' });
  else if (node.room === 'Treasure') offerRewards(run, 'Treasure');
  else if (!openRandomEvent(run, 'Room'))
    startFight(run, encounterAt(book, state, { ...node, room: 'Fight' }), fightTier(act, node.row));
}

export function leaveScene(run: Run): void {
  const { state } = run;
  const scene = sceneOf(state) as Scene;
  if (scene.type === 'Match') {
    const match = state.match as MatchState;
    closeMatch(run, scene, match);
    if (match.outcome === 'Victory') rewardVictory(run, scene, match);
    else handleDefeat(run, scene.encounter);
  } else if (scene.type === 'Rewards') leaveRewards(run, scene);
  else if (scene.type !== 'Event') state.stack.pop();
  else if (state.hero.health > 0) leaveEventPage(run, scene);
  else handleDefeat(run, scene.id);
}

export function endRun(state: RunState, outcome: RunOutcome): void {
  state.outcome = outcome;
  state.stack = [];
}

/** Ends the run, or in forgiving mode returns to the start of the act. */
function handleDefeat(run: Run, cause: string | null): void {
  const { book, state } = run;
  state.endedBy = cause;
  if (!state.checkpoint) {
    endRun(state, 'Defeat');
    return;
  }
  const { hero, removals, potsUsed = 0 } = state.checkpoint;
  state.stack = [];
  state.stats.retries++;
  state.hero = { ...hero, health: hero.maxHealth };
  state.removals = removals;
  state.potsUsed = potsUsed;
  const rules = runRulesOf(book);
  const requests = performOnHero(run, { id: rules.ID, path: ['Forgiveness'], components: rules.Forgiveness });
  if (state.hero.health <= 0) state.hero = { ...state.hero, health: 1 };
  returnToActStart(state);
  pushRequests(run, requests);
  pushStory(run, 'Retry');
}

export function abandon(run: Run): void {
  const scene = sceneAs(run.state, 'Match');
  if (scene && run.state.match) closeMatch(run, scene, run.state.match);
  endRun(run.state, isAtFinale(run.book, run.state) ? 'Victory' : 'Abandoned');
}

/** Runs queued actions until a scene is on top of the stack, or the stack is empty. */
export function runQueuedActions(run: Run): void {
  const { book, state } = run;
  while (state.outcome === 'Ongoing') {
    // If an event kills the hero, the player sees its result first.
    if (state.hero.health <= 0 && !sceneAs(state, 'Event')?.result) {
      handleDefeat(run, null);
      continue;
    }
    const queued = state.stack.at(-1);
    if (queued?.type === 'Fight') {
      state.stack.pop();
      const encounter = book.find('Encounter', queued.encounter);
      if (encounter) startFight(run, encounter.ID, encounter.Tier);
    } else if (queued?.type === 'ActOpening') {
      state.stack.pop();
      openRandomEvent(run, 'ActStart');
      pushRequests(run, fireOnHero(run, 'ActStart'));
    } else if (queued?.type === 'ActEnd' || queued?.type === 'NextAct') {
      state.stack.pop();
      const isLast = actsAhead(book, state).length === 0;
      if (queued.type === 'ActEnd') {
        state.stack.push({ type: 'NextAct' });
        pushStory(run, isLast ? 'Finale' : 'ActEnd');
      } else if (isLast) endRun(state, 'Victory');
      else nextAct(run);
    } else return;
  }
}
