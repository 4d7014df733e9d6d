import type { RunState, Scene } from './state';

export type SceneOf<Type extends Scene['type']> = Extract<Scene, { type: Type }>;

/** The current scene, or nothing at the map. Between commands, a queued action is never on top. */
export const sceneOf = (state: RunState): Scene | undefined => state.stack.at(-1) as Scene | undefined;

export function sceneAs<Type extends Scene['type']>(state: RunState, type: Type): SceneOf<Type> | undefined {
  const scene = sceneOf(state);
  return scene?.type === type ? (scene as SceneOf<Type>) : undefined;
}

export function replaceScene(state: RunState, scene: Scene): void {
  state.stack[state.stack.length - 1] = scene;
}

export const replaced = <T>(list: readonly T[], index: number, entry: T): T[] =>
  list.map((old, at) => (at === index ? entry : old));
