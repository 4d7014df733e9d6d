/** The two IPC channels. They have their own file, so that the preload script does not bundle the table of calls. */
export const CALL_CHANNEL = 'cardwright:call';
export const PUSH_CHANNEL = 'cardwright:push';

/** Errors are sent as data, because Electron adds its own text to the message of a thrown error. */
export type Reply = { value: unknown } | { error: string };
