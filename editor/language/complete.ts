import { componentSpecs } from '../../engine/vocabulary/components';
import { type Context, filterOf, type Offer, type Suggestion } from './context';
import { completeExpression, idOffer, wordOffers } from './expressions';
import { componentHelp, fieldHelp, saySlot } from './help';
import { isContainer, isName, type Node, nodeAt, type Outline, propertyOf } from './outline';
import {
  ANY_KIND,
  fieldsOf,
  itemSlot,
  optionOf,
  optionsOf,
  type Slot,
  slotOf,
  typeField,
  valueSlot,
} from './positions';
import { componentSnippet, escapeSnippet, startsWithChoice, tabStops, typeSnippet, valueSnippet } from './snippets';

const quoted = (text: string): string => escapeSnippet(JSON.stringify(text));

/** Whether the first place to type in a new value has a list to choose from. */
const hasChoices = (slot: Slot): boolean => {
  const [shape = slot] = optionsOf(slot);
  if (shape.type === 'expression') return shape.result === 'condition';
  return ['enum', 'reference', 'art', 'components'].includes(shape.type);
};

const componentOffers = (snippet: (spec: Parameters<typeof componentHelp>[0]) => string): Offer[] =>
  [...componentSpecs.values()].map((spec) => ({
    label: spec.type,
    sort: 'component',
    snippet: snippet(spec),
    detail: spec.summary.replaceAll('`', ''),
    help: () => componentHelp(spec),
    continues: startsWithChoice(snippet(spec)),
  }));

function valueOffers(slot: Slot | undefined, context: Context): Offer[] {
  return optionsOf(slot).flatMap((shape): Offer[] => {
    switch (shape.type) {
      case 'component':
        return componentOffers(componentSnippet);
      case 'enum':
        return shape.values.map((value) => {
          const summary = shape.docs?.[value];
          const help = summary === undefined ? undefined : () => ({ title: value, summary });
          return { label: value, sort: 'value', snippet: quoted(value), detail: summary?.replaceAll('`', ''), help };
        });
      case 'boolean':
        return ['true', 'false'].map((label) => ({ label, sort: 'value', snippet: label }));
      case 'reference':
        return context
          .all(shape.kind === ANY_KIND ? undefined : shape.kind)
          .map((known) => ({ ...idOffer(known), snippet: quoted(known.id) }));
      case 'art':
        return context.art().map((name) => ({ label: name, sort: 'art', snippet: quoted(name) }));
      case 'expression':
        return wordOffers(shape.result).map((word) => ({ ...word, snippet: `"${word.snippet}$1"` }));
      case 'record':
      case 'list':
      case 'components':
        return [
          {
            label: shape.type === 'record' ? '{ … }' : '[ … ]',
            sort: 'value',
            snippet: valueSnippet(shape, tabStops()),
            detail: saySlot(shape),
          },
        ];
      default:
        return [];
    }
  });
}

function propertyValueOffers(object: Node, name: string, context: Context): Offer[] {
  const slot = valueSlot(object, name, context);
  if (slot !== typeField.shape) return valueOffers(slot, context);
  return componentOffers((spec) => typeSnippet(spec, (field) => propertyOf(object, field) !== undefined));
}

/** `typed` is the name being typed, if there is one. Where it already has a value, only the name is replaced. */
function nameOffers(object: Node, typed: Node | undefined, context: Context): Offer[] {
  const nameOnly = typed?.property?.colon !== undefined;
  const isTaken = (name: string): boolean => ![undefined, typed?.property].includes(propertyOf(object, name));
  const slot = slotOf(object, context);
  const map = optionOf(slot, 'map');
  if (map) {
    return valueOffers(map.key, context)
      .filter((offer) => !isTaken(offer.label))
      .map((offer) =>
        nameOnly ? offer : { ...offer, snippet: `${offer.snippet}: ${valueSnippet(map.value, tabStops())}` },
      );
  }
  const fields = Object.entries(fieldsOf(object, context))
    .filter(([name]) => !isTaken(name))
    .map(
      ([name, field]): Offer => ({
        label: name,
        sort: 'field',
        snippet: nameOnly ? quoted(name) : `${quoted(name)}: ${valueSnippet(field.shape, tabStops())}`,
        detail: `${saySlot(field.shape)}${field.required ? ' · required' : ''}`,
        help: () => fieldHelp(name, field),
        first: field.required,
        continues: !nameOnly && hasChoices(field.shape),
      }),
    );
  if (slot?.type !== 'component' || isTaken('Type') || nameOnly) return fields;
  return [...fields, ...componentOffers((spec) => `"Type": ${typeSnippet(spec, isTaken)}`)];
}

function offersAt(file: Outline, node: Node, offset: number, context: Context): Offer[] {
  if (node.type === 'array') return valueOffers(itemSlot(node, context), context);
  if (node.type === 'object') {
    const before = file.tokens.findLast((token) => token.end <= offset);
    const waiting = node.properties.find((property) => property.colon === before?.start);
    if (!waiting) return nameOffers(node, undefined, context);
    return waiting.value ? [] : propertyValueOffers(node, waiting.name.text, context);
  }
  if (node.type === 'bare' && /^[-\d]/.test(node.text)) return [];
  if (!node.parent) return [];
  if (isName(node)) return nameOffers(node.parent, node, context);
  if (node.property) return propertyValueOffers(node.parent, node.property.name.text, context);
  return valueOffers(slotOf(node, context), context);
}

/** What could be written at `offset`. Quotes and commas are supplied, so a bare word is enough to start. */
export function complete(file: Outline, offset: number, context: Context): Suggestion[] {
  const node = nodeAt(file.root, offset);
  if (!node || file.comments.some(({ start, end }) => start < offset && offset <= end)) return [];
  const expression = node.type === 'string' ? optionOf(slotOf(node, context), 'expression') : undefined;
  if (expression) return completeExpression(file, node, offset, context);

  const start = isContainer(node) ? offset : node.start;
  const end = isContainer(node) || !node.closed ? offset : node.end;
  const before = file.tokens.findLast((token) => token.end <= start);
  const after = file.tokens.find((token) => token.start >= end);
  const isMark = (token: typeof before, marks: string): boolean => token?.type === 'mark' && marks.includes(token.text);
  const commaAt = before && !isMark(before, '{[,:') ? before.end : undefined;
  const trailing = after && !isMark(after, '}],:') ? ',' : '';
  const quote = node.type === 'string' ? '"' : '';

  return offersAt(file, node, offset, context).map((offer) => {
    const filter = filterOf(offer);
    // Quotes that are there stay, or Tab would no longer lead on to the next field of a new component.
    if (quote && node.closed && !trailing && commaAt === undefined && offer.snippet === quoted(offer.label)) {
      return { ...offer, start: start + 1, end: end - 1, snippet: offer.snippet.slice(1, -1), filter };
    }
    return {
      ...offer,
      start,
      end,
      snippet: `${commaAt === start ? ', ' : ''}${offer.snippet}${trailing}`,
      filter: quote + filter,
      commaAt: commaAt === start ? undefined : commaAt,
    };
  });
}
