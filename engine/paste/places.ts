/** Where a cutting can go on a card, and the edit that puts it there. */
import type { Targets } from '../kinds/card';
import { X_COST } from '../match/runtime/compiled';
import { EDIT_LIMIT, type NewEdit } from '../match/state/card-copies';
import type { CardCopy } from '../match/state/state';
import type { ComponentData } from '../schema/shapes';
import { inert } from '../vocabulary/components/passive/keywords';
import { aimedAt, usesAim } from './aim';
import { type Cutting, isForbidden } from './cuttings';
import { worthOfCard } from './ink';
import { componentsOf } from './ledger';
import { type Line, shownLines } from './lines';
import { plainNodes, readsX, runsOnPlay } from './parts';
import type { PasteBook } from './rules';
import { slipsOn } from './written';

/** `Around` wraps a line. `Again` keeps the line and adds a wrapped copy. `Strike` takes no cutting. */
export type Place =
  { readonly type: 'Last' | 'First' } | { readonly type: 'Around' | 'Again' | 'Strike'; readonly line: string };

export const has = (components: readonly ComponentData[], type: string): boolean =>
  components.some(({ Type }) => Type === type);

/** A drawback is a line that the card would be worth more without. */
function isDrawback(paste: PasteBook, copy: CardCopy, line: Line): boolean {
  const { targets } = paste.book.rules.cardOf(copy);
  const lines = shownLines(paste.book, copy);
  const inkOf = (kept: readonly Line[]): number =>
    worthOfCard(
      paste,
      kept.flatMap(({ components }) => components),
      targets,
    ).ink;
  return !isForbidden(paste, line.components) && inkOf(lines.filter((other) => other !== line)) > inkOf(lines);
}

/** Where on a card a cutting could go. With no cutting, the drawbacks that could be struck out. */
export function placesFor(paste: PasteBook, cutting: Cutting | undefined, copy: CardCopy): Place[] {
  const lines = shownLines(paste.book, copy);
  const at = (type: 'Around' | 'Again' | 'Strike', { keys }: Line): Place => ({ type, line: keys[0] ?? '' });
  if (!cutting) return lines.filter((line) => isDrawback(paste, copy, line)).map((line) => at('Strike', line));
  const played = lines.filter((line) => line.runsOnPlay);
  if (cutting.repeats) return played.map((line) => at('Around', line));
  // A test inside a test of the same sort is always true or never.
  const isAlike = ({ components }: Line): boolean =>
    plainNodes(cutting.components).some((node) => runsOnPlay(node) && has(components, node.spec.type));
  if (cutting.hole)
    return played.filter((line) => !isAlike(line)).flatMap((line) => [at('Again', line), at('Around', line)]);
  const isOrdered = played.length > 0 && plainNodes(cutting.components).some(runsOnPlay);
  return isOrdered ? [{ type: 'Last' }, { type: 'First' }] : [{ type: 'Last' }];
}

function wrapped(paste: PasteBook, { components, hole = '' }: Cutting, line: Line, targets: Targets): ComponentData {
  const wrapper = components[0] as ComponentData;
  if (plainNodes(components).every(runsOnPlay)) return { ...wrapper, [hole]: line.components };
  // A card that is not being played is aimed at nobody, and has no cost to stop it from running again and again.
  const whom = targets === 'SingleOpponent' ? 'RandomOpponent' : targets === 'SingleAlly' ? 'RandomAlly' : targets;
  const { energy, draws } = worthOfCard(paste, line.components, targets);
  const limit = (energy > 0 || draws) && { Limit: 1, Per: 'Turn' };
  return { ...wrapper, ...limit, [hole]: aimedAt(line.components, whom === 'NoTarget' ? 'Self' : whom) };
}

function aimRefusal(aim: Cutting['aim'], targets: Targets, own: readonly ComponentData[]): string | null {
  if (aim === undefined || aim === targets) return null;
  if (targets === 'Self' || targets === 'NoTarget')
    return usesAim(own) ? 'This line must be aimed at another, and the card is aimed at you.' : null;
  return aim === 'SingleAlly' || targets === 'SingleAlly' ? 'A card cannot be aimed at an ally and an enemy.' : null;
}

/** Why a card cannot be worked on at all, or `null`. */
export function cardRefusal({ book, rules }: PasteBook, copy: CardCopy): string | null {
  const { definition, name } = book.rules.cardOf(copy);
  if (definition.Pasting === 'Never' || definition.Pasting === 'NotOnto') return `Paste does not stick to ${name}.`;
  const isFull = slipsOn(copy) >= rules.MostSlips || (copy.edits?.length ?? 0) + 2 > EDIT_LIMIT;
  return isFull ? `${name} has no room for another slip.` : null;
}

/** The edit without its cost. */
export function editFor(
  paste: PasteBook,
  cutting: Cutting | undefined,
  copy: CardCopy,
  place: Place,
): NewEdit | string {
  const { targets, cost } = paste.book.rules.cardOf(copy);
  const lines = shownLines(paste.book, copy);
  const line = 'line' in place ? lines.find(({ keys }) => keys[0] === place.line) : undefined;
  if (!cutting) {
    if (!line || place.type !== 'Strike' || !isDrawback(paste, copy, line)) return 'Only a drawback can be struck out.';
    return lines.length > 1 ? { per: 'Run', strike: line.keys } : 'A card must keep at least one line.';
  }
  const fits = placesFor(paste, cutting, copy).some(
    (open) => open.type === place.type && ('line' in open ? open.line === line?.keys[0] : true),
  );
  if (!fits) return 'It cannot go there.';
  const own = componentsOf(paste, copy);
  const add = line ? [wrapped(paste, cutting, line, targets)] : cutting.components;
  if (readsX(cutting.components) && cost !== X_COST) return 'This line needs a card that costs X.';
  if (has(own, inert.type) && plainNodes(add).some(runsOnPlay))
    return 'That card is Inert, so the line would never run.';
  if (has(add, inert.type) && lines.some((each) => each.runsOnPlay)) return "That card's lines would never run.";
  if (add.some((each) => Object.keys(each).length === 1 && !plainNodes([each]).some(runsOnPlay) && has(own, each.Type)))
    return 'That card already has it.';
  const next = place.type === 'First' ? lines[0] : line && place.type === 'Again' && lines[lines.indexOf(line) + 1];
  const takesAim = cutting.aim !== undefined && (targets === 'Self' || targets === 'NoTarget');
  return (
    aimRefusal(cutting.aim, targets, own) ?? {
      per: 'Run',
      from: cutting.from,
      add,
      ...(place.type === 'Around' && { strike: line?.keys }),
      ...(next && { before: next.keys[0] }),
      ...(takesAim && { targets: cutting.aim }),
    }
  );
}
