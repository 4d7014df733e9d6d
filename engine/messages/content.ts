import * as v from 'valibot';
import type { Definition } from '../kinds';
import type { Library } from '../loading/types';
import type { Notice } from './app';
import { call } from './define';

export interface ContentSnapshot extends Library {
  /** Goes up by one with each update. */
  revision: number;
}

/** The difference between two snapshots. The other lists of a `Library` are present only if they changed. */
export interface ContentUpdate extends Partial<Omit<Library, 'definitions'>> {
  revision: number;
  added: readonly Definition[];
  changed: readonly Definition[];
  removed: readonly Definition[];
}

const name = v.pipe(v.string(), v.nonEmpty(), v.maxLength(4096));
const bytes = v.custom<Uint8Array>((value) => value instanceof Uint8Array, 'Expected bytes');

/** A `.json` or `.zip` file, or a folder's files by their paths in it. */
const droppedMod = v.union([
  v.strictObject({ name, bytes }),
  v.strictObject({ name, files: v.array(v.strictObject({ path: name, bytes })) }),
]);
export type DroppedMod = v.InferOutput<typeof droppedMod>;

const choice = v.picklist(['replace', 'both']);
/** What to do with an installed mod when another version of it is installed. */
export type Choice = v.InferOutput<typeof choice>;

/** What main asks before an install. It quotes mods, so it is only ever shown as text. */
export interface Question {
  title: string;
  facts: readonly (readonly [label: string, fact: string])[];
  warnings: readonly string[];
  /** The answers other than Cancel. `label` and `effect` together make one sentence. */
  answers: readonly { choice: Choice; label: string; effect: string }[];
}

/** A version that an install moved to `replaced-mods/`. */
export interface ReplacedMod {
  file: string;
  name: string;
  version?: string;
  author?: string;
  /** The names of its definitions. */
  holds: readonly string[];
  /** When it was replaced, in milliseconds since 1970. */
  time: number;
}

/** A `location` is that of a pack in the snapshot; main refuses any other. */
export const contentCalls = {
  getContent: call(v.void()).returns<ContentSnapshot>(),
  /** Returns what was added or changed, or why nothing was. */
  installMod: call(droppedMod).returns<Notice>(),
  /** Installs what is picked in the system's dialog: one notice for each, and none if it is cancelled. */
  chooseMod: call(v.strictObject({ form: v.picklist(['file', 'folder']) })).returns<Notice[]>(),
  /** Leave out `choice` to cancel. */
  answerQuestion: call(v.strictObject({ serial: v.number(), choice: v.optional(choice) })).returns(),
  listReplacedMods: call(v.void()).returns<ReplacedMod[]>(),
  bringBackMod: call(v.strictObject({ file: name })).returns<Notice>(),
  /** Says what the saved run would lose if the mod were switched on or off. Removing a mod is like switching it off. */
  askRunLosses: call(v.strictObject({ location: name, enabled: v.boolean() })).returns<string | undefined>(),
  setModEnabled: call(v.strictObject({ location: name, enabled: v.boolean() })).returns(),
  reorderMods: call(v.strictObject({ locations: v.array(name) })).returns(),
  removeMod: call(v.strictObject({ location: name })).returns(),
  /** Shows the pack in the file manager, or `mods/` itself if none is named. */
  showMod: call(v.strictObject({ location: v.optional(name) })).returns(),
};

export interface ContentPushes {
  contentUpdated: ContentUpdate;
  /** To the window that began the install, which calls `answerQuestion`. */
  question: Question & { serial: number };
}
