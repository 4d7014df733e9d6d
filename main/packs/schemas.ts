import { join } from 'node:path';
import type { KindSpec } from '../../engine/kinds/define';
import { manifestKind } from '../../engine/loading/own-kinds';
import { writtenKinds } from '../../engine/loading/read/file-names';
import { fileSchema } from '../../engine/loading/schemas/editor-schema';
import { replaceFile } from '../storage/disk';
import { diskError } from '../storage/errors';

/**
 * The kinds that get a schema. A kind with no folder uses the card schema, because files elsewhere are read as cards.
 */
const specs = (): KindSpec[] => [
  ...[...writtenKinds.values()].filter(({ folder }) => folder),
  manifestKind as unknown as KindSpec,
];

export const schemaFileOf = (kind: string): string => `${kind.toLowerCase()}.schema.json`;

/** Writes a JSON Schema for each kind's folder and one for the manifest, and returns their paths. */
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

/**
 * VS Code settings for a mod whose schemas are in `folder`. They are needed because a JSON list cannot have `$schema`.
 */
export function editorSettings(folder: string): object {
  return {
    'files.associations': { '*.json': 'jsonc' },
    'json.schemas': specs().map(({ kind, folder: kindFolder }) => ({
      fileMatch: [kindFolder ? `**/${kindFolder}/**/*.json` : '/mod.json'],
      url: `./${folder}/${schemaFileOf(kind)}`,
    })),
  };
}
