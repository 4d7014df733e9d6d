/** When a triggered component runs, in English. */

import { wordsIn } from '../../expressions/syntax';
import { CLASSIFICATIONS } from '../../kinds/card';
import type { Trigger, TriggerName } from '../../match/triggers';
import { cardNoun, pileText, splitCardTests } from '../../text/cards';
import { boundOf, claimText, countText } from '../../text/conditions';
import { nameOf } from '../../text/names';
import { one, opponentNoun, YOU } from '../../text/parties';
import { listed, mass, ordinal, type Phrase, plain, t, timesText, withArticle } from '../../text/phrase';
import { EVENTS, MOMENTS, PROHIBITIONS, type Subject } from '../../text/trigger-words';
import type { Binary, Expression, Party, Voice } from '../../text/voice';
import type { Triggering } from '../../vocabulary/components/trigger-fields';
import { treeOf } from '../../vocabulary/words';

function watched(voice: Voice, { Of }: Triggering): Party {
  if (Of === 'Allies') return one('an ally');
  if (Of !== 'Opponents') return voice.owner;
  return voice.side === 'enemy' ? YOU : one(plain(withArticle(opponentNoun(voice).one)));
}

/** The voice inside a triggered component, where `Target` is the other party. */
export function voiceIn(voice: Voice, trigger: Trigger, { Of }: Triggering): Voice {
  const foe = `that ${plain(opponentNoun(voice).one)}`;
  const others = {
    attacker: one('the attacker'),
    source: one('the source'),
    victim: one(foe),
    target: one('its target'),
  };
  const other =
    voice.side === 'enemy' && trigger.facts.other !== 'source' ? YOU : others[trigger.facts.other ?? 'source'];
  const target =
    Of === 'Allies' ? one('that ally') : Of !== 'Opponents' ? other : voice.side === 'enemy' ? YOU : one(foe);
  const isOwnCard =
    voice.holder === 'Card' &&
    (trigger.facts.card === undefined || (trigger.facts.card === 'own' && Of !== 'OtherCards'));
  return { ...voice, trigger, target, spread: false, live: undefined, that: isOwnCard ? t`this card` : t`it` };
}

const argumentOf = (part: Expression | undefined): string | undefined =>
  part?.type === 'word' && part.args[0]?.type === 'name' ? part.args[0].text : undefined;

const SIZED: readonly TriggerName[] = ['DamageTaken', 'DamageDealt', 'HealthLost', 'BeforeHealthLost', 'BeforeHit'];

const boundsAmount = (part: Expression): boolean =>
  part.type === 'binary' &&
  part.left.type === 'word' &&
  part.left.word.needs === 'EventAmount' &&
  part.right.type === 'number' &&
  part.right.value > 1;

/** Folds what `When` says of the card, effect or damage into the event itself, and leaves the rest. */
function subjectOf(voice: Voice, trigger: Trigger, data: Triggering): { subject: Subject; rest: Expression[] } {
  const split = splitCardTests(data.When === undefined ? undefined : treeOf(data.When));
  const isAboutAnyCard = trigger.facts.card !== undefined && plain(voice.that) === 'it';
  const effect = split.other.find((part) => part.type === 'word' && part.word.needs === 'Effect');
  const hit = split.other.find((part) => part.type === 'word' && part.word.needs === 'Hit');
  const bounded = SIZED.includes(trigger.name) ? split.other.find(boundsAmount) : undefined;
  const bound = bounded && boundOf(voice, bounded as Binary, true);
  const cards = cardNoun(voice, split.card).one;
  const ownSort = voice.book.find('Card', voice.ownId)?.Classification;
  const couldBeItself = !CLASSIFICATIONS.some(
    (damageFlags) => damageFlags !== ownSort && plain(cards).startsWith(damageFlags),
  );
  const [effectId, damageFlags] = [argumentOf(effect), argumentOf(hit)];
  const subject: Subject = {
    who: watched(voice, data),
    card: !isAboutAnyCard
      ? t`this`
      : data.Of === 'OtherCards' && couldBeItself
        ? t`another ${cards}`
        : withArticle(cards),
    effect: (any) => (effectId === undefined ? t`${any}` : nameOf(voice, effectId)),
    damage: t`${damageFlags && `${damageFlags.toLowerCase()} `}damage`,
    size: bound ? t`${countText(bound.operator, bound.value, mass([]))}` : [],
    voice,
  };
  return {
    subject,
    rest: [
      ...(isAboutAnyCard ? [] : split.card),
      ...split.other.filter((part) => part !== effect && part !== hit && part !== bounded),
    ],
  };
}

const claims = (voice: Voice, parts: readonly Expression[]): Phrase =>
  listed(parts.map((part) => claimText(voice, part)));

function whereHeld(voice: Voice, { facts }: Trigger, { In, Of }: Triggering): Phrase {
  const hearsAnywhere =
    In === undefined ? facts.anyPile || (facts.card === 'own' && Of !== 'OtherCards') : In === 'AllPiles';
  return voice.holder !== 'Card' || hearsAnywhere ? [] : t`this is in ${pileText(voice, In ?? 'Hand')}`;
}

