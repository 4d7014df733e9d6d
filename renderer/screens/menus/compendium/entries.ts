import type { Kind } from '../../../../engine/kinds';
import type { Library } from '../../../../engine/loading/types';
import { newCard, newHeld } from '../../../../engine/match/state/state';
import type { Rulebook } from '../../../../engine/rulebook';
import { sharedRulesText } from '../../../../engine/rulebook/describe/card-rules';
import { ownText } from '../../../../engine/rulebook/describe/own-words';
import { inspect } from '../../../../engine/rulebook/inspect/inspect';
import { idKey } from '../../../../engine/schema/ids';
import { plainText, type RulesText } from '../../../../engine/spans';
import { effectView, enemyView, itemView } from '../../../../engine/view';
import { sortOfCard, sortsOfCard } from '../../../../engine/view/card-sorts';
import { orbView, resourceView } from '../../../../engine/view/resources';
import { offeredCard } from '../../../../engine/view/run/hero';
import type { OfferedCard } from '../../../../engine/view/run/types';
import type { EnemyView } from '../../../../engine/view/types';

export interface Entry {
  id: string;
  name: string;
  art: string;
  /** A word or two on what sort of thing it is. */
  kind: string;
  text: RulesText;
  flavour?: string;
  /** What it can be filtered by: the values that it has for each filter. */
  facets: Readonly<Record<string, readonly string[]>>;
  card?: OfferedCard;
  enemy?: EnemyView;
}

const classNames = (book: Rulebook, ids: readonly string[]): string[] =>
  ids.length === 0 ? ['Neutral'] : ids.map((id) => book.find('Class', id)?.Name ?? id);

const cards = (book: Rulebook): Entry[] =>
  book.all('Card').map(({ ID, ClassRestrictions }) => {
    const card = offeredCard(book, newCard(ID));
    const facets = {
      Class: classNames(book, ClassRestrictions),
      Type: sortsOfCard(card),
      Rarity: [card.rarity],
      Cost: [card.cost === null ? 'No cost' : `Cost ${card.cost}`],
    };
    return { ...card, card, facets, kind: `${card.rarity} ${sortOfCard(card)}` };
  });

const items = (book: Rulebook): Entry[] =>
  book.all('Item').map(({ ID, ClassRestrictions }) => {
    const item = itemView(book, newHeld(ID));
    const facets = { Class: classNames(book, ClassRestrictions), Slot: [item.slot], Rarity: [item.rarity] };
    return { ...item, facets, kind: `${item.rarity} ${item.slot}` };
  });

/** Enemies that appear only in scenarios. They are for tests, and no run has them. */
function dummies(book: Rulebook): Set<string> {
  const named = (...kinds: Kind[]): string[] =>
    kinds
      .flatMap((kind) => book.all(kind))
      .flatMap((definition) => inspect(definition).references.map(({ id }) => idKey(id)));
  const met = new Set(named('Encounter', 'Enemy', 'Effect'));
  const inScenarios = book.all('Scenario').flatMap(({ Given }) => (Given.Enemies ?? []).map(({ ID }) => idKey(ID)));
  return new Set(inScenarios.filter((key) => !met.has(key)));
}

function enemies(book: Rulebook): Entry[] {
  const acts = new Map<string, string[]>();
  for (const { Act, Enemies } of book.all('Encounter')) {
    const names = [Act ?? book.all('Act').map(({ ID }) => ID)].flat().map((id) => book.find('Act', id)?.Name ?? id);
    for (const enemy of Enemies) {
      const key = idKey(typeof enemy === 'string' ? enemy : enemy.ID);
      acts.set(key, [...new Set([...(acts.get(key) ?? []), ...names])]);
    }
  }
  const leftOut = dummies(book);
  return book
    .all('Enemy')
    .filter(({ ID }) => !leftOut.has(idKey(ID)))
    .map(({ ID }) => {
      const enemy = enemyView(book, ID);
      const damage = [...new Set(enemy.moves.flatMap(({ hits }) => hits.map(({ damageType }) => damageType)))];
      const health = [...new Set(enemy.health)].join('–');
      const rank = enemy.isAlly ? 'Ally' : enemy.rank;
      const facets = { Act: acts.get(idKey(ID)) ?? [], Rank: [rank], Damage: damage };
      return { ...enemy, enemy, facets, kind: `${rank}, ${health} health` };
    });
}

