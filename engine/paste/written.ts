/** Cards that the player has worked on at a desk. */
import type { CardDefinition } from '../kinds/card';
import { afterPeriod, keepingEdits, withEdit } from '../match/state/card-copies';
import type { CardCopy, CardEdit } from '../match/state/state';
import type { Rulebook } from '../rulebook';
import { linesOf } from '../rulebook/copies';
import type { ComponentData } from '../schema/shapes';
import { sequence } from '../vocabulary/components/flow/sequence';
import { use } from '../vocabulary/components/flow/use';
import { without } from './parts';

export const LONGEST_NAME = 24;

export const isWritten = ({ edits }: CardCopy): boolean => edits?.some(({ pasted }) => pasted) ?? false;

export const unwritten = (copy: CardCopy): CardCopy => keepingEdits(copy, ({ pasted }) => !pasted);

const isNaming = ({ pasted, name }: CardEdit): boolean => pasted !== undefined && name !== undefined;

/** How many times it has been worked on. */
export const slipsOn = ({ edits = [] }: CardCopy): number =>
  edits.filter((edit) => edit.pasted && !isNaming(edit)).length;

/** The name is an edit of its own, so that it stays when a line's mod has gone. */
export const renamed = (copy: CardCopy, name: string): CardCopy =>
  withEdit(
    keepingEdits(copy, (edit) => !isNaming(edit)),
    { per: 'Run', name, pasted: { freeInk: 0 } },
  );

export function nameRefusal(name: string): string | null {
  if ([...name].length > LONGEST_NAME) return `A name has at most ${LONGEST_NAME} characters.`;
  return /[\p{Cc}\p{Zl}\p{Zp}]/u.test(name) ? 'A name must be on one line.' : null;
}

function writtenOut(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (!Array.isArray(value))
    return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, writtenOut(each)]));
  return value.map(writtenOut).flatMap((item) => {
    const component = item as ComponentData | null;
    if (component?.Type !== use.type) return [item];
    if (component.Form === 'Standing') return component.Components;
    const extras = Object.keys(use.fields).filter((name) => name !== 'Components');
    return [{ ...without(component, extras), Type: sequence.type }];
  });
}

/** The copy as a definition of its own, before any upgrade. A copy that took one of `OtherUpgrades` stays as it is. */
export function plainCard(book: Rulebook, copy: CardCopy, ID: string): CardDefinition {
  const lasting = { ...afterPeriod(copy, 'Match'), marks: [] };
  const at = (upgraded: boolean): CardCopy =>
    lasting.branch === undefined ? { ...lasting, upgraded, level: undefined } : lasting;
  const { FormerIDs, OtherUpgrades, Upgrade, EffectDescription, ...card } = book.rules.cardOf(at(false)).definition;
  const { cost, definition: better, targets } = book.rules.cardOf(at(true));
  const lines = linesOf(book, at(false)).flatMap(({ component, struckBy }) => (struckBy ? [] : component));
  if (lasting.branch !== undefined) {
    const shown = card.Components.filter((component) => component.Upgrade === undefined);
    return { ...card, ID, Components: writtenOut(shown) as ComponentData[] };
  }
  const changes = Upgrade && {
    ...without({ Type: '', ...Upgrade }, ['Type', 'Name', 'Cost', 'Targets']),
    ...(better.Cost !== card.Cost && { Cost: cost < 0 ? ('X' as const) : cost }),
    ...(targets !== card.Targets && { Targets: targets }),
  };
  return { ...card, ID, Components: writtenOut(lines) as ComponentData[], ...(changes && { Upgrade: changes }) };
}
