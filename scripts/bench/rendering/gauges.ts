import type { CDPSession, Page } from '@playwright/test';

interface Counts {
  frames: number;
  drawCalls: number;
  textures: number;
  buffers: number;
}

/** Reloads the page with its WebGL calls counted. */
export async function countWebGl(page: Page): Promise<() => Promise<Counts>> {
  // As text, because tsx adds helpers of its own to a function's source.
  await page.addInitScript(`{
    const counts = (globalThis.webGlCounts = { frames: 0, drawCalls: 0, textures: 0, buffers: 0 });
    const count = (method, counter, step) => {
      const original = WebGL2RenderingContext.prototype[method];
      WebGL2RenderingContext.prototype[method] = function (...args) {
        counts[counter] += step;
        return original.apply(this, args);
      };
    };
    count('clear', 'frames', 1);
    count('drawElements', 'drawCalls', 1);
    count('createTexture', 'textures', 1);
    count('deleteTexture', 'textures', -1);
    count('createBuffer', 'buffers', 1);
    count('deleteBuffer', 'buffers', -1);
  }`);
  await page.reload();
  return () => page.evaluate('webGlCounts');
}

/** What the page still holds after a full collection. */
export async function held(session: CDPSession): Promise<Record<string, number>> {
  // The first collection frees only wrappers. The second frees the objects behind them.
  for (let pass = 0; pass < 2; pass++) await session.send('HeapProfiler.collectGarbage');
  const { usedSize } = await session.send('Runtime.getHeapUsage');
  const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
  return { 'heap MB': Number((usedSize / 2 ** 20).toFixed(1)), nodes, listeners: jsEventListeners };
}
