/**
 * Desks, where the player cuts and pastes. A rest, a shop and some rewards have one, and an option can open one as a
 * scene of its own. Looking is free: nothing is spent until the one `Paste` command that a desk accepts.
 */
import { isRemovable } from '../../match/actions/piles';
import { heroStat } from '../../match/between-matches';
import { type CardCopy, type DeskTerms, NO_MARKS } from '../../match/state/state';
import { type Cutting, cuttingsOfCard, cuttingsOfEnemy } from '../../paste/cuttings';
import { makePaste, type Pasted } from '../../paste/paste';
import { type PasteBook, pasteBookOf } from '../../paste/rules';
import { nameRefusal, renamed } from '../../paste/written';
import type { Rulebook } from '../../rulebook';
import { changesBetween } from '../changes';
import { fireOnHero, pushRequests, removeFromDeck, setHero } from '../gains';
import { replaced, replaceScene, sceneOf } from '../scenes';
import type { PasteStep, Run, RunState, Scene } from '../state';
import { restBan } from './rest-options';

export interface Desk extends DeskTerms {
  readonly paste: PasteBook;
  readonly price: number;
  /** How many pots of paste the hero has, if this desk uses one. */
  readonly pots?: number;
  /** Why it can't be used, or `null`. */
  readonly refusal: string | null;
}

/** A card or an enemy, and what can be cut from it. */
export interface Source {
  readonly id: string;
  readonly copy?: CardCopy;
  readonly cuttings: readonly Cutting[];
  readonly refusal: string | null;
}

const USED = 'You have already used this desk.';

const goldRefusal = ({ hero }: RunState, price: number): string | null =>
  hero.gold < price ? `You need ${price - hero.gold} more gold.` : null;

/** Nothing, where the rules count no pots. */
export function potsLeft(book: Rulebook, { acts, potsUsed = 0 }: RunState): number | undefined {
  const pots = pasteBookOf(book)?.rules.Pots;
  return pots && Math.max(0, pots.AtStart + pots.PerAct * acts.length - potsUsed);
}

/** The desk of the current scene, if it has one. */
export function deskOf(book: Rulebook, state: RunState): Desk | undefined {
  const desk = deskOfScene(book, state);
  const pots = desk && sceneOf(state)?.type !== 'Desk' ? potsLeft(book, state) : undefined;
  if (!desk || pots === undefined) return desk;
  return { ...desk, pots, refusal: pots === 0 && desk.refusal !== USED ? 'You have no paste left.' : desk.refusal };
}

function deskOfScene(book: Rulebook, state: RunState): Desk | undefined {
  const [paste, scene] = [pasteBookOf(book), sceneOf(state)];
  if (!paste || !scene) return undefined;
  const { Rest, Shop } = paste.rules;
  const plain = { paste, freeInk: 0, price: 0 };
  if (scene.type === 'Rest' && Rest)
    return { ...plain, refusal: scene.changes ? 'You have already rested.' : restBan(book, state.hero, Rest.Name) };
  if (scene.type === 'Shop' && Shop) {
    const price = heroStat(book, state.hero, 'ShopPrice', Shop.Price + Shop.Increase * (state.stats.pastes ?? 0));
    return { ...plain, price, refusal: scene.pasted ? USED : goldRefusal(state, price) };
  }
  if ((scene.type !== 'Rewards' && scene.type !== 'Desk') || !scene.desk) return undefined;
  const desk = { ...plain, ...scene.desk, refusal: scene.pasted ? USED : null };
  return desk.from && sourcesOf(state, desk).length === 0 ? undefined : desk;
}

export const destroysSource = ({ from, keeps }: DeskTerms): boolean => !from && !keeps;

function deckSource({ hero }: RunState, desk: Desk, copy: CardCopy): Source {
  const { book, rules } = desk.paste;
  const { name } = book.rules.cardOf(copy);
  const source = { id: copy.id, copy, cuttings: cuttingsOfCard(desk.paste, copy) };
  if (source.cuttings.length === 0) return { ...source, refusal: `Nothing can be cut out of ${name}.` };
  if (!destroysSource(desk)) return { ...source, refusal: null };
  if (!isRemovable(book.rules, copy)) return { ...source, refusal: `${name} can't be destroyed.` };
  const isThin = hero.deck.length <= rules.LeastDeck;
  return { ...source, refusal: isThin ? `Your deck must keep at least ${rules.LeastDeck} cards.` : null };
}

