/**
 * How bots paste. There are thousands of pastes at each desk, too many to try in fights, so a written card is valued
 * as the printed one plus its ink, less its added cost. The best few by that measure are then offered as steps.
 */
import { lookOf } from '../match/state/card-copies';
import type { CardCopy } from '../match/state/state';
import type { Cutting } from '../paste/cuttings';
import { draftPaste } from '../paste/draft';
import { ledgerOf } from '../paste/ledger';
import { type Place, placesFor } from '../paste/places';
import { type PasteBook, pasteBookOf } from '../paste/rules';
import { unwritten } from '../paste/written';
import type { Rulebook } from '../rulebook';
import type { Dice } from '../run/dice';
import { type Desk, deskOf, destroysSource, pasteRefusal, sourcesOf } from '../run/rooms/desk';
import type { PasteStep, RunState } from '../run/state';

/** What a point of ink and a point of cost do to a card's worth. */
const PER_INK = 0.3;
const PER_ENERGY = 3;
/** The estimate is least to be trusted for a card that was made worse to make it cheaper, or that now runs only once. */
const DOUBT = 1.5;
/** Only the cards that the bot likes least are cut up. */
const SOURCES = 4;
/** The least gain for which a pot is spent, with one left. With more in hand it is less. */
const LAST_POT = 2.4;
const MOST_CHECKS = 6;
const RANDOM_TRIES = 5;

/** What pastes have added to a card's worth. */
export function worthOfPastes(book: Rulebook, copy: CardCopy): number {
  const paste = pasteBookOf(book);
  const extraCost = book.rules.cardOf(copy).cost - book.rules.cardOf(unwritten(copy)).cost;
  return (paste ? PER_INK * ledgerOf(paste, copy).ink : 0) - PER_ENERGY * extraCost;
}

interface Option {
  place: Place;
  gain: number;
}

const known = new WeakMap<object, WeakMap<object, Map<number, Option | undefined>>>();

function bestPlace({ paste, freeInk }: Desk, cutting: Cutting | undefined, copy: CardCopy): Option | undefined {
  const rules = paste.book.rules.cardOf(copy);
  const byCutting = known.get(rules) ?? new WeakMap<object, Map<number, Option | undefined>>();
  const byInk = byCutting.get(cutting ?? paste) ?? new Map<number, Option | undefined>();
  known.set(rules, byCutting.set(cutting ?? paste, byInk));
  if (!byInk.has(freeInk)) byInk.set(freeInk, optionsFor(paste, cutting, copy, freeInk)[0]);
  return byInk.get(freeInk);
}

function optionsFor(paste: PasteBook, cutting: Cutting | undefined, copy: CardCopy, freeInk: number): Option[] {
  const before = ledgerOf(paste, copy).ink;
  return placesFor(paste, cutting, copy)
    .flatMap((place) => {
      const draft = place.type === 'First' ? '' : draftPaste(paste, cutting, copy, place, freeInk);
      if (typeof draft === 'string') return [];
      const ink = draft.ledger.ink - before;
      const doubt = ink < 0 || draft.wear ? DOUBT : 0;
      return { place, gain: PER_INK * ink - PER_ENERGY * (draft.edit.extraCost ?? 0) - doubt };
    })
    .sort((a, b) => b.gain - a.gain);
}

/** The index of one of each different card. */
const distinct = (deck: readonly CardCopy[]): number[] => [
  ...new Map(deck.map((copy, index) => [lookOf(copy), index])).values(),
];

/** The paste that looks best here, if there is a desk and any paste gains something. */
export function promisingPastes(book: Rulebook, state: RunState, liking: (copy: CardCopy) => number): PasteStep[] {
  const desk = deskOf(book, state);
  if (!desk || desk.refusal !== null) return [];
  const { deck } = state.hero;
  const [sources, cards, likings] = [sourcesOf(state, desk), distinct(deck), deck.map(liking)];
  const likingAt = (index: number): number => likings[index] ?? 0;
  const mean = likings.reduce((sum, each) => sum + each, 0) / deck.length;
  const open = (desk.from ? [...sources.keys()] : cards).filter((index) => sources[index]?.refusal === null);
  const isCut = destroysSource(desk);
  const cuts = (isCut ? open.sort((a, b) => likingAt(a) - likingAt(b)).slice(0, SOURCES) : open).flatMap((source) =>
    (sources[source]?.cuttings ?? []).map((_, cutting) => ({ source, cutting })),
  );
  const least = desk.pots ? LAST_POT / desk.pots : 0;
  const found: { step: PasteStep; gain: number }[] = [];
  for (const cut of desk.from ? cuts : [...cuts, undefined]) {
    const cutting = cut && sources[cut.source]?.cuttings[cut.cutting];
    const thinning = cut && isCut ? mean - likingAt(cut.source) : 0;
    for (const card of cards) {
      const option = cut?.source === card && !desk.from ? undefined : bestPlace(desk, cutting, deck[card] as CardCopy);
      // A line does more on a card that is often played.
      const gain = option && option.gain * (likingAt(card) > mean ? 1.2 : 1) + thinning;
      if (gain && gain > least) found.push({ step: { type: 'Paste', cut, card, place: option.place }, gain });
    }
  }
  const best = found.sort((a, b) => b.gain - a.gain).slice(0, MOST_CHECKS);
  const step = best.find(({ step }) => pasteRefusal(book, state, step) === null)?.step;
  return step ? [step] : [];
}

/** A paste by chance, if a few tries find one. */
export function randomPastes(book: Rulebook, state: RunState, dice: Dice): PasteStep[] {
  const desk = deskOf(book, state);
  if (!desk || desk.refusal !== null) return [];
  const sources = sourcesOf(state, desk);
  for (let tries = 0; tries < RANDOM_TRIES; tries++) {
    const [source, card] = [dice.below(sources.length), dice.below(state.hero.deck.length)];
    const cuttings = sources[source]?.cuttings ?? [];
    const cutting = dice.below(cuttings.length + 1);
    const copy = state.hero.deck[card];
    const place = copy && dice.pick(placesFor(desk.paste, cuttings[cutting], copy));
    const step = place && ({ type: 'Paste', cut: cuttings[cutting] && { source, cutting }, card, place } as const);
    if (step && pasteRefusal(book, state, step) === null) return [step];
  }
  return [];
}
