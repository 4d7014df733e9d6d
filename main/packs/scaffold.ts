import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { quote } from '../../engine/loading/diagnostics/wording';
import { FORMAT_VERSION } from '../../engine/loading/limits';
import { isIgnoredName } from '../../engine/loading/read/file-names';
import { createFile, remove } from '../storage/disk';
import { diskError } from '../storage/errors';
import { avoidDeviceName, safeFileName } from '../storage/file-names';
import { slugOf, uniqueId } from './names';
import { editorSettings, schemaFileOf, writeSchemas } from './schemas';

const SCHEMAS = 'schemas';
const LONGEST_NAME = 60;

function starterFiles(name: string, id: string): Record<string, object> {
  // IDs must be unique among all mods, and an expression reads only plain letters, digits and underscores.
  const plain = slugOf(name).normalize('NFD').toUpperCase().replaceAll('-', '_').replace(/\W/g, '');
  const prefix = /^[A-Z]/.test(plain) ? plain : `MOD_${plain}`.replace(/_+$/, '');
  const [card, enemy] = [`${prefix}_JAB`, `${prefix}_DUMMY`];
  const schema = (kind: string, up = '..') => ({ $schema: `${up}/${SCHEMAS}/${schemaFileOf(kind)}` });
  return {
    'mod.json': {
      ...schema('Manifest', '.'),
      ID: id,
      Name: name,
      Version: '0.1.0',
      FormatVersion: FORMAT_VERSION,
    },
    'cards/jab.json': {
      ...schema('Card'),
      ID: card,
      Name: 'Quick Jab',
      Art: 'punch',
      Cost: 1,
      Targets: 'SingleOpponent',
      Classification: 'Attack',
      Components: [{ Type: 'Damage', Amount: 7, Upgrade: { Amount: 10 } }],
    },
    'enemies/dummy.json': {
      ...schema('Enemy'),
      ID: enemy,
      Name: 'Practice Dummy',
      Art: 'target-dummy',
      Health: 30,
      Moves: [{ Name: 'Swing Back', Components: [{ Type: 'Damage', Amount: 3 }] }],
    },
    'scenarios/jab.json': {
      ...schema('Scenario'),
      ID: `${card}_TEST`,
      Given: { Hand: [card], Enemies: [{ ID: enemy }] },
      When: [{ Play: card }],
      Then: { Enemies: [{ Health: 23 }] },
    },
    '.vscode/settings.json': editorSettings(SCHEMAS),
  };
}

/**
 * Creates a small working mod in a new folder inside `parent`, and returns its path. With `chosenFolder`, the ID is
 * made from the name alone. Otherwise the ID gets a random suffix, to make it unique.
 */
export function createMod(parent: string, written: string, chosenFolder?: string): string {
  const folderName = chosenFolder ?? avoidDeviceName(slugOf(written));
  const name = written.trim();
  if (slugOf(name) === '' || name.length > LONGEST_NAME) {
    throw new Error(`A mod's name needs a letter or a digit, and at most ${LONGEST_NAME} characters.`);
  }
  if (safeFileName(folderName) !== folderName.normalize('NFC') || isIgnoredName(folderName)) {
    throw new Error(`${quote(folderName)} cannot be the name of a mod's folder on every system. Choose another.`);
  }
  const location = join(parent, folderName);
  const existed = existsSync(location);
  if (existed && (!statSync(location).isDirectory() || readdirSync(location).length > 0)) {
    throw new Error(`${location} already exists. Choose another name.`);
  }
  try {
    for (const [file, content] of Object.entries(starterFiles(name, chosenFolder ? slugOf(name) : uniqueId(name)))) {
      createFile(join(location, file), `${JSON.stringify(content, null, 2)}\n`);
    }
  } catch (error) {
    if (!existed && existsSync(location)) remove(location);
    throw diskError('create', location, error);
  }
  writeSchemas(join(location, SCHEMAS));
  return location;
}
