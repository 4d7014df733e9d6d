import { gaining } from '../../../expressions/scope';
import { mentionsCard } from '../../../expressions/syntax';
import { type ComputedModifier, interned } from '../../../match/runtime/compiled';
import { DAMAGE_TYPE_BITS, FROM_ATTACK, FROM_OTHER, STAT_BITS, STAT_DOCS, type Stat } from '../../../match/stats';
import {
  condition,
  defaulted,
  documented,
  formula,
  MAX_NUMBER,
  oneOf,
  optional,
  required,
} from '../../../schema/shapes';
import { cardNoun, splitCardTests } from '../../../text/cards';
import { allOf, fact, namesTurns } from '../../../text/clause';
import { claimOf } from '../../../text/conditions';
import type { TextContext } from '../../../text/context';
import { changeBy, inBrackets, listOf, sumPhrase } from '../../../text/phrase';
import { statWords } from '../../../text/stats';
import { groupOf, HOLDER, inRole, thing } from '../../../text/who';
import { treeOf } from '../../words';
import { definePassive } from '../define';

const SOURCE_BITS = { Attacks: FROM_ATTACK, OtherDamage: FROM_OTHER, AnyDamage: FROM_ATTACK | FROM_OTHER };
const ON_CARDS: readonly Stat[] = ['DamageDealt', 'DefenseGained', 'CardCost'];

/** Whether the card's text shows numbers that its modifiers have changed already. */
function showsModified({ live }: TextContext): boolean {
  const numbers = [...(live?.values() ?? [])].filter(({ modified }) => modified !== undefined);
  return numbers.some(({ value, modified }) => modified !== value) && !numbers.some(({ isPartial }) => isPartial);
}

