/**
 * A run as a `Game` that a session can drive. Each command has a handler, which says why it is refused or applies it.
 * Commands without a handler go to the current match.
 */

import type { MatchCommand } from '../match/commands';
import { newHero } from '../match/setup';
import { newHeld } from '../match/state/state';
import type { Rulebook } from '../rulebook';
import type { Game } from '../session';
import { matchGame } from '../session/match-game';
import { enter } from './enter';
import { abandon, leaveScene, runQueuedActions, start, travel } from './flow';
import { setHero } from './gains';
import { mapOf, openNodes } from './map/map';
import { pasteAtDesk, pasteRefusal } from './rooms/desk';
import { endingRefusal, endingsOf, isAtFinale, pickEnding } from './rooms/endings';
import { canLeaveEvent, eventRefusal, pickEventOption } from './rooms/events';
import { sendToMatch } from './rooms/fights';
import { pickRestOption, restRefusal } from './rooms/rest';
import { take, takeRefusal } from './rooms/rewards';
import { buy, buyRefusal, removalRefusal, removeCard } from './rooms/shop';
import { difficultiesUpTo } from './rules';
import { sceneAs, sceneOf } from './scenes';
import { canonicalSeed } from './seed';
import type { Run, RunOptions, RunState, RunStep } from './state';
import { tamper, tamperRefusal } from './tamper';
import { carryRunOver } from './updates/carry-over';

export type RunCommand = RunStep | MatchCommand;

/** A run that waits for `Start`. */
export function newRun(book: Rulebook, options: RunOptions): RunState {
  const hero = newHero(book, options.classId);
  const levels = difficultiesUpTo(book, options.level).map(({ ID }) => newHeld(ID));
  const { daily, legacy } = options;
  // Sorted, so that the order in which they were picked makes no difference.
  const modifiers = [...new Set(options.modifiers?.map((id) => book.get('RunModifier', id).ID))].sort();
  return {
    options: {
      classId: hero.classId,
      seed: canonicalSeed(options.seed),
      level: options.level,
      forgiving: options.forgiving,
      ...(modifiers.length > 0 && { modifiers }),
      ...(daily && { daily }),
      ...(legacy && { legacy }),
    },
    outcome: 'Ongoing',
    hero: { ...hero, traits: [...hero.traits, ...levels, ...modifiers.map((id) => newHeld(id))] },
    acts: [],
    map: null,
    path: [],
    stack: [],
    match: null,
    matchCommands: [],
    streams: {},
    eventsSeen: [],
    removals: 0,
    checkpoint: null,
    stats: { rooms: 0, goldEarned: 0, goldSpent: 0, retries: 0, fights: [], plays: [] },
    reveals: 0,
    endedBy: null,
    tampered: false,
  };
}

interface Handler<Command> {
  refusal(book: Rulebook, state: RunState, command: Command): string | null;
  apply(run: Run, command: Command): void;
}

type HandledCommand = RunStep | Extract<MatchCommand, { type: 'Tamper' }>;

const handlers: { [Type in HandledCommand['type']]: Handler<Extract<HandledCommand, { type: Type }>> } = {
  Start: { refusal: (_, state) => (state.acts.length > 0 ? 'The run has already started.' : null), apply: start },
  Travel: {
    refusal(book, state, { node }) {
      if (state.stack.length > 0) return 'Finish here first.';
      return openNodes(mapOf(book, state), state.path).includes(node) ? null : 'No path leads there from here.';
    },
    apply: (run, { node }) => travel(run, node),
  },
  Continue: {
    refusal(book, state) {
      const scene = sceneOf(state);
      if (!scene) return 'Choose a room on the map.';
      if (state.match?.outcome === 'Ongoing') return 'The match is not over.';
      return scene.type === 'Event' && !canLeaveEvent(book, state.hero, scene) ? 'Pick an option first.' : null;
    },
    apply: leaveScene,
  },
  Take: { refusal: takeRefusal, apply: take },
  Buy: { refusal: buyRefusal, apply: buy },
  Remove: {
    refusal: (book, state, { card }) => removalRefusal(book, state, card),
    apply: (run, { card }) => removeCard(run, card),
  },
  Paste: { refusal: pasteRefusal, apply: pasteAtDesk },
  Pick: {
    refusal(book, state, { option }) {
      const scene = sceneOf(state);
      if (isAtFinale(book, state)) return endingRefusal(book, state, endingsOf(book, state)[option]);
      if (scene?.type === 'Event') return eventRefusal(book, state.hero, scene, option);
      return scene?.type === 'Rest' ? restRefusal(book, state.hero, scene, option) : 'There is nothing to pick here.';
    },
    apply(run, { option }) {
      const event = sceneAs(run.state, 'Event');
      if (event) pickEventOption(run, event, option);
      else if (isAtFinale(run.book, run.state)) pickEnding(run, option);
      else pickRestOption(run, option);
    },
  },
  Drop: {
    refusal(book, state, { item }) {
      if (state.match) return 'Nothing can be dropped during a match.';
      const slot = book.find('Item', state.hero.items[item]?.id ?? '')?.Slot;
      return slot === 'Consumable' ? null : 'Only a consumable can be dropped.';
    },
    apply: (run, { item }) =>
      setHero(run, { ...run.state.hero, items: run.state.hero.items.filter((_, index) => index !== item) }),
  },
  Enter: { refusal: (_, state) => (state.match ? 'Leave the match first.' : null), apply: enter },
  Abandon: { refusal: () => null, apply: abandon },
  Tamper: { refusal: (book, _, command) => tamperRefusal(book, command), apply: tamper },
};

/** Nothing, for a command that belongs to the match. */
function handlerOf(state: RunState, { type }: RunCommand): Handler<RunCommand> | undefined {
  if (!Object.hasOwn(handlers, type) || (type === 'Tamper' && state.match)) return undefined;
  return handlers[type as HandledCommand['type']] as Handler<RunCommand>;
}

/** What these show next was hidden until then. */
const LEAVING_COMMANDS: ReadonlySet<RunCommand['type']> = new Set(['Start', 'Travel', 'Continue', 'Enter']);

export const runGame: Game<RunState, RunCommand> = {
  copy: (state) => ({
    ...state,
    stack: [...state.stack],
    stats: { ...state.stats },
    match: state.match && matchGame.copy(state.match),
  }),

  refusal(book, state, command) {
    if (state.outcome !== 'Ongoing') return 'The run is over.';
    if (state.acts.length === 0 && command.type !== 'Start' && command.type !== 'Abandon')
      return 'The run has not started.';
    const handler = handlerOf(state, command);
    if (handler) return handler.refusal(book, state, command);
    return state.match ? matchGame.refusal(book, state.match, command as MatchCommand) : 'There is no match on.';
  },

  interrupts: (command) => command.type === 'Abandon',

  apply(book, state, command, io) {
    const run = { book, state, io };
    const handler = handlerOf(state, command);
    if (command.type === 'Tamper' || command.type === 'Enter') state.tampered = true;
    if (handler) {
      // A step can be taken back only while it waits for a choice, and only if it has not left its scene.
      if (LEAVING_COMMANDS.has(command.type)) state.reveals++;
      handler.apply(run, command);
      state.reveals++;
      runQueuedActions(run);
    } else if (state.match) sendToMatch(run, state.match, command as MatchCommand);
  },

  reveals: (state) => state.reveals + (state.match?.reveals ?? 0),

  carryOver: carryRunOver,
};
