import { checkExpression } from '../../expressions/check';
import type { Dictionary } from '../../expressions/dictionary';
import { gaining, lack, type Need, type Scope } from '../../expressions/scope';
import type { Name } from '../../expressions/syntax';
import { type Definition, kinds } from '../../kinds';
import { isOwnKind } from '../../kinds/own/words';
import { needsTarget } from '../../match/runtime/target-groups';
import { idKey } from '../../schema/ids';
import { nearestName } from '../../schema/nearest';
import type { DefinitionProblem, Inspection, Reference, Report } from '../../schema/problems';
import type { AnyShape, ComponentData, Fields, HolderKind, JsonPath } from '../../schema/shapes';
import { changeCardCounter } from '../../vocabulary/components/copies/change-card-counter';
import { changeCounter } from '../../vocabulary/components/flow/change-counter';
import { triggerOf } from '../../vocabulary/components/trigger-fields';
import { loadedDictionary } from '../../vocabulary/words';
import { appliesToIn, childrenOf, mentionsUpgrade, type Node, nodesOf, pathIn, pathKey } from '../nodes';
import { checkLasting, scopeInside, scopeOfRule } from './lasting';
import { checkNoOps } from './no-op-warnings';
import { checkPlacement } from './placement';

const scopeOf = (holder: HolderKind, ...needs: readonly (Need | false | undefined)[]): Scope =>
  gaining({ holder, has: new Set() }, holder === 'Effect' && 'Stacks', holder === 'Card' && 'Card', ...needs);

function scopeOfTopLevel({ spec, data }: Node, holder: HolderKind, followsAnother: boolean): Scope {
  if (spec.install) return spec.scope?.(data, scopeOf(holder)) ?? scopeOf(holder);
  const trigger = triggerOf(data, holder);
  if (!trigger)
    return scopeOf(holder, holder !== 'Orb' && 'Target', holder === 'Card' && 'X', followsAnother && 'Previous');
  const { other, card, amount, about } = trigger.facts;
  const hasTarget = other !== undefined || data.Of === 'Opponents' || data.Of === 'Allies';
  const scope = scopeOf(
    holder,
    hasTarget && 'Target',
    card && 'Card',
    amount !== undefined && 'EventAmount',
    about === 'hit' && 'Hit',
    about === 'effect' && 'Effect',
    about === 'resource' && 'Resource',
    about === 'orb' && 'Orb',
  );
  return { ...scope, trigger };
}

/** What the card is aimed at, if the list at `path` is one of a card's own. */
function targetsOf(definition: Definition, path: JsonPath, upgraded: boolean): string | undefined {
  if (definition.Kind !== 'Card') return undefined;
  if (path.length === 1) return (upgraded && definition.Upgrade?.Targets) || definition.Targets;
  const isBranch = path[0] === 'OtherUpgrades' && path.length === 3;
  return isBranch ? (definition.OtherUpgrades?.[Number(path[1])]?.Targets ?? definition.Targets) : undefined;
}

export function optionFor(options: readonly AnyShape[], value: unknown): AnyShape | undefined {
  const fits = ({ type }: AnyShape): boolean => {
    if (Array.isArray(value)) return type === 'list' || type === 'components';
    if (typeof value === 'object') return type === 'record' || type === 'map';
    return typeof value === 'number'
      ? type === 'number'
      : !['number', 'list', 'components', 'record', 'map'].includes(type);
  };
  return options.find(fits);
}

/** Walks a definition by its shapes. A card is walked plain and upgraded, so the same thing may be met twice. */
class Inspector {
  readonly problems = new Map<string, DefinitionProblem>();
  readonly references = new Map<string, Reference>();
  private readonly countersRead: { name: Name; path: JsonPath }[] = [];
  private readonly countersKept: string[] = [];
  private upgraded = false;

  constructor(
    private readonly definition: Definition,
    private readonly words: Dictionary,
  ) {}

  report(base: (path: JsonPath) => JsonPath): Report {
    return (path, message, severity = 'error') => this.find({ severity, path: base(path), message });
  }

  fields(fields: Fields, data: object, pathOf: (inner: JsonPath) => JsonPath, scope?: Scope): void {
    for (const [name, { shape }] of Object.entries(fields)) {
      const value = (data as Record<string, unknown>)[name];
      if (value !== undefined) this.value(shape, value, pathOf([name]), scope);
    }
  }

