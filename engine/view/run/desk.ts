/** What the desk shows: the lines that can be cut, and each card as a paste would leave it. */
import { lookOf } from '../../match/state/card-copies';
import type { CardCopy } from '../../match/state/state';
import type { Cutting } from '../../paste/cuttings';
import type { Draft } from '../../paste/draft';
import { worthOfCard } from '../../paste/ink';
import { type Ledger, ledgerOf } from '../../paste/ledger';
import { shownLines } from '../../paste/lines';
import { cardRefusal, type Place, placesFor } from '../../paste/places';
import { slipsOn } from '../../paste/written';
import type { Rulebook } from '../../rulebook';
import { looseText } from '../../rulebook/describe/holders';
import { type Desk, deskOf, destroysSource, priceOfPaste, sourcesOf, tryPaste } from '../../run/rooms/desk';
import type { PasteStep, RunState } from '../../run/state';
import type { RulesText, Span } from '../../spans';
import { displayName } from '../../text/names';
import { endTurn } from '../../vocabulary/components/flow/end-turn';
import { offeredCard } from './hero';
import type { DeskOfferView, OfferedCard } from './types';

export interface StripView {
  /** Send it with `Paste`. A drawback has none, and names its card and place. */
  cut?: PasteStep['cut'];
  strike?: { card: number; place: Place };
  text: RulesText;
  /** Nothing, where it depends on the card that gets it. */
  ink?: number;
  isWrapper: boolean;
}

export interface SourceView {
  name: string;
  copies: number;
  refusal: string | null;
  strips: StripView[];
}

export interface DeskView {
  destroys: boolean;
  strikePrice: number;
  /** What a card with no slips takes for free at this desk. */
  freeInk: number;
  inkPerEnergy: number;
  inkPerRefund: number;
  mostSlips: number;
  sources: SourceView[];
  drawbacks: SourceView[];
  /** Each different card of the deck once. */
  cards: { index: number; card: OfferedCard; copies: number; ledger: Ledger; slips: number }[];
}

/** One way to put a cutting on a card. `line` is the text of the line that its place names. */
export type PreviewView = { place: Place; line?: RulesText } & (
  | { refusal: string }
  | { refusal: null; card: OfferedCard; ledger: Ledger; extraCost: number; wear: Draft['wear'] }
);

export function deskOfferView(book: Rulebook, state: RunState): DeskOfferView | undefined {
  const desk = state.outcome === 'Ongoing' ? deskOf(book, state) : undefined;
  if (!desk) return undefined;
  const { paste, price, pots, refusal, from = [] } = desk;
  const { Name = 'Cut and paste', Art = 'scissors' } = paste.rules.Rest ?? {};
  return { name: Name, art: Art, price, pots, refusal, isTheft: from.some((id) => book.find('Enemy', id)) };
}

/** A wrapper is worded round a stand-in, whose words are then left out. */
export function cuttingText(book: Rulebook, { components, hole, aim = 'SingleOpponent' }: Cutting): RulesText {
  const [wrapper] = components;
  if (!hole || !wrapper) return looseText(book, components, aim);
  const isInside = (span?: Span): boolean => span?.source?.path[2] === hole && span.source.path.length > 3;
  return looseText(book, [{ ...wrapper, [hole]: [{ Type: endTurn.type }] }], aim).map((line) => {
    const [first, last] = [line.findIndex(isInside), line.findLastIndex(isInside)];
    if (first < 0) return line;
    // The full stop would run into the dots.
    return [...line.slice(0, first), { text: '…' }, ...(last + 2 < line.length ? line.slice(last + 1) : [])];
  });
}

function lineText(book: Rulebook, copy: CardCopy, place: Place): RulesText | undefined {
  const line = 'line' in place ? shownLines(book, copy).find(({ keys }) => keys[0] === place.line) : undefined;
  return line && looseText(book, line.shown, book.rules.cardOf(copy).targets);
}

