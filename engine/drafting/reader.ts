/**
 * Reads one sentence. For a stretch of words, each form takes the words that it knows and leaves the rest to phrases,
 * which are read the same way. Every candidate is then described by the game, and it is kept only if its text accounts
 * for every typed word. Words that the text has and the author left out make it cost more, and the cheapest is best.
 */
import { editsBetween, without, wordsOf } from './bags';
import { BEFORE_CONDITION, BEFORE_QUANTITY, isNumber, WEIGHTY_WORDS } from './english';
import { type Choice, fillingsOf, isAskedFor, type Part } from './fillings';
import type { Grammar } from './grammar';
import type { Token } from './language';
import type { Form } from './learn';
import type { Category } from './slots';

export interface Reading {
  /** Components, an expression or an ID. */
  value: unknown;
  cost: number;
  /** The part of the cost that the text does not show, which a reading hands on to the one around it. */
  penalty: number;
  /** The typed words that its text has. */
  matched: readonly string[];
  /** Typed words that only the text around it can account for, such as "the unblocked damage". */
  pending: readonly string[];
  /** How many words of its text were not typed. */
  omitted: number;
  /** It has a number or a combatant that the sentence does not give. */
  isGuess: boolean;
}

const COSTS = {
  omitted: 1,
  weighty: 0.5,
  nested: 0.15,
  shared: -1.1,
  pending: 0.7,
  implied: 0.3,
  edit: 0.04,
  unasked: 0.2,
  unaskedPhrase: 0.6,
  guess: 1.5,
};
const KEPT = { rules: 8, other: 3 };
const LONGEST_EXPRESSION = 14;
export const LONGEST_SENTENCE = 48;
/** The most effort that one sentence is given, so that no sentence can hold up the editor. */
const BUDGET = 150_000;
const EFFORT = { step: 1, filling: 8, text: 40 };
const MOST_PARTS = 3;

const product = <Item>(lists: readonly (readonly Item[])[]): Item[][] =>
  lists.reduce<Item[][]>((all, list) => all.flatMap((some) => list.map((item) => [...some, item])), [[]]);

export class Reader {
  private readonly known = new Map<string, Reading[]>();
  private readonly words: readonly string[];
  private budget = BUDGET;

  constructor(
    private readonly grammar: Grammar,
    readonly tokens: readonly Token[],
  ) {
    this.words = wordsOf(tokens);
  }

  /** Best first. */
  read(category: Category, start = 0, end = this.tokens.length): readonly Reading[] {
    const key = `${start} ${end} ${category}`;
    let readings = this.known.get(key);
    if (!readings) {
      const sorted = this.candidates(category, start, end).sort((a, b) => a.cost - b.cost);
      const distinct = new Map(sorted.toReversed().map((each) => [JSON.stringify(each.value), each]));
      readings = [...distinct.values()]
        .sort((a, b) => a.cost - b.cost)
        .slice(0, category === 'rules' || end - start === this.tokens.length ? KEPT.rules : KEPT.other);
      this.known.set(key, readings);
    }
    return readings;
  }

  private candidates(category: Category, start: number, end: number): Reading[] {
    const words = this.words.slice(start, end);
    if (category.startsWith('name ')) {
      const ids = this.grammar.names.of(category.slice(5)).get(words.join(' ')) ?? [];
      const penalty = category.includes('(') ? COSTS.unasked : 0;
      return ids.map((value) => ({ value, cost: 0, penalty, matched: words, pending: [], omitted: 0, isGuess: false }));
    }
    if (this.tokens[start]?.isQuoted && !this.tokens[end - 1]?.isQuoted) return [];
    const isClause = category === 'rules' || category === 'actions';
    if (words.length > (isClause ? LONGEST_SENTENCE : LONGEST_EXPRESSION)) return [];
    const found = category === 'rules' ? [...this.read('actions', start, end)] : [];
    for (const form of this.grammar.formsOf(category)) {
      if (form.needs) found.push(...this.inContext(form, start, end));
      else if (!isClause || this.canOpen(form, words, start)) this.share(form, start, end, found);
    }
    return found;
  }

