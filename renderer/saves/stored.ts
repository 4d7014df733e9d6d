import { type ReadonlySignal, signal } from '@preact/signals';
import type { DocumentFile } from './document';
import type { Format } from './formats';

export interface Stored<Value> {
  value: ReadonlySignal<Value>;
  load(): Promise<void>;
  /** Changes the value at once, and returns whether it was also written. */
  set(value: Value): Promise<boolean>;
}

/** A signal whose value is stored in a document. */
export function stored<Value>(document: DocumentFile, format: Format<Value>, initial: Value): Stored<Value> {
  const value = signal(initial);
  return {
    value,
    async load() {
      await document.load((text) => {
        const reading = format.read(text);
        if (reading.status !== 'ok') return reading;
        value.value = reading.value;
        return undefined;
      });
    },
    set(next) {
      value.value = next;
      return document.write(format.write(next));
    },
  };
}
