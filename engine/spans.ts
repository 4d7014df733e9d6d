/** A stretch of rules text. It is always plain text, never markup. */
export interface Span {
  text: string;
  role?: 'term' | 'number' | 'label';
  /** The ID of the keyword, effect, card, item or enemy that a tooltip can explain. */
  id?: string;
  /** How a live number compares with the printed one, from the hero's side. */
  change?: 'better' | 'worse';
  /** Whether the branch that holds this span would run now. */
  branch?: 'live' | 'idle';
}

/** Lines of spans. Each line starts on a row of its own where there is room. */
export type RulesText = readonly (readonly Span[])[];

export const plainText = (text: RulesText): string =>
  text.map((line) => line.map((span) => span.text).join('')).join(' ');
