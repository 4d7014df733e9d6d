/** The daily run is worked out from the date and the base game alone, so that all players get the same one offline. */
import type { RunModifierDefinition } from '../kinds/progress/run-modifier';
import type { Named, PackSummary } from '../loading/types';
import { seedStream } from '../random';
import type { Rulebook } from '../rulebook';
import { idKey } from '../schema/ids';
import { Dice } from './dice';
import { areExclusive } from './rules';
import type { RunOptions } from './state';

const loadedMods = (packs: readonly PackSummary[]): PackSummary[] =>
  packs.filter(({ base, status }) => !base && status === 'loaded');

/** The mods that can make a run without the repertoire differ from another player's. */
export function modsThatChangeRuns(book: Rulebook, packs: readonly PackSummary[]): PackSummary[] {
  const staysOut = ({ kind, id }: Named): boolean =>
    ['Scenario', 'Goal', 'RunModifier'].includes(kind) || book.find('Card', id)?.Group === 'Repertoire';
  return loadedMods(packs).filter(
    ({ adds, replaces, patches }) => replaces.length + patches.length > 0 || !adds.every(staysOut),
  );
}

/** `date` is written as 2031-04-23. The run has an easier, a harder and a neutral modifier, where there are any. */
export function dailyRun(book: Rulebook, packs: readonly PackSummary[], date: string): RunOptions | undefined {
  const fromMods = new Set(loadedMods(packs).flatMap(({ adds }) => adds.map(({ id }) => idKey(id))));
  const isBase = ({ ID }: { ID: string }): boolean => !fromMods.has(idKey(ID));
  const dice = new Dice(seedStream(date, 'daily'));
  const heroClass = dice.pick(book.all('Class').filter(isBase)) ?? dice.pick(book.all('Class'));
  if (!heroClass) return undefined;

  const pool = book.all('RunModifier').filter((modifier) => modifier.Daily && isBase(modifier));
  const picked: RunModifierDefinition[] = [];
  for (const sign of [-1, 0, 1]) {
    const next = dice.pick(
      pool.filter((each) => Math.sign(each.Score) === sign && !picked.some((other) => areExclusive(book, each, other))),
    );
    if (next) picked.push(next);
  }
  return {
    classId: heroClass.ID,
    seed: `DAILY-${date}`,
    level: 0,
    forgiving: false,
    modifiers: picked.map(({ ID }) => ID),
    daily: { date, modded: modsThatChangeRuns(book, packs).length > 0 },
  };
}
