/**
 * Compiles a copy that has edits, a branch or several upgrades. It writes the definition that such a card would have,
 * and compiles that like any other. Edits come from saves, so their lines are checked as the loader checks a file. An
 * edit that fails is left out whole. It stays in the copy's data, and works again if what it names comes back.
 */

import type { Kind } from '../../kinds';
import type { CardDefinition } from '../../kinds/card';
import type { Definitions } from '../../kinds/definitions';
import { resourceCostsOf } from '../../match/actions/resource-pools';
import type { Rules } from '../../match/rules';
import { type CardLine, type CardRules, type IdleEdit, interned, X_COST } from '../../match/runtime/compiled';
import type { CardEdit } from '../../match/state/state';
import { sameId } from '../../schema/ids';
import type { ComponentData } from '../../schema/shapes';
import { compileHolder } from '../compile';
import { inspect } from '../inspect/inspect';
import { mentionsUpgrade } from '../nodes';
import { expandComponents } from '../own/expand';
import { vocabularyOf } from '../own/vocabulary';
import { componentAt } from './levels';
import { printedLines, replacesNothing, withLinesOf } from './lines';
import { shapeProblemIn } from './stored-components';
import { withCurrentBodies } from './uses';

const MOST_COST = 999;
const MOST_LEVELS = 999;

type Upgrade = NonNullable<CardDefinition['Upgrade']> & { Components?: readonly ComponentData[] };

/** How many times a card can be upgraded along one branch. */
export function levelsOf(upgrade: Upgrade | undefined, components: readonly ComponentData[]): number {
  if (upgrade === undefined) return Number(mentionsUpgrade(components));
  return upgrade.Levels === 'Any' ? MOST_LEVELS : (upgrade.Levels ?? 1);
}

/** A branch that has been renamed is taken to be the first of the others. */
function otherUpgrade({ OtherUpgrades = [] }: CardDefinition, branch: string | undefined): Upgrade | undefined {
  return branch === undefined ? undefined : (OtherUpgrades.find(({ Name }) => Name === branch) ?? OtherUpgrades[0]);
}

function withFaceOf(card: CardDefinition, edit: CardEdit): CardDefinition {
  const { cost = card.Cost, extraCost = 0, tags = [], lostTags = [] } = edit;
  return {
    ...card,
    Name: edit.name ?? card.Name,
    Cost: cost === 'X' ? cost : Math.min(MOST_COST, Math.max(0, cost + extraCost)),
    Targets: edit.targets ?? card.Targets,
    Tags: [...card.Tags.filter((own) => ![...tags, ...lostTags].some((tag) => sameId(tag, own))), ...tags],
  };
}

interface Draft {
  definition: CardDefinition;
  lines: CardLine[];
  level: number;
  levels: number;
  suffix: string;
  idle: IdleEdit[];
}

/** Added lines may use mods' own words. `inspect` reports what is wrong in their expressions. */
const writtenOut = (book: Definitions, list: readonly ComponentData[]): readonly ComponentData[] =>
  expandComponents(vocabularyOf(book), list).components;

