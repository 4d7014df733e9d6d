import * as v from 'valibot';
import type { Draft, FileRef, Origin, Problem, Use } from '../loading/types';
import { call } from './define';
import type { Timeline, TimelineChange, TimelineStep } from './timeline';

const name = v.pipe(v.string(), v.nonEmpty(), v.maxLength(4096));
const text = v.pipe(v.string(), v.maxLength(32 * 1024 * 1024));
const count = v.pipe(v.number(), v.integer(), v.minValue(0));
const bytes = v.custom<Uint8Array>((value) => value instanceof Uint8Array, 'Expected bytes');

/** `pack` is the location of a pack in the library; main refuses any other. */
const file = { pack: name, file: name };

/** `disk` is what the file held when editing began, or `null` if it did not exist. A `text` of `null` removes it. */
const edit = v.strictObject({ ...file, text: v.nullable(text), disk: v.nullable(text) });
export type FileEdit = v.InferOutput<typeof edit>;

/** What the editor has open. It is kept in `editor.json` in the user-data folder. */
export const storedTabsSchema = v.object({
  version: v.literal(1),
  tabs: v.array(v.object({ ...file, offset: count, unsaved: v.optional(v.object({ text, disk: v.nullable(text) })) })),
  active: v.optional(count),
  view: v.optional(v.picklist(['builder', 'both', 'json'])),
});
export type StoredTabs = v.InferOutput<typeof storedTabsSchema>;

export interface ContentIndex {
  origins: readonly Origin[];
  /** The locations of the packs that the editor does not write to: zips, and usually the base pack. */
  readOnly: readonly string[];
  /** Where the author's own mod is, or will be once it is needed. */
  own: string;
  /** Whether saving writes into the base pack's own files. It cannot in an installed app. */
  inPlace: 'on' | 'off' | 'impossible';
}

/** What the author's own mod is called until it is exported. */
export const OWN_MOD_NAME = 'My Changes';

const line = (most: number) => v.pipe(v.string(), v.maxLength(most));
const modLabel = v.strictObject({ name: v.pipe(line(100), v.nonEmpty()), author: line(200), version: line(60) });
export type ModLabel = v.InferOutput<typeof modLabel>;

const gameRequest = v.variant('type', [
  /** Adds the definition to the match on screen. With `fresh`, or with no match, it starts a new playtest. */
  v.strictObject({
    type: v.literal('Try'),
    id: name,
    fresh: v.boolean(),
    upgraded: v.boolean(),
    classId: v.optional(name),
    opponent: v.optional(name),
  }),
  /** A playtest from the position after that step. */
  v.strictObject({ type: v.literal('PlayFrom'), step: count }),
]);
export type GameRequest = v.InferOutput<typeof gameRequest>;

const step = v.looseObject({
  command: v.optional(v.looseObject({ type: name })),
  events: v.array(v.looseObject({ type: name })),
  state: v.looseObject({ turn: count, combatants: v.array(v.looseObject({})) }),
  choosing: v.boolean(),
});

const timelineChange = v.strictObject({
  place: v.picklist(['run', 'playtest', 'none']),
  keep: count,
  steps: v.array(v.custom<TimelineStep>((value) => v.is(step, value), 'Expected a step of a match')),
});

export const editorCalls = {
  getIndex: call(v.void(), 'editor').returns<ContentIndex>(),
  findUses: call(v.strictObject({ id: name }), 'editor').returns<readonly Use[]>(),
  /** `null` for a file that is not there. */
  readFile: call(v.strictObject(file), 'editor').returns<string | null>(),
  checkDraft: call(v.strictObject({ ...file, text }), 'editor').returns<Draft>(),
  /** The file's last text that had no error, if the editor has seen one. */
  readWorkingVersion: call(v.strictObject(file), 'editor').returns<string | null>(),
  /** Returns the files whose text is no longer `disk`. If there are any, nothing was written. */
  saveFiles: call(v.array(edit), 'editor').returns<FileRef[]>(),
  /** Never overwrites: a name that is taken gains a number. */
  createFile: call(v.strictObject({ ...file, text }), 'editor').returns<FileRef>(),
  /** With `part`, that text goes to the trash as a file of its own and the file stays. Returns where it went. */
  trashFile: call(v.strictObject({ ...file, part: v.optional(text) }), 'editor').returns<string>(),
  importImage: call(v.strictObject({ pack: name, name, bytes }), 'editor').returns<string>(),
  /** As a `data:` URL, or `null` if the game would refuse it. */
  readImage: call(v.strictObject(file), 'editor').returns<string | null>(),
  /** Copies an image to the same path in another pack, unless something is there. */
  copyImage: call(v.strictObject({ ...file, to: name }), 'editor').returns(),
  /**
   * This and `ownMod` return the mod's location. `ownMod` creates the author's own mod if needed, and loads it last.
   */
  createMod: call(v.strictObject({ name: v.pipe(name, v.maxLength(120)) }), 'editor').returns<string>(),
  ownMod: call(v.void(), 'editor').returns<string>(),
  /** Writes these into the manifest of a mod that is a folder. */
  labelMod: call(v.strictObject({ pack: name, label: modLabel }), 'editor').returns(),
  editBaseInPlace: call(v.strictObject({ on: v.boolean() }), 'editor').returns(),
  /** Asks where to put the zip. `null` if that is cancelled; no `path` if the mod has errors. */
  exportMod: call(v.strictObject({ pack: name }), 'editor').returns<{
    path?: string;
    problems: readonly Problem[];
  } | null>(),
  /** Asks where to put it. Returns the path, or `null` if that is cancelled. */
  exportCsv: call(v.strictObject({ name, text }), 'editor').returns<string | null>(),
  /** Asks for the folder that `exportImage` writes into. That call never overwrites a file. */
  pickImageFolder: call(v.void(), 'editor').returns<string | null>(),
  exportImage: call(v.strictObject({ name, bytes }), 'editor').returns(),
  readTabs: call(v.void(), 'editor').returns<StoredTabs | null>(),
  storeTabs: call(storedTabsSchema, 'editor').returns(),

  showGame: call(v.void(), 'editor').returns(),
  /** Puts the two windows side by side, or back where they were. */
  toggleSideBySide: call(v.void(), 'editor').returns(),
  /** Returns a sentence on what was done, and rejects with the reason if it could not be. */
  askGame: call(gameRequest, 'editor').returns<string>(),
  answerEditor: call(v.strictObject({ serial: count, done: v.boolean(), text }), 'game').returns(),
  getTimeline: call(v.void(), 'editor').returns<Timeline>(),
  changeTimeline: call(timelineChange, 'game').returns(),
};

export interface EditorPushes {
  /** To the editor: the packs have been read again. */
  filesRead: undefined;
  /** To the editor. */
  timelineChanged: TimelineChange;
  /** To the game. */
  editorAsks: { serial: number; request: GameRequest };
}
