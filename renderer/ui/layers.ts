import { useLayoutEffect, useMemo } from 'preact/hooks';

let rendered = 0;

/**
 * A stack of values, one for each mounted component that adds one. A child is above its parent, and a later component
 * is above both.
 */
export class Layers<Value> {
  readonly byHeight = new Map<number, Value>();

  constructor(readonly onChange?: () => void) {}

  topFirst(): Value[] {
    return [...this.byHeight].sort(([a], [b]) => b - a).map(([, value]) => value);
  }
}

export function useLayer<Value>(layers: Layers<Value>, value: Value): void {
  // Taken while rendering, because effects run for children before their parents.
  const height = useMemo(() => rendered++, []);
  useLayoutEffect(() => {
    layers.byHeight.set(height, value);
    layers.onChange?.();
  });
  useLayoutEffect(
    () => () => {
      layers.byHeight.delete(height);
      layers.onChange?.();
    },
    [],
  );
}
