import type { Targets } from '../../kinds/card';
import type { Match } from '../match';
import { sample } from '../state/chance';
import type { Activation } from './activation';
import type { Combatant } from './combatant';

export const TARGET_GROUP_DOCS = {
  Self: 'The owner.',
  Target:
    'What the card was aimed at; in a move, the hero, or for an ally the first enemy; in a trigger, the other combatant, such as the attacker.',
  AllOpponents: 'Every living opponent.',
  RandomOpponent: 'One living opponent, picked each time the component runs.',
  WeakestOpponent: 'The living opponent with the least health.',
  StrongestOpponent: 'The living opponent with the most health.',
  FirstOpponent: 'The first living opponent, from the left.',
  LastOpponent: 'The last living opponent, from the left.',
  AdjacentOpponents: 'The nearest living opponent on each side of the `Target`.',
  OtherOpponents: 'Every living opponent except the `Target`.',
  AllAllies: "Every other living combatant on the owner's side.",
  RandomAlly: 'One of those, or the owner if it is alone.',
  WeakestAlly: 'The one of those with the least health, or the owner if it is alone.',
  WholeSide: 'The owner and its allies.',
  Summons: 'The living enemies and allies that the owner summoned.',
  Everyone: 'Every living combatant.',
  Hero: 'The hero, whoever the owner is.',
} as const;

export type TargetGroup = keyof typeof TARGET_GROUP_DOCS;

export const opponentsOf = (match: Match, owner: Combatant): Combatant[] =>
  match.combatants.filter((other) => other.alive && other.isEnemy !== owner.isEnemy);

export const alliesOf = (match: Match, owner: Combatant): Combatant[] =>
  match.combatants.filter((other) => other.alive && other.isEnemy === owner.isEnemy && other !== owner);

export function firstEnemy({ combatants }: Match): Combatant | null {
  for (let i = 1; i < combatants.length; i++) {
    const each = combatants[i] as Combatant;
    if (each.alive && each.isEnemy) return each;
  }
  return null;
}

/** Whom a card, consumable or button with these `Targets` can be aimed at. */
export const aimsFor = (match: Match, targets: Targets): Combatant[] =>
  targets === 'SingleAlly' ? alliesOf(match, match.hero) : opponentsOf(match, match.hero);

export const NO_ALLY = 'You have no ally to aim it at.';

export const lacksAlly = (match: Match, targets: Targets): boolean =>
  targets === 'SingleAlly' && alliesOf(match, match.hero).length === 0;

/** Who takes an enemy's attack on the hero: the ally that guards and came last, or else the hero. */
export function frontOf({ combatants, hero }: Match): Combatant {
  for (let i = combatants.length - 1; i > 1; i--) {
    const each = combatants[i] as Combatant;
    if (!each.isEnemy && each.alive && each.enemy?.definition.Guards) return each;
  }
  return hero;
}

/** An enemy's rules about its opponents say "you", so they leave the hero's allies out. */
export const heeds = (owner: Combatant, other: Combatant): boolean => !(owner.isEnemy && other.state.isAlly);

const weakest = (combatants: Combatant[]): Combatant[] =>
  combatants.sort((a, b) => a.state.health - b.state.health).slice(0, 1);

function beside({ state: { index }, isEnemy }: Combatant, line: Combatant[]): Combatant[] {
  if (line[0]?.isEnemy !== isEnemy) return [];
  const left = line.findLast(({ state }) => state.index < index);
  return [left, line.find(({ state }) => state.index > index)].filter((each) => each !== undefined);
}
const orOwner = (combatants: Combatant[], owner: Combatant): Combatant[] =>
  combatants.length > 0 ? combatants : [owner];

export const targetGroups: Record<TargetGroup, (activation: Activation) => Combatant[]> = {
  Self: ({ owner }) => [owner],
  Target: ({ target }) => [target],
  AllOpponents: ({ match, owner }) => opponentsOf(match, owner),
  RandomOpponent: ({ match, owner }) => sample(match.state, opponentsOf(match, owner), 1),
  WeakestOpponent: ({ match, owner }) => weakest(opponentsOf(match, owner)),
  StrongestOpponent: ({ match, owner }) =>
    opponentsOf(match, owner)
      .sort((a, b) => b.state.health - a.state.health)
      .slice(0, 1),
  FirstOpponent: ({ match, owner }) => opponentsOf(match, owner).slice(0, 1),
  LastOpponent: ({ match, owner }) => opponentsOf(match, owner).slice(-1),
  AdjacentOpponents: ({ match, owner, target }) => beside(target, opponentsOf(match, owner)),
  OtherOpponents: ({ match, owner, target }) => opponentsOf(match, owner).filter((other) => other !== target),
  AllAllies: ({ match, owner }) => alliesOf(match, owner),
  RandomAlly: ({ match, owner }) => orOwner(sample(match.state, alliesOf(match, owner), 1), owner),
  WeakestAlly: ({ match, owner }) => orOwner(weakest(alliesOf(match, owner)), owner),
  WholeSide: ({ match, owner }) => match.combatants.filter((other) => other.alive && other.isEnemy === owner.isEnemy),
  Summons: ({ match, owner }) =>
    match.combatants.filter((other) => other.alive && other.state.summoner === owner.state.index),
  Everyone: ({ match }) => match.combatants.filter((other) => other.alive),
  Hero: ({ match }) => [match.hero],
};

/** Those that can't be named without a `Target`. */
export const needsTarget = (appliesTo: unknown): boolean =>
  appliesTo === 'Target' || appliesTo === 'OtherOpponents' || appliesTo === 'AdjacentOpponents';
