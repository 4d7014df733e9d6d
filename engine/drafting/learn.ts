/**
 * Finds the words of each form by describing it many times, with marks in its holes: once as plainly as possible, once
 * for each option of each slot, and in some mixtures. An option's words are those that it adds to the text.
 */
import { advance, fractionAt, seedStream } from '../random';
import type { ComponentData } from '../schema/shapes';
import { targetGroupShape } from '../vocabulary/components/define';
import { triggerFields } from '../vocabulary/components/trigger-fields';
import { without } from './bags';
import { isNumber } from './english';
import {
  componentOutline,
  healthShareOutline,
  joinOutlines,
  type Outline,
  rulesFieldOf,
  triggerOutlines,
  wordOutlines,
} from './forms';
import type { Language } from './language';
import type { Category, Option, Slot } from './slots';
import type { Components, Holder, Voice } from './voice';

/** An option for each slot, with the words that it gave. */
export interface Sample {
  options: readonly Option[];
  words: readonly string[];
}

export interface Form extends Outline {
  /** Every word that its own part of a text can have. */
  words: ReadonlySet<string>;
  /** The words that its text can start with. A sentence needs one of them. */
  heads: ReadonlySet<string>;
  /** The words that change only with whom it happens to: "gain" and "apply". */
  verbs: ReadonlySet<string>;
  /** Besides its first word, those that every text of it has. */
  keys: readonly string[];
  /** The words that only one of its options can bring. */
  optionWords: ReadonlySet<string>;
  samples: readonly Sample[];
}

const MARK = 'ZQ';
const MARKED_ACTION: ComponentData = { Type: 'Summon', EnemyID: MARK };
const MARKED_NUMBERS = [4, 11, 13];
const MIXTURES = 12;
/** The groups whose words are the usual ones: the owner, the target, and all or one of the opponents. */
const USUAL_GROUPS = 4;

function markFor(category: Category | undefined): unknown {
  if (category === 'actions') return [MARKED_ACTION];
  if (category === 'rules') return [{ ...MARKED_ACTION, Trigger: 'TurnEnd' }];
  if (category === 'quantity') return `EffectStacks Self ${MARK}`;
  if (category === 'condition') return `HasItem ${MARK}`;
  return category === 'cards' ? `HasTag ${MARK}` : MARK;
}

const isAbout = ({ options }: Slot): boolean => options.some(({ label }) => label === 'All Opponents');

class Learner {
  private readonly whoWords: ReadonlySet<string>;

  constructor(
    private readonly voice: Voice,
    private readonly language: Language,
  ) {
    const groups = targetGroupShape.type === 'enum' ? targetGroupShape.values : [];
    const plain = this.wordsOf('actions', [{ Type: 'Weapon' }]).flat();
    const aimed = groups
      .slice(0, USUAL_GROUPS)
      .flatMap((AppliesTo) => this.wordsOf('actions', [{ Type: 'Weapon', AppliesTo }]).flat());
    this.whoWords = new Set(aimed.filter((word) => !plain.includes(word)));
  }

