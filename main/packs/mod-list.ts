import { readFileSync } from 'node:fs';
import * as v from 'valibot';
import { decodeText } from '../../engine/loading/read/decode';
import { comparePaths } from '../../engine/loading/read/file-names';
import { copy, replaceFile } from '../storage/disk';
import { codeOf, diskError } from '../storage/errors';

const stored = v.object({ format: v.literal(1), order: v.array(v.string()), disabled: v.array(v.string()) });
type Choices = Omit<v.InferOutput<typeof stored>, 'format'>;

/** The player's choices about the mods, by their names in `mods/`. */
export class ModList {
  private choices: Choices = { order: [], disabled: [] };
  private isDamaged = false;

  constructor(private readonly path: string) {
    try {
      const { order, disabled } = v.parse(stored, JSON.parse(decodeText(readFileSync(path)).text));
      this.choices = { order, disabled };
    } catch (error) {
      this.isDamaged = codeOf(error) === undefined;
    }
  }

  isDisabled(name: string): boolean {
    return this.choices.disabled.includes(name);
  }

  /** Sorts mods in the player's order. The others follow by name, so the order never depends on the time of install. */
  sorted(names: readonly string[]): string[] {
    const { order } = this.choices;
    const rank = (name: string): number => (order.includes(name) ? order.indexOf(name) : order.length);
    return names.toSorted((a, b) => rank(a) - rank(b) || comparePaths(a, b));
  }

  setEnabled(name: string, enabled: boolean): void {
    const others = this.choices.disabled.filter((each) => each !== name);
    this.save({ ...this.choices, disabled: enabled ? others : [...others, name] });
  }

  setOrder(order: readonly string[]): void {
    this.save({ ...this.choices, order: [...order] });
  }

  /** Moves a mod's position and on/off setting to its new name. Without a new name, it removes them. */
  rename(name: string, next: string | undefined): void {
    const renamed = (names: string[]): string[] => names.flatMap((each) => (each === name ? (next ?? []) : each));
    const { order, disabled } = this.choices;
    if (name !== next && [...order, ...disabled].includes(name))
      this.save({ order: renamed(order), disabled: renamed(disabled) });
  }

  private save(choices: Choices): void {
    try {
      if (this.isDamaged) copy(this.path, this.path.replace(/\.json$/, '.damaged.json'));
      this.isDamaged = false;
      replaceFile(this.path, `${JSON.stringify({ format: 1, ...choices }, null, 2)}\n`);
    } catch (error) {
      throw diskError('save', this.path, error);
    }
    this.choices = choices;
  }
}
