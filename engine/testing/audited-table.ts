/**
 * A `table` that checks two promises after every step. The match goes the same way when it reports nothing, forked
 * or not, as in a simulation. And its events alone are enough to follow every number and pile, as the screen does.
 */
import { expect } from 'vitest';
import { execute } from '../match/commands';
import { Match } from '../match/match';
import { table as plainTable } from './table';

const PILES = ['hand', 'drawPile', 'discardPile', 'exhaustPile', 'inPlay'];

function silently(book, { start, commands }, forks) {
  const answers = commands.filter(({ type }) => type === 'Choose');
  let match = new Match(book, start, { choose: () => answers.shift().picks }).fork();
  for (const command of commands.filter(({ type }) => type !== 'Choose')) {
    if (forks) match = match.fork();
    execute(match, command);
  }
  return match.state;
}

const visible = (state) => ({
  turn: state.turn,
  energy: state.energy,
  gold: state.gold,
  outcome: state.outcome,
  piles: Object.fromEntries(PILES.flatMap((pile) => state[pile].map((card) => [card, pile]))),
  combatants: state.combatants.map((each) => ({
    presence: each.presence,
    health: each.health,
    maxHealth: each.maxHealth,
    Physical: each.physicalDefense,
    Magical: each.magicalDefense,
    effects: Object.fromEntries(each.effects.filter(({ lasting }) => !lasting).map(({ id, stacks }) => [id, stacks])),
    lasting: each.effects.filter(({ lasting }) => lasting).reduce((sum, { stacks }) => sum + stacks, 0),
  })),
});

function followed(start, events) {
  const seen = visible(start);
  const change = (holder, key, amount, total) => {
    holder[key] = (holder[key] ?? 0) + amount;
    expect(holder[key]).toBe(total);
  };
  const follow = {
    TurnStarted: ({ turn }) => Object.assign(seen, { turn }),
    MatchEnded: ({ outcome }) => Object.assign(seen, { outcome }),
    EnergyChanged: ({ amount, energy }) => change(seen, 'energy', amount, energy),
    GoldChanged: ({ amount, gold }) => change(seen, 'gold', amount, gold),
    HealthLost: ({ amount, health }, who) => change(who, 'health', -amount, health),
    Healed: ({ amount, health }, who) => change(who, 'health', amount, health),
    DefenseChanged: ({ damageType, amount, defense }, who) => change(who, damageType, amount, defense),
    Died: (_, who) => Object.assign(who, { presence: 'dead' }),
    Fled: (_, who) => Object.assign(who, { presence: 'fled' }),
    Hit({ damageType, absorbed, defense, lost, health }, who) {
      change(who, damageType, -absorbed, defense);
      change(who, 'health', -lost, health);
    },
    MaxHealthChanged({ amount, health, maxHealth }, who) {
      change(who, 'maxHealth', amount, maxHealth);
      who.health = health;
    },
    EffectChanged({ id, amount, stacks }, { effects }) {
      change(effects, id, amount, stacks);
      if (stacks === 0) delete effects[id];
    },
    LastingChanged: ({ amount }, who) => Object.assign(who, { lasting: who.lasting + amount }),
    CardMoved({ card, from, to }) {
      expect(seen.piles[card] ?? null).toBe(from);
      seen.piles[card] = to ?? undefined;
    },
    Shuffled() {
      for (const card in seen.piles) if (seen.piles[card] === 'discardPile') seen.piles[card] = 'drawPile';
    },
  };
  for (const event of events) {
    const who = seen.combatants[event.who];
    if (event.type !== 'Hit' && event.amount === 0) throw new Error(`${event.type} reports no change.`);
    // Those who are summoned are not followed, because no event gives their health.
    if (who || event.who === undefined) follow[event.type]?.(event, who);
  }
  return seen;
}

export function table(given, ...definitions) {
  const game = plainTable(given, ...definitions);
  const { session } = game;
  const send = session.send.bind(session);
  const events = [...game.events];
  const audit = () => {
    const { start } = session.record;
    const now = visible(session.state);
    for (const forks of [true, false]) expect(silently(game.book, session.record, forks)).toEqual(session.state);
    expect(followed(start, events)).toEqual({ ...now, combatants: now.combatants.slice(0, start.combatants.length) });
  };
  session.send = (command) => {
    const { reveals } = session.state;
    const reply = send(command);
    expect(session.state.reveals).toBeGreaterThanOrEqual(reveals);
    events.push(...reply.events);
    if (!session.choice) audit();
    return reply;
  };
  audit();
  return game;
}

/** Plays a card with these components, and with these fields, from the left of the hand. */
export function cast(Components, { Card = {}, Target = undefined, ...given } = {}, ...definitions) {
  const spell = { ID: 'SPELL', Name: 'Spell', Cost: 0, Targets: 'SingleOpponent', Components, ...Card };
  return table({ ...given, Hand: ['SPELL', ...(given.Hand ?? [])] }, spell, ...definitions).play('SPELL', Target);
}

/** Gold makes a good gauge, because nothing in a match modifies it or answers it. */
export const gold = (Amount, more = {}) => ({ Type: 'GainGold', Amount, ...more });
export const part = (Type, fields = {}) => ({ Type, ...fields });
export const copies = (count, id) => Array(count).fill(id);
export const posts = (...healths) => healths.map((Health) => ({ ID: 'POST', Health }));
export const eventsOf = (game, type) => game.events.filter((event) => event.type === type);
/** What `play` gives for each of many seeds, sorted and without repeats. */
export const outcomes = (play, seeds = 16) =>
  [...new Set(Array.from({ length: seeds }, (_, seed) => play(seed)))].sort();
