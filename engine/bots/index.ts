import type { Bot } from './bot';
import type { CardEvaluator } from './card-evaluator';
import { GreedyBot } from './greedy';
import { LeftmostBot } from './leftmost';
import { RandomBot } from './random';
import { SearchBot } from './search';

/** What a bot does depends on nothing but the rules, its seed and what it is shown. `favour` is a tag of cards to prefer. */
export const bots = {
  random: ({ book }, seed) => new RandomBot(book, seed),
  leftmost: ({ book }) => new LeftmostBot(book),
  greedy: (evaluator, seed, favour?) => new GreedyBot(evaluator, seed, favour),
  search: (evaluator, seed, favour?) => new SearchBot(evaluator, seed, favour),
} satisfies Record<string, (evaluator: CardEvaluator, seed: number, favour?: string) => Bot>;

export type BotName = keyof typeof bots;
export const BOT_NAMES = Object.keys(bots) as BotName[];
