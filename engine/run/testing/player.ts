import { leftmostMove } from '../../bots/leftmost';
import { takeFirst } from '../../match/commands';
import { Match } from '../../match/match';
import type { Hero, MatchState } from '../../match/state/state';
import type { Rulebook } from '../../rulebook';
import type { RunSession } from '../../saves/save';
import { type Answer, Session } from '../../session';
import { runView } from '../../view/run';
import type { SceneView } from '../../view/run/types';
import { newRun, type RunCommand, runGame } from '../game';
import { mapOf, openNodes } from '../map/map';
import type { RunOptions, RunState } from '../state';

/** Plays a run as the game window does: through a session and the views. */
export class Player {
  constructor(readonly session: RunSession) {}

  static start(book: Rulebook, options: Partial<RunOptions> = {}): Player {
    const state = newRun(book, { classId: 'HERO', seed: 'TEST', level: 0, forgiving: false, ...options });
    return new Player(new Session(runGame, book, state)).send({ type: 'Start' });
  }

  get state(): RunState {
    return this.session.state;
  }

  get hero(): Hero {
    return this.state.hero;
  }

  get match(): MatchState {
    if (!this.state.match) throw new Error('There is no match on.');
    return this.state.match;
  }

  /** Throws unless the current scene has this type. */
  scene<Type extends SceneView['type']>(type: Type): Extract<SceneView, { type: Type }> {
    const { scene } = runView(this.session.book, this.state);
    if (scene.type !== type) throw new Error(`The scene is ${scene.type}, not ${type}.`);
    return scene as Extract<SceneView, { type: Type }>;
  }

  refusal(command: RunCommand): string | null {
    return runGame.refusal(this.session.book, this.state, command);
  }

  /** Throws if one is refused. */
  send(...commands: (RunCommand | Answer)[]): this {
    for (const command of commands) {
      const { refusal } = this.session.send(command);
      if (refusal !== null) throw new Error(refusal);
    }
    return this;
  }

  leave(): this {
    return this.send({ type: 'Continue' });
  }

  travel(): this {
    return this.send({
      type: 'Travel',
      node: openNodes(mapOf(this.session.book, this.state), this.state.path)[0] ?? -1,
    });
  }

  /** Plays the current match with the `leftmost` bot, and leaves it. */
  fight(): this {
    if (this.match.turn === 0) this.send({ type: 'Begin' });
    while (this.match.outcome === 'Ongoing')
      this.send(leftmostMove(new Match(this.session.book, this.match, takeFirst)));
    return this.leave();
  }

  /** Goes through the next room's fight, and takes nothing. */
  clearRoom(): this {
    return this.travel().fight().leave();
  }
}
