import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Loader } from '../../engine/loading/loader';
import { withEdit } from '../../engine/match/state/card-copies';
import { newCard } from '../../engine/match/state/state';
import { Rulebook } from '../../engine/rulebook';
import { Player } from '../../engine/run/testing/player';
import { card, SMALL_WORLD } from '../../engine/run/testing/world';
import { plainText } from '../../engine/spans';
import { libraryOf, packAt } from '../../engine/testing/load';
import { cardView } from '../../engine/view';
import { cardsToKeep } from '../../engine/view/records/repertoire';
import { runSummary } from '../../engine/view/run';
import { scratch } from '../testing/disk';
import { PackReader } from './read/reader';
import { keepCard, shareCard } from './repertoire';
import { PackStore } from './store';

const KITE = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><path d="M0 0h9v9z"/></svg>';
const KITES = {
  'home/mods/kites/mod.json': { ID: 'kites', Name: 'Kites' },
  'home/mods/kites/kite.svg': KITE,
  'home/mods/kites/all.json': [
    card('KITE', [{ Type: 'Damage', Amount: 3 }], { Art: 'kite.svg' }),
    card('TAIL', [{ Type: 'AddCard', CardID: 'KITE' }], { Targets: 'NoTarget' }),
  ],
};

function setUp() {
  const root = scratch({ 'base/all.json': SMALL_WORLD, ...KITES });
  const store = new PackStore({ base: join(root, 'base'), home: join(root, 'home') });
  const loader = new Loader();
  const load = () => {
    const sources = store.scan();
    const library = loader.load(sources);
    return { loader, sources, library, book: new Rulebook(library.definitions) };
  };
  /** A won run in whose deck the lines of `from` were pasted onto `onto`. */
  const winWith = (onto, from, name) => {
    const { book } = load();
    const add = book.get('Card', from).Components;
    const copy = withEdit(newCard(onto, true), { per: 'Run', pasted: { freeInk: 0 }, add, name, extraCost: 1 });
    const { state } = Player.start(book);
    const summary = runSummary(book, {
      ...state,
      outcome: 'Victory',
      hero: { ...state.hero, deck: [newCard('HIT'), copy] },
    });
    return { book, summary };
  };
  const keep = (onto, from, name) => {
    const { book, summary } = winWith(onto, from, name);
    return keepCard(join(root, 'home/mods'), { ...cardsToKeep(book, summary)[0]?.definition }, loader);
  };
  const share = (id) => {
    const zip = join(root, 'shared.zip');
    return { needs: shareCard(id, zip, load()), pack: new PackReader(zip).read() };
  };
  return { load, winWith, keep, share };
}

test('only a written card of a fairly won run can be kept', () => {
  const { book, summary } = setUp().winWith('HIT', 'PRIZE_11', 'Mine');
  const names = (more) => cardsToKeep(book, { ...summary, ...more }).map(({ view }) => view.name);
  expect([{}, { outcome: 'Defeat' }, { tampered: true }].map(names)).toEqual([['Mine'], [], []]);
});

test.each(['Mine', '../Ünï "côde"', '劇', 'CON'])(
  'a kept card named %s loads with its lines, cost and upgrade',
  (name) => {
    const { keep, load } = setUp();
    const [first, second] = [keep('HIT', 'PRIZE_11', name), keep('HIT', 'PRIZE_12', name)];
    const { book, library } = load();
    expect(library.problems.filter(({ pack }) => pack === first.pack)).toEqual([]);
    expect(book.get('Card', first.id)).toMatchObject({
      Name: name,
      Cost: 2,
      Group: 'Repertoire',
      ClassRestrictions: ['HERO'],
    });
    const text = (id, upgraded) => plainText(cardView(book, newCard(id, upgraded)).text).match(/\d+/g);
    expect([text(first.id, false), text(first.id, true), text(second.id, false)]).toEqual([
      ['10', '11'],
      ['15', '11'],
      ['10', '12'],
    ]);
    expect(JSON.parse(readFileSync(first.path, 'utf8')).Components[1]).toEqual({ Type: 'Damage', Amount: 11 });
  },
);

test('a shared card brings its picture, and needs no mod for it', () => {
  const { keep, load, share } = setUp();
  const { id } = keep('KITE', 'PRIZE_11', 'High Flyer');
  const { needs, pack } = share(id);
  const theirs = libraryOf(load().sources[0], pack);
  expect([needs, theirs.problems.filter((problem) => problem.pack === pack.location)]).toEqual([[], []]);
  expect(new Rulebook(theirs.definitions).get('Card', id)).toEqual(load().book.get('Card', id));
  expect(load().book.get('Card', id).Art).toBe(load().book.get('Card', 'KITE').Art);
});

test('a shared card depends on the mods that its lines name', () => {
  const { keep, load, share } = setUp();
  const { needs, pack } = share(keep('HIT', 'TAIL', 'Streamer').id);
  expect(needs).toEqual(['Kites']);
  expect(libraryOf(load().sources[0], pack).packs[1]).toMatchObject({ name: 'Streamer', status: 'blocked' });
});

test('every base card reads back as it was written', () => {
  const base = packAt('content');
  const loader = new Loader();
  const cards = new Rulebook(loader.load([base]).definitions).all('Card');
  const mods = scratch();
  const kept = cards.map((each) => keepCard(mods, { ...each, FormerIDs: undefined }, loader));
  const book = new Rulebook(loader.load([base, new PackReader(kept[0]?.pack).read()]).definitions);
  expect(kept.map(({ id }) => book.find('Card', id))).toEqual(
    cards.map((each, at) => ({ ...each, FormerIDs: undefined, ID: kept[at]?.id })),
  );
});
