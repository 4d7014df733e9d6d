import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathKey } from '../../../engine/loading/read/file-names';
import { type Pack, readPack } from '../../../engine/loading/read/pack';
import type { PackSource } from '../../../engine/loading/types';
import type { Choice } from '../../../engine/messages/content';
import { copy, move, remove } from '../../storage/disk';
import { codeOf, diskError } from '../../storage/errors';
import { freeName } from '../../storage/file-names';
import { OWN_FOLDER, REPERTOIRE_FOLDER } from '../names';
import { type IncomingMod, receive } from './incoming';
import type { ReplacedMods } from './replaced-mods';
import {
  type Concern,
  concernsAbout,
  earlierVersion,
  idClashes,
  isOwn,
  isSame,
  requireNoWorse,
  sameIdentity,
  sameStem,
} from './versions';

/** A mod from outside, or one that is brought back from `replaced-mods/`. */
export type InstallSource = IncomingMod | { replaced: string };

/** What an install is about to do. */
export interface Plan {
  fresh: Pack;
  /** The installed mod that it would take the place of. */
  old?: Pack;
  concerns: readonly Concern[];
  /** All the packs as they would then be. */
  after: readonly PackSource[];
}

/** Returning `undefined` cancels the install. */
export type Decide = (plan: Plan) => Choice | undefined;

export interface Installed {
  location: string;
  name: string;
  outcome: 'added' | 'updated' | 'restored' | 'unchanged';
  /** The name in `mods/` of the version that it took the place of. */
  replaced?: string;
  /** The name of a copy that stays in `mods/`, and must be switched off for this one to load. */
  otherCopy?: string;
  /** The names of the player's own definitions whose IDs it uses too. */
  idClashes: readonly string[];
}

function planFor(incoming: PackSource, installed: readonly PackSource[], mods: readonly Pack[]): Plan {
  const fresh = readPack(incoming);
  const old = earlierVersion(fresh, mods);
  if (!old) return { fresh, concerns: [], after: [...installed, incoming] };
  const after = installed.map((each) => (each === old.source ? { ...incoming, disabled: each.disabled } : each));
  return { fresh, old, concerns: concernsAbout(fresh, old), after };
}

/**
 * Installs a mod in steps that are safe against a crash. The new version is copied to `mods/.installing/new`. The old
 * one is moved to `mods/.installing/old`, the new one into `mods/`, and the old one to `replaced-mods/`. The staging
 * folder is inside `mods/`, so that the swap is two renames on one disk.
 */
export class Installer {
  private readonly staging: string;
  private readonly newFolder: string;
  private readonly oldFolder: string;

  constructor(
    private readonly mods: string,
    private readonly replacedMods: ReplacedMods,
  ) {
    this.staging = join(mods, '.installing');
    this.newFolder = join(this.staging, 'new');
    this.oldFolder = join(this.staging, 'old');
  }

  install(installSource: InstallSource, installed: readonly PackSource[], decide: Decide): Installed | undefined {
    try {
      this.cleanUp();
      for (const folder of [this.newFolder, this.oldFolder]) mkdirSync(folder, { recursive: true });
      const isRestore = 'replaced' in installSource;
      const incoming = isRestore
        ? this.replacedMods.read(installSource.replaced)
        : receive(installSource, this.newFolder);
      const mods = installed.filter((source) => !source.base).map((source) => readPack(source));
      const plan = planFor(incoming, installed, mods);
      const { fresh, old } = plan;
      if (old && !isRestore && isSame(fresh, old))
        return { location: old.source.location, name: old.source.name, outcome: 'unchanged', idClashes: [] };
      if (old && !isRestore && !plan.concerns.includes('unrelated')) requireNoWorse(incoming, old.source, installed);
      // When the player restores a mod, do not warn that it is older.
      const choice = decide({
        ...plan,
        concerns: plan.concerns.filter((concern) => !isRestore || concern !== 'older'),
      });
      if (!choice) return undefined;

      const replacedPack = choice === 'replace' ? old : undefined;
      const name = this.nameFor(fresh, replacedPack, isRestore);
      const location = join(this.mods, name);
      const staged = join(this.newFolder, incoming.name);
      if (isRestore) copy(incoming.location, staged);
      if (replacedPack) move(replacedPack.source.location, join(this.oldFolder, replacedPack.source.name));
      move(staged, location);
      if (isRestore) this.replacedMods.remove(incoming.name);
      const own = mods.find((pack) => isOwn(pack.source) && !pack.source.disabled && pack !== old);
      return {
        location,
        name,
        outcome: isRestore ? 'restored' : replacedPack ? 'updated' : 'added',
        replaced: replacedPack?.source.name,
        otherCopy: old && !replacedPack && sameIdentity(fresh, old) ? old.source.name : undefined,
        idClashes: own && !replacedPack ? idClashes(own, fresh) : [],
      };
    } catch (error) {
      throw codeOf(error) ? diskError('write to', this.mods, error) : error;
    } finally {
      this.tryCleanUp();
    }
  }

  private nameFor(fresh: Pack, replacedPack: Pack | undefined, isRestore: boolean): string {
    const { name, form } = fresh.source;
    // It may have got a number in `replaced-mods/`. Use the old name, which identifies a mod without a manifest.
    if (isRestore && replacedPack?.source.form === form && sameStem(fresh, replacedPack))
      return replacedPack.source.name;
    const others = readdirSync(this.mods).filter((each) => each !== replacedPack?.source.name);
    const reserved = isRestore
      ? []
      : [OWN_FOLDER, REPERTOIRE_FOLDER].filter((each) => each !== replacedPack?.source.name);
    const taken = new Set([...others, ...reserved].map(pathKey));
    return freeName(name, (candidate) => taken.has(pathKey(candidate)));
  }

  /** Returns false if the cleanup fails. Nothing is lost then: the files stay for the next attempt. */
  tryCleanUp(): boolean {
    try {
      this.cleanUp();
      return true;
    } catch {
      return false;
    }
  }

  /**
   * Cleans up after an install, also after a crash. If the new version is not in place yet, the old one is put back.
   */
  private cleanUp(): void {
    if (!existsSync(this.staging)) return;
    const unfinished = existsSync(this.newFolder) && readdirSync(this.newFolder).length > 0;
    for (const name of existsSync(this.oldFolder) ? readdirSync(this.oldFolder) : []) {
      const old = join(this.oldFolder, name);
      if (unfinished) move(old, join(this.mods, name));
      else this.replacedMods.add(old, name);
    }
    remove(this.staging);
  }
}
