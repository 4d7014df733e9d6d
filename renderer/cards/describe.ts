import { isAddedLine, plainText, type Span } from '../../engine/spans';
import type { CardView } from '../../engine/view/types';
import { glossary, type Tip } from '../ui';
import { cardFit } from './layout';
import { kindLabel } from './paint';

const UNFINISHED = 'It does too much to work out beforehand. These are its printed numbers.';

const spoken = (line: readonly Span[]): string => `${isAddedLine(line) ? 'Added: ' : ''}${plainText([line])}`;

/** Where each added line came from, what has been struck out, and why its numbers may not be live. */
const editTips = ({ text, struck, unfinished }: CardView): Tip[] => [
  ...[...new Set(text.map((line) => line[0]?.added?.from))].flatMap((from) =>
    from ? { name: `From ${from}`, text: text.filter((line) => line[0]?.added?.from === from) } : [],
  ),
  ...(unfinished ? [{ name: 'Not previewed', text: UNFINISHED }] : []),
  ...(struck ? [{ name: 'Struck out', text: struck }] : []),
];

/** What a screen reader says for a card. */
export function cardLabel(card: CardView): string {
  const cost = card.cost === null ? '' : `, cost ${card.cost}`;
  const more = (card.resourceCosts ?? []).map(({ amount, name }) => ` and ${amount} ${name}`).join('');
  const struck = card.struck ? ` Struck out: ${plainText(card.struck)}` : '';
  return `${card.name}${cost}${more}, ${kindLabel(card)}. ${card.text.map(spoken).join(' ')}${struck}${card.unfinished ? ` ${UNFINISHED}` : ''}`;
}

/** A card's tooltips: its terms, its flavour, and any rules text too long to read on the card. */
export function cardTips(card: CardView): Tip[] {
  const { name, text, flavour } = card;
  const note = card.heroClass?.name;
  // Its type and its costs are not in its text, but get tooltips as terms would.
  const costs = [...(card.type ? [card.type] : []), ...(card.resourceCosts ?? [])].map(({ id, name }) => ({
    text: name,
    id,
  }));
  const symbol = text.flat().find((span) => span.symbol);
  const legend: Tip[] = symbol
    ? [
        {
          id: 'the shields',
          isBasic: true,
          name: 'Two shields',
          text: [[symbol, { text: ` mean ${symbol.text}: that much of each.` }]],
        },
      ]
    : [];
  if (!cardFit(card).legible) return [...glossary.value([costs]), { name, text, flavour, note }, ...editTips(card)];
  return [
    ...legend,
    ...glossary.value([costs, ...text]),
    ...editTips(card),
    ...(flavour ? [{ name, flavour, note }] : []),
  ];
}
