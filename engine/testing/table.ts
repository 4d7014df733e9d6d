/** Short ways to write definitions and play them, for tests that read like play. */
import coreEffects from '../../content/effects/core.json' with { type: 'json' };
import coreKeywords from '../../content/keywords/core.json' with { type: 'json' };
import { snapshotOf } from '../scenario/snapshot';
import { scenarioState } from '../scenario/start';
import { commandFor } from '../scenario/steps';
import { Session } from '../session';
import { matchGame } from '../session/match-game';
import { bookOf } from './load';

export const MIGHT = 'INCREASE_PHYSICAL_DEALT';
export const ENFEEBLED = 'REDUCE_PHYSICAL_DEALT';
export const EXPOSED = 'INCREASE_PHYSICAL_TAKEN';

const titled = (ID) => ({ ID, Name: ID.charAt(0) + ID.slice(1).toLowerCase() });

export const card = (id, Components, more = {}) => ({
  ...titled(id),
  Cost: 0,
  Targets: 'SingleOpponent',
  Components,
  ...more,
});
export const item = (id, Components, more = {}) => ({
  Kind: 'Item',
  ...titled(id),
  Slot: 'Trinket',
  Components,
  ...more,
});
export const effect = (id, Components, more = {}) => ({
  Kind: 'Effect',
  ...titled(id),
  Classification: 'Buff',
  Components,
  ...more,
});
export const enemy = (id, move, more = {}) => ({
  Kind: 'Enemy',
  ...titled(id),
  Health: 100,
  Moves: [{ Name: 'Move', Components: move }],
  ...more,
});

export const damage = (Amount, more = {}) => ({ Type: 'Damage', Amount, ...more });
export const defense = (Amount, more = {}) => ({ Type: 'Defense', Amount, ...more });
export const energy = (Amount, more = {}) => ({ Type: 'AddEnergy', Amount, ...more });
export const draw = (Amount, more = {}) => ({ Type: 'DrawCard', Amount, ...more });
export const apply = (EffectID, Amount, more = {}) => ({ Type: 'ApplyEffect', EffectID, Amount, ...more });
export const repeat = (Amount, ...Components) => ({ Type: 'Repeat', Amount, Components });
export const when = (Condition, Conditional, Else?) => ({
  Type: 'Conditional',
  Condition,
  Conditional,
  ...(Else && { Else }),
});
export const modifier = (Stat, more) => ({ Type: 'Modifier', Stat, ...more });

/** The core effects and keywords, a 6-damage card, a card that does nothing, an idle enemy and one that hits for 10. */
export const PROPS = [
  ...coreEffects.map((each) => ({ Kind: 'Effect', ...each })),
  ...coreKeywords.map((each) => ({ Kind: 'Keyword', ...each })),
  card('JAB', [damage(6)], { Cost: 1, Classification: 'Attack' }),
  card('BLANK', [], { Targets: 'NoTarget' }),
  enemy('POST', []),
  enemy('BRUTE', [damage(10)]),
];

export const bookWithProps = (...definitions) => bookOf(...PROPS, ...definitions);

/** A match from a scenario's `Given`, by default against one idle enemy. Its steps throw if they are refused. */
export function table(given, ...definitions) {
  const book = bookWithProps(...definitions, {
    Kind: 'Scenario',
    ID: 'TABLE',
    Given: { Enemies: [{ ID: 'POST' }], ...given },
  });
  const session = new Session(matchGame, book, scenarioState(book, book.get('Scenario', 'TABLE')));
  const events = session.state.turn === 0 ? session.send({ type: 'Begin' }).events : [];
  const attempt = (step) => {
    const reply = session.send(commandFor(session, step));
    events.push(...reply.events);
    return reply.refusal;
  };
  const take = (step) => {
    const refusal = attempt(step);
    if (refusal !== null) throw new Error(refusal);
    return game;
  };
  const game = {
    book,
    session,
    events,
    attempt,
    play: (Play, Target?) => take({ Play, Target }),
    use: (Use, Target?) => take({ Use, Target }),
    choose: (...Choose) => take({ Choose }),
    endTurn: () => take({ EndTurn: true }),
    get now() {
      return snapshotOf(session.book, session.state);
    },
    get hero() {
      return game.now.Hero;
    },
    get healths() {
      return game.now.Enemies.map(({ Health }) => Health);
    },
    /** "TRIGGER HOLDER" for each triggered component that has run. */
    get fired() {
      return events.filter(({ type }) => type === 'Fired').map(({ trigger, cause }) => `${trigger} ${cause.id}`);
    },
  };
  return game;
}
