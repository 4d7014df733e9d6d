/** The compiled form of each distinct copy of a card, and what a screen or a bot may ask about its lines. */
import type { Book, Rules } from '../../match/rules';
import type { CardLine, CardRules } from '../../match/runtime/compiled';
import { branchOf, levelOf } from '../../match/state/card-copies';
import type { CardCopy, CardEdit } from '../../match/state/state';
import { compileCopy } from './compile-copy';
import { printedLines } from './lines';

const NO_EDITS: readonly CardEdit[] = [];

/** Long simulations make new cards without end, so the store is emptied at this size. */
const MOST_KEPT = 5000;

/** A list of edits is never changed, so it is looked up by identity first, and only then by what it holds. */
export class CompiledCopies {
  private readonly byList = new WeakMap<readonly CardEdit[], Map<string, CardRules>>();
  private readonly byContents = new Map<string, CardRules>();

  constructor(private readonly rules: Rules) {}

  of(copy: CardCopy): CardRules {
    const { id, edits = NO_EDITS } = copy;
    const [level, branch] = [levelOf(copy), branchOf(copy)];
    if (edits.length === 0 && level < 2 && branch === undefined) return this.rules.card(id, level > 0);
    const versions = this.byList.get(edits) ?? new Map<string, CardRules>();
    const version = `${id} ${level} ${branch ?? ''}`;
    const known = versions.get(version);
    if (known) return known;
    const contents = `${version} ${JSON.stringify(edits)}`;
    const compiled = this.byContents.get(contents) ?? compileCopy(this.rules, id, level, branch, edits);
    if (this.byContents.size >= MOST_KEPT) this.byContents.clear();
    this.byContents.set(contents, compiled);
    this.byList.set(edits, versions.set(version, compiled));
    return compiled;
  }
}

/** A copy's lines, struck ones too. A `Source` of its text has `['Components', index]` for the line at an index. */
export function linesOf({ rules }: Book, copy: CardCopy): readonly CardLine[] {
  const { own, definition } = rules.cardOf(copy);
  return own?.lines ?? printedLines(definition.Components);
}
