// One SVG can hold several looks of a figure. `data-only` and `data-except` on a tag name the looks that have it or
// lack it, and `king.svg#furious` asks for one. Each look becomes an image of its own, without the other looks' tags.

import { nearestName } from '../../schema/nearest';
import { didYouMean, quote } from '../diagnostics/wording';
import { replaceTags, type Tag } from './outline';

const namesIn = (list: string | undefined): string[] => list?.toLowerCase().match(/[^\s,]+/g) ?? [];

const looksIn = ({ attributes, children }: Tag): string[] => [
  ...namesIn(attributes['data-only']),
  ...namesIn(attributes['data-except']),
  ...children.flatMap(looksIn),
];

function absentFrom(look: string, tag: Tag): Tag[] {
  const [only, except] = [namesIn(tag.attributes['data-only']), namesIn(tag.attributes['data-except'])];
  if (except.includes(look) || (only.length > 0 && !only.includes(look))) return [tag];
  return tag.children.flatMap((child) => absentFrom(look, child));
}

/** The SVG in one look, where '' is the plain one. `caution` follows the art's name. */
export function inLook(text: string, { children }: Tag, look: string): { text: string; caution?: string } {
  const looks = [...new Set(children.flatMap(looksIn))];
  const known = looks.includes(look.toLowerCase());
  const absent = children.flatMap((tag) => absentFrom(known ? look.toLowerCase() : '', tag));
  const shown = replaceTags(text, absent, () => '');
  if (known || look === '') return { text: shown };
  const hint = didYouMean(nearestName(look, looks));
  return { text: shown, caution: `has no look named ${quote(look)}, so its plain look is shown.${hint}` };
}
