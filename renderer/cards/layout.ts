// Fits the name and rules text on a card. For long text, the panel grows and the font shrinks. Text that still does
// not fit is cut, and the tooltip shows it in full.

import type { RulesText, Span } from '../../engine/spans';
import type { CardView } from '../../engine/view/types';
import { bodyFont, displayFont, SHIELDS, textWidth } from '../art';
import { withStruckLines } from './struck';
import { type Row, runOn, wrap } from './wrap';

/** Every length on a card is in these units, whatever size it is painted at. */
export const CARD = { width: 200, height: 280 };
export const TEXT = { width: 166, bottom: 266, leading: 1.08, inset: 11 };
export const NAME = { width: 144, centreX: 116, centreY: 25, leading: 1 };

/** The top of the text panel. It moves up over the picture when the text needs more room. */
const PANEL_TOP = { usual: 156, highest: 108 };
/** In a hand at 1280×720, `legible` comes to 12 pixels. */
const TEXT_SIZE = { usual: 20, comfortable: 18, legible: 15, least: 11 };
const NAME_SIZE = { usual: 18, oneRow: 14, legible: 12, least: 10 };

export interface Block {
  size: number;
  rows: Row[];
  /** Some text did not fit even at the smallest size. */
  cut: boolean;
}

export interface CardLayout {
  name: Block;
  text: Block;
  panelTop: number;
}

export interface CardFit {
  /** In card units. A card is 200 units wide. */
  fontSize: number;
  legible: boolean;
  cut: boolean;
}

export const spanFont = (span: Span, size: number): string => bodyFont(size, span.role !== undefined);

/** Room for the arrow that follows a changed number. */
export const markWidth = (span: Span, size: number): number => (span.change ? size * 0.45 : 0);

/** How tall a symbol is, as a share of the font size. */
export const SYMBOL_HEIGHT = 0.9;

/** A symbol is laid out as one letter, so that no row ends inside it. */
const withSymbols = (text: RulesText): RulesText =>
  text.map((line) => line.map((span) => (span.symbol ? { ...span, text: '\ufffc' } : span)));

const pieceWidth = (piece: string, span: Span, size: number): number =>
  span.symbol
    ? (size * SYMBOL_HEIGHT * SHIELDS.width) / SHIELDS.height
    : textWidth(piece, spanFont(span, size)) + markWidth(span, size);

function cutTo(rows: Row[], most: number, size: number): Block {
  const kept = rows.slice(0, most);
  const last = kept.at(-1)?.at(-1);
  if (last && rows.length > most) last.text = `${[...last.text].slice(0, -2).join('')}…`;
  return { size, rows: kept, cut: rows.length > most };
}

function layOutName(name: string): Block {
  const rowsAt = (size: number): Row[] =>
    wrap([[{ text: name }]], NAME.width, (text) => textWidth(text, displayFont(size)));
  for (let size = NAME_SIZE.usual; size > NAME_SIZE.least; size -= 0.5) {
    const rows = rowsAt(size);
    if (rows.length <= (size > NAME_SIZE.oneRow ? 1 : 2)) return { size, rows, cut: false };
  }
  return cutTo(rowsAt(NAME_SIZE.least), 3, NAME_SIZE.least);
}

function layOutText(text: RulesText, textScale: number): Omit<CardLayout, 'name'> {
  const rowsAt = (lines: RulesText, size: number): Row[] =>
    wrap(lines, TEXT.width, (piece, span) => pieceWidth(piece, span, size));
  const room = (panelTop: number, size: number): number =>
    (TEXT.bottom - panelTop - TEXT.inset) / (size * TEXT.leading);
  const comfortable = TEXT_SIZE.comfortable * textScale;
  for (let size = Math.round(TEXT_SIZE.usual * textScale); size >= TEXT_SIZE.least; size--) {
    for (const lines of size < comfortable ? [text, runOn(text)] : [text]) {
      const rows = rowsAt(lines, size);
      if (rows.length > room(size > comfortable ? PANEL_TOP.usual : PANEL_TOP.highest, size)) continue;
      const needed = TEXT.bottom - TEXT.inset - rows.length * size * TEXT.leading;
      return { text: { size, rows, cut: false }, panelTop: Math.min(PANEL_TOP.usual, needed) };
    }
  }
  const most = Math.floor(room(PANEL_TOP.highest, TEXT_SIZE.least));
  return { text: cutTo(rowsAt(runOn(text), TEXT_SIZE.least), most, TEXT_SIZE.least), panelTop: PANEL_TOP.highest };
}

export const layOut = (card: CardView, textScale = 1): CardLayout => ({
  name: layOutName(card.name),
  ...layOutText(withSymbols(withStruckLines(card)), textScale),
});

export function cardFit(card: CardView): CardFit {
  const { name, text } = layOut(card);
  const legible = text.size >= TEXT_SIZE.legible && name.size >= NAME_SIZE.legible;
  return { fontSize: text.size, legible, cut: text.cut || name.cut };
}