const effects = (book: Rulebook): Entry[] =>
  book.all('Effect').map(({ ID }) => {
    const effect = effectView(book, ID);
    return { ...effect, kind: effect.classification, facets: { Type: [effect.classification] } };
  });

const keywords = (book: Rulebook): Entry[] =>
  [...book.all('Keyword'), ...book.all('CardType')].map((definition) => ({
    id: definition.ID,
    name: definition.Name,
    art: 'bookmarklet',
    kind: definition.Kind === 'Keyword' ? 'Keyword' : 'Card type',
    text: sharedRulesText(book, definition),
    facets: {},
  }));

/** A mod's own components and words that rules text gives by name. */
const ownWords = (book: Rulebook): Entry[] =>
  [...book.all('Component'), ...book.all('Expression')]
    .filter(({ SpellOut }) => !SpellOut)
    .map((own) => ({ id: own.ID, ...ownText(book, own), art: 'bookmarklet', kind: 'Keyword', facets: {} }));

/** Resources and orbs are listed with the keywords, because most games have none. */
const terms = (book: Rulebook): Entry[] => [
  ...keywords(book),
  ...ownWords(book),
  ...book.all('Resource').map((resource) => ({ ...resourceView(resource), kind: 'Resource', facets: {} })),
  ...book.all('Orb').map((orb) => ({ ...orbView(book, orb), kind: 'Orb', facets: {} })),
];

export const CATEGORIES = { Cards: cards, Items: items, Enemies: enemies, Effects: effects, Keywords: terms };
export type Category = keyof typeof CATEGORIES;

/** The entries of a category, sorted by name. The packs that add or change an entry are one more facet. */
export function entriesIn(category: Category, book: Rulebook, packs: Library['packs']): Entry[] {
  const sources = new Map<string, string[]>();
  for (const { name, adds, replaces, patches } of packs.filter(({ status }) => status === 'loaded')) {
    for (const { id } of [...adds, ...replaces, ...patches])
      sources.set(idKey(id), [...new Set([...(sources.get(idKey(id)) ?? []), name])]);
  }
  return CATEGORIES[category](book)
    .map((entry) => ({ ...entry, facets: { ...entry.facets, Pack: sources.get(idKey(entry.id)) ?? [] } }))
    .sort((a, b) => a.name.localeCompare(b.name));
}

const folded = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** Every word of the search must be somewhere in the entry; letter case and accents make no difference. */
export function filterEntries(
  entries: readonly Entry[],
  search: string,
  filters: Readonly<Record<string, string>>,
): Entry[] {
  const words = folded(search).split(/\s+/).filter(Boolean);
  const passes = ({ facets }: Entry): boolean =>
    Object.entries(filters).every(([facet, value]) => value === '' || facets[facet]?.includes(value));
  const mentions = ({ id, name, kind, text, enemy }: Entry): boolean => {
    const moves = enemy?.moves.map((move) => `${move.name} ${plainText(move.text)}`) ?? [];
    const all = folded([id, name, kind, plainText(text), ...moves].join(' '));
    return words.every((word) => all.includes(word));
  };
  return entries.filter((entry) => passes(entry) && (words.length === 0 || mentions(entry)));
}

const IN_ORDER = ['Minion', 'Normal', 'Rare', 'Epic', 'Legendary', 'Elite', 'Boss'];

/** The filters that would make a difference, each with its values. */
export function filtersFor(entries: readonly Entry[]): [facet: string, values: string[]][] {
  const inOrder = (a: string, b: string): number =>
    IN_ORDER.indexOf(a) - IN_ORDER.indexOf(b) || a.localeCompare(b, 'en', { numeric: true });
  return Object.keys(entries[0]?.facets ?? {})
    .map((facet): [string, string[]] => [
      facet,
      [...new Set(entries.flatMap(({ facets }) => facets[facet] ?? []))].sort(inOrder),
    ])
    .filter(([, values]) => values.length > 1);
}
