import type { Page } from '@playwright/test';

interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** A piece of text or a card. `shown` is the part that its scrolling ancestors do not clip. */
interface Piece {
  name: string;
  shown: Box[];
  cut: boolean;
  /** A word that starts on one line and ends on the next. */
  brokenWord?: string;
}

/** Runs in the page, so it can use nothing from outside itself. */
function measure(): Piece[] {
  const root = [...document.querySelectorAll('dialog[open]')].at(-1) ?? document.body;
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT | NodeFilter.SHOW_ELEMENT);
  const pieces: Piece[] = [];
  while (walker.nextNode()) {
    const node = walker.currentNode;
    const isCard = node instanceof HTMLCanvasElement && node.matches('.card');
    const name = isCard ? 'a card' : node instanceof Text ? node.data.trim() : '';
    if (!name || node.parentElement?.closest('.visually-hidden, .tooltips, .notice-list, .match, option')) continue;
    const range = document.createRange();
    range.selectNode(node);
    // A line's box is taller than its letters.
    let boxes = [...range.getClientRects()].map(({ left, top, right, bottom, height }) => {
      const air = isCard ? 0 : height / 5;
      return { left, right, top: top + air, bottom: bottom - air };
    });
    let cut = false;
    for (let outer = node.parentElement; outer; outer = outer.parentElement) {
      const isPage = outer === document.body;
      const { overflowX, overflowY } = getComputedStyle(outer);
      if (overflowX === 'visible' && !isPage) continue;
      const edge = isPage ? new DOMRect(0, 0, innerWidth, innerHeight) : outer.getBoundingClientRect();
      cut ||= overflowX !== 'auto' && boxes.some(({ left, right }) => left < edge.left - 1 || right > edge.right + 1);
      cut ||= overflowY !== 'auto' && boxes.some(({ top, bottom }) => top < edge.top - 1 || bottom > edge.bottom + 1);
      // Content above or left of a box's start cannot be scrolled to.
      const start = { left: edge.left - outer.scrollLeft, top: edge.top - outer.scrollTop };
      cut ||= boxes.some(({ left, top }) => left < start.left - 1 || top < start.top - 1);
      boxes = boxes
        .map(({ left, top, right, bottom }) => ({
          left: Math.max(left, edge.left),
          top: Math.max(top, edge.top),
          right: Math.min(right, edge.right),
          bottom: Math.min(bottom, edge.bottom),
        }))
        .filter(({ left, top, right, bottom }) => left < right && top < bottom);
    }
    // Longer runs of letters are not words, and must break somewhere.
    const words = node instanceof Text ? [...node.data.matchAll(/(?<!\S)\p{L}{2,16}(?!\S*\p{L})/gu)] : [];
    const brokenWord = words.find(({ 0: word, index }) => {
      range.setStart(node, index);
      range.setEnd(node, index + word.length);
      return (
        new Set([...range.getClientRects()].filter(({ width }) => width > 0).map(({ top }) => Math.round(top))).size > 1
      );
    })?.[0];
    pieces.push({ name, shown: boxes, cut, brokenWord });
  }
  return pieces;
}

const meet = (a: Box, b: Box): boolean =>
  Math.min(a.right, b.right) - Math.max(a.left, b.left) > 2 &&
  Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 2;

/**
 * Lists the texts and cards, outside a match, that overlap, break inside a word, or are clipped and cannot be scrolled
 * to.
 */
export async function layoutFaults(page: Page): Promise<string[]> {
  const pieces = await page.evaluate(measure);
  return pieces.flatMap((piece, index) => [
    ...(piece.cut ? [`"${piece.name}" is cut off`] : []),
    ...(piece.brokenWord ? [`"${piece.brokenWord}" is broken across lines`] : []),
    ...pieces
      .slice(index + 1)
      .filter((other) => piece.shown.some((a) => other.shown.some((b) => meet(a, b))))
      .map((other) => `"${piece.name}" overlaps "${other.name}"`),
  ]);
}
