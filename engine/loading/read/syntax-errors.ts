/**
 * Explains JSON syntax errors. The parser only says which token it expected. The text around that place shows the
 * likely typo, such as a curly quote or a missing comma, and often a fix.
 */
import type { printParseErrorCode } from 'jsonc-parser';
import type { TextRange } from '../../schema/problems';
import { errorAt, type SourceProblem } from '../diagnostics/source-problem';
import { quote } from '../diagnostics/wording';

export interface ParseFailure {
  source: string;
  code: ReturnType<typeof printParseErrorCode>;
  /** The token that the parser refused. It is empty at the end of the text. */
  token: TextRange;
  /** The last token that it accepted. */
  previous: TextRange;
  /** The offsets of the brackets that are open. */
  opened: readonly number[];
}

const at = (span: TextRange, message: string, fix?: SourceProblem['fix']): SourceProblem =>
  errorAt([], message, { span, fix });

const CURLY = /[“”„‟‘’«»]/;
const CURLY_MESSAGE = 'This is a curly quote, as word processors write them. JSON needs straight ones: ".';

/** The text from the token to the end of its line. */
const restOfLine = ({ source, token }: ParseFailure): string =>
  /^.*/.exec(source.slice(token.start, token.start + 5000))?.[0] ?? '';

function missingAfter({ source, previous }: ParseFailure, mark: string, message: string): SourceProblem {
  const fix = { title: `Add the missing ${mark}`, text: source.slice(previous.start, previous.end) + mark };
  return at(previous, message, fix);
}

function unclosed({ source, opened, token, previous }: ParseFailure): SourceProblem {
  const start = opened.at(-1) ?? 0;
  const [opener, closer, noun] = source[start] === '[' ? ['[', ']', 'bracket'] : ['{', '}', 'brace'];
  if (token.start === source.length) {
    return at(
      { start, end: start + 1 },
      `This ${opener} is never closed: a closing ${noun} ${closer} is missing, or the file was cut short.`,
    );
  }
  return at(
    previous,
    `A closing ${noun} ${closer} is missing here or a little earlier: the last ${opener} is still open.`,
  );
}

