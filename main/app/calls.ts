import { ipcMain } from 'electron';
import * as v from 'valibot';
import { type Calls, calls } from '../../engine/messages';
import { CALL_CHANNEL, type Reply } from '../../engine/messages/channels';
import type { Call, Handlers, WindowName } from '../../engine/messages/define';
import type { Services } from '../handlers/services';
import { messageOf } from '../storage/errors';

const isCallName = (name: unknown): name is keyof Calls => typeof name === 'string' && Object.hasOwn(calls, name);

function dispatch(handlers: Handlers<Calls>, from: WindowName | undefined, name: unknown, argument: unknown): unknown {
  if (!isCallName(name)) throw new Error('There is no such call.');
  const call: Call = calls[name];
  if (!from || (call.from && call.from !== from)) throw new Error(`This window may not call ${name}.`);
  const parsed = v.safeParse(call.argument, argument, { abortEarly: true });
  if (!parsed.success) {
    const [issue] = parsed.issues;
    throw new Error(`The ${v.getDotPath(issue) ?? 'argument'} given to ${name} is wrong. ${issue.message}.`);
  }
  return handlers[name](parsed.output as never, from);
}

/** Receives every call from the windows. The sender, the name and the argument are checked before a handler runs. */
export function handleCalls(handlers: Handlers<Calls>, { windows, log }: Services): void {
  ipcMain.handle(CALL_CHANNEL, async (event, name: unknown, argument: unknown): Promise<Reply> => {
    try {
      return { value: await dispatch(handlers, windows.nameOf(event.senderFrame), name, argument) };
    } catch (error) {
      log.error(`The call ${isCallName(name) ? name : 'of an unknown name'} failed`, error);
      return { error: messageOf(error) };
    }
  });
}
