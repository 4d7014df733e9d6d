import { basename, dirname, join, resolve } from 'node:path';
import type { Command } from 'commander';
import { exportPack } from '../../packs/export';
import { locationOf, readPacks } from '../../packs/load';
import { createMod } from '../../packs/scaffold';
import { writeSchemas } from '../../packs/schemas';
import { messageOf } from '../../storage/errors';
import { safeFileName } from '../../storage/file-names';
import { defaultHome } from '../../storage/folders';
import { lineFor, modOption, requirePaths } from '../content';
import { EXIT, Failure, print, printError } from '../terminal';

/** Reports any error of `work` as wrong usage, because it comes from a path or name that the user gave. */
function asUsageError<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw new Failure(messageOf(error), EXIT.wrongUsage);
  }
}

function schema(folder: string, { out = folder }: { out?: string }): void {
  print(`Wrote ${asUsageError(() => writeSchemas(out)).length} schemas to ${out}`);
}

function newMod(path: string): void {
  const name = basename(resolve(path));
  asUsageError(() => createMod(dirname(resolve(path)), name, name));
  const argument = /^[\w./-]+$/.test(path) ? path : `"${path}"`;
  print(
    `Made ${path}, with a card, an enemy and a scenario that tests them.`,
    `Check it:  cardwright check ${argument}`,
    `Test it:   cardwright test ${argument}`,
    `Play it:   drop it on the game's window, or move it into ${join(defaultHome(), 'mods')}`,
  );
}

function pack(path: string, { mod, out }: { mod: string[]; out?: string }): void {
  requirePaths([path, ...mod]);
  const location = locationOf(path);
  const zip = out ?? `${safeFileName(basename(location).replace(/\.(json|zip)$/i, ''))}.zip`;
  const { written, problems } = asUsageError(() => exportPack(location, resolve(zip), readPacks(mod)));
  const fileOf = (file: string): string => (join(dirname(location), file) === location ? path : join(path, file));
  printError(...problems.map((problem) => lineFor(problem, fileOf(problem.file))));
  if (!written) throw new Failure(`${zip} was not written, because the mod has errors.`, EXIT.wrongContent);
  print(`Wrote ${zip}`);
}

export function addAuthoring(program: Command): void {
  program
    .command('new')
    .description('make a small working mod, set up for completion in VS Code')
    .argument('<name>', 'the folder to make')
    .action(newMod);
  program
    .command('pack')
    .description('check a mod and write it as a zip')
    .argument('<pack>', "the mod's folder or .json")
    .option('-o, --out <file>', "the zip to write (default: the mod's name, in the current folder)")
    .addOption(modOption())
    .action(pack);
  program
    .command('schema')
    .description('write the JSON Schemas that other editors complete from')
    .argument('[folder]', 'where to write them', 'schemas')
    .option('-o, --out <folder>', 'the same as the argument')
    .action(schema);
}
