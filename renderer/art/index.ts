export { type Box, blend, type Context2D, createContext, drawArt, isolated } from './canvas';
export { darkened, faded, mix } from './colour';
export { bodyFont, displayFont, textWidth, WORD_SPACING } from './fonts';
export { artImage, isPackImage, isPuppet, noteUndrawable, svgImage, UNREADABLE, undrawable } from './images';
export { SHIELDS } from './shields';