  /** A clause has one of its form's first words, or leaves out its verb and starts with a number: "5 Defense". */
  private canOpen(form: Form, words: readonly string[], start: number): boolean {
    if (form.isTrigger && form.keys.length > 0 && !form.keys.some((key) => words.includes(key))) return false;
    return form.isJoin || words.some((word) => form.heads.has(word)) || this.isBare(form, start);
  }

  private isBare(form: Form, start: number): boolean {
    const token = this.tokens[start];
    return token !== undefined && form.verbs.size > 0 && isNumber(token.word) && (start === 0 || token.isAfterPause);
  }

  /** Its words can't be checked yet, so they are all left to the text around it. */
  private inContext(form: Form, start: number, end: number): Reading[] {
    const typed = this.words.slice(start, end);
    const words = typed.filter((word) => !isNumber(word));
    if (words.length === 0 || typed.length > 5 || !words.every((word) => form.words.has(word))) return [];
    return fillingsOf(form, words, typed.filter(isNumber).map(Number), []).map((choices) => ({
      value: form.build(choices.map(({ option, numbers }) => option.make(numbers, undefined))),
      cost: COSTS.pending * 2 - choices.filter(({ option }) => isAskedFor(option, words)).length / 10,
      penalty: 0,
      matched: [],
      pending: typed,
      omitted: 0,
      isGuess: false,
    }));
  }

  /** Tries each way to split a stretch into the form's own words and its phrases. */
  private share(form: Form, start: number, end: number, found: Reading[]): void {
    const { categories, mostParts: holes } = this.grammar.holesOf(form);
    const mostParts = Math.min(holes, MOST_PARTS);
    const isOwn = (at: number): boolean => {
      const word = this.words[at] as string;
      return form.words.has(word) || (!form.isJoin && (isNumber(word) || word === 'it' || word === 'hero'));
    };
    const walk = (at: number, own: readonly string[], parts: readonly Part[]): void => {
      this.budget -= EFFORT.step;
      if (this.budget <= 0) return;
      if (at === end) {
        if (this.isWhole(form, start, own, parts)) this.fill(form, start, end, own, parts, found);
        return;
      }
      if (form.isJoin && at > start && this.tokens[at]?.startsSentence) return;
      if (isOwn(at)) walk(at + 1, [...own, this.words[at] as string], parts);
      if (parts.length >= mostParts) return;
      for (const category of categories) {
        if (!this.canStart(form, category, start, at, parts)) continue;
        const isName = category.startsWith('name ');
        const isClause = category === 'actions' || category === 'rules';
        // A trigger's action stands before it or after it.
        for (let stop = isClause && form.isTrigger && at > start ? end : at + 1; stop <= end; stop++) {
          if (at === start && stop === end && !isName) break;
          if (stop < end && !isOwn(stop) && (parts.length + 1 === mostParts || (isClause && !this.opensClause(stop))))
            continue;
          if (this.read(category, at, stop).length === 0) continue;
          const { word, isAfterPause, startsSentence } = this.tokens[at] as Token;
          const isSymbol = stop === at + 1 && word.length === 1;
          walk(stop, own, [...parts, { category, start: at, end: stop, isSymbol, isAfterPause, startsSentence }]);
        }
      }
    };
    walk(start, [], []);
  }

  private opensClause(at: number): boolean {
    const { word, isAfterPause } = this.tokens[at] as Token;
    return isAfterPause || word === 'x' || this.grammar.openers.has(word);
  }

