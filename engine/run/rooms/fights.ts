import { fightOf, type Tier } from '../../kinds/run-fields';
import type { MatchCommand } from '../../match/commands';
import type { Io } from '../../match/events';
import { heroAfter, newMatch } from '../../match/setup';
import { enemiesIn } from '../../match/state/sides';
import type { DeskTerms, MatchState, RunRequest } from '../../match/state/state';
import type { Rulebook } from '../../rulebook';
import { idKey } from '../../schema/ids';
import { matchGame } from '../../session/match-game';
import { actsAhead } from '../acts';
import { roomSeed } from '../dice';
import { performOnHero, setHero } from '../gains';
import { enemiesOf } from '../map/encounters';
import type { SceneOf } from '../scenes';
import type { Run, RunState } from '../state';
import { deskAfterFight } from './desk';
import { offerRewards } from './rewards';

/** The scene's match before anything has happened in it. */
export const initialMatch = (
  book: Rulebook,
  state: RunState,
  { encounter, tier, seed }: SceneOf<'Match'>,
): MatchState => newMatch(book, state.hero, enemiesOf(book, state, encounter, tier), seed, fightOf(tier));

/** With no encounter, the room gives its rewards without a fight. */
export function startFight(run: Run, encounter: string | undefined, tier: Tier): void {
  const { book, state } = run;
  if (encounter === undefined) {
    giveRewards(run, tier, []);
    return;
  }
  const scene = { type: 'Match', encounter, tier, seed: roomSeed(state, 'match') } as const;
  state.stack.push(scene);
  state.match = initialMatch(book, state, scene);
}

export function sendToMatch({ book, state, io }: Run, match: MatchState, command: MatchCommand): void {
  state.matchCommands = [...state.matchCommands, command];
  const recording: Io = {
    events: io.events,
    trace: io.trace,
    choose(choice) {
      const picks = io.choose(choice);
      state.matchCommands = [...state.matchCommands, { type: 'Choose', picks }];
      return picks;
    },
  };
  matchGame.apply(book, match, command, recording);
}

/** Removes the match scene, copies the hero out of the match, and updates the statistics. */
export function closeMatch(run: Run, { encounter, tier }: SceneOf<'Match'>, match: MatchState): void {
  const { state } = run;
  const hero = heroAfter(match);
  const plays = new Map(state.stats.plays);
  for (const card of match.played) {
    const id = idKey(match.cards[card]?.id ?? '');
    plays.set(id, (plays.get(id) ?? 0) + 1);
  }
  const fight = {
    encounter,
    tier,
    act: state.acts.at(-1) ?? '',
    turns: match.turn,
    healthLost: state.hero.health - hero.health,
    won: match.outcome === 'Victory',
  };
  state.stats = { ...state.stats, plays: [...plays], fights: [...state.stats.fights, fight] };
  setHero(run, hero);
  state.reveals += match.reveals;
  state.stack.pop();
  state.match = null;
  state.matchCommands = [];
}

export function rewardVictory(run: Run, { encounter, tier }: SceneOf<'Match'>, match: MatchState): void {
  const components = run.book.find('Encounter', encounter)?.Reward ?? [];
  const requests = [...match.requests, ...performOnHero(run, { id: encounter, path: ['Reward'], components })];
  const enemies = enemiesIn(match).map(({ id }) => id);
  giveRewards(run, tier, requests, deskAfterFight(run, tier === 'Elite', enemies));
}

function giveRewards(run: Run, tier: Tier, requests: readonly RunRequest[], desk?: DeskTerms): void {
  const { book, state } = run;
  const runIsWon = state.stack.at(-1)?.type === 'ActEnd' && actsAhead(book, state).length === 0;
  if (!runIsWon) offerRewards(run, tier === 'Elite' || tier === 'Boss' ? tier : 'Fight', requests, undefined, desk);
}
