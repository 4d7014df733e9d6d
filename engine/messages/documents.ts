import * as v from 'valibot';
import { call } from './define';

export const DOCUMENT_NAMES = ['run', 'earlierRun', 'settings', 'history'] as const;
export type DocumentName = (typeof DOCUMENT_NAMES)[number];

/** `null` stands for a file that does not exist. */
export interface StoredDocument {
  text: string | null;
  /** What the document held before its last write. */
  backup: string | null;
}

const name = v.picklist(DOCUMENT_NAMES);
const text = v.pipe(v.string(), v.maxLength(64 * 1024 * 1024));

/**
 * The game's own files. Main keeps them whole and takes the calls on each in order; the game decides what they mean.
 * A call that fails, as on a full or read-only disk, rejects with a message for the player.
 */
export const documentCalls = {
  readDocument: call(v.strictObject({ name }), 'game').returns<StoredDocument>(),
  writeDocument: call(v.strictObject({ name, text }), 'game').returns(),
  /** Removes the backup too. */
  removeDocument: call(v.strictObject({ name }), 'game').returns(),
  /** Keeps a damaged file (or its backup) under a new name, and answers with that path. */
  setDocumentAside: call(v.strictObject({ name, backup: v.optional(v.boolean()) }), 'game').returns<string>(),
  /** Writes a new file in `replays/`, named after `name`, and answers with its path. */
  saveReplay: call(v.strictObject({ name: v.pipe(v.string(), v.maxLength(200)), text })).returns<string>(),
};
