/**
 * Lets a run go on without content that it needs, once the player has chosen not to wait. Cards, items, effects and
 * levels are removed. A missing class, act or enemy is replaced by another.
 */

import type { DefinitionOfKind, Kind } from '../../kinds';
import { findRunChange } from '../../kinds/definitions';
import { takeFirst } from '../../match/commands';
import { newHero } from '../../match/setup';
import type { CardCopy, HeldCopy, Hero, MatchState } from '../../match/state/state';
import type { Rulebook } from '../../rulebook';
import { effectNeeds } from '../../rulebook/lasting/needs';
import { sameId } from '../../schema/ids';
import { actsAhead, currentAct } from '../acts';
import { roomDice } from '../dice';
import { replaceableItems, withItem } from '../equipment';
import { leaveScene, runQueuedActions } from '../flow';
import { pushRequests } from '../gains';
import { encounterPool } from '../map/encounters';
import { missingFrom } from '../needs';
import { startFight } from '../rooms/fights';
import { sceneAs } from '../scenes';
import type { Run, RunState } from '../state';
import { renameRun } from './renames';

const present = <Copy extends CardCopy | HeldCopy>(book: Rulebook, kind: Kind, copies: readonly Copy[]): Copy[] =>
  copies.filter(({ id }) => book.find(kind, id));

const traitsLeft = (book: Rulebook, ownId: string, traits: readonly HeldCopy[]): HeldCopy[] =>
  traits.filter(({ id }) => sameId(id, ownId) || findRunChange(book, id));

const heroLeft = (book: Rulebook, hero: Hero): Hero => ({
  ...hero,
  deck: present(book, 'Card', hero.deck),
  items: present(book, 'Item', hero.items),
  traits: traitsLeft(book, hero.classId, hero.traits),
});

/** Whether the hero has lost their class, or more than half of their deck. */
const needsStartingDeck = (book: Rulebook, { classId, deck }: Hero): boolean =>
  !book.find('Class', classId) || present(book, 'Card', deck).length * 2 < deck.length;

/** The hero with their class's starting deck added, and those of its items that they lack and have room for. */
function withStartingDeck(book: Rulebook, hero: Hero): Hero {
  const { deck, items } = newHero(book, hero.classId);
  return items.reduce(
    (now, { id }) =>
      now.items.some((item) => sameId(item.id, id)) || replaceableItems(book, now, id) ? now : withItem(now, id).hero,
    { ...hero, deck: [...hero.deck, ...deck] },
  );
}

/** A card that is transformed into one that has gone turns back. It is lost with the card that it really is. */
function formLeft(book: Rulebook, copy: CardCopy): CardCopy | undefined {
  if (!copy.was) return book.find('Card', copy.id) && copy;
  const former = formLeft(book, copy.was.copy);
  return former && book.find('Card', copy.id) ? { ...copy, was: { ...copy.was, copy: former } } : former;
}

function matchLeft(book: Rulebook, match: MatchState): MatchState {
  const kept = match.cards.flatMap((copy, card) => (formLeft(book, copy) ? [card] : []));
  const places = new Map(kept.map((card, place) => [card, place]));
  const left = (pile: readonly number[]): number[] => pile.flatMap((card) => places.get(card) ?? []);
  return {
    ...match,
    cards: match.cards.flatMap((copy) => formLeft(book, copy) ?? []),
    deck: left(match.deck),
    hand: left(match.hand),
    drawPile: left(match.drawPile),
    discardPile: left(match.discardPile),
    exhaustPile: left(match.exhaustPile),
    inPlay: left(match.inPlay),
    played: left(match.played),
    playedBeforeTurn: left(match.played.slice(0, match.playedBeforeTurn)).length,
    combatants: match.combatants.map((combatant) => ({
      ...combatant,
      traits: traitsLeft(book, combatant.id, combatant.traits),
      items: present(book, 'Item', combatant.items),
      orbs: present(book, 'Orb', combatant.orbs),
      effects: combatant.effects.filter((copy) => effectNeeds(copy).every(({ kind, id }) => book.find(kind, id))),
    })),
  };
}

/** The hero's own class, or else the first class in the list. */
const classFor = (book: Rulebook, { hero }: RunState): DefinitionOfKind<'Class'> | undefined =>
  book.find('Class', hero.classId) ?? book.all('Class').toSorted((a, b) => a.Position - b.Position)[0];

