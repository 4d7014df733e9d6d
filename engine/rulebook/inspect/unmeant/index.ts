/**
 * Warnings of what loads and runs, but can't be meant. A definition is surveyed once, for the names that it gives and
 * the places that may be mistakes. Those are judged on each load, beside the other definitions.
 */

import { wordsIn } from '../../../expressions/syntax';
import { type Definition, kinds } from '../../../kinds';
import type { AnyShape, ComponentData, Fields, HolderKind, JsonPath } from '../../../schema/shapes';
import { changeMove } from '../../../vocabulary/components/combat/change-move';
import { addTag } from '../../../vocabulary/components/copies/change-tag';
import { changeCounter } from '../../../vocabulary/components/flow/change-counter';
import { triggerOf } from '../../../vocabulary/components/trigger-fields';
import { treeOf } from '../../../vocabulary/words';
import { appliesToIn, mentionsUpgrade, type Node, nodesOf, pathIn } from '../../nodes';
import { misaimed } from './aim';
import { whyNever } from './conditions';
import { namesInComponent, namesInExpression, unusedInEnemy } from './names';
import type { NameKind, Site, Suspicion } from './suspicion';
import { expiresUnused } from './timing';
import { worseUpgrade } from './upgrades';
import { voidInComponent, voidInDefinition } from './void-fields';
import { namesInPasteRules } from './weights';

export type { NameKind, Surroundings } from './suspicion';

export interface Survey {
  names: [NameKind, string][];
  /** A card is surveyed plain and upgraded, so a place may be here twice. */
  suspicions: Suspicion[];
}

type Around = Pick<Site, 'holder' | 'top' | 'trigger' | 'targetIsOpponent'>;

const COMPONENT_CHECKS = [namesInComponent, voidInComponent, misaimed, expiresUnused];

class Surveyor implements Survey {
  readonly names: Survey['names'] = [];
  readonly suspicions: Suspicion[] = [];
  private sites: Site[] = [];

  constructor(
    private readonly definition: Definition,
    private readonly isWritten: (path: JsonPath) => boolean,
  ) {}

  fields(fields: Fields, data: object, pathOf: (inner: JsonPath) => JsonPath, around?: Around): void {
    for (const name in data) {
      const value = (data as Record<string, unknown>)[name];
      const shape = fields[name]?.shape;
      const hasParts = typeof value === 'object' || (typeof value === 'string' && shape?.type === 'expression');
      if (shape && hasParts) this.value(shape, value, pathOf([name]), around);
    }
  }

  private value(shape: AnyShape, value: unknown, path: JsonPath, around?: Around): void {
    if (shape.type === 'record') this.fields(shape.fields, value as object, (inner) => [...path, ...inner], around);
    else if (shape.type === 'list')
      for (const [index, item] of (value as unknown[]).entries()) this.value(shape.of, item, [...path, index], around);
    else if (shape.type === 'expression' && typeof value === 'string') this.expression(value, path, shape.result);
    else if (shape.type === 'components') {
      const list = value as readonly ComponentData[];
      if (shape.holder === 'Effect' && around)
        for (const top of nodesOf(list, path, around.top.upgraded))
          this.component(top, {
            holder: 'Effect',
            top,
            trigger: triggerOf(top.data, 'Effect'),
            targetIsOpponent: undefined,
          });
      else if (shape.holder || !around) this.holder(list, path, shape.holder ?? 'Option');
      else {
        const inner = shape.binds === 'Target' ? { ...around, targetIsOpponent: undefined } : around;
        for (const node of nodesOf(list, path, around.top.upgraded)) this.component(node, inner);
      }
    }
  }

