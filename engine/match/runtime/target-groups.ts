import type { Match } from '../match';
import { sample } from '../state/chance';
import type { Play } from './activation';
import type { Fighter } from './combatant';

export const PARTY_DOCS = {
  Self: 'The owner.',
  Target: 'What the card was aimed at; the hero, in a move; the other party, in a trigger.',
  AllOpponents: 'Every living opponent.',
  RandomOpponent: 'One living opponent, picked each time the component runs.',
  WeakestOpponent: 'The living opponent with the least health.',
  StrongestOpponent: 'The living opponent with the most health.',
  FirstOpponent: 'The first living opponent in the line.',
  LastOpponent: 'The last living opponent in the line.',
  AdjacentOpponents: 'The nearest living opponent on each side of the `Target`.',
  OtherOpponents: 'Every living opponent but the `Target`.',
  AllAllies: "Every other living combatant on the owner's side.",
  RandomAlly: 'One of those, or the owner if it is alone.',
  WeakestAlly: 'The one of those with the least health, or the owner if it is alone.',
  WholeSide: 'The owner and its allies.',
  Summons: 'The living enemies that the owner summoned.',
  Everyone: 'Every living combatant.',
} as const;

export type PartyName = keyof typeof PARTY_DOCS;

export const opponentsOf = (match: Match, owner: Fighter): Fighter[] =>
  match.fighters.filter((other) => other.alive && other.isHero !== owner.isHero);

export const alliesOf = (match: Match, owner: Fighter): Fighter[] =>
  match.fighters.filter((other) => other.alive && other.isHero === owner.isHero && other !== owner);

export function firstEnemy({ fighters }: Match): Fighter | null {
  for (let i = 1; i < fighters.length; i++) if ((fighters[i] as Fighter).alive) return fighters[i] as Fighter;
  return null;
}

const weakest = (fighters: Fighter[]): Fighter[] => fighters.sort((a, b) => a.body.health - b.body.health).slice(0, 1);

function beside({ body: { index }, isHero }: Fighter, line: Fighter[]): Fighter[] {
  if (isHero) return [];
  const left = line.findLast(({ body, isHero }) => body.index < index && !isHero);
  return [left, line.find(({ body }) => body.index > index)].filter((each) => each !== undefined);
}
const orOwner = (fighters: Fighter[], owner: Fighter): Fighter[] => (fighters.length > 0 ? fighters : [owner]);

export const parties: Record<PartyName, (play: Play) => Fighter[]> = {
  Self: ({ owner }) => [owner],
  Target: ({ target }) => [target],
  AllOpponents: ({ match, owner }) => opponentsOf(match, owner),
  RandomOpponent: ({ match, owner }) => sample(match.state, opponentsOf(match, owner), 1),
  WeakestOpponent: ({ match, owner }) => weakest(opponentsOf(match, owner)),
  StrongestOpponent: ({ match, owner }) =>
    opponentsOf(match, owner)
      .sort((a, b) => b.body.health - a.body.health)
      .slice(0, 1),
  FirstOpponent: ({ match, owner }) => opponentsOf(match, owner).slice(0, 1),
  LastOpponent: ({ match, owner }) => opponentsOf(match, owner).slice(-1),
  AdjacentOpponents: ({ match, owner, target }) => beside(target, opponentsOf(match, owner)),
  OtherOpponents: ({ match, owner, target }) => opponentsOf(match, owner).filter((other) => other !== target),
  AllAllies: ({ match, owner }) => alliesOf(match, owner),
  RandomAlly: ({ match, owner }) => orOwner(sample(match.state, alliesOf(match, owner), 1), owner),
  WeakestAlly: ({ match, owner }) => orOwner(weakest(alliesOf(match, owner)), owner),
  WholeSide: ({ match, owner }) => match.fighters.filter((other) => other.alive && other.isHero === owner.isHero),
  Summons: ({ match, owner }) =>
    match.fighters.filter((other) => other.alive && other.body.summoner === owner.body.index),
  Everyone: ({ match }) => match.fighters.filter((other) => other.alive),
};

/** Those that can't be named without a `Target`. */
export const needsTarget = (party: unknown): boolean =>
  party === 'Target' || party === 'OtherOpponents' || party === 'AdjacentOpponents';
