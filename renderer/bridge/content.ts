import { batch, type ReadonlySignal, signal } from '@preact/signals';
import type { ContentSnapshot, ContentUpdate } from '../../engine/messages/content';
import { idKey } from '../../engine/schema/ids';
import { bridge } from './bridge';

type Listener = (update: ContentUpdate, now: ContentSnapshot) => void;

const latest = signal<ContentSnapshot>({
  revision: -1,
  definitions: [],
  stale: [],
  problems: [],
  packs: [],
  conflicts: [],
});
const listeners = new Set<Listener>();

/** This window's copy of the loaded content. Objects and lists that an update does not change keep their identity. */
export const content: ReadonlySignal<ContentSnapshot> = latest;

/** Returns a function that removes the listener. */
export function onContentChange(listener: Listener): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

function updated(before: ContentSnapshot, { added, changed, removed, ...rest }: ContentUpdate): ContentSnapshot {
  if (added.length + changed.length + removed.length === 0) return { ...before, ...rest };
  const byId = new Map(before.definitions.map((definition) => [idKey(definition.ID), definition]));
  for (const definition of removed) byId.delete(idKey(definition.ID));
  for (const definition of [...added, ...changed]) byId.set(idKey(definition.ID), definition);
  return { ...before, ...rest, definitions: [...byId.values()] };
}

/** Fills `content` and keeps it current. Each window calls it once. */
export async function followContent(): Promise<ContentSnapshot> {
  latest.value = await bridge.call('getContent');
  bridge.on('contentUpdated', (update) => {
    if (update.revision <= latest.value.revision) return;
    batch(() => {
      latest.value = updated(latest.value, update);
      for (const listener of [...listeners]) listener(update, latest.value);
    });
  });
  return latest.value;
}