  learn(outline: Outline): Form {
    const { slots, typical = [] } = outline;
    const plainest = slots.map(({ path, options }) => {
      const typed = typical.includes(String(path[0])) && options.find(({ numbers }) => numbers > 0);
      return typed || (options[0] as Option);
    });
    const probe = (options: readonly Option[]): Sample[] => this.probe(outline, options);
    const base = probe(plainest);
    const samples = [...base];
    const rareWords: string[] = [];
    const verbs = new Set<string>();
    const plainWords = base.flatMap(({ words }) => words);
    const tellable = slots.map((slot, index): Slot => {
      const tried = slot.options.map((each) => (each === plainest[index] ? base : probe(plainest.with(index, each))));
      const usual = isAbout(slot) ? tried.slice(0, USUAL_GROUPS) : tried;
      samples.push(...usual.filter((each) => each !== base).flat());
      rareWords.push(...tried.slice(usual.length).flatMap((each) => each[0]?.words ?? []));
      if (isAbout(slot)) for (const { words } of usual.flat()) verbs.add(this.headOf(words));
      const isTypical = plainest[index] !== slot.options[0];
      const options = this.learnOptions(slot, tried, isTypical ? this.fixedWords(tried, plainest) : plainWords);
      const plainNumber = options[0]?.isPlain && options[0].numbers === 0 && options[1]?.numbers === 1 && options[1];
      const hasCues = plainNumber && plainNumber.words.length > 0 && !isTypical;
      const numeric = options.filter(({ phrase }) => !phrase).flatMap(({ words }) => words);
      return { ...slot, options, cues: hasCues ? numeric : undefined };
    });
    const learned = { ...outline, slots: tellable };
    const mixed = [
      ...this.pairs(learned, plainest).flatMap(([cued, options]) => {
        const found = probe(options);
        cued.cues = (found[0]?.words ?? []).filter((word) => !samples.some(({ words }) => words.includes(word)));
        return found;
      }),
      ...this.mixtures(learned, plainest).flatMap(probe),
    ];
    const texts = [...samples, ...mixed].map(({ words }) => words);
    const options = tellable.flatMap((slot) => slot.options);
    const heads = new Set(texts.map((words) => (slots.some(isAbout) ? this.headOf(words) : this.firstOf(words))));
    const openingCues = tellable.flatMap(({ cues }) => cues?.[0] ?? []);
    const ofOptions = (chosen: readonly Option[]): string[] =>
      chosen.flatMap(({ words, labelWords }) => [...words, ...labelWords]);
    const free = new Set(
      [...samples, ...mixed].flatMap((sample) => {
        const brought = ofOptions(sample.options);
        return sample.words.filter((word) => !brought.includes(word));
      }),
    );
    return {
      ...outline,
      slots: tellable,
      words: new Set([...texts.flat(), ...rareWords, ...ofOptions(options), ...this.wordsInContext(outline, plainest)]),
      // A word that opens the text of many forms, such as "look", does not say which is meant.
      heads: new Set([...heads].filter((word) => word === plainWords[0] || !openingCues.includes(word))),
      verbs,
      keys: plainWords.filter((word) => !heads.has(word) && texts.every((words) => words.includes(word))),
      optionWords: new Set(ofOptions(options).filter((word) => !free.has(word) && !verbs.has(word))),
      samples,
    };
  }

  /** The words of the plainest text that do not come from the number in its typical slot. */
  private fixedWords(tried: readonly Sample[][], plainest: readonly Option[]): string[] {
    return [...(tried[0]?.[0]?.words ?? []), ...plainest.flatMap(({ words }) => words)];
  }

  private firstOf(words: readonly string[]): string {
    return words.find((word) => word !== 'enemy' && word !== 'all') ?? '';
  }

  /** Some words need two fields: "up to 2 cards" has a `Select` and an `Amount`, and "double" an owner and a formula. */
  private pairs({ slots, isTrigger }: Outline, plainest: readonly Option[]): [Option, Option[]][] {
    const count = slots.findIndex(({ options, path }) => path[0] === 'Amount' && options.length > 1);
    const amounts = slots[count]?.options;
    if (isTrigger || !amounts) return [];
    const who = slots.findIndex(isAbout);
    const self = slots[who]?.options.find((each, index) => index > 0 && each.label === 'Self');
    if (self) return amounts.slice(0, 8).map((amount) => [amount, plainest.with(who, self).with(count, amount)]);
    const counted = plainest.with(count, amounts.find(({ numbers }) => numbers === 1) as Option);
    const choices = slots[count - 1]?.options.filter(({ label }) => label) ?? [];
    return choices.map((choice) => [choice, counted.with(count - 1, choice)]);
  }

  private headOf(words: readonly string[]): string {
    return words.find((word) => !this.whoWords.has(word)) ?? words[0] ?? '';
  }