  /** An option has no copy of its own, and reads the hero's counters, which anything may keep. */
  checkCounters(): void {
    if (!['Card', 'Item', 'Effect', 'Enemy', 'Class', 'Orb'].includes(this.definition.Kind)) return;
    const kept = new Set(this.countersKept.map(idKey));
    for (const { name, path } of this.countersRead.filter(({ name }) => !kept.has(idKey(name.text))).slice(0, 10)) {
      const suggestion = nearestName(name.text, this.countersKept);
      const hint = suggestion ? `Did you mean "${suggestion}"?` : "CounterOf reads a combatant's counter.";
      const message = `This is always 0: nothing in this definition changes a counter of its own named "${name.text}". ${hint}`;
      this.find({ severity: 'warning', path, range: { start: name.start, end: name.end }, message, suggestion });
    }
  }

  private find(problem: DefinitionProblem): void {
    const key = `${pathKey(problem.path)} ${problem.severity}`;
    if (!this.problems.has(key)) this.problems.set(key, problem);
  }

  private refer(reference: Reference): void {
    this.references.set(`${pathKey(reference.path)} ${reference.isKey} ${reference.range?.start}`, reference);
  }

  private value(shape: AnyShape, value: unknown, path: JsonPath, scope?: Scope): void {
    if (shape.type === 'reference') this.refer({ id: value as string, kind: shape.kind, path });
    else if (shape.type === 'record') this.fields(shape.fields, value as object, (inner) => [...path, ...inner], scope);
    else if (shape.type === 'list')
      for (const [index, item] of (value as unknown[]).entries()) this.value(shape.of, item, [...path, index], scope);
    else if (shape.type === 'either')
      this.value(optionFor(shape.options, value) ?? { type: 'json' }, value, path, scope);
    else if (shape.type === 'map') {
      for (const [key, item] of Object.entries(value as object)) {
        if (shape.key.type === 'reference')
          this.refer({ id: key, kind: shape.key.kind, path: [...path, key], isKey: true });
        this.value(shape.value, item, [...path, key], scope);
      }
    } else if (shape.type === 'expression' && typeof value === 'string') {
      const outer = shape.holder || !scope ? scopeOf(shape.holder ?? 'Option', 'Target') : scope;
      const { error, references, counters } = checkExpression(
        this.words,
        value,
        shape.result,
        gaining(outer, shape.binds),
      );
      if (error)
        this.find({
          severity: 'error',
          path,
          range: error.range,
          message: error.message,
          suggestion: error.suggestion,
        });
      for (const reference of references) this.refer({ ...reference, path });
      if (!error) for (const name of counters) this.countersRead.push({ name, path });
    } else if (shape.type === 'components') {
      const list = value as readonly ComponentData[];
      if (shape.holder || !scope) this.holder(list, path, shape.holder ?? 'Option');
      else this.nested(list, path, gaining(scope, shape.binds));
    }
  }

  private holder(list: readonly ComponentData[], path: JsonPath, holder: HolderKind): void {
    for (const [index, component] of list.entries()) {
      if (holder === 'Card' || !mentionsUpgrade(component)) continue;
      this.find({
        severity: 'error',
        path: [...path, index, 'Upgrade'],
        message: 'Only a card can be upgraded, so this Upgrade would never apply.',
      });
    }
    const { definition } = this;
    const moves =
      definition.Kind === 'Enemy' ? [...definition.Opening, ...definition.Moves].map(({ Name }) => Name) : undefined;
    const wasUpgraded = this.upgraded;
    for (const upgraded of holder === 'Card' && mentionsUpgrade(list) ? [false, true] : [false]) {
      this.upgraded = upgraded;
      const nodes = nodesOf(list, path, upgraded);
      let followsAnother = false;
      for (const node of nodes) {
        const own = scopeOfTopLevel(node, holder, followsAnother);
        const aimless = !own.trigger && targetsOf(definition, path, upgraded) === 'NoTarget';
        const scope: Scope = {
          ...own,
          moves,
          aimless,
          isAlly: definition.Kind === 'Enemy' && definition.Side === 'Hero',
        };
        const isPlaced = checkPlacement(
          node,
          scope,
          definition,
          nodes,
          this.report((inner) => pathIn(node, inner)),
        );
        if (isPlaced) this.component(node, node.spec.topLevelFields, scope);
        followsAnother ||= !node.spec.install && !scope.trigger;
      }
    }
    this.upgraded = wasUpgraded;
  }

