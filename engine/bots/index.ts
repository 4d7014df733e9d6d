import type { Bot } from './bot';
import type { Appraiser } from './card-evaluator';
import { GreedyBot } from './greedy';
import { LeftmostBot } from './leftmost';
import { RandomBot } from './random';
import { SearchBot } from './search';

/** What a bot does depends on nothing but the rules, its seed and what it is shown. `favour` is a tag of cards to prefer. */
export const bots = {
  random: ({ book }, seed) => new RandomBot(book, seed),
  leftmost: ({ book }) => new LeftmostBot(book),
  greedy: (appraiser, seed, favour?) => new GreedyBot(appraiser, seed, favour),
  search: (appraiser, seed, favour?) => new SearchBot(appraiser, seed, favour),
} satisfies Record<string, (appraiser: Appraiser, seed: number, favour?: string) => Bot>;

export type BotName = keyof typeof bots;
export const BOT_NAMES = Object.keys(bots) as BotName[];
