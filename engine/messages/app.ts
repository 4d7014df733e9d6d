import * as v from 'valibot';
import { call } from './define';

export interface LaunchOptions {
  scenario?: string;
  editor: boolean;
  /** This window replaces one that crashed, and should go straight back to the run. */
  recovered: boolean;
}

/** A short message for the user. It may quote a mod, so it must only be shown as plain text. */
export interface Notice {
  severity: 'info' | 'warning' | 'error';
  text: string;
}

const text = v.pipe(v.string(), v.maxLength(4096));
const position = v.optional(v.pipe(v.number(), v.integer(), v.minValue(0)));

/** A place in a file (a `Problem` has this shape), or the ID of a definition. */
const editorTarget = v.union([
  v.object({ pack: text, file: text, line: position, column: position }),
  v.object({ id: text }),
]);
export type EditorTarget = v.InferOutput<typeof editorTarget>;

export const appCalls = {
  launchOptions: call(v.void()).returns<LaunchOptions>(),
  openEditor: call(v.optional(editorTarget)).returns(),
  /** Without `on`, it toggles. Returns the new state. */
  setFullScreen: call(v.strictObject({ on: v.optional(v.boolean()) })).returns<boolean>(),
  openFolder: call(v.strictObject({ folder: v.picklist(['home', 'mods', 'replays', 'logs']) })).returns(),
  showAbout: call(v.void()).returns(),
  log: call(v.strictObject({ level: v.picklist(['info', 'warning', 'error']), text: v.string() })).returns(),
  quit: call(v.void()).returns(),
};

export type EditCommand = 'undo' | 'redo' | 'selectAll';

export interface AppPushes {
  /** To the window in front: an item of the Edit menu was chosen. */
  edit: EditCommand;
  /** To either window: the outcome of something done from the menu. */
  notice: Notice;
  /** To the editor. */
  reveal: EditorTarget;
  /** To the game: the app was started again, with `--scenario`, while it was running. */
  playScenario: { id: string };
  /** To either window, however the change was made. */
  fullScreenChanged: { on: boolean };
  /** To either window: it was minimised or hidden, or is back. */
  visibilityChanged: { hidden: boolean };
}
