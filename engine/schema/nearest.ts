import { distance } from 'fastest-levenshtein';

/** The candidate that `name` is most likely a typo for, if any is close. */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  const wanted = name.toUpperCase();
  let best: string | undefined;
  let bestScore = Math.min(Math.max(2, Math.floor(wanted.length / 2)) + 1, wanted.length);
  for (const candidate of candidates) {
    const known = candidate.toUpperCase();
    const contains = Math.min(known.length, wanted.length) >= 4 && (known.includes(wanted) || wanted.includes(known));
    if (!contains && Math.abs(known.length - wanted.length) >= bestScore) continue;
    const edits = distance(wanted, known);
    const score = contains ? Math.min(edits, 2 + edits / 100) : edits;
    if (score < bestScore) [best, bestScore] = [candidate, score];
  }
  return best;
}

/** Words that other card games use, and the format's words for the same things. */
const SYNONYMS: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({
    amount: ['add'],
    begin: ['start'],
    block: ['defense'],
    common: ['normal'],
    delete: ['remove'],
    enemies: ['opponents', 'all opponents'],
    enemy: ['opponent', 'single opponent', 'target'],
    hp: ['health'],
    loss: ['defeat'],
    mana: ['energy', 'cost'],
    monster: ['enemy'],
    none: ['no target'],
    player: ['hero', 'self'],
    potion: ['consumable', 'item'],
    relic: ['trinket', 'item'],
    set: ['replace'],
    skill: ['effect'],
    status: ['effect'],
    target: ['applies to'],
    uncommon: ['rare'],
    win: ['victory'],
  }),
);

const wordsOf = (name: string): string[] =>
  name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .split(/[^a-z]+/)
    .filter((word) => word !== '' && word !== 'of');
const inAnyOrder = (name: string): string => wordsOf(name).sort().join(' ');

/** Like `nearestName`, but synonyms count first: `AllEnemies` suggests `AllOpponents`, not `AllAllies`. */
export function nearestTerm(name: string, terms: Iterable<string>): string | undefined {
  const candidates = [...terms];
  const written = name.length > 60 ? '' : name.normalize('NFKC');
  const words = wordsOf(written);
  const reworded = words.flatMap((word, index) =>
    (SYNONYMS.get(word) ?? []).map((synonym) => inAnyOrder(words.with(index, synonym).join(' '))),
  );
  const spelt = candidates.find(
    (each) => distance(each.toUpperCase(), written.toUpperCase()) <= Number(name.length > 4),
  );
  const byWords = new Map(candidates.map((each) => [inAnyOrder(each), each]));
  const meant = [words.toSorted().join(' '), ...reworded].find((key) => key !== '' && byWords.has(key));
  return spelt ?? (meant === undefined ? nearestName(written, candidates) : byWords.get(meant));
}