function wrongQuotes(failure: ParseFailure): SourceProblem | undefined {
  const line = restOfLine(failure);
  if (line.startsWith('```'))
    return at(failure.token, 'This is the fence around a code block in Markdown. Remove it, and the one at the end.');
  const curly = CURLY.test(line.charAt(0));
  if (!curly && !/^['`]/.test(line)) return undefined;
  const quoted = (curly ? /^.(.*?)[“”‘’«»"](?=\s*(?:[:,}\]]|$))/ : /^.(.*?)['`](?=\s*(?:[:,}\]]|$))/).exec(line);
  const span = { start: failure.token.start, end: failure.token.start + (quoted?.[0].length ?? 1) };
  const fix = quoted ? { title: 'Use straight double quotes', text: JSON.stringify(quoted[1]) } : undefined;
  return at(span, curly ? CURLY_MESSAGE : 'JSON needs double quotes ("), not single ones.', fix);
}

/** A curly quote does not close a string, so the parser fails later than the typo. */
function curlyCloser({ source }: ParseFailure, string: TextRange): SourceProblem | undefined {
  const index =
    source[string.start] === '"'
      ? source.slice(string.start, string.end).search(/[“”’»] {0,9}([:,}\]] {0,9}["{[\d]|[,}\] ]{0,9}$)/)
      : -1;
  if (index < 0) return undefined;
  const start = string.start + index;
  return at({ start, end: start + 1 }, CURLY_MESSAGE, { title: 'Use a straight quote', text: '"' });
}

function strayWord(failure: ParseFailure): SourceProblem {
  const { source, token, previous, opened } = failure;
  const text = source.slice(token.start, token.end);
  if (/^(<{7}|={7}|>{7})/.test(text))
    return at(token, 'This is the mark of a merge conflict. Keep one side, and remove the marks.');
  if (text.startsWith('#') && source[previous.start] !== ':') return at(token, 'A comment starts with //, not with #.');
  if (source.startsWith('{\\rtf')) return at(token, 'This file is rich text (RTF). Save it again as plain text.');
  if (source.startsWith('PK\x03\x04'))
    return at(
      token,
      "This file is a zip or a word processor's document, not JSON. Name it .zip, or save it as plain text.",
    );
  if (opened.length === 0 && previous.start === previous.end) {
    return at(token, `This file is not JSON: it starts with ${quote(text)}, where { or [ should be.`);
  }
  if (source[previous.start] === '"' && previous.end === token.start) {
    return at(previous, 'A quote is missing or one too many around here. Inside text, write a quote as \\".');
  }
  if (/^[^",:]*"\s*([:,}\]]|$)/.test(restOfLine(failure)) || source[token.end] === '"') {
    return at(token, 'An opening quote is missing before this.', { title: 'Add the missing quote', text: `"${text}` });
  }
  if (/^(NaN|Infinity|undefined)$/.test(text)) return at(token, `JSON has no ${text}. Write a number.`);
  const literal = { true: 'true', false: 'false', null: 'null', none: 'null' }[text.toLowerCase()];
  if (typeof literal === 'string')
    return at(token, `JSON writes this as ${literal}.`, { title: `Change to ${literal}`, text: literal });
  if (/^[+.]\d/.test(text) && Number.isFinite(Number(text))) {
    return at(token, `JSON writes this number as ${Number(text)}.`, {
      title: `Change to ${Number(text)}`,
      text: String(Number(text)),
    });
  }
  if (!/^[\p{L}_$#]/u.test(text)) return at(token, `${quote(text)} does not belong here.`);
  return at(token, `${text.slice(0, 60)} needs double quotes around it.`, {
    title: 'Add quotes',
    text: JSON.stringify(text),
  });
}

function misplaced(failure: ParseFailure): SourceProblem {
  const { source, code, token, previous, opened } = failure;
  const [found, before] = [source[token.start], source[previous.start]];
  const inList = source[opened.at(-1) ?? -1] === '[';
  const closesOuter = found === (inList ? '}' : ']');
  if (opened.length > 0 && (found === undefined || (before !== ':' && closesOuter))) return unclosed(failure);
  if (found === ':' && inList) {
    return at(previous, 'This field stands in a list: a closing bracket ] or an opening brace { is missing before it.');
  }
  if (code === 'ColonExpected') return missingAfter(failure, ':', 'A colon is missing after this name.');
  if (
    /\d/.test(found ?? '') &&
    /[\d-]/.test(source[previous.start - (before === ',' ? 1 : 0)] ?? '') &&
    previous.end === token.start
  ) {
    return at(
      token,
      'JSON writes a number without commas or leading zeros, and with a point for decimals: 1000, 7, 1.5.',
    );
  }
  if (code === 'CommaExpected' && found !== ':') return missingAfter(failure, ',', 'A comma is missing after this.');
  if (found === '{' && code === 'PropertyNameExpected' && before === ',') {
    return at(token, 'This object is not in a list: a closing brace } or an opening bracket [ is missing before it.');
  }
  if (found === ':' && opened.length === 0) return at(previous, 'An opening brace { is missing before this field.');
  if (found === ',' && before !== ':' && opened.length > 0) {
    return at(token, 'There is one comma too many here.', { title: 'Remove the comma', text: '' });
  }
  if (before === ':') return at(previous, 'A value is missing after this colon.');
  if (code === 'PropertyNameExpected') return at(token, "A field's name in double quotes should come here.");
  return at(token, `${quote(source.slice(token.start, token.end))} does not belong here.`);
}

/** Only a path gets slashes. Prose keeps its back-slashes, and its line breaks. */
const backSlashFix = (text: string): SourceProblem['fix'] =>
  /\.[a-z]{3,4}"$/i.test(text)
    ? { title: 'Change \\ to /', text: text.replace(/\\+(?!")/g, '/') }
    : {
        title: 'Keep the back-slash as text',
        text: text.replace(/\\(["\\/bfnrt]|u[\da-fA-F]{4})?/g, (all, known?: string) => (known ? all : '\\\\')),
      };

/** Describes the parser's first error as the typo that most often causes it. */
export function explainSyntax(failure: ParseFailure): SourceProblem {
  const { source, code, token, previous } = failure;
  const text = source.slice(token.start, token.end);
  switch (code) {
    case 'InvalidSymbol':
      return wrongQuotes(failure) ?? curlyCloser(failure, previous) ?? strayWord(failure);
    case 'UnexpectedEndOfString':
      return (
        curlyCloser(failure, token) ??
        at(token, 'This text has no closing quote on its line. For a line break inside text, write \\n.')
      );
    case 'InvalidEscapeCharacter':
    case 'InvalidUnicode':
      return at(
        token,
        'A back-slash starts an escape in JSON. In a path write / instead, and elsewhere \\\\.',
        backSlashFix(text),
      );
    case 'InvalidCharacter':
      return at(token, 'This text holds a tab or another control character. Remove it, or write a tab as \\t.');
    case 'UnexpectedEndOfComment':
      return at({ start: token.start, end: token.start + 2 }, 'This comment is never closed with */.');
    case 'UnexpectedEndOfNumber':
    case 'InvalidNumberFormat':
      return at(token, `${quote(text)} is not a complete number.`);
    case 'EndOfFileExpected':
      if (text === ':') return misplaced(failure);
      return at(
        token,
        /^,?\s*\{/.test(source.slice(token.start, token.start + 200))
          ? 'To hold several definitions, a file lists them in [ ] with commas between.'
          : `${quote(text)} comes after the end of the definition. There may be one closing brace or bracket too many before it.`,
      );
    default:
      return misplaced(failure);
  }
}
