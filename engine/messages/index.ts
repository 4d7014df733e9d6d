/** Every message between processes. Windows import only types from here; the argument checks run in main. */
import { type AppPushes, appCalls } from './app';
import { type ContentPushes, contentCalls } from './content';
import type { ArgumentOf, ResultOf } from './define';
import { documentCalls } from './documents';
import { type EditorPushes, editorCalls } from './editor';
import { repertoireCalls } from './repertoire';

export const calls = { ...appCalls, ...contentCalls, ...documentCalls, ...editorCalls, ...repertoireCalls };
export type Calls = typeof calls;

/** The messages that the main process sends to a window without a call, by name. */
export type Pushes = AppPushes & ContentPushes & EditorPushes;

type ArgumentList<Argument> = undefined extends Argument ? [argument?: Argument] : [argument: Argument];

/** All that the preload gives a window. */
export interface Bridge {
  call<Name extends keyof Calls>(
    name: Name,
    ...argument: ArgumentList<ArgumentOf<Calls[Name]>>
  ): Promise<ResultOf<Calls[Name]>>;
  /** The first listener also gets the pushes that were sent before it. Returns a function that stops listening. */
  on<Name extends keyof Pushes>(name: Name, listener: (payload: Pushes[Name]) => void): () => void;
}
