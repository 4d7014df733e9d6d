import { printParseErrorCode, visit } from 'jsonc-parser';
import type { TextRange } from '../../schema/problems';
import { errorAt, type SourceProblem } from '../diagnostics/source-problem';
import { quote } from '../diagnostics/wording';
import { fold, type JsonObject } from '../json';
import { inFigures, LIMITS, tooLarge } from '../limits';
import { firstToken } from './json-tree';
import { explainSyntax } from './syntax-errors';

export interface Parsed {
  /** Missing if the text can't be read. */
  value?: unknown;
  /** From the value's first character to its last. */
  span: TextRange;
  /** Where the values of the outermost object's simple fields are, by folded name. */
  fields: Map<string, TextRange>;
  problems: SourceProblem[];
}

interface Frame {
  start: number;
  container: JsonObject | unknown[];
  key?: string;
  names?: Set<string>;
}

/** Thrown to stop the parser, which would otherwise report more errors that follow from the first. */
class Stop {
  constructor(readonly problem: SourceProblem) {}
}

const problemAt = (start: number, length: number, message: string): SourceProblem =>
  errorAt([], message, { span: { start, end: start + length } });

/** Parses JSON with comments and trailing commas. Of syntax errors it reports only the first. */
export function parseJson(source: string): Parsed {
  const start = firstToken(source);
  const parsed: Parsed = { span: { start, end: source.length }, fields: new Map(), problems: [] };
  if (start === source.length)
    return { ...parsed, problems: [problemAt(0, 0, 'This file is empty. Put a definition in it, or delete it.')] };

  const oversize = problemAt(start, 1, tooLarge('This definition', source.length, LIMITS.definitionBytes));
  const keeps = source.length <= LIMITS.definitionBytes;
  // A long list comes here whole only if it has a syntax error, and then that is what to report.
  if (!keeps && source[start] !== '[') return { ...parsed, problems: [oversize] };

  const open: Frame[] = [];
  let root: unknown;
  let containers = 0;
  let previous: TextRange = { start, end: start };
  const saw = (offset: number, length: number): void => {
    previous = { start: offset, end: offset + length };
  };
  function add(value: unknown): void {
    const frame = open.at(-1);
    if (!frame) root = value;
    else if (!keeps) return;
    else if (Array.isArray(frame.container)) frame.container.push(value);
    else if (frame.key !== undefined) frame.container[frame.key] = value;
  }
  function begin(container: Frame['container'], offset: number): void {
    add(container);
    saw(offset, 1);
    if (keeps && ++containers > LIMITS.containers) {
      throw new Stop(
        problemAt(
          offset,
          1,
          `This definition holds too many { } and [ ]: the limit is ${inFigures(LIMITS.containers)}.`,
        ),
      );
    }
    if (open.push({ start: offset, container }) > LIMITS.nesting) {
      throw new Stop(
        problemAt(offset, 1, `This is nested too deeply: the limit is ${LIMITS.nesting} levels of { } and [ ].`),
      );
    }
  }
  function end(offset: number): void {
    // The parser also calls this for an unclosed container, before it reports the error.
    if (source[offset] !== (Array.isArray(open.at(-1)?.container) ? ']' : '}')) return;
    open.pop();
    saw(offset, 1);
  }
  function name(key: string, offset: number, length: number): void {
    const frame = open.at(-1);
    saw(offset, length);
    if (!frame || !keeps) return;
    frame.names ??= new Set();
    if (frame.names.size === LIMITS.listLength) {
      throw new Stop(
        problemAt(offset, length, `This object has too many fields: the limit is ${inFigures(LIMITS.listLength)}.`),
      );
    }
    const refusal =
      fold(key) === '__proto__'
        ? '"__proto__" cannot be used as a name.'
        : frame.names.has(fold(key)) &&
          `${quote(key)} is repeated in this object, so it is unclear which counts. Remove one.`;
    frame.names.add(fold(key));
    frame.key = refusal ? undefined : key;
    if (refusal && parsed.problems.length < LIMITS.problemsPerDefinition)
      parsed.problems.push(problemAt(offset, length, refusal));
  }

  try {
    visit(
      source,
      {
        onObjectBegin: (offset) => begin({}, offset),
        onArrayBegin: (offset) => begin([], offset),
        onObjectEnd: end,
        onArrayEnd: end,
        onObjectProperty: name,
        onSeparator: (_character, offset) => saw(offset, 1),
        onLiteralValue(value, offset, length) {
          add(value);
          saw(offset, length);
          if (open.length === 1 && open[0]?.key !== undefined) parsed.fields.set(fold(open[0].key), previous);
        },
        onError(error, offset, length) {
          const token = { start: offset, end: offset + length };
          const opened = open.map((frame) => frame.start);
          throw new Stop(explainSyntax({ source, code: printParseErrorCode(error), token, previous, opened }));
        },
      },
      { allowTrailingComma: true },
    );
  } catch (thrown) {
    if (thrown instanceof Stop) return { ...parsed, problems: [thrown.problem] };
    throw thrown;
  }
  return keeps ? { ...parsed, value: root, span: { start, end: previous.end } } : { ...parsed, problems: [oversize] };
}