function draftOf(
  book: Definitions,
  printed: CardDefinition,
  wanted: number,
  branch: string | undefined,
  edits: readonly CardEdit[],
): Draft {
  const other = wanted > 0 ? otherUpgrade(printed, branch) : undefined;
  const upgrade = other ?? printed.Upgrade;
  const changes = wanted > 0 ? upgrade : undefined;
  const { Name = printed.Name, Cost = printed.Cost, Targets = printed.Targets } = changes ?? {};
  let face: CardDefinition = {
    ...printed,
    Name,
    Cost,
    Targets,
    ResourceCosts: changes?.ResourceCosts ?? printed.ResourceCosts,
  };
  let lines = printedLines(other?.Components ?? printed.Components);
  const idle: IdleEdit[] = [];
  for (const edit of edits) {
    if (replacesNothing(lines, edit)) idle.push({ edit, reason: 'The card no longer has the line that it replaces.' });
    else [face, lines] = [withFaceOf(face, edit), withLinesOf(lines, edit)];
  }
  lines = lines.map((line) =>
    line.addedBy ? { ...line, component: writtenOut(book, [line.component])[0] as ComponentData } : line,
  );
  const levels = levelsOf(
    upgrade,
    lines.flatMap(({ component, struckBy }) => (struckBy ? [] : component)),
  );
  const level = Math.min(wanted, Math.max(1, levels));
  // A branch with no components of its own keeps the card's as they are before any upgrade.
  const printedLevel = other && !other.Components ? 0 : level;
  // A line that is left out keeps its place, so that the paths of the others stay the same.
  const Components = lines.map(
    ({ component, addedBy, struckBy }) =>
      (struckBy
        ? undefined
        : addedBy
          ? withCurrentBodies(book, componentAt(component, level, book))
          : componentAt(component, printedLevel, book)) ?? {
        ...component,
        Upgrade: level > 0 ? 'Remove' : 'Add',
      },
  );
  const isRewritten = level > 1 || other !== undefined || lines.some((line) => line.addedBy ?? line.struckBy);
  const hasOwnName = changes?.Name !== undefined && face.Name === changes.Name;
  return {
    definition: { ...face, Components, ...(isRewritten && { EffectDescription: undefined }) },
    lines,
    level,
    levels,
    suffix: level > 1 ? `+${level}` : level === 1 && !hasOwnName ? '+' : '',
    idle,
  };
}

/** The first edit with a line that is wrong where it stands, or that names something which is not loaded. */
function faultyEdit({ book }: Rules, { definition, lines }: Draft): IdleEdit | undefined {
  const present = [...lines.keys()].filter((index) => definition.Components[index]?.Upgrade === undefined);
  if (!present.some((index) => lines[index]?.addedBy)) return undefined;
  const Components = present.map((index) => definition.Components[index] as ComponentData);
  const { problems, references } = inspect({ ...definition, Components, Upgrade: undefined, OtherUpgrades: undefined });
  const missing = references.filter(({ kind, id }) => !book.find(kind as Kind, id));
  for (const { path, message } of [
    ...missing.map(({ path, id }) => ({ path, message: `It needs ${id}, which is not loaded.` })),
    ...problems.filter(({ severity }) => severity === 'error'),
  ]) {
    const edit = path[0] === 'Components' && lines[present[Number(path[1])] ?? -1]?.addedBy;
    if (edit) return { edit, reason: message };
  }
  return undefined;
}

export function compileCopy(
  rules: Rules,
  id: string,
  wantedLevel: number,
  branch: string | undefined,
  edits: readonly CardEdit[],
): CardRules {
  const printed = rules.book.get('Card', id);
  const faulty = edits.flatMap((edit): IdleEdit[] => {
    const reason =
      edit.add &&
      (shapeProblemIn(edit.add, vocabularyOf(rules.book)) ?? shapeProblemIn(writtenOut(rules.book, edit.add)));
    return reason ? [{ edit, reason }] : [];
  });
  for (;;) {
    const sound = edits.filter((edit) => !faulty.some((fault) => fault.edit === edit));
    const draft = draftOf(rules.book, printed, wantedLevel, branch, sound);
    const fault = faultyEdit(rules, draft);
    if (fault) {
      faulty.push(fault);
      continue;
    }
    const { definition, lines, level, levels, suffix, idle } = draft;
    return {
      definition,
      holder: compileHolder(rules, 'Card', definition.ID, definition.Components, ['Components'], level > 0),
      name: definition.Name + suffix,
      upgraded: level > 0,
      level,
      levels,
      cost: definition.Cost === 'X' ? X_COST : definition.Cost,
      resourceCosts: resourceCostsOf(rules.book, definition.ResourceCosts),
      targets: interned(definition.Targets),
      own: { lines, idle: [...faulty, ...idle] },
    };
  }
}
