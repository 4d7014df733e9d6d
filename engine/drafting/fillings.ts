/** The ways to share out the numbers and phrases of a stretch of words among the slots of a form. */
import { without } from './bags';
import type { Form } from './learn';
import type { Category, Option } from './slots';

/** A stretch of a sentence, from `start` up to `end`, that is read by itself. */
export interface Part {
  category: Category;
  start: number;
  end: number;
  /** It is one letter, such as X. */
  isSymbol?: boolean;
  isAfterPause?: boolean;
  startsSentence?: boolean;
}

export interface Choice {
  option: Option;
  numbers: readonly number[];
  part?: Part;
}

const MOST_FILLINGS = 200;

/** The labels for which people, and the game's text, also say "it". */
export const IT_LABELS: readonly (string | undefined)[] = ['Target', 'That'];

/** Whether the sentence has an option's label or most of its words. One word is enough for a number or a phrase. */
export function isAskedFor({ words, labelWords, cues, label }: Option, typed: readonly string[]): boolean {
  if (cues.some((word) => typed.includes(word))) return true;
  if (labelWords.length > 0 && labelWords.every((word) => typed.includes(word))) return true;
  if (IT_LABELS.includes(label) && typed.includes('it')) return true;
  if ((label === 'Self' || label === 'Target') && typed.includes('hero')) return true;
  const hits = words.filter((word) => typed.includes(word)).length;
  return label === undefined ? hits > 0 : hits * 2 > words.length;
}

const claimOf = ({ cues, labelWords, words, label }: Option, unclaimed: readonly string[]): string | undefined =>
  [...cues, ...labelWords, ...words, ...(IT_LABELS.includes(label) ? ['it'] : []), ...(label ? ['hero'] : [])].find(
    (word) => unclaimed.includes(word),
  );

function* picks(numbers: readonly number[], count: number): Generator<[number[], number[]]> {
  if (count === 0) yield [[], [...numbers]];
  else
    for (let first = 0; first + count <= numbers.length; first++) {
      const taken = numbers.slice(first, first + count);
      yield [taken, numbers.toSpliced(first, count)];
    }
}

/** `words` are the form's own, and `numbers` too. A 1 may be left over, because text has some that no field gives. */
export function fillingsOf(
  { slots, keys, isJoin, isTrigger }: Form,
  words: readonly string[],
  numbers: readonly number[],
  parts: readonly Part[],
): Choice[][] {
  const isSymbol = parts.some((part) => part.isSymbol);
  const isWanted = (option: Option, index: number): boolean => {
    if (option.numbers > numbers.length) return false;
    if (option.phrase && !parts.some(({ category }) => category === option.phrase)) return false;
    if (option.isPlain || option.label === 'Self' || isAskedFor(option, words) || option.phrase === 'cards')
      return true;
    if (option.phrase === 'condition') return words.includes('if') || index === 0 || isTrigger === true;
    if (
      option.phrase === 'actions' &&
      index > 0 &&
      !parts.some((part) => part.category === 'actions' && part.isAfterPause)
    )
      return false;
    if (option.phrase === 'actions' && parts.some((part) => part.startsSentence)) return true;
    // X stands where a numeral would, and most quantities read as "for each" where the marked one reads "equal to".
    if (option.phrase === 'quantity' && (words.includes('each') || isSymbol)) return true;
    return option.words.length === 0 && (index === 0 || option.label === undefined);
  };
  const wanted = slots.map(({ options, cues }) =>
    (!cues || cues.some((cue) => words.includes(cue)) ? options : options.slice(0, 1)).filter(isWanted),
  );
  const found: Choice[][] = [];
  const fill = (
    choices: Choice[],
    unclaimed: string[],
    numbersLeft: readonly number[],
    partsLeft: readonly Part[],
  ): void => {
    const [options, slot] = [wanted[choices.length], slots[choices.length]];
    if (!options || !slot) {
      if (partsLeft.length === 0 && numbersLeft.every((each) => each === 1)) found.push(choices);
      return;
    }
    if (found.length >= MOST_FILLINGS) return;
    const [first] = slot.options;
    for (const option of options) {
      const isFree = option === first || (option.label === 'Self' && first?.label === 'Target');
      const claim = option === first && option.isPlain ? undefined : claimOf(option, unclaimed);
      // One word asks for one thing: "turn" is not both the trigger and the period of a limit.
      if (
        !claim &&
        !isFree &&
        first?.isPlain &&
        first.numbers === 0 &&
        option.numbers === 0 &&
        !option.phrase &&
        !option.isPlain
      )
        continue;
      const fitting = option.phrase ? partsLeft.filter(({ category }) => category === option.phrase) : [undefined];
      for (const part of isJoin || slot.path.length > 1 ? fitting.slice(0, 1) : fitting)
        for (const [taken, rest] of picks(numbersLeft, option.numbers))
          fill(
            [...choices, { option, numbers: taken, part }],
            claim ? without(unclaimed, [claim]) : unclaimed,
            rest,
            partsLeft.filter((each) => each !== part),
          );
    }
  };
  if (wanted.every((options) => options.length > 0)) fill([], without(words, keys), numbers, parts);
  return found;
}
