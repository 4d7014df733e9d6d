import type { Span } from '../../engine/spans';
import { sortOfCard } from '../../engine/view/card-sorts';
import type { CardView } from '../../engine/view/types';
import { blend, bodyFont, type Context2D, createContext, displayFont, drawArt, SHIELDS, WORD_SPACING } from '../art';
import { preferences } from '../ui/preferences';
import { frameColour, INK, inlay, METALS, paintFrame, rounded } from './frame';
import { type Block, CARD, layOut, markWidth, NAME, SYMBOL_HEIGHT, spanFont, TEXT } from './layout';
import { widthOf } from './wrap';

const CHANGE_INKS = { better: '#11692a', worse: '#b81d18' };
const COINS = { better: ['#e9ffd9', '#6fcf62'], worse: ['#ffe0d4', '#f2745c'], none: ['#fff4c4', '#e5a534'] };

export const kindLabel = (card: CardView): string =>
  card.rarity === 'Normal' ? sortOfCard(card) : `${card.rarity} ${sortOfCard(card)}`;

function inkOf({ role, change, branch, struck }: Span): string {
  if (struck || branch === 'idle') return '#85745c';
  if (change) return CHANGE_INKS[change];
  return role === 'term' || role === 'label' ? '#823a08' : '#24150e';
}

/** Draws an arrow beside a changed number, so that colour is not the only sign. */
function paintChangeMark(ctx: Context2D, change: Span['change'], x: number, y: number, size: number): void {
  const point = change === 'better' ? -size : size;
  ctx.fill(new Path2D(`M${x} ${y - point / 2}h${size}l${-size / 2} ${point}z`));
}

function paintShields(ctx: Context2D, x: number, y: number, height: number): void {
  ctx.save();
  ctx.translate(x, y);
  ctx.scale(height / SHIELDS.height, height / SHIELDS.height);
  for (const { path, fill } of SHIELDS.shapes) inlay(ctx, new Path2D(path), fill, SHIELDS.outline, 1.4);
  ctx.restore();
}

/** A strip of paler paper behind the added words of a row. */
function paintSlip(ctx: Context2D, row: Block['rows'][number], y: number, height: number): void {
  const first = row.findIndex(({ span }) => span.added);
  if (first < 0) return;
  const x = (CARD.width - widthOf(row)) / 2 + widthOf(row.slice(0, first));
  const width = widthOf(row.slice(first, row.findLastIndex(({ span }) => span.added) + 1));
  inlay(ctx, rounded(x - 3, y + 0.4, width + 6, height - 0.8, 1), '#fffef8', 'rgb(70 45 20 / 0.55)', 0.7);
}

function paintRules(ctx: Context2D, { rows, size }: Block, panelTop: number): void {
  const step = size * TEXT.leading;
  const top = (panelTop + TEXT.inset + TEXT.bottom - rows.length * step) / 2;
  ctx.textAlign = 'left';
  for (const [index, row] of rows.entries()) {
    const y = top + index * step;
    paintSlip(ctx, row, y, step);
    let x = (CARD.width - widthOf(row)) / 2;
    for (const { span, text, width } of row) {
      if (span.branch === 'live') {
        ctx.fillStyle = '#ffdf7d';
        ctx.fillRect(x - 0.2, y + 0.5, width + 0.4, step - 1);
      }
      if (span.isNew) {
        ctx.fillStyle = '#b4eea0';
        ctx.fillRect(x - 1, y + 0.5, width + 2, step - 1);
        ctx.fillStyle = CHANGE_INKS.better;
        ctx.fillRect(x - 1, y + step - 2, width + 2, 1.5);
      }
      ctx.fillStyle = inkOf(span);
      ctx.font = spanFont(span, size);
      if (span.symbol) paintShields(ctx, x, y + size * 0.08, size * SYMBOL_HEIGHT);
      else ctx.fillText(text, x, y + size * 0.8);
      if (span.struck) {
        ctx.fillStyle = CHANGE_INKS.worse;
        ctx.fillRect(x - 0.5, y + size * 0.5, width + 1, size * 0.1);
      }
      x += width;
      if (span.change) paintChangeMark(ctx, span.change, x - markWidth(span, size) + 1, y + step / 2, size * 0.38);
    }
  }
}

