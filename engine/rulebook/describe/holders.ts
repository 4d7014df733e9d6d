/** The rules text of each kind of holder. Each function sets up a context, collects clauses and has them worded. */

import type { Targets } from '../../kinds/card';
import { type Definitions, findRunChange } from '../../kinds/definitions';
import type { EffectDefinition } from '../../kinds/effect';
import type { EnemyDefinition } from '../../kinds/enemy';
import type { Activation } from '../../match/runtime/activation';
import { type CardRules, type ItemRules, type MoveRules, X_COST } from '../../match/runtime/compiled';
import { sideOf } from '../../match/state/sides';
import type { ComponentData, HolderKind, JsonPath } from '../../schema/shapes';
import type { RulesText } from '../../spans';
import { type Clause, fact, label } from '../../text/clause';
import { claimOf } from '../../text/conditions';
import type { Live, Side, TextContext } from '../../text/context';
import { toLines, toSpans } from '../../text/english';
import { amountOf, mass } from '../../text/phrase';
import { sumOf } from '../../text/quantities';
import { constant } from '../../text/sums';
import { IT, inRole, thing, type Who, YOU } from '../../text/who';
import { restHealingClause } from '../../vocabulary/components/run/rest-options';
import { treeOf } from '../../vocabulary/words';
import { componentAt } from '../copies/levels';
import { belowZero } from '../lasting/below-zero';
import { type Node, nodesOf } from '../nodes';
import { typeNodes } from '../type-nodes';
import { linesByOrigin } from './added-lines';
import { bearerSide } from './bearers';
import { decayClauses, effectRules } from './effects';
import { rulesIn } from './rules';
import { unlockClauses } from './unlocks';

type LiveNumbers = ReadonlyMap<string, Live>;

export function contextOf(
  book: Definitions,
  holder: HolderKind,
  ownId: string,
  side: Side,
  targets: Targets = 'SingleOpponent',
): TextContext {
  const owner = { ...(side === 'hero' ? YOU : IT), isOwner: true };
  const aimed =
    side === 'ally' ? inRole('FirstOpponent', side) : { ...(side === 'enemy' ? YOU : inRole('Target')), implied: true };
  const targetsAll = targets === 'AllOpponents';
  const target =
    targets === 'SingleOpponent'
      ? aimed
      : targetsAll
        ? inRole('AllOpponents', 'hero')
        : targets === 'SingleAlly'
          ? inRole('ChosenAlly')
          : owner;
  return { book, holder, ownId, side, owner, target, targetsAll, card: holder === 'Card' ? 'own' : 'named' };
}

function linesOf(context: TextContext, nodes: readonly Node[]): RulesText {
  const clauses = rulesIn(context, nodes).map(({ clause }) => clause);
  return context.originOf ? linesByOrigin(clauses, context.originOf) : toLines(clauses);
}

const listText = (context: TextContext, list: readonly ComponentData[], path: JsonPath = ['Components']): RulesText =>
  linesOf(context, nodesOf(list, path, context.upgraded === true));

/** The text that an author wrote in place of the generated one. */
export const written = ({ EffectDescription: text }: { EffectDescription?: string }): RulesText | undefined =>
  text ? [[{ text, source: { path: ['EffectDescription'], components: [] } }]] : undefined;

export const orNothing = (text: RulesText): RulesText =>
  text.length > 0 ? text : toLines([fact(thing(), 'do', 'nothing')]);

export function cardText(book: Definitions, rules: CardRules, live?: LiveNumbers): RulesText {
  const { definition, upgraded, level, cost, targets, own } = rules;
  const context = {
    ...contextOf(book, 'Card', definition.ID, 'hero', targets),
    upgraded,
    level,
    originOf: own && ((path: JsonPath) => (path[0] === 'Components' ? own.lines[Number(path[1])]?.addedBy : undefined)),
    costsX: cost === X_COST,
    live,
  };
  const nodes = [...nodesOf(definition.Components, ['Components'], upgraded), ...typeNodes(book, definition, upgraded)];
  return written(definition) ?? orNothing(linesOf(context, nodes));
}

/** The lines that have been struck out of a copy, as they would read. Those that the player cut leave no mark. */
export function struckText(book: Definitions, { definition, level, cost, targets, own }: CardRules): RulesText {
  const lines = own?.lines ?? [];
  const context = { ...contextOf(book, 'Card', definition.ID, 'hero', targets), level, costsX: cost === X_COST };
  const textOf = (isCut: boolean): RulesText => {
    // The other lines keep their places, so that each path is that of the whole card.
    const struck = lines.map(
      ({ component, struckBy }): ComponentData =>
        (struckBy && Boolean(struckBy.pasted) === isCut && componentAt(component, level, book)) || {
          ...component,
          Upgrade: 'Add',
        },
    );
    return listText({ ...context, isQuoted: isCut }, struck);
  };
  return [...textOf(true), ...textOf(false).map((line) => line.map((span) => ({ ...span, struck: true as const })))];
}

/** Lines that are on no card, as they would read on one with this aim. */
export const looseText = (book: Definitions, components: readonly ComponentData[], targets: Targets): RulesText =>
  listText({ ...contextOf(book, 'Card', '', 'hero', targets), level: 0, costsX: true }, components);

const optionContext = (book: Definitions): TextContext => contextOf(book, 'Option', '', 'hero', 'Self');

const unlockText = (book: Definitions, id: string): RulesText => toLines(unlockClauses(optionContext(book), id));