  private expression(source: string, path: JsonPath, result: string): void {
    const tree = treeOf(source);
    this.suspicions.push(...namesInExpression(tree, path));
    const cardTests = wordsIn(tree).flatMap(({ word, args }) =>
      args.flatMap((arg, index) => (word.args[index]?.type === 'cardTest' && arg.type !== 'name' ? [arg] : [])),
    );
    for (const condition of result === 'condition' ? [tree, ...cardTests] : cardTests) {
      const reason = whyNever(condition, source);
      const judge = (): string =>
        `This can never hold: ${reason}. Correct the condition, or remove it with what it guards.`;
      if (reason) this.suspicions.push({ path, range: { start: condition.start, end: condition.end }, judge });
    }
  }

  private holder(list: readonly ComponentData[], path: JsonPath, holder: HolderKind): void {
    const { definition } = this;
    const outer = this.sites;
    const walk = (upgraded: boolean): Site[] => {
      this.sites = [];
      for (const top of nodesOf(list, path, upgraded)) {
        const trigger = triggerOf(top.data, holder);
        const targetIsOpponent =
          holder === 'Card' && path.length > 1 && !trigger
            ? undefined
            : this.targetIsOpponent({ holder, top, trigger });
        this.component(top, { holder, top, trigger, targetIsOpponent });
      }
      return this.sites;
    };
    const plain = walk(false);
    if (definition.Kind === 'Card' && path.length === 1 && (definition.Upgrade || mentionsUpgrade(list)))
      this.suspicions.push(...worseUpgrade(definition, plain, walk(true)));
    this.sites = outer;
  }

  private targetIsOpponent({ holder, top, trigger }: Omit<Around, 'targetIsOpponent'>): boolean | undefined {
    const { definition } = this;
    if (trigger) {
      const { Of = 'Self' } = top.data;
      const isInHit = Of === 'Self' && (trigger.facts.other === 'attacker' || trigger.facts.other === 'victim');
      return Of === 'Opponents' || isInHit || undefined;
    }
    if (definition.Kind === 'Card' && holder === 'Card')
      return ((top.upgraded && definition.Upgrade?.Targets) || definition.Targets).includes('Opponent');
    return holder === 'Move' || holder === 'Item' || undefined;
  }

  private component(node: Node, around: Around): void {
    const data = node.data as Site['data'];
    const states = (field: string): boolean => this.isWritten(pathIn(node, [field]));
    const { holder, top, trigger, targetIsOpponent } = around;
    const site: Site = { holder, top, trigger, targetIsOpponent, node, data, definition: this.definition, states };
    this.sites.push(site);
    if (node.spec === changeCounter && appliesToIn(node)) this.names.push(['counter', String(data.Name)]);
    if (node.spec === addTag) this.names.push(['tag', String(data.Tag)]);
    if (node.spec === changeMove && data.Move !== undefined) this.names.push(['prepared', String(data.Move)]);
    if (node.spec.lasts && data.ExclusiveGroup) this.names.push(['group', String(data.ExclusiveGroup)]);
    for (const check of COMPONENT_CHECKS) this.suspicions.push(...check(site));
    this.fields(node.spec.topLevelFields, data, (inner) => pathIn(node, inner), around);
  }
}

/** `definition` has no errors. `isWritten` tells a field that its author wrote from one that has its default. */
export function survey(definition: Definition, isWritten: (path: JsonPath) => boolean): Survey {
  const surveyor = new Surveyor(definition, isWritten);
  const { names, suspicions } = surveyor;
  if (definition.Kind !== 'Scenario')
    surveyor.fields(kinds.get(definition.Kind)?.fields ?? {}, definition, (path) => path);
  suspicions.push(...voidInDefinition(definition));
  if (definition.Kind === 'Card') for (const tag of definition.Tags) names.push(['tag', tag]);
  if (definition.Kind === 'Effect' && definition.ExclusiveGroup) names.push(['group', definition.ExclusiveGroup]);
  if (definition.Kind === 'PasteRules') suspicions.push(...namesInPasteRules(definition));
  if (definition.Kind === 'Enemy') {
    for (const { Name } of [...definition.Opening, ...definition.Moves]) names.push(['move', Name]);
    suspicions.push(...unusedInEnemy(definition));
  }
  return { names, suspicions };
}