  /** Whether a phrase can start at a word, by what stands before it. */
  private canStart(form: Form, category: Category, start: number, at: number, parts: readonly Part[]): boolean {
    const before = at > start ? (this.words[at - 1] as string) : '';
    if (category === 'quantity') {
      if (parts.some((part) => part.category === category)) return false;
      const isStep = isNumber(before) && this.words[at - 2] === 'each';
      return BEFORE_QUANTITY.has(before) || isStep || this.words[at] === 'x';
    }
    if (category === 'condition') return form.isJoin === true || BEFORE_CONDITION.has(before);
    return (category !== 'actions' && category !== 'rules') || at === start || this.opensClause(at);
  }

  private isWhole(form: Form, start: number, own: readonly string[], parts: readonly Part[]): boolean {
    if (form.isJoin) {
      const second = this.tokens[parts[1]?.start ?? -1];
      if (form.sharesVerb) return second !== undefined && isNumber(second.word);
      return second !== undefined && (form.category !== 'condition' || second.isAfterPause || own.length > 0);
    }
    const words = own.filter((word) => !isNumber(word));
    const isNamed = parts.some(({ category }) => category.startsWith('name '));
    if (form.category !== 'rules' && form.category !== 'actions')
      return words.some((word) => word !== 'card') || isNamed;
    const keysLeftOut = without(form.keys, words).length;
    if (form.isTrigger && (words.length < 2 || keysLeftOut * 2 > form.keys.length)) return false;
    if (!form.isTrigger && keysLeftOut > 0 && words.length > 4 && form.verbs.size === 0) return false;
    // "Exhaust a card from your discard pile" has all the words of "Discard a card from your exhaust pile".
    const [first = ''] = words;
    if (
      !form.isTrigger &&
      form.verbs.size === 0 &&
      this.grammar.verbs.has(first) &&
      !form.heads.has(first) &&
      this.words[start] === first
    )
      return false;
    return words.some((word) => form.heads.has(word)) || (this.isBare(form, start) && (isNamed || words.length > 0));
  }

  private fill(
    form: Form,
    start: number,
    end: number,
    own: readonly string[],
    parts: readonly Part[],
    found: Reading[],
  ): void {
    const words = own.filter((word) => !isNumber(word));
    this.budget -= EFFORT.filling;
    const lent = this.lentName(form, parts);
    const numbers = own.filter(isNumber).map(Number);
    for (const choices of fillingsOf(form, words, numbers, lent ? [...parts, lent] : parts)) {
      const brings = (word: string): boolean =>
        choices.some(
          ({ option, part }) =>
            option.words.includes(word) ||
            option.labelWords.includes(word) ||
            (part && !part.category.startsWith('name ')),
        );
      if (words.some((word) => form.optionWords.has(word) && word !== 'it' && !brings(word))) continue;
      const readings = choices.map(({ part }) => (part ? this.read(part.category, part.start, part.end) : [undefined]));
      for (const inner of product<Reading | undefined>(readings)) {
        const values = choices.map(({ option, numbers }, index) => option.make(numbers, inner[index]?.value));
        const value = values.includes(Number.NaN) ? undefined : form.build(values);
        if (value === undefined) continue;
        const children = inner.filter((each, index) => each && choices[index]?.part !== lent) as Reading[];
        found.push(...this.checked(form, value, start, end, own, choices, children));
      }
    }
  }

  /** "Double your Charge" names the effect once, for both the effect and its amount. */
  private lentName(form: Form, parts: readonly Part[]): Part | undefined {
    const [quantity] = parts;
    const category = form.slots[0]?.options[0]?.phrase;
    if (parts.length !== 1 || quantity?.category !== 'quantity' || !category?.startsWith('name ')) return undefined;
    const part = { category, start: quantity.end - 1, end: quantity.end };
    return this.read(category, part.start, part.end).length > 0 ? part : undefined;
  }

