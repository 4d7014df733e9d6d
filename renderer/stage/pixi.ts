import { drawsInSoftware } from './graphics-card';
import 'pixi.js/unsafe-eval';
import { signal } from '@preact/signals';
import { autoDetectRenderer, Container, type Renderer, Ticker, WebGLRenderer } from 'pixi.js';
import { logError } from '../bridge/bridge';
import { viewport } from '../ui/viewport';
import type { Figure } from './figure';
import { drawWith, redraw } from './frames';
import { StageSet } from './scenery-view';

/** Frames a second while nothing moves but the sway. Without a graphics card each frame costs far more. */
const IDLE_RATE = { accelerated: 20, software: 3 };

export const root = new Container();
export const set = new StageSet();
export const cast = new Container<Figure>();
/** Sparks and cards in flight, in front of the curtains. */
export const air = new Container();
root.addChild(set.behind, cast, set.before, air);

/** What the player should know about the state of the graphics, if anything. */
export const trouble = signal<string | null>(null);

function isAccelerated(renderer: Renderer): boolean {
  if (!(renderer instanceof WebGLRenderer)) return false;
  const names = renderer.gl.getExtension('WEBGL_debug_renderer_info');
  return !drawsInSoftware(names ? renderer.gl.getParameter(names.UNMASKED_RENDERER_WEBGL) : '');
}

function setLost(canvas: HTMLCanvasElement, reason: string | null): void {
  canvas.hidden = reason !== null;
  document.documentElement.classList.toggle('stage-lost', reason !== null);
  trouble.value = reason;
}

/** Every texture keeps its canvas, so Pixi uploads them again by itself; only a frame must be asked for. */
function watchContext(canvas: HTMLCanvasElement): void {
  canvas.addEventListener('webglcontextlost', () => {
    setLost(canvas, 'The graphics driver has stopped. You can play on, and the scenery will return when it does.');
  });
  canvas.addEventListener('webglcontextrestored', () => {
    setLost(canvas, null);
    redraw();
  });
}

/** Asks for WebGL outright: Pixi would first make a whole context just to see whether it can. */
async function rendererOn(canvas: HTMLCanvasElement): Promise<Renderer> {
  // The DOM takes all input, so Pixi's extensions for events and accessibility stay out.
  const options = { canvas, background: '#0e0709', skipExtensionImports: true, width: 1, height: 1 };
  const renderer = new WebGLRenderer();
  return renderer.init(options).then(
    () => renderer,
    () => autoDetectRenderer({ ...options, preference: ['canvas'] }),
  );
}

async function open(canvas: HTMLCanvasElement): Promise<void> {
  const renderer = await rendererOn(canvas);
  // Pixi's own clock would wake the window sixty times a second.
  Ticker.system.autoStart = false;
  Ticker.system.stop();
  const accelerated = isAccelerated(renderer);
  // A software renderer samples every texture of a batch for every pixel.
  if (!accelerated) renderer.limits.maxBatchableTextures = 1;
  watchContext(canvas);
  if (!(renderer instanceof WebGLRenderer)) {
    trouble.value = 'WebGL is not available here, so the stage is drawn without the graphics card.';
  }
  viewport.subscribe(redraw);
  drawWith({
    idleGap: 1000 / IDLE_RATE[accelerated ? 'accelerated' : 'software'],
    draw(seconds) {
      if (canvas.hidden || !set.isPainted) return;
      const { width, height, density } = viewport.peek();
      renderer.resize(Math.max(1, width), Math.max(1, height), density);
      set.sway(seconds);
      for (const figure of cast.children) figure.sway(seconds);
      renderer.render(root);
      canvas.classList.add('drawn');
    },
  });
}

let theCanvas: HTMLCanvasElement | undefined;

/** The window's one stage, opened when it is first asked for. */
export function stageCanvas(): HTMLCanvasElement {
  if (theCanvas) return theCanvas;
  const canvas = document.createElement('canvas');
  theCanvas = canvas;
  open(canvas).catch((error: Error) => {
    logError(error);
    setLost(canvas, `The stage can't be drawn (${error.message}), but you can play without it.`);
  });
  return canvas;
}
