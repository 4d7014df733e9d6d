/** Turns the readings of a whole sentence into lines that are valid on their holder. */
import { without, wordsOf } from './bags';
import { WEIGHTY_WORDS } from './english';
import type { Grammar } from './grammar';
import type { Token } from './language';
import type { Reader, Reading } from './reader';
import type { Components } from './voice';

export interface Line {
  components: Components;
  text: string;
  cost: number;
  /** How many words of its text were not typed. */
  omitted: number;
  isGuess: boolean;
  /** Its text in plain words, where it was read from a sentence. Lines that agree in this say the same. */
  gist?: string;
}

const WARNING_COST = 2;
const MOST_OMITTED = 3;
/** Two lines that are this near in cost are equally good. */
const TIE = 0.1;

/** The line that these components make after those `before` them, if the loader would take it. */
export function lineOf(
  { voice }: Grammar,
  components: Components,
  before: Components,
  { cost, omitted, isGuess }: Pick<Reading, 'cost' | 'omitted' | 'isGuess'>,
): Line | undefined {
  const problems = voice.problems([...before, ...components]);
  if (problems.some(({ severity }) => severity === 'error')) return undefined;
  const warnings = problems.length - (problems.length > 0 ? voice.problems(before).length : 0);
  const alone = voice.problems(components).some(({ severity }) => severity === 'error');
  const text = voice.text(components, alone ? before : []);
  return { components, text, cost: cost + Math.max(0, warnings) * WARNING_COST, omitted, isGuess };
}

/** The lines that use every word of a stretch, best first. */
export function linesIn(reader: Reader, grammar: Grammar, before: Components, start?: number, end?: number): Line[] {
  const typed = wordsOf(reader.tokens.slice(start, end));
  const lines = reader.read('rules', start, end).flatMap((reading): Line | [] => {
    const line = lineOf(grammar, reading.value as Components, before, reading);
    if (!line) return [];
    const said = grammar.language.words(line.text);
    const gist = said.join(' ');
    const added = without(said, typed);
    // No word that changes a rule may come from nowhere.
    const isGuess = line.isGuess || added.some((word) => WEIGHTY_WORDS.has(word));
    if (reading.pending.length === 0) return { ...line, isGuess, gist };
    if (without(reading.pending, without(said, reading.matched)).length > 0) return [];
    return { ...line, isGuess, gist, omitted: added.length, cost: reading.penalty + added.length + line.cost / 100 };
  });
  const sorted = lines.sort((a, b) => a.cost - b.cost);
  return sorted.filter(({ text }, index) => sorted.findIndex((other) => other.text === text) === index);
}

/** The first line, unless it is a guess or the sentence fits another just as well, as "gain 5" does. */
export function sureLine([best, ...others]: readonly Line[]): Line | undefined {
  if (!best || best.isGuess || best.omitted > MOST_OMITTED) return undefined;
  const second = others.find(({ gist, isGuess }) => !isGuess && gist !== best.gist);
  return second && best.omitted > 0 && second.cost - best.cost < TIE ? undefined : best;
}

/** "Deal 3 twice to all enemies" is read as "Deal 3 to all enemies twice", because a phrase can't have a gap. */
export function withRepeatLast(tokens: readonly Token[]): readonly Token[] {
  const at = tokens.findIndex(({ word }, index) => word === 'time' && tokens[index + 1]?.small.includes('to'));
  if (at < 1) return tokens;
  const pause = tokens.findIndex(({ isAfterPause }, index) => index > at && isAfterPause);
  const end = pause < 0 ? tokens.length : pause;
  return [
    ...tokens.slice(0, at - 1),
    ...tokens.slice(at + 1, end),
    ...tokens.slice(at - 1, at + 1),
    ...tokens.slice(end),
  ];
}
