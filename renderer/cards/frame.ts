import type { Frame } from '../../engine/kinds/own/card-type';
import type { CardView } from '../../engine/view/types';
import { artImage, blend, type Context2D, darkened, drawArt, isolated, isPackImage, mix } from '../art';
import { CARD } from './layout';

export const INK = '#1a0d0e';
const NEUTRAL = '#5d5650';
const CURSED = '#3a2358';
const WINDOW = { left: 13, right: 187, top: 44 };

export const METALS: Record<CardView['rarity'], readonly [light: string, dark: string]> = {
  Normal: ['#dcc9a0', '#85704a'],
  Rare: ['#d5efff', '#4f94c9'],
  Epic: ['#f0ccff', '#a257d6'],
  Legendary: ['#fff0ad', '#ee9414'],
};

const OUTLINES: Record<Frame, string> = {
  Bevel: 'M13 280V66L35 44H165L187 66V280Z',
  Arch: 'M13 280V92C13 56 50 44 100 44S187 56 187 92V280Z',
  Jagged: 'M13 280V46L35 58 56 44 78 57 100 44 122 57 144 44 165 58 187 46V280Z',
  Gable: 'M13 280V78L100 43 187 78V280Z',
  Square: 'M13 280V46H187V280Z',
  Steps: 'M13 280V72H31V58H49V44H151V58H169V72H187V280Z',
  Waves: 'M13 280V58Q42 32 71 58Q100 32 129 58Q158 32 187 58V280Z',
};

interface Window {
  light: string;
  glow: string;
  outline: string;
}

/** Each classification has its own colour, and its own shape for colour-blind players. */
const WINDOWS: Record<CardView['classification'], Window> = {
  Attack: { light: '#ffd08a', glow: '#c43a22', outline: OUTLINES.Bevel },
  Effect: { light: '#c9f3d4', glow: '#1d8480', outline: OUTLINES.Arch },
  Curse: {
    light: '#d2b4f5',
    glow: '#562c96',
    outline: OUTLINES.Jagged,
  },
};

const windowOf = ({ type, classification }: CardView): Window =>
  type
    ? { light: mix(type.colour, '#ffffff', 0.72), glow: type.colour, outline: OUTLINES[type.frame] }
    : WINDOWS[classification];

export function rounded(x: number, y: number, width: number, height: number, radius: number | number[]): Path2D {
  const path = new Path2D();
  path.roundRect(x, y, width, height, radius);
  return path;
}

export function inlay(
  ctx: Context2D,
  path: Path2D,
  fill: Context2D['fillStyle'],
  edge: Context2D['strokeStyle'],
  width: number,
): void {
  ctx.fillStyle = fill;
  ctx.fill(path);
  ctx.strokeStyle = edge;
  ctx.lineWidth = width;
  ctx.stroke(path);
}

export function frameColour({ heroClass, classification }: CardView): string {
  return darkened(heroClass?.colour ?? (classification === 'Curse' ? CURSED : NEUTRAL), 0.3);
}

function paintPicture(ctx: Context2D, card: CardView, bottom: number): void {
  const { art } = card;
  const { light, glow } = windowOf(card);
  const [width, height] = [WINDOW.right - WINDOW.left, bottom - WINDOW.top];
  const [centreX, centreY] = [CARD.width / 2, WINDOW.top + height / 2];
  const lamp = ctx.createRadialGradient(centreX, centreY, 6, centreX, centreY, 108);
  ctx.fillStyle = blend(lamp, light, mix(light, glow, 0.5), glow);
  ctx.fillRect(0, 0, CARD.width, bottom);
  ctx.fillStyle = 'rgb(255 255 255 / 0.09)';
  ctx.beginPath();
  for (let ray = 0; ray < 14; ray++) {
    ctx.moveTo(centreX, centreY);
    ctx.arc(centreX, centreY, 130, (ray * Math.PI) / 7, ((ray + 0.5) * Math.PI) / 7);
  }
  ctx.fill();
  const image = isPackImage(art) ? artImage(art) : undefined;
  // A wide image fills the picture area. Any other image is drawn whole on the lit background.
  if (image && image.naturalWidth > image.naturalHeight * 1.2) {
    const cover = Math.max(width / image.naturalWidth, height / image.naturalHeight);
    const [across, down] = [image.naturalWidth * cover, image.naturalHeight * cover];
    ctx.imageSmoothingQuality = 'high';
    ctx.drawImage(image, centreX - across / 2, centreY - down / 2, across, down);
    return;
  }
  const box = { x: WINDOW.left + 8, y: WINDOW.top + 7, width: width - 16, height: height - 19 };
  if (!image) drawArt(ctx, art, { ...box, x: box.x + 3, y: box.y + 2.5 }, 'rgb(26 13 14 / 0.22)');
  drawArt(ctx, art, box, INK);
}

/** Paints everything except the text: the class colour, the rarity border, the picture and the text panel. */
export function paintFrame(ctx: Context2D, card: CardView, panelTop: number): void {
  const colour = frameColour(card);
  const [light, dark] = METALS[card.rarity];
  const metal = blend(ctx.createLinearGradient(0, 0, CARD.width, CARD.height), light, dark, light, dark, light);
  const body = blend(ctx.createLinearGradient(0, 0, 0, CARD.height), colour, mix(colour, INK, 0.5));
  inlay(ctx, rounded(4, 4, 192, 272, 13), body, INK, 6);
  inlay(ctx, rounded(4, 4, 192, 272, 13), 'transparent', metal, card.rarity === 'Normal' ? 2.5 : 4);

  const outline = new Path2D(windowOf(card).outline);
  isolated(ctx, () => {
    ctx.clip(rounded(0, 0, CARD.width, panelTop, 0));
    isolated(ctx, () => {
      ctx.clip(outline);
      paintPicture(ctx, card, panelTop);
    });
    inlay(ctx, outline, 'transparent', metal, 1.8);
  });

  const paper = blend(ctx.createLinearGradient(0, panelTop, 0, 269), '#faf1d9', '#f1e3bf', '#e3cd9c');
  inlay(ctx, rounded(12, panelTop, 176, 269 - panelTop, [2, 2, 8, 8]), paper, dark, 1.5);
}
