import { SaxesParser } from 'saxes';

/** A tag of an SVG, with its place in the text. */
export interface Tag {
  name: string;
  attributes: Readonly<Record<string, string>>;
  line: number;
  start: number;
  end: number;
  children: Tag[];
}

/** The outermost tag of an SVG that `examineSvg` has accepted. */
export function outlineOf(text: string): Tag {
  const parser = new SaxesParser();
  const top: Tag = { name: '', attributes: {}, line: 1, start: 0, end: text.length, children: [] };
  const open = [top];
  let line = 1;
  // The only errors left are entities that the file declares itself.
  parser.on('error', () => {});
  parser.on('opentagstart', () => {
    line = parser.line - (parser.column === 0 ? 1 : 0);
  });
  parser.on('opentag', ({ name, attributes }) => {
    const start = text.lastIndexOf('<', parser.position - 1);
    const tag: Tag = { name: name.replace(/^.*:/, ''), attributes, line, start, end: start, children: [] };
    open.at(-1)?.children.push(tag);
    open.push(tag);
  });
  parser.on('closetag', () => {
    (open.pop() ?? top).end = parser.position;
  });
  parser.write(text).close();
  return top.children[0] ?? top;
}

/** Replaces the text of some tags. They are in the order of the file, and none is inside another. */
export function replaceTags(text: string, tags: readonly Tag[], replace: (written: string) => string): string {
  let [result, at] = ['', 0];
  for (const { start, end } of tags) {
    result += text.slice(at, start) + replace(text.slice(start, end));
    at = end;
  }
  return result + text.slice(at);
}
