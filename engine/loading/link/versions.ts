import type { Checked } from '../check/check';
import type { Patched } from '../patch/patch';
import { type Entry, isPatch } from '../read/source-file';
import type { Contribution } from './contributions';

/** A definition after one contribution has been applied. */
export interface Version {
  contribution: Contribution;
  entry: Entry;
  checked: Checked | Patched;
  kind: string;
  /** As the first pack to define it spells it, so that a replacement does not change what saves hold. */
  id: string;
  /** What it replaced or patched. */
  before?: Version;
}

/** Every version of an ID, oldest first. */
export function historyOf(version: Version): Version[] {
  const history: Version[] = [];
  for (let step: Version | undefined = version; step; step = step.before) history.push(step);
  return history.reverse();
}

/** The versions that make up a definition: its patches from last to first, and then itself. */
export function partsOf(version: Version): Version[] {
  const parts = [version];
  for (let part = version; isPatch(part.entry) && part.before; part = part.before) parts.push(part.before);
  return parts;
}
