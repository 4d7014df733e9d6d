/**
 * The repertoire is an ordinary mod in `mods/`, with one file for each card that the player has kept. So the loader,
 * the editor and the mod screen need no special case for it.
 */
import { existsSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { card as cardKind } from '../../engine/kinds/card';
import { isError } from '../../engine/loading/diagnostics/source-problem';
import { type JsonObject, keyIn } from '../../engine/loading/json';
import { FORMAT_VERSION } from '../../engine/loading/limits';
import type { Loader } from '../../engine/loading/loader';
import { parseJson } from '../../engine/loading/read/parse';
import type { Library, PackSource } from '../../engine/loading/types';
import { idKey, sameId } from '../../engine/schema/ids';
import type { Fields } from '../../engine/schema/shapes';
import { componentSpecs } from '../../engine/vocabulary/components';
import { remove } from '../storage/disk';
import { saveFile } from '../storage/write';
import { exportPack } from './export';
import { REPERTOIRE_FOLDER, uniqueId } from './names';

const saveJson = (path: string, value: object): void => saveFile(path, `${JSON.stringify(value, null, 2)}\n`);

/** A loaded value as an author would write it. */
function withoutDefaults(value: unknown, own?: Fields): unknown {
  if (Array.isArray(value)) return value.map((item) => withoutDefaults(item));
  if (typeof value !== 'object' || value === null) return value;
  const fields = own ?? ('Type' in value ? componentSpecs.get(String(value.Type))?.fields : undefined);
  return Object.fromEntries(
    Object.entries(value)
      .filter(([name, field]) => !isDeepStrictEqual(field, fields?.[name]?.default))
      .map(([name, field]) => [name, withoutDefaults(field)]),
  );
}

/** Writes a card into a pack, with a copy of its image if `art`, which is in loaded form, is one. Returns the card's path. */
function writeCard(pack: string, card: JsonObject, id: string, art: unknown, loader: Loader): string {
  const image = typeof art === 'string' ? loader.image(art) : undefined;
  const artFile = `art/${basename(String(art))}`;
  if (image) saveFile(join(pack, artFile), image.bytes);
  const path = join(pack, 'cards', `${id.toLowerCase().replace(/[^a-z0-9]+/g, '-')}.json`);
  saveJson(path, { ...card, ...(image && { [keyIn(card, 'Art') ?? 'Art']: artFile }) });
  return path;
}

/** Gives a loaded card an ID that no other player's has, and writes it into the repertoire. */
export function keepCard(
  mods: string,
  card: JsonObject & { Name: string },
  loader: Loader,
): { id: string; pack: string; path: string } {
  const pack = join(mods, REPERTOIRE_FOLDER);
  if (!existsSync(pack)) {
    saveJson(join(pack, 'mod.json'), {
      ID: uniqueId('repertoire'),
      Name: 'My repertoire',
      Description: 'Cards that you wrote in runs that you won.',
    });
  }
  // An expression reads only plain letters, digits and underscores.
  const plainName = card.Name.normalize('NFD').replace(/[^\w -]/g, '');
  const id = idKey(uniqueId(`rep ${plainName.slice(0, 40)}`)).replaceAll('-', '_');
  const written = withoutDefaults({ ...card, ID: id }, cardKind.fields) as JsonObject;
  return { id, pack, path: writeCard(pack, written, id, card.Art, loader) };
}

/** Writes one card, as its file now stands, as a mod of its own. Returns the names of the mods that it needs. */
export function shareCard(
  id: string,
  zipPath: string,
  { loader, library, sources }: { loader: Loader; library: Library; sources: readonly PackSource[] },
): string[] {
  const card = library.definitions.find((each) => sameId(each.ID, id));
  const origin = loader
    .origins()
    .find((each) => each.kind === 'Card' && each.status === 'loaded' && sameId(each.id, id));
  const text = origin && loader.text(origin)?.slice(origin.start, origin.end);
  if (card?.Kind !== 'Card' || !text) throw new Error(`The card ${id} is not loaded, or its file has an error.`);

  const isUsed = (other: { id: string }): boolean =>
    !sameId(other.id, id) &&
    idKey(text).includes(idKey(other.id)) &&
    loader.uses(other.id).some(({ by }) => sameId(by, id));
  const needed = library.packs.filter(({ base, status, adds }) => !base && status === 'loaded' && adds.some(isUsed));
  const pack = mkdtempSync(join(tmpdir(), 'cardwright-card-'));
  try {
    saveJson(join(pack, 'mod.json'), {
      ID: `card-${card.ID.toLowerCase()}`,
      Name: card.Name,
      Version: '1.0.0',
      Description: "A card from a player's repertoire.",
      FormatVersion: FORMAT_VERSION,
      ...(needed.length > 0 && { Dependencies: needed.map((each) => each.id) }),
    });
    writeCard(pack, parseJson(text).value as JsonObject, card.ID, card.Art, loader);
    const error = exportPack(pack, zipPath, sources).problems.find(isError);
    if (error) throw new Error(`${card.Name} was not shared, because it would not load for others. ${error.message}`);
  } finally {
    remove(pack);
  }
  return needed.map(({ name }) => name);
}