function paintName(ctx: Context2D, { rows, size }: Block, card: CardView): void {
  const x = card.cost === null ? CARD.width / 2 : NAME.centreX;
  ctx.font = displayFont(size);
  for (const [index, row] of rows.entries()) {
    const text = row.map((run) => run.text).join('');
    const y = NAME.centreY + (index - (rows.length - 1) / 2) * size * NAME.leading + size * 0.35;
    ctx.fillStyle = INK;
    ctx.fillText(text, x, y + 1.2);
    ctx.fillStyle = card.upgraded ? '#bdf7a0' : '#fff5dd';
    ctx.fillText(text, x, y);
  }
}

function paintCost(ctx: Context2D, { cost, costChange }: CardView): void {
  if (cost === null) return;
  const coin = blend(ctx.createRadialGradient(16, 14, 2, 21, 21, 22), ...COINS[costChange ?? 'none']);
  inlay(ctx, rounded(1.5, 1.5, 39, 39, 20), coin, INK, 2.5);
  inlay(ctx, rounded(5.5, 5.5, 31, 31, 16), 'transparent', 'rgb(110 60 0 / 0.4)', 1);
  ctx.fillStyle = INK;
  ctx.font = bodyFont(31, true);
  ctx.fillText(String(cost), 21, 30.5, 28);
  if (costChange) paintChangeMark(ctx, costChange, 30, 21, 6);
}

/** Resource costs hang below the Energy cost, where a fanned hand leaves them in view. Many of them get smaller. */
function paintResourceCosts(ctx: Context2D, { resourceCosts = [] }: CardView, panelTop: number): void {
  const [top, height] = [43, 32];
  ctx.save();
  ctx.translate(1.5, top);
  const scale = Math.min(1, (panelTop - top) / (resourceCosts.length * (height + 2)));
  ctx.scale(scale, scale);
  ctx.font = bodyFont(27, true);
  ctx.textAlign = 'left';
  for (const { art, colour, amount } of resourceCosts) {
    const plate = rounded(0, 0, 35 + ctx.measureText(String(amount)).width, height, 10);
    inlay(ctx, plate, colour, INK, 2.5);
    ctx.fillStyle = blend(ctx.createLinearGradient(0, 0, 0, height), 'rgb(0 0 0 / 0.1)', 'rgb(0 0 0 / 0.5)');
    ctx.fill(plate);
    drawArt(ctx, art, { x: 4, y: 5, width: 22, height: 22 }, '#fffaf0');
    ctx.fillStyle = '#fffaf0';
    ctx.fillText(String(amount), 28, 24.5);
    ctx.translate(0, height + 2);
  }
  ctx.restore();
}

function paintRibbon(ctx: Context2D, card: CardView, y: number): void {
  const label = kindLabel(card);
  const [light, dark] = METALS[card.rarity];
  ctx.font = bodyFont(15, true);
  const half = ctx.measureText(label).width / 2 + 6;
  const ribbon = new Path2D(`M${100 - half} ${y - 10}h${2 * half}l8 9.5-8 9.5h${-2 * half}l-8-9.5z`);
  inlay(ctx, ribbon, blend(ctx.createLinearGradient(0, y - 10, 0, y + 22), light, dark), INK, 1.4);
  ctx.fillStyle = INK;
  ctx.fillText(label, 100, y + 4);
  if (!card.heroClass) return;
  inlay(ctx, rounded(166, y - 19, 27, 27, 14), frameColour(card), light, 1.5);
  drawArt(ctx, card.heroClass.art, { x: 170, y: y - 15, width: 19, height: 19 }, '#fff5dd');
}

/** Paints a card `width` pixels wide. Called inside an effect, it runs again as its picture and fonts arrive. */
export function paintCard(canvas: HTMLCanvasElement, card: CardView, width: number): void {
  const layout = layOut(card, preferences.textSize.value);
  const ctx = createContext(width, (width * CARD.height) / CARD.width, canvas);
  ctx.scale(canvas.width / CARD.width, canvas.height / CARD.height);
  ctx.textAlign = 'center';
  ctx.wordSpacing = WORD_SPACING;
  paintFrame(ctx, card, layout.panelTop);
  paintName(ctx, layout.name, card);
  paintCost(ctx, card);
  if (card.resourceCosts) paintResourceCosts(ctx, card, layout.panelTop);
  paintRibbon(ctx, card, layout.panelTop);
  paintRules(ctx, layout.text, layout.panelTop);
}