  /** Describes a candidate, and compares each of its wordings with what was typed. */
  private checked(
    form: Form,
    value: unknown,
    start: number,
    end: number,
    own: readonly string[],
    choices: readonly Choice[],
    children: readonly Reading[],
  ): Reading[] {
    this.budget -= EFFORT.text;
    const tokens = this.tokens.slice(start, end);
    const typed = wordsOf(tokens);
    const handedOn = children.flatMap(({ pending }) => pending);
    const { penalty, isGuess } = this.doubts(form, start, end, own, choices, children);
    return this.grammar.wordings(form.category, value).flatMap((text) => {
      const said = wordsOf(text);
      const left = without(
        said,
        children.flatMap(({ matched }) => matched),
      );
      const unsaid = without(own, left);
      const strange = without(unsaid, this.implied(form, own, choices));
      if (strange.some((word) => word !== 'it' && (handedOn.length === 0 || !BEFORE_QUANTITY.has(word)))) return [];
      const pending = [...strange, ...without(handedOn, without(left, own))];
      const article = tokens.some(({ small }) => small.includes('a') || small.includes('an')) ? ['1'] : [];
      const added = without(said, [...typed, ...article]);
      const omitted = added.length;
      const weight = added.filter((word) => word === 'this' || WEIGHTY_WORDS.has(word)).length * COSTS.weighty;
      const matched = without(typed, without(typed, said));
      if (omitted > matched.length + pending.length * 3 + (Array.isArray(value) ? -1 : 1)) return [];
      const hidden = penalty + (unsaid.length - strange.length) * COSTS.implied;
      const shown =
        weight + omitted * COSTS.omitted + pending.length * COSTS.pending + editsBetween(tokens, text) * COSTS.edit;
      const length = Array.isArray(value) ? value.length * COSTS.unasked : 0;
      return [{ value, cost: hidden + shown + length, penalty: hidden, matched, pending, omitted, isGuess }];
    });
  }

  /** The words that an author may say, though the text leaves them out: "physical", "to the target". */
  private implied(form: Form, own: readonly string[], choices: readonly Choice[]): string[] {
    const isHero = this.grammar.voice.side === 'hero';
    const words = choices.flatMap(({ option: { label, labelWords }, numbers }) => [
      ...labelWords,
      ...numbers.filter((each) => each === 0 || each === 1).map(String),
      ...(label === 'Target' ? ['it'] : []),
      ...(label === (isHero ? 'Self' : 'Target') ? ['hero'] : []),
    ]);
    const namesWho = own.some((word) => word === 'hero' || word === 'self' || word === 'enemy');
    return namesWho ? [...words, ...form.verbs] : words;
  }

  /** What a candidate has that no word asked for. */
  private doubts(
    form: Form,
    start: number,
    end: number,
    own: readonly string[],
    choices: readonly Choice[],
    children: readonly Reading[],
  ): Pick<Reading, 'penalty' | 'isGuess'> {
    const small = this.tokens.slice(start, end + 1).flatMap((token) => token.small);
    const isNamed = choices.some(({ part }) => part?.category.startsWith('name '));
    let penalty = children.reduce((sum, child) => sum + child.penalty, form.sharesVerb ? COSTS.shared : 0);
    let isGuess = false;
    for (const [index, { option }] of choices.entries()) {
      const isFirst = option === form.slots[index]?.options[0];
      const isAsked = isAskedFor(option, own);
      if (!isFirst && !option.isPlain && !isAsked)
        penalty += option.phrase === 'actions' && !form.isJoin ? COSTS.unaskedPhrase : COSTS.unasked;
      if (option.phrase === 'actions' && !form.isJoin && form.category === 'actions') penalty += COSTS.nested;
      if (!isFirst) penalty += 0.01;
      if (option.isAssumed && !isAsked) isGuess ||= !isNamed && !small.includes('a') && !small.includes('an');
      // "If weak" does not say who is.
      if (isFirst && option.label === 'Self' && isNamed && form.category === 'condition')
        isGuess ||= this.grammar.voice.side === 'hero' && !small.includes('you') && !small.includes('your');
    }
    return {
      penalty: penalty + (isGuess ? COSTS.guess : 0),
      isGuess: isGuess || children.some((child) => child.isGuess),
    };
  }
}
