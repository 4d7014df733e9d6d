import { signal } from '@preact/signals';
import type { StoredTabs } from '../../engine/messages/editor';

export type PanelName = 'Problems' | 'Uses' | 'Match' | 'Tests' | 'Balance' | 'Table';

/** The panel that is open under the text, if any. */
export const panel = signal<PanelName | undefined>(undefined);

/** In pixels, once a divider has been dragged. Until then the style sheet fits them to the window. */
export const sizes = signal<{ browser?: number; preview?: number; dock?: number }>({});

export type View = NonNullable<StoredTabs['view']>;

/** How the open file is shown: in the builder, as JSON, or both side by side. */
export const view = signal<View>('builder');

export function showJson(): void {
  if (view.value === 'builder') view.value = 'both';
}
