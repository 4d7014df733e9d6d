import { signal } from '@preact/signals';

export type PanelName = 'Problems' | 'Uses' | 'Match' | 'Tests' | 'Balance';

/** The panel that is open under the text, if any. */
export const panel = signal<PanelName | undefined>(undefined);

/** In pixels, once a divider has been dragged. Until then the style sheet fits them to the window. */
export const sizes = signal<{ browser?: number; preview?: number; dock?: number }>({});
