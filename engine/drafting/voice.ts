/** Asks the game for the text of written components on one sort of holder, and whether they may stand there. */
import { type Definition, kinds } from '../kinds';
import type { Rulebook } from '../rulebook';
import { contextOf } from '../rulebook/describe/holders';
import { rulesIn } from '../rulebook/describe/rules';
import { inspect } from '../rulebook/inspect/inspect';
import { nodesOf } from '../rulebook/nodes';
import { Expander, expandComponents } from '../rulebook/own/expand';
import type { Vocabulary } from '../rulebook/own/vocabulary';
import type { DefinitionProblem } from '../schema/problems';
import type { ComponentData, Fields } from '../schema/shapes';
import { componentsOfLine, type RulesText } from '../spans';
import { cardNoun } from '../text/cards';
import { claimOf } from '../text/conditions';
import type { TextContext } from '../text/context';
import { toLines, toText } from '../text/english';
import { sumPhrase } from '../text/phrase';
import { sumOf } from '../text/quantities';
import { loadedDictionary, treeOf } from '../vocabulary/words';
import type { Category } from './slots';

export type Holder = 'Card' | 'Item' | 'Effect' | 'Enemy' | 'Move';
export type Components = readonly ComponentData[];

export const DRAFT_ID = 'DRAFT';

export const textOf = (lines: RulesText): string =>
  lines.map((line) => line.map(({ text }) => text).join('')).join('\n');

const defaultsOf = (fields: Fields): object =>
  Object.fromEntries(
    Object.entries(fields).flatMap(([name, field]) => (field.default === undefined ? [] : [[name, field.default]])),
  );

export class Voice {
  readonly context: TextContext;
  private readonly hasOwnWords: boolean;

  constructor(
    readonly book: Rulebook,
    readonly vocabulary: Vocabulary,
    readonly holder: Holder,
    readonly side: 'hero' | 'enemy' = holder === 'Enemy' || holder === 'Move' ? 'enemy' : 'hero',
  ) {
    this.context = {
      ...contextOf(book, holder, DRAFT_ID, side),
      costsX: holder === 'Card',
      isPlayed: holder === 'Card',
    };
    this.hasOwnWords = book.all('Component').length + book.all('Expression').length > 0;
  }

  on(holder: Holder): Voice {
    return new Voice(this.book, this.vocabulary, holder, this.side);
  }

  /** As the loader would give them. */
  loaded(written: Components): Components {
    const filled = this.filled(written) as Components;
    return this.hasOwnWords ? expandComponents(this.vocabulary, filled).components : filled;
  }

  /** The text of `written`, where it follows the components `before`. */
  text(written: Components, before: Components = []): string {
    const nodes = nodesOf(this.loaded([...before, ...written]), ['Components'], false);
    const lines = toLines(rulesIn({ ...this.context, isPlayed: undefined }, nodes).map(({ clause }) => clause));
    if (before.length === 0) return textOf(lines);
    return textOf(lines.filter((line) => componentsOfLine(line).some((path) => Number(path[1]) >= before.length)));
  }

  /** The ways to put a value. There are none if the game can't describe it, as with fields that do not go together. */
  wordings(category: Category, value: unknown): string[] {
    try {
      if (typeof value !== 'string') return [this.text(value as Components)].filter(Boolean);
      const { context } = this;
      const result = category === 'quantity' ? 'number' : 'condition';
      const source = this.hasOwnWords
        ? new Expander(this.vocabulary).value({ type: 'expression', result }, value, [])
        : value;
      const tree = treeOf(source as string);
      if (category === 'condition') return [toText(claimOf(context, tree))];
      if (category === 'cards') return [toText(cardNoun(context, tree).one)];
      const sum = sumOf(context, tree);
      const each = sum.terms[0]?.quantity.each;
      return [toText(sumPhrase(sum)), ...(each ? [toText(each.one)] : [])];
    } catch {
      return [];
    }
  }

  /** What the loader would say about a holder with these components. */
  problems(written: Components): readonly DefinitionProblem[] {
    const Components = this.loaded(written);
    const Kind = this.holder === 'Move' ? 'Enemy' : this.holder;
    const move = { Name: 'Draft', Weight: 1, Components: this.holder === 'Move' ? Components : [] };
    const own = {
      Card: { Cost: 1, Targets: 'SingleOpponent', Components },
      Item: { Slot: 'Consumable', Components },
      Effect: { Classification: 'Buff', Components },
      Enemy: { Health: 10, Moves: [move], Components: this.holder === 'Move' ? [] : Components },
    }[Kind];
    const definition = { ...defaultsOf(kinds.get(Kind)?.fields ?? {}), Kind, ID: DRAFT_ID, Name: 'Draft', ...own };
    return inspect(definition as unknown as Definition, loadedDictionary).problems.filter(({ path }) =>
      path.includes('Components'),
    );
  }

  private filled(value: unknown, fields?: Fields): unknown {
    if (Array.isArray(value)) return value.map((each) => this.filled(each, fields));
    if (typeof value !== 'object' || value === null) return value;
    const spec = 'Type' in value ? this.vocabulary.component(String(value.Type)) : undefined;
    const known = spec?.fields ?? fields ?? {};
    const data: Record<string, unknown> = { ...value };
    for (const [name, { shape, default: fallback }] of Object.entries(known)) {
      const inner = shape.type === 'list' ? shape.of : shape;
      if (data[name] !== undefined) data[name] = this.filled(data[name], inner.type === 'record' ? inner.fields : {});
      else if (fallback !== undefined && !spec?.own) data[name] = fallback;
    }
    return data;
  }
}
