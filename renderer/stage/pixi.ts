// The stage is one Pixi canvas behind the page. It draws the scenery, then the puppets, then the curtains, then
// particles and flying cards. All text and input stay in the DOM, so the game is still playable when the canvas fails.

import { drawsInSoftware } from './graphics-card';
import 'pixi.js/unsafe-eval';
import { signal } from '@preact/signals';
import { autoDetectRenderer, Container, type Renderer, Ticker, WebGLRenderer } from 'pixi.js';
import { logError } from '../bridge/bridge';
import { viewport } from '../ui/viewport';
import type { Figure } from './figure';
import { drawWith, redraw } from './frames';
import { SceneryView } from './scenery-view';

/** Frames a second while nothing moves but the sway. Without a graphics card each frame costs far more. */
const IDLE_RATE = { accelerated: 20, software: 3 };

export const root = new Container();
export const sceneryView = new SceneryView();
export const puppets = new Container<Figure>();
/** Particles and flying cards, in front of the curtains. */
export const foreground = new Container();
root.addChild(sceneryView.behind, puppets, sceneryView.before, foreground);

/** A message for the player about a graphics problem, if there is one. */
export const graphicsProblem = signal<string | null>(null);

function isAccelerated(renderer: Renderer): boolean {
  if (!(renderer instanceof WebGLRenderer)) return false;
  const names = renderer.gl.getExtension('WEBGL_debug_renderer_info');
  return !drawsInSoftware(names ? renderer.gl.getParameter(names.UNMASKED_RENDERER_WEBGL) : '');
}

function setLost(canvas: HTMLCanvasElement, reason: string | null): void {
  canvas.hidden = reason !== null;
  document.documentElement.classList.toggle('stage-lost', reason !== null);
  graphicsProblem.value = reason;
}

/**
 * Handles a lost WebGL context. Textures keep their canvases and Pixi uploads them again, so only a redraw is needed.
 */
function watchContext(canvas: HTMLCanvasElement): void {
  canvas.addEventListener('webglcontextlost', () => {
    setLost(canvas, 'The graphics driver has stopped. You can play on, and the scenery will return when it does.');
  });
  canvas.addEventListener('webglcontextrestored', () => {
    setLost(canvas, null);
    redraw();
  });
}

/** Creates the WebGL renderer directly. Pixi's detection would first create an extra context as a test. */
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
    graphicsProblem.value = 'WebGL is not available here, so the stage is drawn without the graphics card.';
  }
  viewport.subscribe(redraw);
  drawWith({
    idleGap: 1000 / IDLE_RATE[accelerated ? 'accelerated' : 'software'],
    draw(seconds) {
      if (canvas.hidden || !sceneryView.isPainted) return;
      const { width, height, density } = viewport.peek();
      renderer.resize(Math.max(1, width), Math.max(1, height), density);
      sceneryView.sway(seconds);
      for (const figure of puppets.children) figure.sway(seconds);
      renderer.render(root);
      canvas.classList.add('drawn');
    },
  });
}

let theCanvas: HTMLCanvasElement | undefined;

/** The window's only stage canvas, created on first use. */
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
