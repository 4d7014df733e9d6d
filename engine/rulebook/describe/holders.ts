/** The rules text of each kind of holder. */

import type { Targets } from '../../kinds/card';
import type { Definitions } from '../../kinds/definitions';
import type { EffectDefinition } from '../../kinds/effect';
import type { Activation } from '../../match/runtime/activation';
import { type CardRules, type ItemRules, type MoveRules, X_COST } from '../../match/runtime/compiled';
import type { ComponentData, HolderKind, JsonPath } from '../../schema/shapes';
import type { RulesText } from '../../spans';
import { IT, one, several, YOU } from '../../text/parties';
import { type Phrase, plain, sentence, sentences, t, withSubject } from '../../text/phrase';
import type { Live, Voice } from '../../text/voice';
import { type Node, nodesOf } from '../nodes';
import { decayText, effectRules } from './effects';
import { type Rule, rulesIn, ruleText } from './rules';

export function voiceOf(
  book: Definitions,
  holder: HolderKind,
  ownId: string,
  side: Voice['side'],
  targets: Targets = 'SingleOpponent',
): Voice {
  const owner = { ...(side === 'hero' ? YOU : IT), isOwner: true };
  const aimed = { ...(side === 'enemy' ? YOU : one('the target')), implied: true };
  const target = targets === 'SingleOpponent' ? aimed : targets === 'AllOpponents' ? several('all enemies') : owner;
  return {
    book,
    holder,
    ownId,
    side,
    owner,
    target,
    spread: targets === 'AllOpponents',
    that: holder === 'Card' ? t`this card` : t`it`,
  };
}

const linesOf = (voice: Voice, nodes: readonly Node[]): RulesText =>
  rulesIn(voice, nodes).flatMap((rule) => sentences(ruleText(rule)));

export const listText = (
  voice: Voice,
  components: readonly ComponentData[],
  path: JsonPath = ['Components'],
): RulesText => linesOf(voice, nodesOf(components, path, voice.upgraded === true));

const written = (description: string | undefined): RulesText | undefined =>
  description === undefined || description === '' ? undefined : [[{ text: description }]];

const orNothing = (text: RulesText): RulesText => (text.length > 0 ? text : [sentence(t`does nothing`)]);

export function cardText(
  book: Definitions,
  { definition, upgraded, cost, targets }: CardRules,
  live?: ReadonlyMap<string, Live>,
): RulesText {
  const voice = { ...voiceOf(book, 'Card', definition.ID, 'hero', targets), upgraded, costsX: cost === X_COST, live };
  return written(definition.EffectDescription) ?? orNothing(listText(voice, definition.Components));
}

export function itemText(
  book: Definitions,
  { definition, targets, isWeapon }: ItemRules,
  live?: ReadonlyMap<string, Live>,
): RulesText {
  const voice = { ...voiceOf(book, 'Item', definition.ID, 'hero', isWeapon ? 'SingleOpponent' : targets), live };
  return written(definition.EffectDescription) ?? orNothing(listText(voice, definition.Components));
}

/** The first "it" of a rule says who is meant. */
function aboutBearer(rule: Rule): Phrase {
  const text = ruleText({ ...rule, what: withSubject(rule.what) });
  const first = text.findIndex((span) => !span.role && (span.text === 'it' || span.text === 'its'));
  return text.map((span, index) =>
    index === first ? { ...span, text: span.text === 'it' ? 'the bearer' : "the bearer's" } : span,
  );
}

/** With no bearer it speaks in the third person, unless what it does is something only the hero can. */
export function effectText(
  book: Definitions,
  effect: EffectDefinition,
  side: Voice['side'] = 'either',
  stacks?: number,
): RulesText {
  const voice = { ...voiceOf(book, 'Effect', effect.ID, side), stacks };
  const parts = effectRules(voice, effect);
  const rules = parts.map(side === 'either' ? aboutBearer : ruleText);
  if (side === 'either' && rules.some((rule) => /\byour?\b/.test(plain(rule.filter((span) => span.role !== 'term')))))
    return effectText(book, effect, 'hero', stacks);
  const lines = rules.length > 0 ? rules : [t`does nothing by itself`];
  return written(effect.EffectDescription) ?? [...lines, ...decayText(voice, effect, parts.at(-1))].flatMap(sentences);
}

export const moveText = (
  book: Definitions,
  { holder, definition, path }: MoveRules,
  live?: ReadonlyMap<string, Live>,
): RulesText =>
  orNothing(
    listText({ ...voiceOf(book, 'Move', holder.id, 'enemy'), live }, definition.Components, [...path, 'Components']),
  );

/** A nested list as it reads in the middle of a play, for the options of a choice. */
export function textDuring(
  { match, rules, owner, target, targetsAll, event, holder }: Activation,
  nodes: readonly Node[],
): RulesText {
  const targets = targetsAll ? 'AllOpponents' : target === owner ? 'Self' : 'SingleOpponent';
  const voice = voiceOf(match.rules.book, rules.kind, rules.id, owner.isHero ? 'hero' : 'enemy', targets);
  return orNothing(linesOf({ ...voice, trigger: event?.trigger, stacks: holder?.copy.stacks }, nodes));
}
