import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathKey } from '../../../engine/loading/read/file-names';
import { type Pack, readPack } from '../../../engine/loading/read/pack';
import type { PackSource } from '../../../engine/loading/types';
import type { Choice } from '../../../engine/messages/content';
import { copy, move, remove } from '../../storage/disk';
import { codeOf, diskError } from '../../storage/errors';
import { freeName, OWN_FOLDER } from '../../storage/names';
import { type Offered, receive } from './incoming';
import type { Attic } from './replaced-mods';
import {
  type Doubt,
  doubtsAbout,
  earlierVersion,
  isOwn,
  isSame,
  namesakes,
  requireNoWorse,
  sameIdentity,
  sameStem,
} from './versions';

/** A mod from outside, or one that is brought back from `replaced-mods/`. */
export type Arrival = Offered | { replaced: string };

/** What an install is about to do. */
export interface Plan {
  fresh: Pack;
  /** The installed mod that it would take the place of. */
  old?: Pack;
  doubts: readonly Doubt[];
  /** All the packs as they would then be. */
  after: readonly PackSource[];
}

/** `undefined` calls the install off. */
export type Decide = (plan: Plan) => Choice | undefined;

export interface Installed {
  location: string;
  name: string;
  outcome: 'added' | 'updated' | 'restored' | 'unchanged';
  /** The name in `mods/` of the version that it took the place of. */
  replaced?: string;
  /** The name of a copy that stays in `mods/`, and must be switched off for this one to load. */
  rival?: string;
  /** The names of the player's own definitions whose IDs it uses too. */
  namesakes: readonly string[];
}

function planFor(incoming: PackSource, installed: readonly PackSource[], mods: readonly Pack[]): Plan {
  const fresh = readPack(incoming);
  const old = earlierVersion(fresh, mods);
  if (!old) return { fresh, doubts: [], after: [...installed, incoming] };
  const after = installed.map((each) => (each === old.source ? { ...incoming, disabled: each.disabled } : each));
  return { fresh, old, doubts: doubtsAbout(fresh, old), after };
}

/** Installs by renaming, within a hidden folder of `mods/` so that it never crosses from one disk to another. */
export class Installer {
  private readonly workshop: string;
  private readonly arriving: string;
  private readonly leaving: string;

  constructor(
    private readonly mods: string,
    private readonly attic: Attic,
  ) {
    this.workshop = join(mods, '.installing');
    this.arriving = join(this.workshop, 'new');
    this.leaving = join(this.workshop, 'old');
  }

  install(arrival: Arrival, installed: readonly PackSource[], decide: Decide): Installed | undefined {
    try {
      this.tidy();
      for (const folder of [this.arriving, this.leaving]) mkdirSync(folder, { recursive: true });
      const isReturn = 'replaced' in arrival;
      const incoming = isReturn ? this.attic.read(arrival.replaced) : receive(arrival, this.arriving);
      const mods = installed.filter((source) => !source.base).map((source) => readPack(source));
      const plan = planFor(incoming, installed, mods);
      const { fresh, old } = plan;
      if (old && !isReturn && isSame(fresh, old))
        return { location: old.source.location, name: old.source.name, outcome: 'unchanged', namesakes: [] };
      if (old && !isReturn && !plan.doubts.includes('unrelated')) requireNoWorse(incoming, old.source, installed);
      // Going back to an older version is the very thing that was asked for.
      const choice = decide({ ...plan, doubts: plan.doubts.filter((doubt) => !isReturn || doubt !== 'older') });
      if (!choice) return undefined;

      const leaver = choice === 'replace' ? old : undefined;
      const name = this.nameFor(fresh, leaver, isReturn);
      const location = join(this.mods, name);
      const staged = join(this.arriving, incoming.name);
      if (isReturn) copy(incoming.location, staged);
      if (leaver) move(leaver.source.location, join(this.leaving, leaver.source.name));
      move(staged, location);
      if (isReturn) this.attic.forget(incoming.name);
      const own = mods.find((pack) => isOwn(pack.source) && !pack.source.disabled && pack !== old);
      return {
        location,
        name,
        outcome: isReturn ? 'restored' : leaver ? 'updated' : 'added',
        replaced: leaver?.source.name,
        rival: old && !leaver && sameIdentity(fresh, old) ? old.source.name : undefined,
        namesakes: own && !leaver ? namesakes(own, fresh) : [],
      };
    } catch (error) {
      throw codeOf(error) ? diskError('write to', this.mods, error) : error;
    } finally {
      this.tidyIfPossible();
    }
  }

  private nameFor(fresh: Pack, leaver: Pack | undefined, isReturn: boolean): string {
    const { name, form } = fresh.source;
    // The attic may have numbered it, and a mod without a manifest is known by its name.
    if (isReturn && leaver?.source.form === form && sameStem(fresh, leaver)) return leaver.source.name;
    const others = readdirSync(this.mods).filter((each) => each !== leaver?.source.name);
    const taken = new Set(
      [...others, ...(isReturn || (leaver && isOwn(leaver.source)) ? [] : [OWN_FOLDER])].map(pathKey),
    );
    return freeName(name, (candidate) => taken.has(pathKey(candidate)));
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
      else this.attic.shelve(old, name);
    }
    remove(this.workshop);
  }
}
