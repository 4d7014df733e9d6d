import type { MarkedToken, Token } from 'marked';
import { type ComponentChildren, h } from 'preact';

/** Gives the action for a link, or nothing if it leads out of the manual. */
export type Follow = (href: string) => (() => void) | undefined;

const TAGS: Readonly<Record<string, string>> = {
  paragraph: 'p',
  blockquote: 'blockquote',
  strong: 'b',
  em: 'i',
  list_item: 'li',
};

function elementOf(token: MarkedToken, follow: Follow): ComponentChildren {
  const inner = (tokens: Token[] | undefined): ComponentChildren => markdown(tokens ?? [], follow);
  switch (token.type) {
    case 'heading':
      return h(`h${Math.min(6, token.depth + 2)}`, {}, inner(token.tokens));
    case 'code':
      return <pre>{token.text}</pre>;
    case 'codespan':
      return <code>{token.text}</code>;
    case 'list':
      return h(token.ordered ? 'ol' : 'ul', {}, inner(token.items));
    case 'table':
      return h(
        'table',
        {},
        [token.header, ...token.rows].map((cells) =>
          h(
            'tr',
            {},
            cells.map((cell) => h(cell.header ? 'th' : 'td', {}, inner(cell.tokens))),
          ),
        ),
      );
    case 'link': {
      const go = follow(token.href);
      return go
        ? h('button', { type: 'button', class: 'link', onClick: go }, inner(token.tokens))
        : inner(token.tokens);
    }
    case 'html':
      return token.text === '<br>' ? <br /> : null;
    case 'text':
      return token.tokens ? inner(token.tokens) : token.text;
    case 'escape':
      return token.text;
    default: {
      const tag = TAGS[token.type];
      return tag && 'tokens' in token ? h(tag, {}, inner(token.tokens)) : null;
    }
  }
}

/** Markdown as elements, never as HTML. Pictures are left out, because they show the editor itself. */
export const markdown = (tokens: readonly Token[], follow: Follow): ComponentChildren =>
  tokens.map((token) => elementOf(token as MarkedToken, follow));
