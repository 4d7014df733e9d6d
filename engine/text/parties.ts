import { needsTarget, type TargetGroup } from '../match/runtime/target-groups';
import { type Noun, noun, type Phrase, plain, t } from './phrase';
import type { Party, Voice } from './voice';

export const YOU: Party = { name: t`you`, possessive: t`your`, singular: false };
export const IT: Party = { name: t`it`, possessive: t`its`, singular: true };

export const one = (name: string): Party => ({ name: t`${name}`, possessive: t`${name}'s`, singular: true });

export const several = (name: string): Party => ({ name: t`${name}`, possessive: t`their`, singular: false });

export const opponentNoun = ({ side }: Voice): Noun => noun(side === 'hero' ? 'enemy' : 'opponent');

export function partyOf(voice: Voice, name: TargetGroup): Party {
  if (name === 'Self') return voice.owner;
  if (name === 'Target') return voice.target;
  if (voice.side === 'enemy' && name.includes('Opponent') && !needsTarget(name))
    return { ...YOU, implied: voice.holder === 'Move' };
  const [foe, foes] = voice.side === 'hero' ? ['enemy', 'enemies'] : ['opponent', 'opponents'];
  return {
    AllOpponents: several(`all ${foes}`),
    RandomOpponent: one(`a random ${foe}`),
    WeakestOpponent: one(`the ${foe} with the least health`),
    StrongestOpponent: one(`the ${foe} with the most health`),
    FirstOpponent: one(`the first ${foe}`),
    LastOpponent: one(`the last ${foe}`),
    AdjacentOpponents: several(`adjacent ${foes}`),
    OtherOpponents: several(`all other ${foes}`),
    AllAllies: several(voice.side === 'hero' ? 'your allies' : 'its allies'),
    RandomAlly: one('a random ally'),
    WeakestAlly: one('the ally with the least health'),
    WholeSide:
      voice.side === 'hero' ? voice.owner : several(voice.side === 'enemy' ? 'all enemies' : 'all on its side'),
    Summons: several(voice.side === 'hero' ? 'those you summoned' : 'those it summoned'),
    Everyone: one('everyone'),
  }[name];
}

/** All of the owner's opponents or allies, as the subject of a standing rule. */
export function groupOf(voice: Voice, relation: 'Opponents' | 'Allies'): Party {
  if (relation === 'Opponents' && voice.side === 'enemy') return YOU;
  const name =
    relation === 'Allies'
      ? t`${voice.owner.possessive} allies`
      : t`${voice.side === 'either' && 'its '}${opponentNoun(voice).many}`;
  return { name, possessive: t`${name}'`, singular: false };
}

export function conjugated({ singular }: Party, verb: string): string {
  if (!singular) return verb;
  if (verb === 'have') return 'has';
  return /[^aeiou]y$/.test(verb) ? `${verb.slice(0, -1)}ies` : /(?:s|sh|ch|o)$/.test(verb) ? `${verb}es` : `${verb}s`;
}

/** "the target gains", with the subject always stated. */
export const does = (party: Party, verb: string, holds = true): Phrase =>
  holds
    ? t`${party.name} ${conjugated(party, verb)}`
    : t`${party.name} ${party.singular ? "doesn't" : "don't"} ${verb}`;

export const is = (party: Party, holds = true): Phrase =>
  t`${party.name} ${party.singular ? 'is' : 'are'}${!holds && ' not'}`;

export const has = (party: Party): Phrase => does(party, 'have');

/** "gain" or "gains" for the owner, and "the target gains" for anyone else. */
export const act = (party: Party, verb: string): Phrase =>
  party.isOwner ? [{ text: conjugated(party, verb), subject: plain(party.name) }] : does(party, verb);

/** The hero's own business, such as drawing: "draw" on a card, "you draw" on an enemy. */
export const heroActs = (voice: Voice, verb: string): Phrase => act(voice.side === 'hero' ? voice.owner : YOU, verb);

/** " to all enemies", or nothing for the obvious target. */
export const to = (party: Party, preposition = 'to'): Phrase =>
  party.implied ? [] : t` ${preposition} ${party.isOwner ? (party.singular ? 'itself' : 'yourself') : party.name}`;
