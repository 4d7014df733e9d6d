import { type GoalDefinition, MEASURES, type Measure } from '../../kinds/progress/goal';
import type { Rulebook } from '../../rulebook';
import { idKey } from '../../schema/ids';
import type { RulesText } from '../../spans';
import { countedRuns, isWin, runsOfClass, type ScoredRun, streaksOf } from './records';

export interface GoalView {
  id: string;
  name: string;
  art: string;
  flavour?: string;
  text: RulesText;
  /** At most `needed`. */
  progress: number;
  needed: number;
  reached: boolean;
  opens: { id: string; name: string; sort: 'opening' | 'event' | 'modifier' }[];
}

const some = (amount: number, noun: string, plural = `${noun}s`): string => `${amount} ${amount === 1 ? noun : plural}`;

/** `words` follow "with". `bound` is "at least" or "at most". */
const MEASURED: Record<Measure, { of(run: ScoredRun): number; words(bound: string, amount: number): string }> = {
  Level: { of: ({ summary }) => summary.level, words: (bound, n) => `a difficulty of ${bound} ${n}` },
  Modifiers: {
    of: ({ summary }) => summary.modifiers?.length ?? 0,
    words: (bound, n) => `${bound} ${some(n, 'modifier')}`,
  },
  Elites: { of: ({ summary }) => summary.elitesWon, words: (bound, n) => `${bound} ${some(n, 'elite')} beaten` },
  Bosses: {
    of: ({ summary }) => summary.bossesWon,
    words: (bound, n) => `${bound} ${some(n, 'boss', 'bosses')} beaten`,
  },
  Pastes: { of: ({ summary }) => summary.pastes ?? 0, words: (bound, n) => `${bound} ${some(n, 'line')} pasted` },
  GoldSpent: { of: ({ summary }) => summary.goldSpent, words: (bound, n) => `${bound} ${n} gold spent` },
  DeckSize: {
    of: ({ summary }) => summary.deck.reduce((total, { copies }) => total + copies, 0),
    words: (bound, n) => `${bound} ${some(n, 'card')} in your deck`,
  },
  Health: { of: ({ summary }) => summary.health, words: (bound, n) => `${bound} ${n} health left` },
  Score: { of: ({ score }) => score.total, words: (bound, n) => `a score of ${bound} ${n}` },
};

export function goalText(book: Rulebook, goal: GoalDefinition): RulesText {
  const { Win, Class, Daily, AtLeast, AtMost, Times, Counting } = goal;
  const run = Daily ? 'daily run' : 'run';
  const runs = Times === 1 || Counting === 'Classes' ? `a ${run}` : `${Times} ${run}s`;
  const bounds = MEASURES.flatMap((measure) => {
    const [least, most, { words }] = [AtLeast[measure], AtMost[measure], MEASURED[measure]];
    return [least !== undefined && words('at least', least), most !== undefined && words('at most', most)];
  }).filter(Boolean);
  const parts = [
    Win ? 'Win' : 'Finish',
    runs,
    Times > 1 && Counting === 'InARow' && 'in a row',
    Times > 1 && Counting === 'Classes' && `as each of ${Times} classes`,
    Class !== undefined && `as ${book.find('Class', Class)?.Name ?? Class}`,
    bounds.length > 0 && `with ${bounds.join(' and ')}`,
  ];
  return [[{ text: `${parts.filter(Boolean).join(' ')}${Win ? '' : ', won or lost'}.` }]];
}

function progressOf(book: Rulebook, goal: GoalDefinition, history: readonly ScoredRun[]): number {
  const { Win, Class, Daily, AtLeast, AtMost, Counting } = goal;
  const runs = runsOfClass(countedRuns(history), Class && book.find('Class', Class)?.ID);
  const counts = (run: ScoredRun): boolean =>
    (Win ? isWin(run) : run.summary.outcome !== 'Abandoned') &&
    (!Daily || run.summary.daily !== undefined) &&
    MEASURES.every((measure) => {
      const amount = MEASURED[measure].of(run);
      return amount >= (AtLeast[measure] ?? -Infinity) && amount <= (AtMost[measure] ?? Infinity);
    });
  if (Counting === 'InARow') {
    const { streak, bestStreak } = streaksOf(runs, counts);
    return bestStreak >= goal.Times ? bestStreak : streak;
  }
  const counted = runs.filter(counts);
  return Counting === 'Classes' ? new Set(counted.map(({ summary }) => idKey(summary.classId))).size : counted.length;
}

export function goalViews(book: Rulebook, history: readonly ScoredRun[]): GoalView[] {
  const locked = [...book.all('Event'), ...book.all('RunModifier')].filter(({ OpenedBy }) => OpenedBy !== undefined);
  return [...book.all('Goal')]
    .sort((a, b) => a.Position - b.Position)
    .map((goal) => {
      const progress = Math.min(goal.Times, progressOf(book, goal, history));
      return {
        id: goal.ID,
        name: goal.Name,
        art: goal.Art ?? 'laurels',
        flavour: goal.NarrativeDescription,
        text: goalText(book, goal),
        progress,
        needed: goal.Times,
        reached: progress === goal.Times,
        opens: locked
          .filter(({ OpenedBy = '' }) => book.find('Goal', OpenedBy) === goal)
          .map((each) => ({
            id: each.ID,
            name: each.Name,
            sort: each.Kind === 'RunModifier' ? 'modifier' : each.Appears === 'ActStart' ? 'opening' : 'event',
          })),
      };
    });
}
