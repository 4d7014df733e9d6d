export const INERT = 1;
export const EXHAUST = 2;
export const RETAIN = 4;
export const INNATE = 8;
export const ETHEREAL = 16;
export const UNREMOVABLE = 32;
/** Not a keyword that content can give or take: a card has it from its type. */
export const LEAVES_MATCH = 1 << 20;

export const KEYWORD_BITS = {
  Inert: INERT,
  Exhaust: EXHAUST,
  Retain: RETAIN,
  Innate: INNATE,
  Ethereal: ETHEREAL,
  Unremovable: UNREMOVABLE,
} as const;

export type CardKeyword = keyof typeof KEYWORD_BITS;

export const CARD_KEYWORDS = Object.keys(KEYWORD_BITS) as CardKeyword[];
