import { kindInWords } from '../../engine/loading/diagnostics/wording';
import { Loader } from '../../engine/loading/loader';
import type { Library, PackSource } from '../../engine/loading/types';
import { Rulebook } from '../../engine/rulebook';
import { type NamedNeed, readSave } from '../../engine/saves/save';
import { sameId } from '../../engine/schema/ids';
import { shortList } from './install-notice';

function missingUnder({ definitions }: Library, save: string): NamedNeed[] {
  const reading = readSave(new Rulebook(definitions), save);
  return reading.status === 'missing' ? reading.missing : [];
}

/** Says what the saved run would lose if the packs were `after`. Returns `undefined` if it would lose nothing. */
export function runLosses(save: string | null, now: Library, after: readonly PackSource[]): string | undefined {
  if (save === null) return undefined;
  const goneAlready = missingUnder(now, save);
  const lost = missingUnder(new Loader().load(after), save)
    .filter(({ id }) => !goneAlready.some((need) => sameId(need.id, id)))
    .map(({ kind, name }) => `the ${kindInWords(kind)} ${name}`);
  return lost.length === 0 ? undefined : `Your saved run would lose ${shortList(lost)}.`;
}
