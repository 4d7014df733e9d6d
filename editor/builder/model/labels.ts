/** What the builder calls fields, values and components. Names are split into words, and only a few are replaced. */
import pluralize from 'pluralize';

const PLAINER: Readonly<Record<string, string>> = {
  Components: 'Rules',
  Conditional: 'If',
  Else: 'Otherwise',
  NarrativeDescription: 'Story text',
  EffectDescription: 'Own rules text',
  FormerIDs: 'Former IDs',
  EvenOdd: 'Even or odd hand',
  Sequence: 'In order',
  ID: 'ID',
};

/** `AllOpponents` → "All opponents", `EffectID` → "Effect". */
export function labelOf(name: string): string {
  if (Object.hasOwn(PLAINER, name)) return PLAINER[name] as string;
  return name
    .replace(/(?<=[a-z])ID(?=s?$)/, '')
    .replace(/(?<=[a-z])[A-Z]|(?<=[A-Z])[A-Z](?=[a-z]{2})/g, (letter) => ` ${letter.toLowerCase()}`);
}

/** One entry of a list: `Moves` → "move". */
export const entryLabel = (name: string): string => pluralize.singular(labelOf(name)).toLowerCase();

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
