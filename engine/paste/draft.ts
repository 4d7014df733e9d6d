/**
 * Works out the edit that a paste makes, with its cost, and refuses what breaks a limit. It compiles nothing new, so a
 * bot can draft many. `paste.ts` then checks that the card still makes sense.
 */
import type { Targets } from '../kinds/card';
import { upgradesOf } from '../match/actions/copies';
import { X_COST } from '../match/runtime/compiled';
import type { NewEdit } from '../match/state/card-copies';
import type { CardCopy } from '../match/state/state';
import { componentAt } from '../rulebook/copies/levels';
import type { ComponentData } from '../schema/shapes';
import { exhaust, inert } from '../vocabulary/components/passive/keywords';
import type { Cutting } from './cuttings';
import { worthOfCard } from './ink';
import { componentsOf, type Ledger, ledgerWith } from './ledger';
import { shownLines } from './lines';
import { countParts } from './parts';
import { cardRefusal, editFor, has, type Place } from './places';
import type { PasteBook } from './rules';
import { unwritten } from './written';

export interface Draft {
  readonly edit: NewEdit;
  readonly ledger: Ledger;
  /** Why the card also gets Exhaust, if it does. */
  readonly wear?: 'endless' | 'lasting';
}

const withLines = (paste: PasteBook, copy: CardCopy, { strike = [], add = [] }: NewEdit): ComponentData[] => [
  ...shownLines(paste.book, copy).flatMap(({ keys, components }) => (strike.includes(keys[0] ?? '') ? [] : components)),
  ...add,
];

/** A written card may not pay for itself and replace itself too, nor be played again and again for a lasting gain. */
function wearOf(paste: PasteBook, copy: CardCopy, edit: NewEdit, extraCost: number): Draft['wear'] {
  const { cost, targets, level } = paste.book.rules.cardOf(copy);
  const components = withLines(paste, copy, edit);
  if (has(components, exhaust.type) || has(components, inert.type)) return undefined;
  const shown = components.flatMap((component) => componentAt(component, level, paste.book) ?? []);
  const { energy, draws, once } = worthOfCard(paste, shown, targets);
  const gain = energy - (cost === X_COST ? 0 : Math.max(0, cost + extraCost));
  if (gain > 0 || (gain === 0 && draws)) return 'endless';
  return once ? 'lasting' : undefined;
}

/** The draft, or why there is none. `freeInk` is what the desk adds to the card's own. */
export function draftPaste(
  paste: PasteBook,
  cutting: Cutting | undefined,
  copy: CardCopy,
  place: Place,
  freeInk = 0,
): Draft | string {
  const { book } = paste;
  const bare = cardRefusal(paste, copy) ?? editFor(paste, cutting, copy, place);
  if (typeof bare === 'string') return bare;
  const { cost, targets: ownTargets } = book.rules.cardOf(copy);
  const targets = bare.targets ?? ownTargets;
  const printedCost = book.rules.cardOf(unwritten(copy)).cost;
  const priced = (edit: NewEdit): Draft => {
    const ledger = ledgerWith(paste, copy, withLines(paste, copy, edit), targets, freeInk);
    const extraCost = cost === X_COST ? 0 : Math.max(0, printedCost + ledger.energy) - cost;
    return { edit: { ...edit, ...(extraCost !== 0 && { extraCost }), pasted: { freeInk } }, ledger };
  };
  let draft = priced(bare);
  const wearAt = (each: CardCopy): Draft['wear'] => wearOf(paste, each, bare, draft.edit.extraCost ?? 0);
  const [now, later] = [wearAt(copy), upgradesOf(book, copy).map(wearAt).find(Boolean)];
  if (now ?? later) {
    if (now && has(componentsOf(paste, copy), exhaust.type))
      return `It must keep Exhaust: ${now === 'endless' ? 'it could be played without end' : 'what it gains lasts, and would pile up'}.`;
    const keyword = { Type: exhaust.type, ...(!now && !copy.upgraded && { Upgrade: 'Add' }) };
    draft = { ...priced({ ...bare, add: [...(bare.add ?? []), keyword] }), wear: now ?? later };
  }
  return limitRefusal(paste, copy, draft, targets) ?? draft;
}

function limitRefusal(paste: PasteBook, copy: CardCopy, { edit, ledger }: Draft, targets: Targets): string | null {
  const { MostCost, MostParts, MostUnplayedInk } = paste.rules;
  const { cost } = paste.book.rules.cardOf(copy);
  const [before, after] = [componentsOf(paste, copy), withLines(paste, copy, edit)];
  const { extraCost = 0 } = edit;
  if (cost === X_COST && ledger.energy > 0)
    return `A card that costs X takes only ${ledger.free} ink, and this makes ${ledger.ink}.`;
  if (extraCost > 0 && cost + extraCost > MostCost)
    return `With ${ledger.ink} ink it would cost ${cost + extraCost} Energy. The most is ${MostCost}.`;
  if (countParts(after) > Math.max(MostParts, countParts(before)))
    return 'There is no room on that card for so many words.';
  const [was, is] = [worthOfCard(paste, before, targets).unplayed, worthOfCard(paste, after, targets).unplayed];
  if (is.once && !was.once) return 'A lasting gain must be paid for by playing the card.';
  return Math.round(is.ink) > Math.max(MostUnplayedInk, Math.round(was.ink))
    ? `Lines that run without a play can have ${MostUnplayedInk} ink in all, and this makes ${Math.round(is.ink)}.`
    : null;
}
