import type { Definition } from '../kinds';
import type { JsonPath } from '../schema/shapes';

export type Severity = 'error' | 'warning';
export type PackForm = 'folder' | 'zip' | 'file';

/** Something that went wrong while a pack's bytes were being fetched. */
export interface ReadProblem {
  severity: Severity;
  /** The path in the pack, or `''` for the whole pack. */
  file: string;
  message: string;
}

/** A pack as bytes. Handing the loader the same `Uint8Array` again tells it that a file has not changed. */
export interface PackSource {
  /** Where the folder, zip or loose file is. It identifies the pack everywhere. */
  location: string;
  /** The folder's or file's own name, extension included. */
  name: string;
  form: PackForm;
  /** By path in the pack, with `/` between folders. A loose file's path is its name. */
  files: ReadonlyMap<string, Uint8Array>;
  problems?: readonly ReadProblem[];
  /** The other files that are there, each with why it can't be art, in words that follow its name. */
  unread?: ReadonlyMap<string, string>;
  /** The base game, which loads first. */
  base?: boolean;
  disabled?: boolean;
}

export interface FileRef {
  /** The pack's `location`. */
  pack: string;
  /** The path in the pack, or `''` for the whole pack. */
  file: string;
}

/** Lines and columns count from 1, in UTF-16 units. The end is just past the last character. */
export interface Place extends FileRef {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

export interface Problem extends Place {
  severity: Severity;
  message: string;
  /** The file as a player would name it, such as `my-mod/cards/jab.json`. */
  label: string;
  /** The ID of the definition it is in, where that is known. */
  id?: string;
  /** A quick fix: source text to put in place of the problem's range. */
  fix?: { title: string; text: string };
}

/** Where a definition, or a patch of it, is written. The range is that of its `ID` or `Target`, inside the quotes. */
export interface Origin extends Place {
  id: string;
  /** `Patch` for a patch. */
  kind: string;
  name?: string;
  /** `[]` in a file of one definition, `[index]` in a file of several. */
  path: JsonPath;
  /** The offsets of the whole definition in the file's decoded text. */
  start: number;
  end: number;
  /** `loaded`: in effect. `replaced`: by a later pack. `broken`: it, or something it needs, has an error. `idle`: an optional patch without its target. */
  status: 'loaded' | 'replaced' | 'broken' | 'idle';
}

/** A mention of an ID. The range covers exactly the ID, also inside an expression. */
export interface Use extends Place {
  /** The ID of the definition that mentions it; for a patch, its target. */
  by: string;
}

export interface Named {
  id: string;
  kind: string;
  name: string;
}

export interface PackSummary {
  location: string;
  form: PackForm;
  base: boolean;
  /** From the manifest, or else from the pack's file name. Compare with `idKey`. */
  id: string;
  name: string;
  version?: string;
  author?: string;
  description?: string;
  dependencies: Readonly<Record<string, string>>;
  optionalDependencies?: readonly string[];
  /** `duplicate`: another copy of the mod loads instead. `blocked`: a dependency or its format rules it out. */
  status: 'loaded' | 'disabled' | 'duplicate' | 'blocked';
  /** For `duplicate` and `blocked`, the reason in a sentence. */
  reason?: string;
  /** The paths of its JSON files and images, sorted. */
  files: readonly string[];
  /** For a pack that is not loaded, what it holds. */
  adds: readonly Named[];
  replaces: readonly Named[];
  patches: readonly (Named & { fields: readonly string[] })[];
  errors: number;
  warnings: number;
}

/** Two or more mods change the same thing. */
export interface Conflict extends Named {
  /** Such as `Cost` or `Components/0/Amount`; `''` for the whole definition. */
  field: string;
  /** Pack locations, in load order. */
  packs: readonly string[];
  winner: string;
  /** `field` is a list. The first pack moves its entries, and the last pack's patch indexes it. */
  shifted?: true;
}

/** The result of a load: plain data that can be sent to a window. */
export interface Library {
  /**
   * All their references resolve, except that `ClassRestrictions` and `Act` may name something that failed to load. A
   * definition that has not changed since the last load is the same object.
   */
  definitions: readonly Definition[];
  /** IDs that use their last good definition, because the current one is broken. */
  stale: readonly string[];
  problems: readonly Problem[];
  /** In load order, with those that did not load in their place. */
  packs: readonly PackSummary[];
  conflicts: readonly Conflict[];
}

/** What an unsaved text would give if it were saved. */
export interface Draft {
  /** Those in the draft's own file. */
  problems: readonly Problem[];
  /** In file order. A patch gives its patched target. `definition` is missing where there is an error. */
  entries: readonly { origin: Origin; definition?: Definition }[];
}

export interface Image {
  mime: `image/${string}`;
  bytes: Uint8Array;
}

/** What differs between two loads. */
export interface Changes {
  added: readonly Definition[];
  changed: readonly Definition[];
  removed: readonly Definition[];
}
