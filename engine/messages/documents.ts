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
 * The game's own files. The main process writes them atomically and in order, and does not look inside them. A call
 * that fails, for example on a full disk, rejects with a message for the player.
 */
export const documentCalls = {
  readDocument: call(v.strictObject({ name }), 'game').returns<StoredDocument>(),
  writeDocument: call(v.strictObject({ name, text }), 'game').returns(),
  /** Removes the backup too. */
  removeDocument: call(v.strictObject({ name }), 'game').returns(),
  /** Keeps a damaged file (or its backup) under a new name, and returns that path. */
  setDocumentAside: call(v.strictObject({ name, backup: v.optional(v.boolean()) }), 'game').returns<string>(),
  /** Writes a new file in `replays/`, named after `name`, and returns its path. */
  saveReplay: call(v.strictObject({ name: v.pipe(v.string(), v.maxLength(200)), text })).returns<string>(),
};
