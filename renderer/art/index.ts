export { type Box, blend, drawArt, isolated, type Pen, penFor } from './canvas';
export { darkened, faded, mix } from './colour';
export { bodyFont, displayFont, textWidth, WORD_SPACING } from './fonts';
export { artImage, isPackImage, noteUndrawable, UNREADABLE, undrawable } from './images';
