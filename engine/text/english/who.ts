/** The words for each role, as a subject, an object and an owner. */
import { isGroup, type Role, type Who } from '../who';
import { tokensOf } from './parts';
import { bracketed, COMMA, row, spaced, type Token, type Tokens, withSource } from './tokens';

interface Words {
  /** "enemy" and "enemies" from the hero's side, otherwise "opponent" and "opponents". */
  foe: string;
  foes: string;
  /** "your" or "its". */
  owners: string;
  side: Who['side'];
}

const NAMES: Record<Exclude<Role, 'Thing' | 'Allies'>, string | ((words: Words) => string)> = {
  You: 'you',
  Player: 'you',
  It: 'it',
  Holder: 'this',
  Target: 'the target',
  Attacker: 'the attacker',
  Source: 'the source',
  CardTarget: 'its target',
  AnOpponent: ({ foe }) => `an ${foe}`,
  ThatOpponent: ({ foe }) => `that ${foe}`,
  AnAlly: 'an ally',
  ChosenAlly: 'the ally',
  ThatAlly: 'that ally',
  Opponents: ({ foes, side }) => (side === 'either' ? `its ${foes}` : foes),
  AllOpponents: ({ foes }) => `all ${foes}`,
  RandomOpponent: ({ foe }) => `a random ${foe}`,
  WeakestOpponent: ({ foe }) => `the ${foe} with the least health`,
  StrongestOpponent: ({ foe }) => `the ${foe} with the most health`,
  FirstOpponent: ({ foe }) => `the first ${foe}`,
  LastOpponent: ({ foe }) => `the last ${foe}`,
  AdjacentOpponents: ({ foes }) => `adjacent ${foes}`,
  OtherOpponents: ({ foes }) => `all other ${foes}`,
  AllAllies: ({ owners }) => `${owners} allies`,
  RandomAlly: 'a random ally',
  WeakestAlly: 'the ally with the least health',
  WholeSide: ({ side }) =>
    side === 'enemy' ? 'all enemies' : side === 'either' ? 'all on its side' : 'you and your allies',
  Summons: ({ side }) => (side === 'hero' ? 'those you summoned' : 'those it summoned'),
  Everyone: 'everyone',
};

/** One member of a group, after "for each". */
const MEMBERS: Partial<Record<Role, (words: Words) => string | undefined>> = {
  AllOpponents: ({ foe }) => foe,
  AdjacentOpponents: ({ foe }) => `adjacent ${foe}`,
  OtherOpponents: ({ foe }) => `other ${foe}`,
  AllAllies: () => 'ally',
  WholeSide: ({ side }) => (side === 'enemy' ? 'enemy' : undefined),
  Everyone: () => 'combatant',
};

const wordsFor = ({ side }: Who): Words =>
  side === 'hero'
    ? { foe: 'enemy', foes: 'enemies', owners: 'your', side }
    : side === 'ally'
      ? { foe: 'enemy', foes: 'enemies', owners: 'its', side }
      : { foe: 'opponent', foes: 'opponents', owners: 'its', side };

const isYou = ({ role }: Who): boolean => role === 'You' || role === 'Player';

/** Whether it takes "gains" and not "gain". */
export const isSingular = (who: Who): boolean => who.role === 'Everyone' || !(isYou(who) || isGroup(who) || who.plural);

export function nameOfWho(who: Who): Tokens {
  if (who.role === 'Thing') return tokensOf(who.name);
  if (who.role === 'Allies')
    return spaced({ text: wordsFor(who).owners, mark: who.side === 'hero' ? undefined : 'owners' }, 'allies');
  const name = NAMES[who.role];
  if (who.role === 'RandomAlly' || who.role === 'WeakestAlly') {
    const self = { hero: 'you', ally: 'this ally', enemy: 'this enemy', either: 'the bearer' }[who.side ?? 'either'];
    return withSource(who.source, spaced(name as string, bracketed(row('or ', self, COMMA, 'if alone'))));
  }
  const mark = who.isOwner && who.role === 'It' ? 'owner' : undefined;
  return [{ text: typeof name === 'string' ? name : name(wordsFor(who)), mark, source: who.source }];
}

/** After a preposition, where the owner is also the one who acts. */
export const objectOf = (who: Who): Tokens =>
  who.isOwner ? [{ text: isYou(who) ? 'yourself' : 'itself', source: who.source }] : nameOfWho(who);

export function possessiveOf(who: Who, asPronoun = false): Tokens {
  const word = (text: string, mark?: Token['mark']): Tokens => [{ text, mark, source: who.source }];
  if (isYou(who) && !asPronoun) return word('your');
  if (who.role === 'Opponents' || who.role === 'Allies') return row(nameOfWho(who), "'");
  if (!isSingular(who)) return word('their');
  if (asPronoun || who.role === 'It' || who.role === 'Holder') return word('its', who.isOwner ? 'owners' : undefined);
  return withSource(who.source, row(nameOfWho(who), "'s"));
}

export function memberOf(group: Who): Tokens {
  const member = MEMBERS[group.role]?.(wordsFor(group));
  return withSource(group.source, member ? row(member) : spaced('of', nameOfWho(group)));
}

/** Definite, single combatants other than the owner. The second mention of one can be "it". */
const DEFINITE: readonly Role[] = ['Target', 'Attacker', 'Source', 'ThatOpponent', 'ThatAlly', 'ChosenAlly'];

export const isDefinite = ({ role }: Who): boolean => DEFINITE.includes(role);

/** Whether neighbouring clauses about it can name it once. */
export const canBeShared = (who: Who): boolean => who.role === 'You' || who.role === 'It' || isDefinite(who);
