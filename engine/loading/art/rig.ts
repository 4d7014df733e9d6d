// A puppet is an SVG whose groups have joints. A `<g>` with `data-joint` is a part: it turns about that point, and
// carries the parts inside it. Its other `data-` attributes say how far it turns in each pose. The loader reads the rig
// to check it, and the stage reads it again to cut the drawing into layers that it can move.

import { nearestName } from '../../schema/nearest';
import { didYouMean, quote } from '../diagnostics/wording';
import { LIMITS } from '../limits';
import { replaceTags, type Tag } from './outline';

export const POSES = ['idle', 'windup', 'strike', 'guard', 'flinch', 'fall'] as const;
export type PoseName = (typeof POSES)[number];

export type Spot = readonly [x: number, y: number];

/** Degrees clockwise, and a shift. */
export type Move = readonly [degrees: number, x: number, y: number];

/** Points are measured from the top left corner of the `viewBox`. */
export interface Part {
  /** The index of the part that carries it, which comes earlier, or -1. */
  parent: number;
  joint: Spot;
  rod?: Spot;
  moves: Partial<Record<PoseName, Move>>;
}

/** Shapes that follow each other in the file and belong to one part, or to none (-1). */
export interface Layer {
  part: number;
  shapes: Tag[];
}

export interface Rig {
  width: number;
  height: number;
  parts: Part[];
  /** From the back to the front. */
  layers: Layer[];
}

const ATTRIBUTES = ['joint', 'rod', ...POSES].map((name) => `data-${name}`);
const SHAPE = /^(path|rect|circle|ellipse|line|polyline|polygon|text|use|image|a|switch|svg|foreignObject)$/;
const LARGEST_NUMBER = 100_000;

/** Matches every SVG that has a rig or looks, so that the others need not be read again. */
export const PUPPET_MARK = new RegExp(`\\s(${ATTRIBUTES.join('|')}|data-only|data-except)\\s*=`);

class RigError extends Error {}

function fail({ line }: Tag, what: string): never {
  throw new RigError(`at line ${line}, ${what}`);
}

function numbersIn(tag: Tag, name: string, counts: readonly number[], expected: string): number[] | undefined {
  const written = tag.attributes[name];
  if (written === undefined) return undefined;
  const numbers = (written.match(/[^\s,]+/g) ?? []).map(Number);
  if (counts.includes(numbers.length) && numbers.every((each) => Math.abs(each) <= LARGEST_NUMBER)) return numbers;
  return fail(tag, `${name} is ${quote(written)}, but must be ${expected}.`);
}

function checkAttributes(tag: Tag, canBePart: boolean): void {
  const names = Object.keys(tag.attributes).filter((name) => name.startsWith('data-'));
  const first = names.find((name) => ATTRIBUTES.includes(name));
  if (!first) return;
  if (tag.name !== 'g') fail(tag, `${first} is on a <${tag.name}>. Put it on a <g> around the shapes that move.`);
  if (!canBePart) fail(tag, 'a part is inside a tag that is not a <g>. Move it out.');
  for (const name of names.filter((each) => !ATTRIBUTES.includes(each))) {
    const meant = nearestName(name.slice('data-'.length), ['joint', 'rod', ...POSES]);
    if (meant) fail(tag, `${name} means nothing.${didYouMean(`data-${meant}`)}`);
  }
  if (!names.includes('data-joint')) fail(tag, `${first} needs a data-joint on the same <g>, to turn about.`);
}

function partOf(tag: Tag, parent: number, [left, top]: Spot): Part | undefined {
  const spot = (name: string): Spot | undefined => {
    const [x, y] = numbersIn(tag, name, [2], 'a point, such as "120 80"') ?? [];
    return x === undefined || y === undefined ? undefined : [x - left, y - top];
  };
  const joint = spot('data-joint');
  if (!joint) return undefined;
  const moves: Part['moves'] = {};
  for (const pose of POSES) {
    const move = numbersIn(tag, `data-${pose}`, [1, 3], 'degrees, such as "-40", or degrees and a shift: "-40 10 0"');
    if (move) moves[pose] = [move[0] ?? 0, move[1] ?? 0, move[2] ?? 0];
  }
  return { parent, joint, rod: spot('data-rod'), moves };
}

function rigOf(root: Tag): Rig | undefined {
  const box = root.attributes.viewBox?.match(/[^\s,]+/g)?.map(Number) ?? [];
  const [left = 0, top = 0, width = 0, height = 0] = box;
  const rig: Rig = { width, height, parts: [], layers: [] };
  function visit(tag: Tag, parent: number, isDrawn: boolean): void {
    checkAttributes(tag, isDrawn);
    const part = partOf(tag, parent, [left, top]);
    if (part && rig.parts.push(part) > LIMITS.puppetParts) fail(tag, `it has over ${LIMITS.puppetParts} parts.`);
    if (isDrawn && tag !== root && SHAPE.test(tag.name)) {
      if (rig.layers.at(-1)?.part !== parent) rig.layers.push({ part: parent, shapes: [] });
      rig.layers.at(-1)?.shapes.push(tag);
    }
    const owner = part ? rig.parts.length - 1 : parent;
    for (const child of tag.children) visit(child, owner, isDrawn && (tag === root || tag.name === 'g'));
  }
  visit(root, -1, true);
  if (rig.parts.length === 0) return undefined;
  if (!(width > 0 && height > 0 && box.every(Number.isFinite)))
    fail(root, 'the <svg> tag needs a viewBox, such as "0 0 400 400", in which joints are measured.');
  return rig;
}

/** An SVG's rig, or nothing if it has no joints. `caution` follows the art's name. */
export function readRig(root: Tag): { rig?: Rig; caution?: string } {
  try {
    return { rig: rigOf(root) };
  } catch (error) {
    if (error instanceof RigError) return { caution: `is shown without its joints: ${error.message}` };
    throw error;
  }
}

/** The SVG with one layer showing. The others are only hidden, since this one may `<use>` their shapes. */
export function layerSvg(text: string, { layers }: Rig, layer: Layer): string {
  const others = layers.flatMap((each) => (each === layer ? [] : each.shapes));
  return replaceTags(text, others, (shape) => `<g xmlns="http://www.w3.org/2000/svg" display="none">${shape}</g>`);
}