  private nested(list: readonly ComponentData[], path: JsonPath, scope: Scope): void {
    for (const [index, node] of nodesOf(list, path, this.upgraded).entries()) {
      if (!node.spec.install) this.component(node, node.spec.nestedFields, gaining(scope, index > 0 && 'Previous'));
      else {
        const message = `${node.spec.type} is always in force and never runs, so it belongs in the holder's own Components, not inside another component.`;
        this.find({ severity: 'error', path: [...node.path, 'Type'], message });
      }
    }
  }

  private component(node: Node, fields: Fields, scope: Scope): void {
    const { spec, data } = node;
    const pathOf = (inner: JsonPath): JsonPath => pathIn(node, inner);
    const report = this.report(pathOf);
    const noTarget = needsTarget(appliesToIn(node)) && lack(scope, 'Target', 'Target');
    const { appliesTo } = spec.roles;
    if (noTarget && appliesTo)
      report([appliesTo], `${noTarget} Give ${spec.type} an ${appliesTo} of Self, AllOpponents or RandomOpponent.`);
    if (spec.matchOnly && (scope.holder === 'Option' || scope.trigger?.facts.betweenMatches)) {
      report(['Type'], `${spec.type} does nothing between matches.`, 'warning');
    }
    if (spec === changeCardCounter || (spec === changeCounter && appliesToIn(node) === undefined))
      this.countersKept.push(String((data as Record<string, unknown>).Name));
    spec.check?.(data, scope, report);
    checkNoOps(node, scope, this.definition, report);
    if (spec.lasts) this.lasting(node, fields, scope);
    else this.fields(fields, data, pathOf, scope);
  }

  /** Its rules, `While` and `Until` belong to the effect that it gives. Its other fields are worked out at once. */
  private lasting(node: Node, { Components, While, Until, ...others }: Fields, outer: Scope): void {
    const pathOf = (inner: JsonPath): JsonPath => pathIn(node, inner);
    const kept = scopeInside(node, outer);
    const plain = scopeOfRule(scopeOf('Effect'), kept);
    this.fields(others, node.data, pathOf, outer);
    if (While && Until) this.fields({ While, Until }, node.data, pathOf, plain);
    checkLasting(node, this.report(pathOf));
    const rules = childrenOf(node, ['Components']);
    if (Components?.shape.type === 'components' && !Components.shape.holder) {
      this.fields({ Components }, node.data, pathOf, kept);
      return;
    }
    for (const rule of rules) {
      const scope = scopeOfRule(scopeOfTopLevel(rule, 'Effect', false), kept);
      const report = this.report((inner) => pathIn(rule, inner));
      if (!rule.spec.install && !scope.trigger)
        report(
          ['Type'],
          `This ${rule.spec.type} can never run. Give it a Trigger, such as TurnStart. To run it once, next turn, use Later in place of Lasting.`,
        );
      else if (checkPlacement(rule, scope, this.definition, rules, report))
        this.component(rule, rule.spec.topLevelFields, scope);
    }
  }
}

/** All that is wrong with a well-shaped definition on its own, and every ID that it mentions. */
export function inspect(definition: Definition, words: Dictionary = loadedDictionary): Inspection {
  // A body has parameters in it, so it is inspected where it is used.
  if (isOwnKind(definition.Kind)) return { problems: [], references: [] };
  const inspector = new Inspector(definition, words);
  const kind = kinds.get(definition.Kind);
  inspector.fields(kind?.fields ?? {}, definition, (path) => path);
  inspector.checkCounters();
  if ('Name' in definition && definition.Name === '' && kind?.fields.Name?.required)
    inspector.report((path) => path)(['Name'], 'The Name is empty, so players will see the ID.', 'warning');
  kind?.check?.(
    definition,
    inspector.report((path) => path),
  );
  return { problems: [...inspector.problems.values()], references: [...inspector.references.values()] };
}

/** Every ID that a component which is part of no definition mentions. */
export const referencesIn = (component: ComponentData): readonly Reference[] =>
  inspect({ Kind: 'Card', ID: '', Targets: 'SingleOpponent', Components: [component] } as unknown as Definition)
    .references;
