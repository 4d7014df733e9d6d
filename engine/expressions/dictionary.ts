import type { Formula } from '../schema/shapes';
import { ExpressionError, parseWith, type Words } from './parse';
import type { Expression, WordSyntax } from './syntax';

const CACHE_SIZE = 20_000;

/** A set of words, and the expressions that have been parsed with them. */
export class Dictionary<W extends WordSyntax = WordSyntax> implements Words<W> {
  private readonly byUpperCase: ReadonlyMap<string, W>;
  private readonly parsed = new Map<string, Expression<W>>();

  /** `more` is asked for the names that are not among `words`. */
  constructor(
    private readonly words: readonly W[],
    private readonly more?: Words<W>,
  ) {
    this.byUpperCase = new Map(words.map((word) => [word.name.toUpperCase(), word]));
  }

  find(name: string): W | undefined {
    return this.byUpperCase.get(name.toUpperCase()) ?? this.more?.find(name);
  }

  names(): string[] {
    return [...this.words.map(({ name }) => name), ...(this.more?.names() ?? [])];
  }

  parse(source: string): Expression<W> | ExpressionError {
    const known = this.parsed.get(source);
    if (known) return known;
    const expression = parseWith(this, source);
    if (expression instanceof ExpressionError) return expression;
    if (this.parsed.size >= CACHE_SIZE) this.parsed.clear();
    this.parsed.set(source, expression);
    return expression;
  }

  /** For a formula that the loader has passed. */
  treeOf(formula: Formula): Expression<W> {
    if (typeof formula === 'number') return { type: 'number', value: formula, start: 0, end: 0 };
    const expression = this.parse(formula);
    if (expression instanceof ExpressionError) throw expression;
    return expression;
  }
}