/** The act that would have come next without the lost one, or else the one before it again. */
function actFor(book: Rulebook, state: RunState): string {
  const known = state.acts.filter((id) => book.find('Act', id));
  return actsAhead(book, { ...state, acts: known })[0]?.ID ?? known.at(-1) ?? '';
}

/** Whether the match can't be played on as it stands. */
const losesMatch = (book: Rulebook, { match, hero }: RunState): boolean =>
  match !== null &&
  (needsStartingDeck(book, hero) || match.combatants.slice(1).some(({ id }) => !book.find('Enemy', id)));

/** A finished match keeps its result. Any other starts again, with another encounter if its own has gone. */
function replaceMatch(run: Run, restore: (hero: Hero) => Hero): void {
  const { book, state } = run;
  const scene = sceneAs(state, 'Match');
  if (!scene || !state.match) return;
  if (state.match.outcome !== 'Ongoing') {
    const isWon = state.match.outcome === 'Victory';
    leaveScene(run);
    // Leaving the match replaced the hero with the match's copy, so restore that one too.
    if (isWon) state.hero = restore(state.hero);
    return;
  }
  const pool = encounterPool(book, currentAct(book, state).ID, scene.tier);
  const encounter =
    book.find('Encounter', scene.encounter) ?? roomDice(state, 'understudy').weighted(pool, ({ Weight }) => Weight);
  state.stack.pop();
  state.match = null;
  state.matchCommands = [];
  startFight(run, encounter?.ID, scene.tier);
}

/** What an option has already earned is still given. */
function leaveGoneEvents(run: Run): void {
  const { book, state } = run;
  const scenes = state.stack;
  state.stack = [];
  for (const scene of scenes) {
    if (scene.type !== 'Event' || book.find('Event', scene.id)) state.stack.push(scene);
    else pushRequests(run, scene.result?.requests ?? []);
  }
}

export const canDoWithout = (book: Rulebook): boolean => book.all('Class').length > 0;

/** The run with nothing missing. */
export function doWithout(book: Rulebook, before: RunState): RunState {
  const heroClass = classFor(book, before) ?? book.get('Class', before.hero.classId);
  const state = renameRun(before, (kind, id) => (kind === 'Class' ? heroClass.ID : id));
  if (missingFrom(book, before).some(({ kind }) => kind === 'Act'))
    state.acts = [...state.acts.slice(0, -1), actFor(book, state)];
  const restore = (hero: Hero, was = before.hero): Hero =>
    needsStartingDeck(book, was) ? withStartingDeck(book, heroLeft(book, hero)) : heroLeft(book, hero);
  state.hero = restore(state.hero);
  state.checkpoint &&= { ...state.checkpoint, hero: restore(state.checkpoint.hero, before.checkpoint?.hero) };
  state.match &&= matchLeft(book, state.match);
  state.reveals++;
  const run = { book, state, io: takeFirst };
  leaveGoneEvents(run);
  if (losesMatch(book, before)) replaceMatch(run, restore);
  if (!state.match) runQueuedActions(run);
  return state;
}

/** What `doWithout` would do, in sentences for the player. */
export function costOfDoingWithout(book: Rulebook, state: RunState): string[] {
  const heroClass = classFor(book, state);
  if (!heroClass) return [];
  const gone = new Set(missingFrom(book, state).map(({ kind }) => kind));
  const cards = state.hero.deck.length - present(book, 'Card', state.hero.deck).length;
  const sentences: (string | false)[] = [
    gone.has('Class') && `You play on as ${heroClass.Name}.`,
    cards > 0 && `Your deck loses ${cards} of its ${state.hero.deck.length} cards.`,
    gone.has('Card') && cards === 0 && 'The missing cards leave the run.',
    gone.has('Item') && 'You lose the missing items.',
    needsStartingDeck(book, state.hero) &&
      `You are given the starting deck of ${heroClass.Name}, and its items where they fit.`,
    gone.has('Effect') && 'The missing effects end.',
    gone.has('Difficulty') && 'The missing levels no longer apply.',
    gone.has('RunModifier') && 'The missing modifiers no longer apply.',
    gone.has('Event') && 'You leave the event.',
    gone.has('Act') && `This map becomes part of ${book.find('Act', actFor(book, state))?.Name ?? 'a bare stage'}.`,
    losesMatch(book, state) &&
      state.match?.outcome === 'Ongoing' &&
      'The fight starts again, with the enemies that there are now.',
    gone.has('Enemy') && state.match?.outcome !== 'Ongoing' && 'The fight is over, and its result stands.',
  ];
  return sentences.filter((sentence): sentence is string => sentence !== false);
}
