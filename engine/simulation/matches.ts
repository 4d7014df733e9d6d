import { bots } from '../bots';
import type { Bot } from '../bots/bot';
import { CardEvaluator } from '../bots/card-evaluator';
import { takeFirst } from '../match/commands';
import { Match } from '../match/match';
import { copyState, seedStreams } from '../match/state/copy';
import type { CardCopy, MatchState } from '../match/state/state';
import { scramble, seedStream } from '../random';
import type { Rulebook } from '../rulebook';
import { scenarioState } from '../scenario/start';
import { playMatch, playPrepared, stalemateOf } from './play';
import type { Job, Series } from './series';
import { addGame, type Tally, type UsageTally, usageOf } from './tally';

/** One scenario's match, with other shuffles and rolls each time. */
export function matchSeries(book: Rulebook, job: Job & { scenario: string }): Series {
  const scenario = book.get('Scenario', job.scenario);
  const startAt = (seed: number): MatchState => scenarioState(book, scenario, seed);
  const evaluator = new CardEvaluator(book, () => undefined, startAt);
  const makeBot = bots[job.bot];
  const origin = seedStream(job.seed, 'matches');
  const first = new Match(book, startAt(0), takeFirst);
  // If the setup used no randomness, it is the same for every seed. Copying it is much faster than repeating it.
  const isFixed = first.state.reveals === 0;
  const start = (seed: number, bot: Bot): Match => {
    if (!isFixed) return new Match(book, startAt(seed), bot);
    const match = first.fork(bot);
    seedStreams(match.state, seed);
    return match;
  };
  /** The tallies of the cards that every match starts with, by index. */
  let counted: { tally: Tally; cards: (UsageTally | undefined)[] } | undefined;
  return {
    play(game, tally, trace) {
      const seed = scramble((origin + game) | 0) >>> 2;
      const bot = makeBot(evaluator, ~seed);
      const match = start(seed, bot);
      const { state } = match;
      const { health } = match.hero.state;
      if (trace) trace.match = { start: copyState(state), commands: [] };
      const { actions, used } = trace ? playMatch(book, state, bot, trace.match?.commands) : playPrepared(match, bot);
      addGame(tally, state.outcome === 'Victory', state.turn, actions, health - match.hero.state.health);
      if (counted?.tally !== tally) counted = { tally, cards: first.cards.map(() => undefined) };
      const { cards } = counted;
      for (let i = 0; i < state.played.length; i++) {
        const card = state.played[i] as number;
        const usage = cards[card] ?? usageOf(tally, (state.cards[card] as CardCopy).id);
        if (card < cards.length) cards[card] = usage;
        usage.played++;
      }
      for (let i = 0; i < used.length; i++) usageOf(tally, used[i] as string).played++;
      return stalemateOf(state);
    },
  };
}
