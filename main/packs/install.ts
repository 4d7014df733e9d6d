import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { identityOf } from '../../engine/library/copies';
import { pathKey } from '../../engine/library/file-names';
import { isError } from '../../engine/library/flaws';
import { Loader } from '../../engine/library/loader';
import { readPack } from '../../engine/library/pack';
import type { PackSource, Problem } from '../../engine/library/types';
import { copy, move, remove } from '../storage/disk';
import { codeOf, diskError } from '../storage/errors';
import { type Offered, receive } from './incoming';
import { freeName } from './names';

export interface Installed {
  location: string;
  name: string;
  upgraded: boolean;
  /** The name in `mods/` of the version that it took the place of. */
  replaced?: string;
}

/** The installed mod that a new one is a version of: by their manifests, or else by name and what they define. */
function earlierVersion(incoming: PackSource, installed: readonly PackSource[]): PackSource | undefined {
  const fresh = readPack(incoming);
  const keys = new Set(fresh.entries.map((entry) => entry.key));
  const stem = (name: string): string => pathKey(name).replace(/( ?\(\d+\))?(\.zip|\.json)?$/, '');
  const mods = installed.filter((source) => !source.base).map((source) => readPack(source));
  const matches = mods.filter((old) => {
    if (identityOf(old) && identityOf(fresh)) return identityOf(old) === identityOf(fresh);
    if (stem(old.source.name).replace(/-\d+$/, '') !== stem(incoming.name).replace(/-\d+$/, '')) return false;
    const isUnreadable = keys.has(undefined) || old.entries.every((entry) => entry.key === undefined);
    return (
      old.entries.some((entry) => keys.has(entry.key)) ||
      (isUnreadable && stem(old.source.name) === stem(incoming.name))
    );
  });
  return (matches.find((old) => old.source.name === incoming.name) ?? matches.at(-1))?.source;
}

/** Dropping a mod's own folder on the game must not swap it for a copy without its hidden files. */
const isSame = (a: PackSource, b: PackSource): boolean =>
  a.files.size === b.files.size &&
  [...a.files].every(([path, bytes]) => b.files.has(path) && Buffer.compare(bytes, b.files.get(path) ?? bytes) === 0);

/** An upgrade must not swap a mod that works for one that does not. */
function requireNoWorse(incoming: PackSource, old: PackSource, installed: readonly PackSource[]): void {
  const errorsWith = (pack: PackSource): Problem[] =>
    new Loader()
      .load(installed.map((source) => (source === old ? { ...pack, disabled: false } : source)))
      .problems.filter((problem) => isError(problem) && problem.pack === pack.location);
  const errors = errorsWith(incoming);
  const [first] = errors;
  if (first && errors.length > errorsWith(old).length) {
    throw new Error(
      `The installed version stays, because this one has an error. ${first.label}, line ${first.line}: ${first.message}`,
    );
  }
}

/** Installs by renaming, within a hidden folder of `mods/` so that it never crosses from one disk to another. */
export class Installer {
  private readonly workshop: string;
  private readonly arriving: string;
  private readonly leaving: string;

  /** `attic` keeps every version that an upgrade replaced, which may hold the player's own edits. */
  constructor(
    private readonly mods: string,
    private readonly attic: string,
  ) {
    this.workshop = join(mods, '.installing');
    this.arriving = join(this.workshop, 'new');
    this.leaving = join(this.workshop, 'old');
  }

  install(offered: Offered, installed: readonly PackSource[]): Installed {
    try {
      this.tidy();
      for (const folder of [this.arriving, this.leaving]) mkdirSync(folder, { recursive: true });
      const incoming = receive(offered, this.arriving);
      const old = earlierVersion(incoming, installed);
      if (old && isSame(incoming, old)) return { location: old.location, name: old.name, upgraded: true };
      if (old) requireNoWorse(incoming, old, installed);
      const taken = new Set(
        readdirSync(this.mods)
          .filter((name) => name !== old?.name)
          .map(pathKey),
      );
      const name = freeName(incoming.name, (candidate) => taken.has(pathKey(candidate)));
      const location = join(this.mods, name);
      if (old) move(old.location, join(this.leaving, old.name));
      move(incoming.location, location);
      return { location, name, upgraded: old !== undefined, replaced: old?.name };
    } catch (error) {
      throw codeOf(error) ? diskError('write to', this.mods, error) : error;
    } finally {
      this.tidyIfPossible();
    }
  }

  /** What is left over stays for the next try, and nothing is lost meanwhile. */
  tidyIfPossible(): boolean {
    try {
      this.tidy();
      return true;
    } catch {
      return false;
    }
  }

  /** Ends an install, even one that a crash cut short: until the new version is in place, the old one goes back. */
  private tidy(): void {
    if (!existsSync(this.workshop)) return;
    const unfinished = existsSync(this.arriving) && readdirSync(this.arriving).length > 0;
    for (const name of existsSync(this.leaving) ? readdirSync(this.leaving) : []) {
      const old = join(this.leaving, name);
      if (unfinished) move(old, join(this.mods, name));
      else {
        const shelved = freeName(name, (each) => existsSync(join(this.attic, each)));
        copy(old, join(this.attic, shelved));
      }
    }
    remove(this.workshop);
  }
}
