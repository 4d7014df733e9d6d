import { readdirSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isContentFile, isIgnoredName, isSystemFile } from '../../engine/loading/read/file-names';
import type { PackSource } from '../../engine/loading/types';
import { removeAsync } from '../storage/disk';
import { codeOf, diskError } from '../storage/errors';
import { type Decide, type Installed, Installer, type InstallSource } from './install/installer';
import { ReplacedMods } from './install/replaced-mods';
import { ModList } from './mod-list';
import { OWN_FOLDER } from './names';
import { formOfFile, PackReader, whyNotInstalled } from './read/reader';

/** The base pack and the mods in the user-data folder. */
export class PackStore {
  readonly replacedMods: ReplacedMods;
  private readonly mods: string;
  private readonly list: ModList;
  private readonly installer: Installer;
  private readers = new Map<string, PackReader>();

  constructor(private readonly places: { base: string; home: string }) {
    this.mods = join(places.home, 'mods');
    this.list = new ModList(join(places.home, 'mods.json'));
    this.replacedMods = new ReplacedMods(join(places.home, 'replaced-mods'));
    this.installer = new Installer(this.mods, this.replacedMods);
    this.installer.tryCleanUp();
  }

  /** Every pack as it is on disk now, in the player's order. */
  scan(): PackSource[] {
    const { base } = this.places;
    const locations = [base, ...this.list.sorted(this.modNames()).map((name) => join(this.mods, name))];
    this.readers = new Map(
      locations.map((location) => [location, this.readers.get(location) ?? new PackReader(location)]),
    );
    return [...this.readers].map(([location, reader]) =>
      location === base
        ? reader.read({ base: true })
        : reader.read({ disabled: this.list.isDisabled(basename(location)) }, whyNotInstalled(location)),
    );
  }

  /** Copies a mod into `mods/`, beside or in place of an earlier version. If it throws, nothing has changed. */
  install(installSource: InstallSource, decide: Decide = () => 'replace'): Installed | undefined {
    const installed = this.installer.install(installSource, this.scan(), decide);
    if (installed?.replaced) this.list.rename(installed.replaced, installed.name);
    if (installed?.otherCopy) this.list.setEnabled(installed.otherCopy, false);
    if (installed?.idClashes.length) this.loadBeforeOwn(installed.name);
    return installed;
  }

  /** Loads a mod before the player's own, so that the player's definitions win when both use the same ID. */
  private loadBeforeOwn(name: string): void {
    const order = this.list.sorted(this.modNames().filter((each) => each !== name));
    this.list.setOrder(order.flatMap((each) => (each === OWN_FOLDER ? [name, each] : each)));
  }

  /** `discard` can move it to the trash. */
  async remove(location: string, discard = removeAsync): Promise<void> {
    const name = this.nameOf(location);
    await discard(location).catch((error: unknown) => Promise.reject(diskError('remove', location, error)));
    this.list.rename(name, undefined);
  }

  setEnabled(location: string, enabled: boolean): void {
    this.list.setEnabled(this.nameOf(location), enabled);
  }

  setOrder(locations: readonly string[]): void {
    this.list.setOrder(locations.map((location) => this.nameOf(location)));
  }

  private nameOf(location: string): string {
    if (dirname(location) !== this.mods || isSystemFile(basename(location)))
      throw new Error(`${location} is not in ${this.mods}.`);
    return basename(location);
  }

  /** The names of the mods. Links in `mods/` are followed, so that an author can keep a mod in another folder. */
  private modNames(): string[] {
    const isPack = (name: string): boolean =>
      isContentFile(name) ||
      formOfFile(name) === 'zip' ||
      orNothing(() => statSync(join(this.mods, name)).isDirectory()) === true;
    // Files that only look like mods are listed too, so that the player is told why they are not loaded.
    const isListed = (name: string): boolean =>
      !isSystemFile(name) &&
      ((!isIgnoredName(name) && isPack(name)) || whyNotInstalled(join(this.mods, name)) !== undefined);
    return orNothing(() => readdirSync(this.mods))?.filter(isListed) ?? [];
  }
}

/** Returns `undefined` if the file system reports an error. */
function orNothing<Result>(look: () => Result): Result | undefined {
  try {
    return look();
  } catch (error) {
    if (codeOf(error)) return undefined;
    throw error;
  }
}
