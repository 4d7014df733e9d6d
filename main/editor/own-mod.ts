import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { applyEdits, modify } from 'jsonc-parser';
import { keyIn } from '../../engine/loading/json';
import { hasSharedId } from '../../engine/loading/link/copies';
import { decodeText } from '../../engine/loading/read/decode';
import { readPack } from '../../engine/loading/read/pack';
import { parseJson } from '../../engine/loading/read/parse';
import type { PackSource } from '../../engine/loading/types';
import { type ModLabel, OWN_MOD_NAME } from '../../engine/messages/editor';
import { sameId } from '../../engine/schema/ids';
import { OWN_FOLDER, uniqueId } from '../packs/names';
import { saveFile } from '../storage/write';

const DESCRIPTION = 'What you have made and changed in the editor. Switch it off to play without.';

/** Makes the author's own mod if it is missing, and returns its location. */
export function makeOwnMod(mods: string): string {
  const location = join(mods, OWN_FOLDER);
  const manifest = { ID: uniqueId('mod'), Name: OWN_MOD_NAME, Description: DESCRIPTION };
  if (!existsSync(location)) saveFile(join(location, 'mod.json'), `${JSON.stringify(manifest, null, 2)}\n`);
  return location;
}

/** Writes a name, an author and a version into a folder's manifest. Adds an ID if the mod has no unique one. */
export function labelMod(source: PackSource, label: ModLabel, installed: readonly PackSource[]): void {
  const pack = readPack(source);
  const path = join(source.location, pack.manifestEntry?.file.file ?? `${pack.wrapper}mod.json`);
  const before = existsSync(path) ? decodeText(readFileSync(path)).text : '{}\n';
  const { value } = parseJson(before);
  // Leave a broken manifest alone. The export reports its errors.
  if (!value || (pack.manifestEntry && !pack.manifestEntry.reading.loaded)) return;

  const { ID, Name, Description } = pack.manifest;
  const fields: Record<string, string | undefined> = {};
  if (hasSharedId(pack) || (!ID && Name !== label.name)) {
    const needs = installed.flatMap((other) => Object.keys(readPack(other).dependencies));
    // Keep the mod's identity: players' copies are matched by the old name, and other mods may need the old ID.
    if (needs.some((id) => sameId(id, pack.id))) fields.ID = pack.id;
    else fields.ID = (!ID && Name) || uniqueId(label.name);
  }
  Object.assign(fields, { Name: label.name, Version: label.version, Author: label.author || undefined });
  if (Description === DESCRIPTION) fields.Description = undefined;

  const formattingOptions = { insertSpaces: true, tabSize: 2 };
  const after = Object.entries(fields).reduce(
    (text, [name, field]) => applyEdits(text, modify(text, [keyIn(value, name) ?? name], field, { formattingOptions })),
    before,
  );
  if (after !== before) saveFile(path, after);
}