export const modifier = definePassive({
  type: 'Modifier',
  group: 'Passive',
  summary:
    'Changes a number to (amount + every `Add`) × every `Multiply`. On a card it changes only that card; elsewhere, all that its owner does.',
  fields: {
    Stat: required(documented(STAT_DOCS), 'The number that changes.'),
    Add: optional(formula(), 'What is added. It may be negative, and is not rounded.'),
    Multiply: optional(formula(), 'What the sum is multiplied by.'),
    AtMost: optional(formula(), 'The most that the result can be.'),
    Set: optional(
      formula(),
      'What the number becomes, whatever is added or multiplied. The lowest wins. It also sets a cost of X, and X is then still your Energy.',
    ),
    DamageType: optional(
      oneOf(['Physical', 'Magical', 'Both']),
      'Only damage or Defense of this type. By default, both.',
    ),
    From: defaulted(
      documented({
        Attacks: 'Damage from using a card, weapon or move.',
        OtherDamage: 'Damage from triggers and consumables.',
        AnyDamage: 'Both.',
      }),
      'Attacks',
      'The damage that it changes.',
    ),
    Of: optional(
      documented({
        Self: 'The owner. This is the default.',
        Opponents: "The owner's opponents.",
        Allies: "The others on the owner's side.",
      }),
      'Whose number it changes. For another, that one is the `Target`, and it ends when the owner dies.',
    ),
    Condition: optional(
      condition(),
      'It applies only while this is true. Card words mean the card that the number comes from.',
    ),
  },
  example: { Stat: 'DamageDealt', Add: 2, DamageType: 'Magical' },
  on: 'Item',
  install(
    { Stat, Add = 0, Multiply = 1, AtMost, Set: fixed, DamageType = 'Both', From, Of = 'Self', Condition },
    compile,
  ) {
    const addsStacks = typeof Add === 'string' && Add.trim().toLowerCase() === 'stacks';
    const isPlain =
      (addsStacks || typeof Add === 'number') &&
      typeof Multiply === 'number' &&
      (AtMost ?? fixed) === undefined &&
      Condition === undefined;
    const holds = Condition === undefined ? () => true : compile.test(Condition);
    const needsCard = [Add, Multiply, AtMost, fixed].some(
      (each) => typeof each === 'string' && mentionsCard(treeOf(each)),
    );
    const computed: ComputedModifier = {
      condition: needsCard ? (activation) => activation.subjectCard >= 0 && holds(activation) : holds,
      add: compile.number(Add),
      multiply: compile.number(Multiply),
      atMost: compile.number(AtMost ?? MAX_NUMBER),
      set: fixed === undefined ? undefined : compile.number(fixed),
    };
    compile.holder.modifiers.push({
      stat: STAT_BITS[Stat],
      damageFlags: DAMAGE_TYPE_BITS[DamageType] | SOURCE_BITS[From],
      of: interned(Of),
      add: typeof Add === 'number' ? Add : 0,
      addPerStack: Number(addsStacks),
      multiply: typeof Multiply === 'number' ? Multiply : 1,
      computed: isPlain ? null : computed,
    });
    compile.holder.stats |= STAT_BITS[Stat];
    if (Of !== 'Self') compile.holder.auras |= STAT_BITS[Stat];
  },
  scope({ Stat, Of = 'Self' }, scope) {
    const isPlayed = scope.holder === 'Card' && Stat !== 'CardCost';
    return gaining(
      scope,
      (isPlayed || Of !== 'Self' || Stat.startsWith('Damage')) && 'Target',
      isPlayed && 'X',
      (ON_CARDS.includes(Stat) || Stat === 'DamageTaken') && 'Card',
    );
  },
  describe(data, outer) {
    const { Stat, Add, Multiply, AtMost, Of = 'Self', Condition } = data;
    const { holder, side, owner, target } = outer.context;
    const isCard = holder === 'Card';
    const affected = Of === 'Self' ? undefined : { ...groupOf(outer.context, Of), source: outer.source('Of') };
    const other = affected ?? (side === 'enemy' ? target : inRole(Stat === 'DamageTaken' ? 'Attacker' : 'Target'));
    const isPlayed = isCard && Stat !== 'CardCost';
    const text = outer.with({ target: other, targetsAll: false, card: isCard ? 'own' : 'modified', isPlayed });
    const { context } = text;
    const tests = splitCardTests(Condition === undefined ? undefined : treeOf(Condition));
    const cards = !isCard && tests.card.length > 0 ? text.noun('Condition', cardNoun(context, tests.card)) : undefined;
    const {
      subject,
      verb,
      mood,
      lead,
      noun: stat,
      rest,
    } = statWords({ ...context, owner: affected ?? owner }, data, cards);
    const what = stat && text.noun('Stat', stat);
    const changes = [
      Add !== undefined && changeBy('add', text.sum('Add'), what),
      Multiply !== undefined && changeBy('multiply', text.sum('Multiply'), what),
      data.Set !== undefined && [what && 'exactly', sumPhrase(text.sum('Set')), what?.many],
      AtMost !== undefined && ['at most', sumPhrase(text.sum('AtMost')), what?.many],
    ].filter(Boolean);
    const source = text.source('Condition');
    const claims = [...(isCard ? tests.card : []), ...tests.other].map((test) => ({
      ...claimOf(context, test),
      source,
    }));
    const condition = allOf(claims, true);
    const asTurns = condition !== undefined && namesTurns(condition);
    const namesEachTurn = asTurns && (condition.kind !== 'turn' || condition.operator === '==');
    const object = [namesEachTurn && Stat === 'EnergyPerTurn' ? 'with' : lead, listOf(changes, 'then')];
    const note = isPlayed && showsModified(context) && inBrackets('included');
    const body = fact(subject ?? (condition ? HOLDER : thing()), verb, object, { mood, rest: [rest, note] });
    if (!condition) return body;
    return isCard ? { kind: 'if', condition, body } : { kind: 'while', condition, body, asTurns };
  },
  check({ Stat, Add, Multiply, AtMost, Set: fixed, Of = 'Self' }, { holder }, report) {
    if (holder === 'Card' && Of !== 'Self')
      report(['Of'], 'On a card a Modifier changes only that card. Put it on an effect that the card applies.');
    if (fixed !== undefined && (Add ?? Multiply) !== undefined)
      report(['Set'], 'Set replaces the number, so Add and Multiply would do nothing. Leave them out.');
    if ((Add ?? Multiply ?? AtMost ?? fixed) === undefined) report([], 'A Modifier needs Add, Multiply or AtMost.');
    if (holder === 'Card' && !ON_CARDS.includes(Stat)) {
      report(
        ['Stat'],
        `On a card a Modifier changes only that card, so ${Stat} can never apply. Put it on an effect that the card applies.`,
        'warning',
      );
    }
  },
});