export function prohibitionText(voice: Voice, trigger: Trigger, data: Triggering): Phrase | undefined {
  if (data.Every || data.Limit || data.SpendsStack) return undefined;
  const { subject, rest } = subjectOf(voice, trigger, data);
  const rule = subject.size.length > 0 ? undefined : PROHIBITIONS[trigger.name]?.(subject);
  const conditions = [whereHeld(voice, trigger, data), claims(voice, rest)].filter((each) => each.length > 0);
  return rule && t`${conditions.length > 0 && t`while ${listed(conditions)}, `}${rule}`;
}

/** Everything before the comma: "every third time you play an Attack in a turn". */
export function triggerText(voice: Voice, trigger: Trigger, data: Triggering): Phrase {
  const { subject, rest } = subjectOf(voice, trigger, data);
  const event = EVENTS[trigger.name](subject);
  const conditions = [whereHeld(voice, trigger, data), claims(voice, rest)].filter((each) => each.length > 0);
  const edge = MOMENTS[trigger.name];
  const turn = /^it is (turn \d+|the first turn)$/.exec(plain(listed(conditions)))?.[1];
  if (turn && trigger.name.startsWith('Turn') && subject.who.isOwner && !data.Every)
    return t`at the ${edge} of ${turn}`;
  if (edge)
    return t`${momentText(edge, event, trigger, data, voice)}${conditions.length > 0 && t`, if ${listed(conditions)}`}`;
  const isOfEvent = rest.some((part) => wordsIn(part).some(({ word }) => word.needs === 'EventAmount'));
  const isCounted = isOfEvent || data.Every !== undefined || data.Limit !== undefined || data.SpendsStack;
  const whole = t`${event}${conditions.length > 0 && (isCounted ? t` and ${withoutSubject(listed(conditions), event)}` : t` while ${listed(conditions)}`)}`;
  const happensOnce =
    (trigger.name === 'Death' && subject.who.isOwner) ||
    trigger.name === 'Equip' ||
    trigger.name === 'RunsOut' ||
    trigger.name === 'BeforeDeath' ||
    (plain(subject.card) === 'this' && trigger.facts.card === 'own');
  return eventText(whole, happensOnce === true, data, voice);
}

/** "it loses health and is below half health" names its subject once. */
function withoutSubject(claim: Phrase, event: Phrase): Phrase {
  const [subject] = claim;
  return subject?.text === event[0]?.text && /^(?:it is|you are) /.test(plain(claim)) ? claim.slice(2) : claim;
}

function limitText({ Limit, Per = 'Match' }: Triggering): Phrase {
  return Limit === undefined ? [] : t`${Limit > 2 && 'up to '}${timesText(Limit)} a ${Per.toLowerCase()}`;
}

function momentText(edge: string, event: Phrase, { name }: Trigger, data: Triggering, voice: Voice): Phrase {
  const { Every = 1, Limit, Per = 'Match', SpendsStack } = data;
  const period = name.replace(/Start|End/, '').toLowerCase();
  const own = event.slice(0, -1);
  if (period === 'turn' && SpendsStack && voice.stacks !== undefined)
    return t`at the ${edge} of ${own} next ${voice.stacks === 1 ? 'turn' : t`${voice.stacks} turns`}`;
  if (Every > 1)
    return t`at the ${edge} of every ${ordinal(Every)} ${period}${Limit !== undefined && t`, ${limitText(data)}`}`;
  if (Limit !== undefined && period === 'turn' && Per === 'Match')
    return t`at the ${edge} of ${own} first ${Limit === 1 ? 'turn' : t`${Limit} turns`}`;
  if (Limit !== undefined && period === 'match' && Per === 'Run')
    return t`at the ${edge} of the next ${Limit === 1 ? 'match' : t`${Limit} matches`}`;
  return t`${Limit !== undefined && t`${limitText(data)}, `}at the ${edge} of ${event}${SpendsStack && ' (once per stack)'}`;
}

function eventText(event: Phrase, happensOnce: boolean, data: Triggering, { stacks }: Voice): Phrase {
  const { Every = 1, Limit, Per = 'Match', SpendsStack } = data;
  if (Every > 1) {
    const span = { Turn: ' in a turn', Match: '', Run: ' in the run' }[Per];
    return t`every ${ordinal(Every)} time ${event}${span}${Limit !== undefined && t`, ${limitText(data)}`}`;
  }
  if (Limit !== undefined) {
    if (Per === 'Run' || / and /.test(plain(event))) return t`${limitText(data)}, when ${event}`;
    return t`the first ${Limit === 1 ? 'time' : t`${Limit} times`} ${event} each ${Per.toLowerCase()}`;
  }
  if (!SpendsStack) return t`${happensOnce ? 'when' : 'whenever'} ${event}`;
  return stacks === undefined
    ? t`once per stack, when ${event}`
    : t`the next ${stacks === 1 ? 'time' : t`${stacks} times`} ${event}`;
}
