import type { Help } from '../language/context';

/** Escapes an author's text, so that Markdown shows no emphasis, link, image or HTML in it. */
const literal = (text: string): string =>
  text
    .replace(/[!-/:-@[-`{-~]/g, '\\$&')
    .replace(/\s+/g, ' ')
    .trim();

export function helpMarkdown({ title, summary, plain, example }: Help): string {
  const code = example && ['```cardwright', example, '```'].join('\n');
  return [`**${literal(title)}**`, summary, plain && literal(plain), code].filter(Boolean).join('\n\n');
}
