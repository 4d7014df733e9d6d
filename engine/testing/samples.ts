import type { Problem } from '../loading/types';

/** A valid card that deals 6 damage, with these fields in place of its own. */
export const sampleCard = (ID: string, fields: object = {}) => ({
  ID,
  Name: 'Jab',
  Cost: 1,
  Targets: 'SingleOpponent',
  Components: [{ Type: 'Damage', Amount: 6 }],
  ...fields,
});

export const sampleEffect = (ID: string, fields: object = {}) => ({
  Kind: 'Effect',
  ID,
  Name: 'Glow',
  Classification: 'Buff',
  Components: [{ Type: 'Heal', Trigger: 'TurnEnd', Amount: 1 }],
  ...fields,
});

/** A card that needs the effect with this ID. */
export const cardApplying = (ID: string, EffectID: string) =>
  sampleCard(ID, { Components: [{ Type: 'ApplyEffect', EffectID, Amount: 1, AppliesTo: 'Self' }] });

type Extent = Pick<Problem, 'line' | 'column' | 'endLine' | 'endColumn'>;

function offsets(text: string, { line, column, endLine, endColumn }: Extent): [start: number, end: number] {
  const startOf = (number: number) => text.split('\n', number - 1).reduce((sum, each) => sum + each.length + 1, 0);
  return [startOf(line) + column - 1, startOf(endLine) + endColumn - 1];
}

/** The part of a text that a problem, an origin or a use covers. */
export const covered = (text: string, extent: Extent): string => text.slice(...offsets(text, extent));

/** The text after a problem's quick fix. */
export function fixed(text: string, problem: Problem): string {
  const [start, end] = offsets(text, problem);
  return text.slice(0, start) + problem.fix?.text + text.slice(end);
}
