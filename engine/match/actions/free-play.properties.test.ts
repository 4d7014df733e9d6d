import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scenarioState } from '../../scenario/start';
import { bookOf, bookWith } from '../../testing/load';
import { randomPack } from '../../testing/random-content';
import { execute, playRefusal, takeFirst } from '../commands';
import { Match } from '../match';
import { newActivation } from '../runtime/activation';
import { beginChain } from '../runtime/steps';
import { firstEnemy } from '../runtime/target-groups';
import { newHero, newMatch } from '../setup';
import { markCard } from '../state/marks';
import { newCard, newHeld } from '../state/state';
import { playForFree, playFromHand, possibleAims } from './card-play';
import { removeFrom } from './piles';

const numRuns = Number(process.env.PROPERTY_RUNS ?? 40);

/** A copy of the match in which the card costs nothing, so that only the way of playing it differs. */
function trial(original, card) {
  const match = original.fork({ ...takeFirst, events: [] });
  markCard(match, card, 'override', 'CardCost', 'Turn', () => 0);
  match.events.length = 0;
  beginChain(match);
  const ally = match.cardRules(card).targets === 'SingleAlly' && possibleAims(match, card)[0];
  const aim = ally || firstEnemy(match);
  const by = newActivation(match, match.cardRules(card).holder, match.hero, null, -1, aim);
  return { match, aim, playFree: () => playForFree(by, card) };
}

const beginPlay = (match, card, isCounted) => {
  match.playing = { card, paid: 0, x: 0, waiting: null, isFromHand: true, isCounted, outer: null };
};

/** Plays a card in all three ways, and says whether it was allowed. */
function compareWays(match, card) {
  const [paid, free, returned, again] = [0, 1, 2, 3].map(() => trial(match, card));
  const isAllowed = playRefusal(paid.match, card, paid.aim.state.index) === null;
  if (isAllowed) playFromHand(paid.match, card, paid.aim, 0);
  expect([free.playFree(), free.match.state, free.match.events]).toEqual([
    isAllowed,
    paid.match.state,
    paid.match.events,
  ]);

  beginPlay(returned.match, card, true);
  expect(returned.playFree()).toBe(isAllowed);

  removeFrom(again.match.state.hand, card);
  again.match.state.inPlay.push(card);
  beginPlay(again.match, card, false);
  // A paid play has one event before its components' own: the card leaves the hand.
  if (again.playFree() && isAllowed)
    expect(again.match.events).toEqual(paid.match.events.slice(1, 1 + again.match.events.length));
  return isAllowed;
}

function compareThroughMatch(match, seen) {
  execute(match, { type: 'Begin' });
  for (let step = 0; step < 8 && match.state.outcome === 'Ongoing'; step++) {
    for (const card of match.state.hand) seen.add(compareWays(match, card));
    const card = match.state.hand.find((each) => playRefusal(match, each, firstEnemy(match).state.index) === null);
    execute(match, card === undefined ? { type: 'EndTurn' } : { type: 'Play', card });
  }
}

test('on random content, a card played free or again obeys all that a paid one does', () => {
  const seen = new Set();
  const property = fc.property(randomPack, (pack) => {
    // A free play pays no resources, so here no card costs any.
    const book = bookOf(...pack.map(({ ResourceCosts: _, ...definition }) => definition));
    compareThroughMatch(new Match(book, scenarioState(book, book.get('Scenario', 'MATCH')), takeFirst), seen);
  });
  fc.assert(property, { seed: 1, numRuns });
  expect(seen).toEqual(new Set([true, false]));
});

test('in the base pack, a card played free or again obeys all that a paid one does', () => {
  const book = bookWith(['content']);
  const ids = (kind, keeps = (_) => true) =>
    book
      .all(kind)
      .filter(keeps)
      .map(({ ID }) => ID);
  const some = (list, count) => fc.shuffledSubarray(list, { minLength: count, maxLength: count });
  const seen = new Set();
  const trinkets = ids('Item', ({ Slot }) => Slot === 'Trinket');
  const bans = ids('Effect', ({ Components }) => Components.some(({ Type }) => Type === 'ForbidPlay'));
  const parts = [some(ids('Class'), 1), some(ids('Card'), 12), some(trinkets, 4), some(ids('Enemy'), 2), some(bans, 1)];
  const property = fc.property(
    fc.noShrink(fc.tuple(...parts)),
    fc.nat(),
    ([[classId], cards, items, enemies, [ban]], seed) => {
      const hero = newHero(book, classId);
      hero.deck = cards.map((id, index) => newCard(id, index % 2 === 0));
      hero.items.push(...items.map((id) => newHeld(id)));
      const state = newMatch(
        book,
        hero,
        enemies.map((id) => ({ id })),
        seed,
      );
      state.combatants[0].effects = [newHeld(ban, 1)];
      compareThroughMatch(new Match(book, state, takeFirst), seen);
    },
  );
  fc.assert(property, { seed: 2, numRuns });
  expect(seen).toEqual(new Set([true, false]));
});
