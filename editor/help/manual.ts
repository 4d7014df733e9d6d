/** The manual as the editor shows it: the same Markdown files that are in `docs/`, bundled by the build. */
import { Lexer, type Token } from 'marked';

export interface Section {
  page: string;
  /** As in a link, after the `#`. */
  anchor: string;
  title: string;
  tokens: Token[];
}

export const anchorOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\d _-]/gu, '')
    .replaceAll(' ', '-');

/** Cuts a page at its headings. */
export function sectionsOf(page: string, markdown: string): Section[] {
  const sections: Section[] = [];
  for (const token of Lexer.lex(markdown)) {
    if (token.type === 'heading')
      sections.push({ page, anchor: anchorOf(token.text), title: token.text.replaceAll('`', ''), tokens: [] });
    sections.at(-1)?.tokens.push(token);
  }
  return sections;
}

/** Where a link on a page leads. A page is named by its path in `docs/`. */
export function targetOf(page: string, href: string): { page: string; anchor: string } | undefined {
  const root = 'https://manual.invalid/docs/';
  const url = new URL(href, root + page);
  if (!url.href.startsWith(root)) return undefined;
  const path = url.pathname.slice('/docs/'.length);
  const index = path === 'reference/' ? 'components.md' : 'README.md';
  return { page: path.endsWith('/') ? path + index : path, anchor: url.hash.slice(1) };
}