  /** Gives each option its words, and drops those that no sentence could tell from an earlier one. */
  private learnOptions(slot: Slot, tried: readonly Sample[][], plainWords: readonly string[]): Option[] {
    const { options } = slot;
    const texts = tried.map((each) => each[0]?.words);
    const described = texts.filter((words) => words !== undefined);
    const shared = described.reduce((a, b) => without(a, without(a, b)), described[0] ?? []);
    const isWho = isAbout(slot) || options.some(({ label }) => label === 'Target');
    return options.filter((each, index) => {
      each.labelWords = this.language.words(each.label ?? '');
      const ways = (tried[index] ?? []).map(({ words }) =>
        options[0]?.isPlain ? words.filter((word) => !plainWords.includes(word)) : without(words, shared),
      );
      const added = ways.toSorted((a, b) => a.length - b.length)[0] ?? [];
      const twin = options.findIndex(
        ({ numbers, phrase }, other) =>
          numbers === each.numbers && phrase === each.phrase && String(texts[other]) === String(texts[index]),
      );
      // An option that shows only beside another, as `Per` does beside `Limit`, is known by its label.
      const isSilent = twin < index && each.label !== undefined;
      each.words = [...new Set(isSilent ? each.labelWords : added.filter((word) => isWho || word !== 'enemy'))];
      if (each.phrase === 'quantity') return String(texts[index]) !== String(texts[0]) || each.numbers === 0;
      return twin === index || isSilent;
    });
  }

  private mixtures({ name, slots, isTrigger }: Outline, plainest: readonly Option[]): Option[][] {
    let stream = seedStream(0, name);
    const roll = (): number => {
      stream = advance(stream);
      return fractionAt(stream);
    };
    return Array.from({ length: slots.length > 1 ? (isTrigger ? MIXTURES / 4 : MIXTURES) : 0 }, () =>
      slots.map((slot, index) => {
        const usual = isAbout(slot) ? slot.options.slice(0, USUAL_GROUPS) : slot.options;
        const simple = usual.filter(({ phrase }) => phrase !== 'quantity');
        return (roll() < 0.5 ? plainest[index] : simple[Math.floor(roll() * simple.length)]) as Option;
      }),
    );
  }

  private valueOf(outline: Outline, options: readonly Option[]): unknown {
    const values = options.map((each) => each?.make(MARKED_NUMBERS, markFor(each.phrase)));
    return options.includes(undefined as never) || values.includes(Number.NaN) ? undefined : outline.build(values);
  }

  private probe(outline: Outline, options: readonly Option[]): Sample[] {
    const value = this.valueOf(outline, options);
    const marks = options.flatMap((each) =>
      each?.phrase === 'actions' || each?.phrase === 'rules' || each?.phrase === 'condition'
        ? this.markWords(each.phrase)
        : [],
    );
    return value === undefined
      ? []
      : this.wordsOf(outline.category, value).map((words) => ({ options, words: without(words, marks) }));
  }

  private markWords(category: Category): string[] {
    this.marks[category] ??= this.wordsOf(category, markFor(category), this.voice.on('Effect')).flat();
    return this.marks[category];
  }

  private readonly marks: Partial<Record<Category, string[]>> = {};

  private wordsOf(category: Category, value: unknown, voice = this.voice): string[][] {
    return voice
      .wordings(category, value)
      .map((text) =>
        this.language.words(text).filter((word) => !isNumber(word) && !word.startsWith(MARK.toLowerCase())),
      );
  }

