import { join } from 'node:path';
import type { KindSpec } from '../../engine/kinds/define';
import { manifestKind } from '../../engine/loading/own-kinds';
import { writtenKinds } from '../../engine/loading/read/file-names';
import { fileSchema } from '../../engine/loading/schemas/editor-schema';
import { replaceFile } from '../storage/disk';
import { diskError } from '../storage/errors';

/** A file in no kind's folder is read as cards, so the cards' schema serves for the kinds that have no folder. */
const specs = (): KindSpec[] => [
  ...[...writtenKinds.values()].filter(({ folder }) => folder),
  manifestKind as unknown as KindSpec,
];

export const schemaFileOf = (kind: string): string => `${kind.toLowerCase()}.schema.json`;

/** Writes a JSON Schema for each kind's folder and one for the manifest, and answers with their paths. */
export function writeSchemas(folder: string): string[] {
  try {
    return specs().map((spec) => {
      const path = join(folder, schemaFileOf(spec.kind));
      replaceFile(path, `${JSON.stringify(fileSchema(spec))}\n`, { durable: false });
      return path;
    });
  } catch (error) {
    throw diskError('write to', folder, error);
  }
}

/** VS Code's settings for a mod whose schemas are in `folder`. They reach files that hold a list, which can't name one. */
export function editorSettings(folder: string): object {
  return {
    'files.associations': { '*.json': 'jsonc' },
    'json.schemas': specs().map(({ kind, folder: kindFolder }) => ({
      fileMatch: [kindFolder ? `**/${kindFolder}/**/*.json` : '/mod.json'],
      url: `./${folder}/${schemaFileOf(kind)}`,
    })),
  };
}