/** The indexes of the copies of each different card. */
function alike(deck: readonly CardCopy[]): number[][] {
  const groups = new Map<string, number[]>();
  for (const [index, copy] of deck.entries()) groups.set(lookOf(copy), [...(groups.get(lookOf(copy)) ?? []), index]);
  return [...groups.values()];
}

function sourceViews(book: Rulebook, state: RunState, desk: Desk): SourceView[] {
  const sources = sourcesOf(state, desk);
  // The last of several copies is cut up and the first is pasted on, so one can go onto another.
  return (desk.from ? sources.map((_, index) => [index]) : alike(state.hero.deck)).flatMap((indexes) => {
    const source = indexes.at(-1) ?? 0;
    const { id = '', copy, cuttings = [], refusal = null } = sources[source] ?? {};
    const strips = cuttings.map((each, cutting): StripView => {
      const ink = each.hole ? 0 : Math.round(worthOfCard(desk.paste, each.components, 'SingleOpponent').ink);
      return { cut: { source, cutting }, text: cuttingText(book, each), ink: ink || undefined, isWrapper: !!each.hole };
    });
    return {
      name: copy ? book.rules.cardOf(copy).name : displayName(book, id),
      copies: indexes.length,
      refusal,
      strips,
    };
  });
}

export function deskView(book: Rulebook, state: RunState): DeskView | undefined {
  const desk = deskOf(book, state);
  if (!desk) return undefined;
  const { paste } = desk;
  const groups = alike(state.hero.deck).map(([index = 0, ...others]) => ({
    index,
    copies: others.length + 1,
    copy: state.hero.deck[index] as CardCopy,
  }));
  const drawbacks = (desk.from ? [] : groups).map(({ index, copies, copy }) => ({
    name: book.rules.cardOf(copy).name,
    copies,
    refusal: cardRefusal(paste, copy),
    strips: placesFor(paste, undefined, copy).map((place) => ({
      strike: { card: index, place },
      text: lineText(book, copy, place) ?? [],
      isWrapper: false,
    })),
  }));
  return {
    destroys: destroysSource(desk),
    strikePrice: priceOfPaste(desk, {}),
    freeInk: paste.rules.FreeInk + desk.freeInk,
    inkPerEnergy: paste.rules.InkPerEnergy,
    inkPerRefund: paste.rules.InkPerRefund,
    mostSlips: paste.rules.MostSlips,
    sources: sourceViews(book, state, desk),
    drawbacks: drawbacks.filter(({ strips }) => strips.length > 0),
    cards: groups.map(({ index, copies, copy }) => ({
      index,
      copies,
      card: offeredCard(book, copy),
      ledger: ledgerOf(paste, copy),
      slips: slipsOn(copy),
    })),
  };
}

/** Every way to use a strip on a card. There is at least one, which may be a refusal. */
export function previewsOf(
  book: Rulebook,
  state: RunState,
  strip: StripView,
  card: number,
  name?: string,
): PreviewView[] {
  const [desk, copy] = [deskOf(book, state), state.hero.deck[card]];
  const { cut, strike } = strip;
  const cutting = desk && cut && sourcesOf(state, desk)[cut.source]?.cuttings[cut.cutting];
  const places = strike ? [strike.place] : desk && copy && cutting ? placesFor(desk.paste, cutting, copy) : [];
  if (!copy || places.length === 0)
    return [{ place: { type: 'Last' }, refusal: 'That card has no line that this can wrap.' }];
  return places.map((place) => {
    const pasted = tryPaste(book, state, { type: 'Paste', cut, card, place, name });
    const where = { place, line: lineText(book, copy, place) };
    if (typeof pasted === 'string') return { ...where, refusal: pasted };
    const { ledger, wear, edit } = pasted;
    return {
      ...where,
      refusal: null,
      card: offeredCard(book, pasted.copy),
      ledger,
      wear,
      extraCost: edit.extraCost ?? 0,
    };
  });
}