/** The deck in its order, unless the desk brings cards or enemies of its own. */
export function sourcesOf(state: RunState, desk: Desk): Source[] {
  const { paste, from } = desk;
  if (!from) return state.hero.deck.map((copy) => deckSource(state, desk, copy));
  const sources = from.map((id): Source => {
    const copy = paste.book.find('Card', id) && { id, upgraded: false, marks: NO_MARKS };
    if (copy) return { id, copy, cuttings: cuttingsOfCard(paste, copy), refusal: null };
    return { id, cuttings: paste.book.find('Enemy', id) ? cuttingsOfEnemy(paste, id) : [], refusal: null };
  });
  return sources.filter(({ cuttings }) => cuttings.length > 0);
}

export const priceOfPaste = ({ price, paste }: Desk, { cut }: Pick<PasteStep, 'cut'>): number =>
  price + (cut ? 0 : paste.rules.StrikePrice);

/** What the step would make of the card, or why it is refused. */
export function tryPaste(book: Rulebook, state: RunState, step: PasteStep): Pasted | string {
  const desk = deskOf(book, state);
  if (!desk) return 'There is no desk here.';
  const { cut, card, place } = step;
  const copy = state.hero.deck[card];
  if (!copy) return 'There is no such card in your deck.';
  const source = cut && sourcesOf(state, desk)[cut.source];
  const cutting = cut && source?.cuttings[cut.cutting];
  if (!cut && desk.from) return 'Here you can only take a line.';
  if (cut && !cutting) return source?.refusal ?? 'There is no such line.';
  if (cut && !desk.from && cut.source === card) return 'A line must go to another card.';
  const name = step.name?.trim() ?? '';
  const pasted =
    desk.refusal ??
    source?.refusal ??
    goldRefusal(state, priceOfPaste(desk, step)) ??
    nameRefusal(name) ??
    makePaste(desk.paste, cutting, copy, place, desk.freeInk);
  return typeof pasted === 'string' || name === '' ? pasted : { ...pasted, copy: renamed(pasted.copy, name) };
}

export function pasteRefusal(book: Rulebook, state: RunState, step: PasteStep): string | null {
  const pasted = tryPaste(book, state, step);
  return typeof pasted === 'string' ? pasted : null;
}

export function pasteAtDesk(run: Run, step: PasteStep): void {
  const { book, state } = run;
  const [desk, scene] = [deskOf(book, state) as Desk, sceneOf(state) as Scene];
  const { copy } = tryPaste(book, state, step) as Pasted;
  const before = state.hero;
  setHero(run, {
    ...before,
    gold: before.gold - priceOfPaste(desk, step),
    deck: replaced(before.deck, step.card, copy),
  });
  const requests = step.cut && destroysSource(desk) ? removeFromDeck(run, step.cut.source) : [];
  state.stats.pastes = (state.stats.pastes ?? 0) + 1;
  if (desk.pots !== undefined) state.potsUsed = (state.potsUsed ?? 0) + 1;
  if (scene.type === 'Rest') {
    requests.push(...fireOnHero(run, 'Rest'));
    replaceScene(state, { type: 'Rest', changes: changesBetween(before, state.hero) });
  } else if (scene.type === 'Shop' || scene.type === 'Rewards' || scene.type === 'Desk')
    replaceScene(state, { ...scene, pasted: true });
  pushRequests(run, requests);
}

/** The desk that comes with the rewards of a fight against these enemies, if one does. */
export function deskAfterFight(
  { book, state }: Run,
  isElite: boolean,
  enemies: readonly string[],
): DeskTerms | undefined {
  const { Elite, FirstDesk } = pasteBookOf(book)?.rules ?? {};
  if (isElite && Elite) return { freeInk: Elite.FreeInk, from: [...new Set(enemies)] };
  return state.stats.fights.filter(({ won }) => won).length === FirstDesk ? { freeInk: 0 } : undefined;
}