export function itemText(book: Definitions, { definition, targets, isWeapon }: ItemRules): RulesText {
  const context = contextOf(book, 'Item', definition.ID, 'hero', isWeapon ? 'SingleOpponent' : targets);
  return (
    written(definition) ?? orNothing([...listText(context, definition.Components), ...unlockText(book, definition.ID)])
  );
}

/** With no bearer at hand, it says "you" only if nobody but the hero can come to bear it. */
export function effectText(book: Definitions, whole: EffectDefinition, bearer?: Side, stacks?: number): RulesText {
  const effect = (stacks ?? 0) < 0 ? belowZero(whole) : whole;
  const side = bearer ?? bearerSide(book, effect);
  const context = { ...contextOf(book, 'Effect', effect.ID, side), stacks };
  const rules = effectRules(context, effect);
  const namesBearer = side !== 'hero' && bearer !== 'enemy' && bearer !== 'ally';
  const clauses = rules.map(
    ({ clause: body }): Clause => (namesBearer ? { kind: 'aboutBearer', body, source: body.source } : body),
  );
  if (clauses.length === 0) clauses.push(fact(thing(), 'do', 'nothing by itself'));
  return written(effect) ?? toLines([...clauses, ...decayClauses(context, effect, rules.at(-1))]);
}

/** An effect that was written in place, as it reads on its bearer. Without a `target`, that is the bearer itself. */
export function lastingText(
  book: Definitions,
  component: ComponentData,
  side: Side,
  target: Who | undefined,
  left: { turns?: number; times?: number },
): RulesText {
  const context = contextOf(book, 'Effect', '', side, 'Self');
  const [turns, times] = [left.turns, left.times].map((count) => (count === undefined ? undefined : constant(count)));
  const inside = { ...context, target: target ?? context.target, isQuoted: true, timeLeft: { turns, times } };
  return orNothing(listText(inside, [component]));
}

/** The side that an enemy's definition is written for. In a match, it may stand on the other. */
export const usualSide = (book: Definitions, id: string): Side =>
  book.find('Enemy', id)?.Side === 'Hero' ? 'ally' : 'enemy';

export function moveText(
  book: Definitions,
  { holder, definition, path }: MoveRules,
  live?: LiveNumbers,
  side = usualSide(book, holder.id),
): RulesText {
  const context = { ...contextOf(book, 'Move', holder.id, side), live };
  return orNothing(listText(context, definition.Components, [...path, 'Components']));
}

function habitsOf({ Guards, Waits }: EnemyDefinition, side: Side): Clause[] {
  return [
    ...(Guards && side === 'ally' ? [fact(thing(), 'take', ['the attacks that are aimed at', YOU])] : []),
    ...(Waits ? [fact(thing(), 'make', 'no move in its own turn')] : []),
  ];
}

/** The always-active components of a class, a difficulty or an enemy. */
export function traitText(book: Definitions, id: string, side = usualSide(book, id)): RulesText {
  const definition = book.find('Enemy', id) ?? book.find('Class', id) ?? findRunChange(book, id);
  if (!definition) return [];
  const isEnemy = definition.Kind === 'Enemy';
  const context = contextOf(book, isEnemy ? 'Enemy' : 'Class', id, isEnemy ? side : 'hero');
  return [
    ...(isEnemy ? toLines(habitsOf(definition, side)) : []),
    ...listText(context, definition.Components),
    ...(definition.Kind === 'Class' ? unlockText(book, id) : []),
  ];
}

/** A move's weight where that is an expression: "Picked at random, with a weight equal to its missing health." */
export const moveWeightText = (book: Definitions, enemyId: string, weight: string): RulesText =>
  toLines([
    label([
      'picked at random, with',
      amountOf(sumOf(contextOf(book, 'Move', enemyId, usualSide(book, enemyId)), treeOf(weight)), mass('weight')),
    ]),
  ]);

/** When an enemy may pick a move: "Only if it has no allies." */
export const moveConditionText = (book: Definitions, enemyId: string, condition: string): RulesText =>
  toLines([
    {
      kind: 'onlyWhen',
      condition: claimOf(contextOf(book, 'Move', enemyId, usualSide(book, enemyId)), treeOf(condition)),
    },
  ]);

/** The healing of a rest's option, where no hero is at hand to give it a number. */
export const restHealingText = (book: Definitions, share: number, path: JsonPath): RulesText =>
  toLines([{ ...restHealingClause(optionContext(book), share), source: { path, components: [] } }]);

/** What an option between matches does. `path` is where its list stands in its definition. */
export const optionText = (book: Definitions, components: readonly ComponentData[], path: JsonPath): RulesText =>
  listText(optionContext(book), components, path);

/** An option's condition, in lower case and with no full stop: "you have at least 50 gold". */
export const conditionText = (book: Definitions, condition: string): RulesText => [
  toSpans(claimOf(optionContext(book), treeOf(condition))),
];

/** A nested list as it reads while its holder runs, for the options of a choice. */
export function textDuring(
  { match, rules, owner, target, targetsAll, event, holder }: Activation,
  nodes: readonly Node[],
): RulesText {
  const targets = targetsAll
    ? 'AllOpponents'
    : target === owner
      ? 'Self'
      : owner.isHero && target.state.isAlly
        ? 'SingleAlly'
        : 'SingleOpponent';
  const context = contextOf(match.rules.book, rules.kind, rules.id, sideOf(owner.state), targets);
  return orNothing(linesOf({ ...context, trigger: event?.trigger, stacks: holder?.copy.stacks }, nodes));
}
