/** Who a clause is about. A `Who` holds a role, and `english/who.ts` has the words for each role. */

import { needsTarget, type TargetGroup } from '../match/runtime/target-groups';
import type { Source } from '../spans';
import { hasAllies } from './allies';
import type { Side, TextContext } from './context';
import { type Noun, noun, type Phrase } from './phrase';

export type Role =
  | Exclude<TargetGroup, 'Self' | 'Hero'>
  /** The hero as a combatant. */
  | 'You'
  /** The hero as the one with the cards and items. It is "you" too, but is never left out of a clause. */
  | 'Player'
  | 'It'
  /** The card, item or effect that holds the component. */
  | 'Holder'
  | 'Attacker'
  | 'Source'
  | 'CardTarget'
  | 'AnOpponent'
  | 'ThatOpponent'
  | 'AnAlly'
  /** The one that a card is aimed at. */
  | 'ChosenAlly'
  | 'ThatAlly'
  | 'Opponents'
  | 'Allies'
  /** Anything that is not a combatant. */
  | 'Thing';

export interface Who {
  kind: 'who';
  role: Role;
  /** The owner's side, for roles that are seen from there. */
  side?: Side;
  /** The holder's owner, who is left out as the subject of an action. */
  isOwner?: boolean;
  /** The obvious target, who is left out as an object. */
  implied?: boolean;
  /** What a `Thing` is called, and whether there are several. */
  name?: Phrase;
  plural?: boolean;
  source?: Source;
}

export const inRole = (role: Role, side?: Side): Who => ({ kind: 'who', role, side });

export const YOU = inRole('You');
export const PLAYER = inRole('Player');
export const IT = inRole('It');
export const HOLDER = inRole('Holder');

/** A subject that is not a combatant. Without a name it is left out: "costs 1 less". */
export const thing = (name?: Phrase, plural = false): Who => ({ kind: 'who', role: 'Thing', name, plural });

/** "this card", where "its" would seem to mean something else. */
export const namedHolder = ({ holder }: TextContext): Who => thing(['this', holder.toLowerCase()]);

export const possessive = (who: Who): Phrase => ({ kind: 'possessive', who });

/** "its" or "their", for someone who has just been named. */
export const possessivePronoun = (who: Who): Phrase => ({ kind: 'possessive', who, asPronoun: true });

export const YOUR = possessive(PLAYER);

/** "to all enemies", even for the obvious target. */
export const toward = (preposition: string, object: Who): Phrase => ({ kind: 'toward', preposition, object });

/** "to all enemies", or nothing for the obvious target. */
export const to = (who: Who, preposition = 'to'): Phrase => (who.implied ? undefined : toward(preposition, who));

const GROUPS: readonly Role[] = [
  'AllOpponents',
  'AdjacentOpponents',
  'OtherOpponents',
  'AllAllies',
  'WholeSide',
  'Summons',
  'Everyone',
  'Opponents',
  'Allies',
];

export const isGroup = ({ role }: Who): boolean => GROUPS.includes(role);

export const isSameWho = (a: Who, b: Who): boolean =>
  a.role === b.role && (a.role === 'You' || a.isOwner === b.isOwner);

export const opponentNoun = ({ side }: { side?: Side }): Noun =>
  noun(side === 'hero' || side === 'ally' ? 'enemy' : 'opponent');

/** Who an `AppliesTo` means. */
export function whoIs(context: TextContext, group: TargetGroup): Who {
  const { owner, target, side, holder } = context;
  if (group === 'Hero') return hero(context);
  if (group === 'Self' || (group === 'WholeSide' && side === 'hero' && !hasAllies(context))) return owner;
  if (group === 'Target') return target;
  const isHero = side === 'enemy' && group.includes('Opponent') && !needsTarget(group) && !hasAllies(context);
  return isHero ? { ...YOU, implied: holder === 'Move' } : inRole(group, side);
}

/** All of the owner's opponents or allies, as the subject of a standing rule. */
export const groupOf = ({ side }: TextContext, relation: 'Opponents' | 'Allies'): Who =>
  relation === 'Opponents' && side === 'enemy' ? YOU : inRole(relation, side);

/** The subject of what only the hero does, such as drawing: "draw" on a card, "you draw" on an enemy. */
export const hero = ({ side, owner }: TextContext): Who => (side === 'hero' ? owner : YOU);
