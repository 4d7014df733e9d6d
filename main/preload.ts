import { contextBridge, ipcRenderer } from 'electron';
import { CALL_CHANNEL, PUSH_CHANNEL, type Reply } from '../engine/messages/channels';

type Listener = (payload: unknown) => void;

/** Pushes are kept until they have a listener. This limit stops them from piling up if none is ever added. */
const MAX_HELD_PUSHES = 20;

const listeners = new Map<string, Set<Listener>>();
const held = new Map<string, unknown[]>();

ipcRenderer.on(PUSH_CHANNEL, (_event, name: string, payload: unknown) => {
  const listening = listeners.get(name);
  if (listening) for (const listener of [...listening]) listener(payload);
  else held.set(name, [...(held.get(name) ?? []), payload].slice(-MAX_HELD_PUSHES));
});

async function call(name: string, argument: unknown): Promise<unknown> {
  const reply: Reply = await ipcRenderer.invoke(CALL_CHANNEL, name, argument);
  if ('error' in reply) throw new Error(reply.error);
  return reply.value;
}

function on(name: string, listener: Listener): () => void {
  const listening = listeners.get(name) ?? new Set();
  listeners.set(name, listening.add(listener));
  const missed = held.get(name) ?? [];
  held.delete(name);
  for (const payload of missed) queueMicrotask(() => listener(payload));
  return () => void listening.delete(listener);
}

contextBridge.exposeInMainWorld('cardwright', { call, on });
