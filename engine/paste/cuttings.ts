/**
 * What can be cut out of a card or an enemy's moves: each line, and each wrapper without what it wraps. A line from an
 * upgraded card keeps its numbers. Any other keeps its `Upgrade`, which then follows the card that it is pasted on.
 */

import type { Targets } from '../kinds/card';
import type { CardCopy } from '../match/state/state';
import { looseText } from '../rulebook/describe/holders';
import { appliesToIn, fieldOf, type Node } from '../rulebook/nodes';
import type { ComponentData } from '../schema/shapes';
import { applyEffect } from '../vocabulary/components/combat/apply-effect';
import { sequence } from '../vocabulary/components/flow/sequence';
import { forbidPlay } from '../vocabulary/components/passive/forbid-play';
import { triggerFields, triggerOf } from '../vocabulary/components/trigger-fields';
import { aimedAt, usesAim } from './aim';
import { joinLines, type Line, shownLines } from './lines';
import { allNodes, only, plainNodes, readsPrevious, without, wordsOf } from './parts';
import type { PasteBook } from './rules';

export interface Cutting {
  readonly from: { readonly id: string; readonly name: string };
  /** A line's components, or one wrapper that lacks its list. */
  readonly components: readonly ComponentData[];
  /** On a wrapper: the field that takes the wrapped line. */
  readonly hole?: string;
  /** It is a wrapper that only repeats, so there is no sense in keeping the line beside it. */
  readonly repeats?: boolean;
  /** Whom its `Target` is, if it has one. */
  readonly aim?: 'SingleOpponent' | 'SingleAlly';
}

type Piece = Omit<Cutting, 'from' | 'aim'>;

const TRIGGER_FIELDS = Object.keys(triggerFields);

export const isForbidden = (paste: PasteBook, components: readonly ComponentData[]): boolean =>
  allNodes(components).some((node) => paste.weightOf(node).Forbidden);

/** Such as a ban on playing cards, which an enemy gave to the hero. */
function isLostOnEnemy({ book }: PasteBook, node: Node): boolean {
  if (node.spec !== applyEffect || appliesToIn(node) === 'Self') return false;
  const rules = plainNodes(book.find('Effect', String(fieldOf(node, 'EffectID')))?.Components ?? []);
  return rules.some(({ spec, data }) => spec === forbidPlay || triggerOf(data, 'Effect')?.facts.only === 'hero');
}

/** The lists of a component that wraps, and those of them that it cannot do without. */
function listsIn(paste: PasteBook, node: Node): { present: string[]; needed: string[] } {
  const lists = Object.entries(paste.weightOf(node).Wraps ? node.spec.fields : {}).filter(
    ([name, { shape }]) => shape.type === 'components' && !shape.holder && fieldOf(node, name) !== undefined,
  );
  return {
    present: lists.map(([name]) => name),
    needed: lists.flatMap(([name, field]) => (field.required ? name : [])),
  };
}

/** Lists that can each stand alone, like those of an even and an odd hand, are separate lines. */
function linesIn(paste: PasteBook, components: readonly ComponentData[]): Piece[] {
  const [component, node] = [components[0], plainNodes(components)[0]];
  if (!component || !node || components.length > 1) return [{ components }];
  const { present, needed } = listsIn(paste, node);
  if (present.length < 2 || needed.length > 0) return [{ components }];
  const others = (kept: string): string[] => present.filter((name) => name !== kept);
  return present.map((kept) => ({ components: [without(component, others(kept))] }));
}

function wrappersIn(paste: PasteBook, component: ComponentData): Piece[] {
  const [node] = plainNodes([component]);
  if (!node || node.spec.install || node.spec.type !== component.Type) return [];
  const { present, needed } = listsIn(paste, node);
  const isDependent = wordsOf(node).some(({ word }) => word.needs === 'Previous');
  const own = (isDependent ? [] : needed.length > 0 ? needed : present).map((hole) => ({
    components: [without(component, [...present, ...TRIGGER_FIELDS])],
    hole,
    repeats: paste.weightOf(node).Repeats,
  }));
  if (!triggerOf(node.data, 'Card')) return own;
  return [{ components: [{ ...only(component, TRIGGER_FIELDS), Type: sequence.type }], hole: 'Components' }, ...own];
}

function spelledOut(components: readonly ComponentData[], targets: Targets): readonly ComponentData[] {
  if (targets === 'Self' || targets === 'NoTarget') return aimedAt(components, 'Self');
  const onAll = targets === 'AllOpponents' ? aimedAt(components, 'AllOpponents') : components;
  return usesAim(onAll) ? components : onAll;
}

function cuttingsIn(
  paste: PasteBook,
  from: Cutting['from'],
  lines: readonly (readonly ComponentData[])[],
  targets: Targets,
): Cutting[] {
  const usable = lines.filter((line) => !isForbidden(paste, line)).map((line) => spelledOut(line, targets));
  const whole = usable.filter(
    (line) =>
      looseText(paste.book, line, targets).length > 0 &&
      !plainNodes(line).slice(0, 1).some(readsPrevious) &&
      !allNodes(line).some((node) => node.spec.only === 'enemy' || isLostOnEnemy(paste, node)),
  );
  const pieces = [
    ...whole.flatMap((line) => linesIn(paste, line)),
    ...usable.flat().flatMap((component) => wrappersIn(paste, component)),
  ];
  const aim = targets === 'SingleAlly' ? targets : 'SingleOpponent';
  return [...new Map(pieces.map((piece) => [JSON.stringify(piece), piece])).values()].map((piece) => ({
    ...piece,
    from,
    ...(usesAim(piece.components) && { aim }),
  }));
}

const known = new WeakMap<PasteBook, WeakMap<object, readonly Cutting[]>>();

function remembered(paste: PasteBook, key: object, work: () => Cutting[]): readonly Cutting[] {
  const store = known.get(paste) ?? new WeakMap<object, readonly Cutting[]>();
  const cuttings = store.get(key) ?? work();
  known.set(paste, store.set(key, cuttings));
  return cuttings;
}

const allowsCutting = ({ Pasting }: { Pasting?: string }): boolean => Pasting !== 'Never' && Pasting !== 'NotFrom';

export function cuttingsOfCard(paste: PasteBook, copy: CardCopy): readonly Cutting[] {
  const rules = paste.book.rules.cardOf(copy);
  return remembered(paste, rules, () => {
    const { definition, upgraded, name, targets } = rules;
    const lines = allowsCutting(definition) ? shownLines(paste.book, copy) : [];
    const kept = (line: Line): readonly ComponentData[] => (upgraded ? line.shown : line.components);
    return cuttingsIn(paste, { id: definition.ID, name }, lines.map(kept), targets);
  });
}

export function cuttingsOfEnemy(paste: PasteBook, id: string): readonly Cutting[] {
  const enemy = paste.book.get('Enemy', id);
  return remembered(paste, enemy, () => {
    const lines = (allowsCutting(enemy) ? [...enemy.Opening, ...enemy.Moves] : [])
      .flatMap((move) => joinLines(move.Components.map((component) => ({ key: '', component, shown: component }))))
      .filter((line) => line.runsOnPlay);
    const components = lines.map((line) => line.components);
    return cuttingsIn(paste, { id: enemy.ID, name: enemy.Name }, components, 'SingleOpponent');
  });
}
