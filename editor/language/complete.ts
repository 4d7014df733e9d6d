/**
 * Completion. It finds the node at the cursor and the shape expected there, and lists the candidates for that shape.
 * Then it gives each candidate the range to replace, and any quotes and commas that are missing.
 */
import { fits } from '../../engine/loading/check/mentions';
import { shapeOf } from '../../engine/rulebook/own/parameters';
import { type Candidate, type Context, filterOf, type Suggestion } from './context';
import {
  ANY_KIND,
  type ExpectedShape,
  expectedShapeOf,
  fieldsOf,
  itemShape,
  optionOf,
  optionsOf,
  typeField,
  valueShape,
} from './expected-shape';
import { completeExpression, idCandidate, wordCandidates } from './expressions';
import { componentHelp, describeShape, fieldHelp } from './help';
import { isContainer, isName, type Node, nodeAt, type Outline, propertyOf, textOf } from './outline';
import { nameCandidatesOf, sortOfField } from './own-names';
import { vocabularyAt } from './own-words';
import { pathCandidates } from './patch-paths';
import { componentSnippet, escapeSnippet, startsWithChoice, tabStops, typeSnippet, valueSnippet } from './snippets';

const quoted = (text: string): string => escapeSnippet(JSON.stringify(text));

/** Whether the first placeholder of a new value has a list of choices. */
const hasChoices = (expected: ExpectedShape): boolean => {
  const [shape = expected] = optionsOf(expected);
  if (shape.type === 'expression') return shape.result === 'condition';
  return ['enum', 'reference', 'art', 'components'].includes(shape.type);
};

const componentCandidates = (
  { vocabulary, find }: Context,
  snippet: (spec: Parameters<typeof componentHelp>[0]) => string,
): Candidate[] =>
  vocabulary.components().map((spec) => ({
    label: spec.type,
    category: 'component',
    snippet: snippet(spec),
    detail: spec.summary.replaceAll('`', ''),
    help: () => componentHelp(spec, spec.own && find(spec.type)),
    continues: startsWithChoice(snippet(spec)),
  }));

/** The parameters that can stand for a whole value. In an expression they are among the words. */
function parameterCandidates(expected: ExpectedShape | undefined, { vocabulary }: Context): Candidate[] {
  if (!expected || expected.type === 'definition' || expected.type === 'expression') return [];
  const wanted = expected.type === 'component' ? ({ type: 'components' } as const) : expected;
  return Object.entries(vocabulary.parameters ?? {})
    .filter(([, parameter]) => fits(shapeOf(parameter), wanted))
    .map(([name]) => ({ label: `$${name}`, category: 'value', snippet: quoted(`$${name}`), first: true }));
}

const valueCandidates = (expected: ExpectedShape | undefined, context: Context): Candidate[] => [
  ...parameterCandidates(expected, context),
  ...literalCandidates(expected, context),
];

function literalCandidates(expected: ExpectedShape | undefined, context: Context): Candidate[] {
  return optionsOf(expected).flatMap((shape): Candidate[] => {
    switch (shape.type) {
      case 'component':
        return componentCandidates(context, componentSnippet);
      case 'enum':
        return shape.values.map((value) => {
          const summary = shape.docs?.[value];
          const help = summary === undefined ? undefined : () => ({ title: value, summary });
          return {
            label: value,
            category: 'value',
            snippet: quoted(value),
            detail: summary?.replaceAll('`', ''),
            help,
          };
        });
      case 'boolean':
        return ['true', 'false'].map((label) => ({ label, category: 'value', snippet: label }));
      case 'reference':
        return context
          .all(shape.kind === ANY_KIND ? undefined : shape.kind)
          .map((known) => ({ ...idCandidate(known), snippet: quoted(known.id) }));
      case 'art':
        return context.art().map((name) => ({ label: name, category: 'art', snippet: quoted(name) }));
      case 'expression':
        return wordCandidates(context.vocabulary, shape.result).map((word) => ({
          ...word,
          snippet: `"${word.snippet}$1"`,
        }));
      case 'record':
      case 'list':
      case 'components':
        return [
          {
            label: shape.type === 'record' ? '{ … }' : '[ … ]',
            category: 'value',
            snippet: valueSnippet(shape, tabStops()),
            detail: describeShape(shape),
          },
        ];
      default:
        return [];
    }
  });
}

function propertyValueCandidates(object: Node, name: string, context: Context): Candidate[] {
  const paths = pathCandidates(object, name, context);
  if (paths) return paths;
  const expected = valueShape(object, name, context);
  if (expected !== typeField.shape) return valueCandidates(expected, context);
  return componentCandidates(context, (spec) => typeSnippet(spec, (field) => propertyOf(object, field) !== undefined));
}

