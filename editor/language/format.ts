import { type ParseError, parse } from 'jsonc-parser';
import { type Node, type Outline, outline } from './outline';

const INDENT = '  ';
const WIDTH = 88;

/**
 * Formats JSON so that cards are easy to read. A definition has one field on each line, and a value that fits on one
 * line stays on one. The formatter of jsonc-parser would spread every component over many lines.
 */
class Printer {
  private nextComment = 0;

  constructor(
    private readonly file: Outline,
    private readonly width: number,
  ) {}

  private raw({ start, end }: { start: number; end: number }): string {
    return this.file.source.slice(start, end).trimEnd();
  }

  /** Moves the comments before `offset` into `lines`. A comment at the end of a line stays at the end of it. */
  commentsBefore(offset: number, lines: string[], indent: string): void {
    for (let comment = this.file.comments[this.nextComment]; comment && comment.start < offset; ) {
      const lineStart = this.file.source.lastIndexOf('\n', comment.start) + 1;
      const endsLine = this.file.source.slice(lineStart, comment.start).trim() !== '';
      if (endsLine && lines.length > 0 && !lines.at(-1)?.split('\n').at(-1)?.includes('//')) {
        lines.push(`${lines.pop()} ${this.raw(comment)}`);
      } else lines.push(indent + this.raw(comment));
      comment = this.file.comments[++this.nextComment];
    }
  }

  private flat(node: Node): string {
    if (node.type === 'array') return `[${node.items.map((item) => this.flat(item)).join(', ')}]`;
    if (node.type !== 'object') return this.raw(node);
    const fields = node.properties.map(({ name, value }) => `${this.raw(name)}: ${this.flat(value as Node)}`);
    return fields.length === 0 ? '{}' : `{ ${fields.join(', ')} }`;
  }

  print(node: Node, indent: string, lead: number, spread: boolean): string {
    if (node.type !== 'object' && node.type !== 'array') return this.raw(node);
    const hasComment = (this.file.comments[this.nextComment]?.start ?? Infinity) < node.end;
    const listsObjects =
      node.items.some((item) => item.type === 'object') && (node.items.length > 1 || indent === INDENT);
    const flat = this.flat(node);
    if (!hasComment && (flat.length === 2 || (!spread && !listsObjects && lead + flat.length < this.width)))
      return flat;

    const inner = indent + INDENT;
    const entries =
      node.type === 'array'
        ? node.items.map((value) => ({ label: '', value }))
        : node.properties.map(({ name, value }) => ({ label: `${this.raw(name)}: `, value: value as Node }));
    const lines = [node.type === 'array' ? '[' : '{'];
    entries.forEach(({ label, value }, index) => {
      this.commentsBefore(value.start, lines, inner);
      const text = this.print(value, inner, inner.length + label.length, spread && node.type === 'array');
      lines.push(`${inner}${label}${text}${index < entries.length - 1 ? ',' : ''}`);
    });
    this.commentsBefore(node.end, lines, inner);
    return [...lines, indent + (node.type === 'array' ? ']' : '}')].join('\n');
  }
}

/** Returns the formatted text with all its comments, or `undefined` if the text is not valid JSON. */
export function formatText(source: string): string | undefined {
  const errors: ParseError[] = [];
  parse(source, errors, { allowTrailingComma: true });
  const file = outline(source);
  if (errors.length > 0 || !file.root?.closed) return undefined;
  const printer = new Printer(file, WIDTH);
  const lines: string[] = [];
  printer.commentsBefore(file.root.start, lines, '');
  lines.push(printer.print(file.root, '', 0, true));
  printer.commentsBefore(Infinity, lines, '');
  return `${lines.join('\n')}\n`;
}

/** A whole file's text for a definition. */
export const formatFile = (value: unknown): string => formatText(JSON.stringify(value)) ?? '';

/** A fragment, on one line if it fits. */
export function formatValue(value: unknown, width = WIDTH): string {
  const file = outline(JSON.stringify(value));
  return file.root ? new Printer(file, width).print(file.root, '', 0, false) : '';
}