  /** What `Result` is called after each component, or `EventAmount` in each trigger. */
  private wordsInContext(outline: Outline, plainest: readonly Option[]): string[] {
    if (!outline.needs) return [];
    const { slots, category } = outline;
    const endings = slots.length > 0 ? (slots.at(-1) as Slot).options.slice(0, 3) : [undefined];
    const carriers = endings.flatMap((ending): ComponentData[] => {
      const value = this.valueOf(outline, ending ? plainest.with(-1, ending) : plainest);
      if (category === 'quantity') return [value, `7 * ${value}`].map((Amount) => ({ ...MARKED_ACTION, Amount }));
      return [{ Type: 'Conditional', Condition: value, Conditional: [MARKED_ACTION] }];
    });
    const { shape } = triggerFields.Trigger;
    const settings: ((carrier: ComponentData) => Components)[] =
      outline.needs === 'Previous'
        ? this.voice.vocabulary
            .components()
            .filter(({ result }) => result)
            .map((spec) => (carrier) => [spec.example as ComponentData, carrier])
        : (shape.type === 'enum' ? shape.values : []).map((Trigger) => (carrier) => [{ ...carrier, Trigger }]);
    return settings
      .flatMap((around) => {
        const plain = this.wordsOf('rules', around(MARKED_ACTION)).flat();
        return carriers.flatMap((carrier) => without(this.wordsOf('rules', around(carrier)).flat(), plain));
      })
      .filter((word) => !['if', 'equal', 'each'].includes(word));
  }
}

const union = (a: ReadonlySet<string>, b: ReadonlySet<string>): Set<string> => new Set([...a, ...b]);

/** The option words of one form that the other does not have of itself. */
const onlyIn = (form: Form, other: Form): string[] =>
  [...form.optionWords].filter((word) => other.optionWords.has(word) || !other.words.has(word));

/** A rule inside an action that holds rules. Their words mix, as in "Whenever you attack this turn", so they are one form. */
function nested(outer: Form, field: string, inner: Form): Form {
  const place = outer.slots.findIndex(({ path }) => path[0] === field);
  const count = inner.slots.length;
  const around = (options: readonly Option[]): Option[] => options.toSpliced(place, 1);
  const [plainOuter, plainInner] = [outer.samples[0], inner.samples[0]];
  const sampleOf = (a: Sample, b: Sample): Sample => ({
    options: [...b.options, ...around(a.options)],
    words: [...a.words, ...b.words],
  });
  return {
    name: outer.name,
    category: 'actions',
    isTrigger: inner.isTrigger,
    slots: [...inner.slots, ...outer.slots.toSpliced(place, 1)],
    build(values) {
      const rules = inner.build(values.slice(0, count));
      return rules && outer.build(values.slice(count).toSpliced(place, 0, rules));
    },
    words: union(outer.words, inner.words),
    heads: inner.heads,
    verbs: inner.verbs,
    keys: inner.keys,
    optionWords: new Set([...onlyIn(outer, inner), ...onlyIn(inner, outer)]),
    samples: plainOuter && plainInner ? [sampleOf(plainOuter, plainInner)] : [],
  };
}

/** All the forms of one sort of holder. */
export function learnForms(voice: Voice, language: Language): Form[] {
  const { vocabulary } = voice;
  const specs = vocabulary.components();
  const plainSpecs = specs.filter((spec) => rulesFieldOf(spec) === undefined);
  const outlines = (holder?: Holder): Outline[] => [
    ...plainSpecs.map((spec) => componentOutline(spec, vocabulary)),
    ...triggerOutlines(vocabulary, holder),
  ];
  const learnAll = (learner: Learner, all: readonly Outline[]): Form[] =>
    all.map((outline) => learner.learn(outline)).filter(({ samples, isJoin }) => isJoin || samples.length > 0);
  const learner = new Learner(voice, language);
  const inEffect = learnAll(
    new Learner(voice.on('Effect'), language),
    outlines().filter(({ category }) => category === 'rules'),
  );
  const holding = specs.flatMap((spec) => {
    const field = rulesFieldOf(spec);
    if (field === undefined) return [];
    const outer = learner.learn(componentOutline(spec, vocabulary));
    return inEffect.map((inner) => nested(outer, field, inner));
  });
  const expressions = [...vocabulary.words().flatMap(wordOutlines), healthShareOutline()];
  return [...learnAll(learner, [...outlines(voice.holder), ...expressions, ...joinOutlines()]), ...holding];
}
