import type { Given, ScenarioStep } from '../kinds/scenario-fields';
import { buttonsOf } from '../match/actions/buttons';
import { type MatchCommand, takeFirst } from '../match/commands';
import { Match } from '../match/match';
import { alliesIn, enemiesIn } from '../match/state/sides';
import type { MatchState } from '../match/state/state';
import type { Rulebook } from '../rulebook';
import { type Answer, Session } from '../session';
import { matchGame } from '../session/match-game';
import { detailedSnapshot } from './observe';
import { type MatchSession, runScenario } from './run';

type RecordedStep = Omit<ScenarioStep, 'Refused'>;

function stepOf({ book, state, choice }: MatchSession, command: MatchCommand | Answer): RecordedStep | undefined {
  const aimed = 'target' in command && command.target ? state.combatants[command.target] : undefined;
  const aim =
    aimed &&
    (aimed.isAlly ? { TargetAlly: alliesIn(state).indexOf(aimed) } : { Target: enemiesIn(state).indexOf(aimed) });
  if (command.type === 'Play') return { Play: state.cards[command.card]?.id, ...aim };
  if (command.type === 'Use') return { Use: state.combatants[0]?.items[command.item]?.id, ...aim };
  if (command.type === 'Press')
    return { Press: buttonsOf(new Match(book, state, takeFirst))[command.button]?.button.name, ...aim };
  if (command.type !== 'Choose') return command.type === 'EndTurn' ? { EndTurn: true } : undefined;
  const options = command.picks.map((pick) => [pick, choice?.options[pick]] as const);
  return { Choose: options.map(([pick, option]) => (option && 'copy' in option ? option.copy.id : pick)) };
}

/** Leaves out empty piles, Defense of 0 and the like, to keep the scenario short. */
function trimmed(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(trimmed);
  const isEmpty = (key: string, inner: unknown): boolean =>
    inner === false ||
    (inner === 0 && ['Physical', 'Magical', 'Gold'].includes(key)) ||
    (typeof inner === 'object' && key !== 'Hand' && key !== 'Items' && Object.keys(inner ?? {}).length === 0);
  return Object.fromEntries(
    Object.entries(value)
      .map(([key, inner]) => [key, trimmed(inner)] as const)
      .filter(([key, inner]) => !isEmpty(key, inner)),
  );
}

function givenOf(book: Rulebook, start: MatchState): Given {
  const { Hero, Deck, Hand, DrawPile, DiscardPile, ExhaustPile, Enemies = [], Allies } = detailedSnapshot(book, start);
  const given = (fighters: typeof Enemies) =>
    fighters.map(({ ID = '', Health, Fled, ...rest }) => ({ ID, Health: Fled ? 0 : Health, ...rest }));
  return {
    Seed: 0,
    ...(start.fight && start.fight !== 'Normal' && { Fight: start.fight }),
    ...(start.turn > 1 && { Turn: start.turn }),
    Hero,
    ...(start.turn === 0 ? { Deck } : { Hand, DrawPile, DiscardPile, ExhaustPile }),
    Enemies: given(Enemies),
    ...(Allies && { Allies: given(Allies) }),
  };
}

/**
 * Records a match as a scenario. A scenario cannot state everything, such as random streams or the cards played so
 * far. So the steps are played again from its `Given`, up to the first that fails, and `Then` is the result.
 */
export function recordScenario(
  book: Rulebook,
  id: string,
  start: MatchState,
  commands: readonly (MatchCommand | Answer)[],
): Record<string, unknown> {
  const session: MatchSession = new Session(matchGame, book, start);
  const begins = start.turn === 0 && commands[0]?.type === 'Begin' && session.send({ type: 'Begin' }).refusal === null;
  // Start from the dealt hand if possible, because a scenario cannot repeat the shuffle.
  const isDealt = begins && session.choice === null;
  const Given = givenOf(book, isDealt ? session.state : start);
  const steps = commands.slice(Number(begins)).flatMap((command) => {
    const step = stepOf(session, command);
    return session.send(command).refusal === null && step ? [step] : [];
  });
  const play = (When: readonly RecordedStep[]) =>
    runScenario(book, { Kind: 'Scenario', ID: id, Given, When: When.map((step) => ({ ...step, Refused: false })) });
  const { failures, actual } = play(steps);
  const { Hero, Hand, DiscardPile, ExhaustPile, Outcome, Enemies = [], Allies = [] } = actual;
  const { Class: _, ...hero } = Hero ?? {};
  const Then = {
    Hero: hero,
    Hand,
    DiscardPile,
    ExhaustPile,
    Outcome,
    Enemies: Enemies.map(({ Health, Defense, Effects }) => ({ Health, Defense, Effects })),
    Allies: Allies.map(({ Health, Defense, Effects }) => ({ Health, Defense, Effects })),
  };
  return {
    Kind: 'Scenario',
    ID: id,
    Given: trimmed(Given),
    When: steps.slice(0, failures[0]?.path[1] as number | undefined),
    Then: trimmed(Then),
  };
}
