/** Lines to offer where a sentence is not finished or not understood. None of them is ever taken without being chosen. */
import type { ComponentData } from '../schema/shapes';
import { componentsWithin } from '../text/search';
import { without, wordsOf } from './bags';
import { isNumber } from './english';
import type { Grammar } from './grammar';
import type { Form, Sample } from './learn';
import { type Line, lineOf, linesIn } from './lines';
import { Reader } from './reader';
import type { Category } from './slots';
import type { Components } from './voice';

const MOST_TRIED = 24;
const MOST_OF_A_FORM = 3;
const LONGEST_PHRASE = 12;

const usage = new WeakMap<object, ReadonlyMap<unknown, number>>();

/** How often the content uses each `Type`, trigger and ID, so that the common ones are offered first. */
export function usesIn({ voice: { book } }: Grammar): ReadonlyMap<unknown, number> {
  let counts = usage.get(book);
  if (!counts) {
    const all = new Map<unknown, number>();
    for (const { Components } of [...book.all('Card'), ...book.all('Item'), ...book.all('Effect')])
      for (const value of componentsWithin(Components).flatMap(Object.values))
        if (typeof value === 'string') all.set(value, (all.get(value) ?? 0) + 1);
    counts = all;
    usage.set(book, counts);
  }
  return counts;
}

/** The longest stretch that can be read as this, and its words. */
function longest(reader: Reader, category: Category): { value: unknown; words: string[] } | undefined {
  const { length } = reader.tokens;
  for (let size = Math.min(length, LONGEST_PHRASE); size > 0; size--)
    for (let start = length - size; start >= 0; start--) {
      const found = reader.read(category, start, start + size).find(({ pending }) => pending.length === 0);
      if (found) return { value: found.value, words: wordsOf(reader.tokens.slice(start, start + size)) };
    }
  return undefined;
}

class Filler {
  private readonly found = new Map<Category, ReturnType<typeof longest>>();

  constructor(
    private readonly grammar: Grammar,
    private readonly reader: Reader,
  ) {}

  typed(category: Category): ReturnType<typeof longest> {
    if (!this.found.has(category)) this.found.set(category, longest(this.reader, category));
    return this.found.get(category);
  }

  /** A sample with the typed numbers and phrases in its holes, and common ones in the rest. */
  fill(form: Form, { options }: Sample, withTyped: boolean): Components | undefined {
    const typed = wordsOf(this.reader.tokens);
    const phrases = options.map(({ phrase }) => (phrase && withTyped ? this.typed(phrase) : undefined));
    const inPhrases = phrases.flatMap((each) => each?.words ?? []);
    const numbers = without(typed, inPhrases).filter(isNumber).map(Number);
    const example = this.grammar.voice.vocabulary.component(form.name)?.example ?? {};
    const values = options.map((option, index) => {
      const usual = example[String(form.slots[index]?.path[0])];
      const fallback = typeof usual === 'number' && usual > 0 ? usual : 2;
      const taken = Array.from({ length: option.numbers }, () => numbers.shift() ?? fallback);
      const phrase = option.phrase && (phrases[index]?.value ?? this.common(option.phrase));
      return option.phrase && phrase === undefined ? Number.NaN : option.make(taken, phrase);
    });
    return values.includes(Number.NaN) ? undefined : (form.build(values) as Components | undefined);
  }

  private common(category: Category): unknown {
    const { voice, names } = this.grammar;
    const exampleOf = (type: string): ComponentData[] => [voice.vocabulary.component(type)?.example as ComponentData];
    if (category === 'actions' || category === 'rules') return exampleOf('Defense');
    if (category === 'quantity') return 'OpponentCount';
    if (category === 'condition') return 'Health Self * 2 <= MaxHealth Self';
    if (category === 'cards') return 'CardIs Attack';
    const uses = usesIn(this.grammar);
    const ids = [...names.of(category.slice(5)).values()].flat();
    return ids.reduce<string | undefined>((a, b) => (a && (uses.get(a) ?? 0) >= (uses.get(b) ?? 0) ? a : b), undefined);
  }
}

/** Samples of the forms that share most words with the sentence. */
function sampleLines(reader: Reader, grammar: Grammar, before: Components): Line[] {
  const typed = wordsOf(reader.tokens).filter((word) => !isNumber(word) && grammar.knows(word));
  const filler = new Filler(grammar, reader);
  const uses = usesIn(grammar);
  const scored = [...grammar.formsOf('actions'), ...grammar.formsOf('rules')].flatMap((form) =>
    (form.isJoin ? [] : form.samples)
      .map((sample, index) => {
        const unused = without(typed, sample.words);
        const named = sample.options.flatMap(({ phrase }) =>
          phrase?.startsWith('name ') ? (filler.typed(phrase)?.words ?? []) : [],
        );
        const hits = typed.length - without(unused, named).length;
        const common = Math.log2(1 + (uses.get(form.name) ?? 0)) / 8;
        const others = without(sample.words, typed).length;
        return { form, sample, hits, score: 3 * hits - others / 2 + common - Math.min(index, 1) / 2 - index / 1000 };
      })
      .filter(({ hits }) => hits > 0 || typed.length === 0)
      .sort((a, b) => b.score - a.score)
      .slice(0, typed.length === 0 ? 1 : MOST_OF_A_FORM),
  );
  return scored
    .sort((a, b) => b.score - a.score)
    .slice(0, MOST_TRIED)
    .flatMap(({ form, sample, score }) => {
      const components = filler.fill(form, sample, true);
      if (!components || grammar.wordings('rules', components).length === 0) return [];
      return lineOf(grammar, components, before, { cost: -score / 10, omitted: 0, isGuess: true }) ?? [];
    });
}

/** The sentence without the words that nothing knows, or without its start or its end. */
function partLines(reader: Reader, grammar: Grammar, before: Components): Line[] {
  const { tokens } = reader;
  const known = tokens.filter(({ word }) => grammar.knows(word));
  const shorter = known.length > 0 && known.length < tokens.length;
  const lines = shorter ? linesIn(new Reader(grammar, known), grammar, before).slice(0, 3) : [];
  for (let size = tokens.length - 1; size > 1 && lines.length === 0; size--)
    for (const start of [0, tokens.length - size])
      lines.push(...linesIn(reader, grammar, before, start, start + size).slice(0, 1));
  return lines.map((line) => ({ ...line, cost: line.cost / 10 - 1 }));
}

/** "If the target is weak" lacks only its action. */
function continuedLines(reader: Reader, grammar: Grammar, before: Components): Line[] {
  const { tokens } = reader;
  if (tokens.length < 2) return [];
  return ['gain 5 Defense'].flatMap((ending) => {
    const [first, ...rest] = grammar.language.tokens(ending);
    const longer = first ? [...tokens, { ...first, isAfterPause: true }, ...rest] : tokens;
    const [line] = linesIn(new Reader(grammar, longer), grammar, before);
    return line?.components.length === 1 ? { ...line, cost: -2 } : [];
  });
}

/** Best first: by the typed words that a line has, and then by how little it adds. */
export function nearLines(reader: Reader, grammar: Grammar, before: Components, isRead: boolean): Line[] {
  const typed = wordsOf(reader.tokens);
  const mended = isRead ? [] : [...continuedLines(reader, grammar, before), ...partLines(reader, grammar, before)];
  return [...mended, ...sampleLines(reader, grammar, before)]
    .map((line) => {
      const said = grammar.language.words(line.text);
      const cost = line.cost + without(typed, said).length * 2 + without(said, typed).length / 5;
      return { ...line, cost, isGuess: true };
    })
    .sort((a, b) => a.cost - b.cost);
}
