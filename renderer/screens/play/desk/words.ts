import type { Ledger } from '../../../../engine/paste/ledger';
import { plainText } from '../../../../engine/spans';
import type { DeskView, PreviewView } from '../../../../engine/view/run/desk';

export const potsText = (pots: number): string => `${pots} ${pots === 1 ? 'pot' : 'pots'} of paste`;

export function verdictOf(preview: PreviewView): string {
  if (preview.refusal !== null) return "Won't go";
  const { extraCost, wear } = preview;
  const cost = extraCost === 0 ? 'Same cost' : `Costs ${Math.abs(extraCost)} ${extraCost > 0 ? 'more' : 'less'}`;
  return wear ? `${cost}, Exhaust` : cost;
}

export function placeText({ place, line = [] }: PreviewView): string {
  const quoted = `“${plainText(line).replace(/\.$/, '')}”`;
  const texts = {
    Last: 'At the end',
    First: 'At the start',
    Again: `Add a copy of ${quoted}`,
    Around: `Wrap ${quoted}`,
    Strike: `Strike out ${quoted}`,
  };
  return texts[place.type];
}

/** How far the ink is from the next change of cost. */
export function inkText({ ink, free, energy }: Ledger, { inkPerEnergy, inkPerRefund }: DeskView): string {
  if (ink < 0) return `${-ink} ink saved. Each ${inkPerRefund} saved is 1 Energy less.`;
  const spare = free + energy * inkPerEnergy - ink;
  return `${ink} ink, of which ${Math.min(ink, free)} is free. Room for ${spare} more at this cost.`;
}

export const WEAR = {
  endless: 'It gets Exhaust, or it could be played without end.',
  lasting: 'It gets Exhaust, because what it gains lasts, and would pile up.',
};
