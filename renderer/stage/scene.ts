import { computed, signal } from '@preact/signals';
import type { Scenery } from '../../engine/kinds/act';
import { Layers, useLayer } from '../ui/layers';

export interface Scene {
  scenery?: Scenery;
  /** From the bottom of the window to the ground line, in rem. */
  floor?: number;
  /** How much the background is darkened, from 0 to 1. */
  dim?: number;
  curtains?: 'open' | 'closed';
}

export const DEFAULT_SCENERY: Scenery = {
  Light: '#fbc470',
  Glow: '#b8502a',
  Ground: '#1c100c',
  Far: ['hill-fort', 'forest', 'windmill', 'pine-tree', 'church'],
  Near: ['dead-wood', 'high-grass', 'willow-tree', 'reed', 'high-grass'],
  Sky: ['sun-cloud', 'dove', 'polar-star', 'round-star'],
};

/** Between one screen and the next, the stage stays as it was. */
export const scene = signal<Scene>({});
const asked: Layers<Scene> = new Layers(() => {
  scene.value = asked.topFirst()[0] ?? scene.peek();
});

export const floor = computed(() => scene.value.floor ?? 9);

export const sceneNow = (): Scene => scene.peek();

/** Sets the scene while the component is mounted. If several do, the last one mounted wins. */
export function useScene(wanted: Scene): void {
  useLayer(asked, wanted);
}
