import type { Definition } from '../../../kinds';
import type { EffectDefinition } from '../../../kinds/effect';
import type { Trigger } from '../../../match/triggers';
import type { TextRange } from '../../../schema/problems';
import type { HolderKind, JsonPath } from '../../../schema/shapes';
import { appliesToIn, type Node } from '../../nodes';

/**
 * The sorts of name that one definition gives and another uses. `prepared` is a move that `ChangeMove` names, and `own`
 * a mod's own component.
 */
export type NameKind = 'tag' | 'counter' | 'group' | 'move' | 'prepared' | 'own';

/** What a check may ask about the other definitions. */
export interface Surroundings {
  effect(id: string): EffectDefinition | undefined;
  has(kind: NameKind, name: string): boolean;
  nearest(kind: NameKind, name: string): string | undefined;
  /** Whether an enemy is named by anything that could bring it into a match. */
  isCast(enemyId: string): boolean;
}

export interface Verdict {
  message: string;
  suggestion?: string;
}

/** A place that may be a mistake. It is found once, and judged on each load, since the other definitions change. */
export interface Suspicion {
  path: JsonPath;
  range?: TextRange;
  judge(surroundings: Surroundings): Verdict | string | false | undefined;
}

/** A component, with what it stands in. */
export interface Site {
  node: Node;
  data: Readonly<Record<string, unknown>>;
  definition: Definition;
  holder: HolderKind;
  /** The outermost component around it, or itself, and that one's trigger. */
  top: Node;
  trigger: Trigger | undefined;
  /** Whether `Target` is an opponent of the owner, where that is known. */
  targetIsOpponent: boolean | undefined;
  /** Whether the author wrote the field, and did not leave it to its default. */
  states(field: string): boolean;
}

/** Whether a component applies to the owner's opponents or to its own side, where that is known. */
export function aimsAtOpponent({ node, targetIsOpponent }: Site): boolean | undefined {
  const group = appliesToIn(node) ?? 'Self';
  if (group === 'Target') return targetIsOpponent;
  return group === 'Everyone' ? undefined : group.includes('Opponent');
}
