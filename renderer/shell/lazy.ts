import { signal } from '@preact/signals';

/** The stage and every screen but the title. Null until they have loaded. */
export const lazyBundle = signal<typeof import('./lazy-bundle') | null>(null);

export async function loadLazyBundle(): Promise<void> {
  lazyBundle.value = await import('./lazy-bundle');
}