/** `typed` is the name being typed, if there is one. Where it already has a value, only the name is replaced. */
function nameCandidates(object: Node, typed: Node | undefined, context: Context): Candidate[] {
  const nameOnly = typed?.property?.colon !== undefined;
  const isTaken = (name: string): boolean => ![undefined, typed?.property].includes(propertyOf(object, name));
  const expected = expectedShapeOf(object, context);
  const map = optionOf(expected, 'map');
  if (map) {
    return valueCandidates(map.key, context)
      .filter((candidate) => !isTaken(candidate.label))
      .map((candidate) =>
        nameOnly
          ? candidate
          : { ...candidate, snippet: `${candidate.snippet}: ${valueSnippet(map.value, tabStops())}` },
      );
  }
  const fields = Object.entries(fieldsOf(object, context))
    .filter(([name]) => !isTaken(name))
    .map(
      ([name, field]): Candidate => ({
        label: name,
        category: 'field',
        snippet: nameOnly ? quoted(name) : `${quoted(name)}: ${valueSnippet(field.shape, tabStops())}`,
        detail: `${describeShape(field.shape)}${field.required ? ' · required' : ''}`,
        help: () => fieldHelp(name, field),
        first: field.required,
        continues: !nameOnly && hasChoices(field.shape),
      }),
    );
  if (expected?.type !== 'component' || isTaken('Type') || nameOnly) return fields;
  return [...fields, ...componentCandidates(context, (spec) => `"Type": ${typeSnippet(spec, isTaken)}`)];
}

/** The counters, tags or groups that fit a field's value, or an entry of its list. */
function madeUpNames(file: Outline, node: Node, context: Context): Candidate[] | undefined {
  const value = node.property ? node : node.parent;
  if (!value?.property || isName(node) || node.type === 'object') return undefined;
  const sort = sortOfField(textOf(value.parent, 'Type'), value.property.name.text, context.vocabulary);
  const names = sort && nameCandidatesOf(sort, file, context, node.text);
  return names?.map((each) => ({ ...each, snippet: quoted(each.label) }));
}

function candidatesAt(file: Outline, node: Node, offset: number, context: Context): Candidate[] {
  const names = madeUpNames(file, node, context);
  if (names) return [...parameterCandidates(expectedShapeOf(node, context), context), ...names];
  if (node.type === 'array') return valueCandidates(itemShape(node, context), context);
  if (node.type === 'object') {
    const before = file.tokens.findLast((token) => token.end <= offset);
    const waiting = node.properties.find((property) => property.colon === before?.start);
    if (!waiting) return nameCandidates(node, undefined, context);
    return waiting.value ? [] : propertyValueCandidates(node, waiting.name.text, context);
  }
  if (node.type === 'bare' && /^[-\d]/.test(node.text)) return [];
  if (!node.parent) return [];
  if (isName(node)) return nameCandidates(node.parent, node, context);
  if (node.property) return propertyValueCandidates(node.parent, node.property.name.text, context);
  return valueCandidates(expectedShapeOf(node, context), context);
}

/** What could be written at `offset`. Quotes and commas are supplied, so a bare word is enough to start. */
export function complete(file: Outline, offset: number, outer: Context): Suggestion[] {
  const node = nodeAt(file.root, offset);
  if (!node || file.comments.some(({ start, end }) => start < offset && offset <= end)) return [];
  const context = { ...outer, vocabulary: vocabularyAt(node, outer) };
  const expression = node.type === 'string' ? optionOf(expectedShapeOf(node, context), 'expression') : undefined;
  if (expression) return completeExpression(file, node, offset, context);

  const start = isContainer(node) ? offset : node.start;
  const end = isContainer(node) || !node.closed ? offset : node.end;
  const before = file.tokens.findLast((token) => token.end <= start);
  const after = file.tokens.find((token) => token.start >= end);
  const isMark = (token: typeof before, marks: string): boolean => token?.type === 'mark' && marks.includes(token.text);
  const commaAt = before && !isMark(before, '{[,:') ? before.end : undefined;
  const trailing = after && !isMark(after, '}],:') ? ',' : '';
  const quote = node.type === 'string' ? '"' : '';

  return candidatesAt(file, node, offset, context).map((candidate) => {
    const filter = filterOf(candidate);
    // Keep the existing quotes. If they were replaced, Tab would no longer move to the next field of a new component.
    if (quote && node.closed && !trailing && commaAt === undefined && candidate.snippet === quoted(candidate.label)) {
      return { ...candidate, start: start + 1, end: end - 1, snippet: candidate.snippet.slice(1, -1), filter };
    }
    return {
      ...candidate,
      start,
      end,
      snippet: `${commaAt === start ? ', ' : ''}${candidate.snippet}${trailing}`,
      filter: quote + filter,
      commaAt: commaAt === start ? undefined : commaAt,
    };
  });
}
